package presetatlas.host.clap;

import com.sun.jna.Function;
import com.sun.jna.Pointer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import presetatlas.host.ffi.NativeArena;

/** A structure of the plug-in's that holds functions. Each is named by its slot, counted in pointers from the start. */
record ClapStruct(Pointer memory) {
    /** Where the texts begin in a structure that starts with CLAP's version. */
    static final int AFTER_VERSION = 16;

    long address(int slot) {
        return memory.getLong((long) Long.BYTES * slot);
    }

    void run(int slot, @Nullable Object... arguments) {
        function(slot).invokeVoid(arguments);
    }

    /** Only the lowest byte of a C bool is defined. */
    boolean test(int slot, @Nullable Object... arguments) {
        return (function(slot).invokeInt(arguments) & 0xFF) != 0;
    }

    int count(int slot, @Nullable Object... arguments) {
        return function(slot).invokeInt(arguments);
    }

    Optional<ClapStruct> get(int slot, @Nullable Object... arguments) {
        return Optional.ofNullable(function(slot).invokePointer(arguments)).map(ClapStruct::new);
    }

    /** The text that a field points to, or empty. */
    String textAt(int offset) {
        return text(memory.getLong(offset));
    }

    static String text(long address) {
        return address == 0 ? "" : new Pointer(address).getString(0, "UTF-8");
    }

    /** A host or an indexer: version 1.2.0 of CLAP, and our name, maker, address and version at {@code names}. */
    static Pointer introduction(NativeArena arena, int names, Pointer functions, int first, int count) {
        Pointer struct = arena.zeros(first + (long) Long.BYTES * count);
        struct.setInt(0, 1);
        struct.setInt(4, 2);
        long name = arena.text("Preset Atlas");
        struct.write(names, new long[] {name, name, arena.text(""), arena.text("1")}, 0, 4);
        struct.write(first, functions.getLongArray(0, count), 0, count);
        return struct;
    }

    private Function function(int slot) {
        return Function.getFunction(new Pointer(address(slot)), Function.C_CONVENTION, "UTF-8");
    }
}
