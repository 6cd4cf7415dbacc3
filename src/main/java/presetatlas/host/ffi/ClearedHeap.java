package presetatlas.host.ffi;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * Has a plug-in make its instance in memory that is all zeros. Some read fields that they never set, as mda's JX10
 * does, and a note would then depend on what the last instance left there. Only glibc offers this.
 */
@API(status = INTERNAL)
public final class ClearedHeap {
    private static final int FILL_OPTION = -6;

    /** New memory is filled with the complement of this, and 0 turns filling off. */
    private static final int ZEROS = 0xFF;

    private static final Optional<NativeCall> OPTION = Platform.isLinux()
            ? PluginBinaries.symbol(NativeLibrary.getInstance(Platform.C_LIBRARY_NAME), "mallopt").stream()
                    .mapToObj(address -> new NativeCall(new NativeArena(), address, "iii").with(0, FILL_OPTION))
                    .findFirst()
            : Optional.empty();

    private ClearedHeap() {}

    public static synchronized long call(NativeCall constructor) {
        OPTION.ifPresent(option -> option.with(1, ZEROS).call());
        try {
            return constructor.call();
        } finally {
            OPTION.ifPresent(option -> option.with(1, 0).call());
        }
    }
}
