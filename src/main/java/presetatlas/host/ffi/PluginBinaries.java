package presetatlas.host.ffi;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import org.apiguardian.api.API;

/** The binaries that this process has opened. None is closed, as many plug-ins leave threads running in theirs. */
@API(status = INTERNAL)
public final class PluginBinaries {
    private static final int RESOLVE_NOW = 2;
    private static final int MAC_LOCAL = 4;
    private static final int WINDOWS_SEARCH_BESIDE = 8;
    private static final int LINUX_NUMERIC = 1;
    private static final int MAC_NUMERIC = 4;
    private static final Map<Path, NativeLibrary> OPEN = new HashMap<>();

    private PluginBinaries() {}

    /**
     * Opens one so that no other sees its symbols.
     *
     * @throws IOException with the system's reason, such as a library that it needs and that is missing
     */
    public static synchronized NativeLibrary open(Path binary) throws IOException {
        Path file = binary.toAbsolutePath();
        NativeLibrary library = OPEN.get(file);
        if (library != null) {
            return library;
        }
        if (!Files.isRegularFile(file)) {
            throw new IOException(file + ": there is no such file");
        }
        try {
            if (Native.POINTER_SIZE != Long.BYTES) {
                throw new IOException(file + ": plug-ins need a 64-bit Java");
            }
            if (OPEN.isEmpty()) {
                useDecimalPoints();
            }
            library = NativeLibrary.getInstance(file.toString(), Map.of(Library.OPTION_OPEN_FLAGS, flags()));
        } catch (UnsatisfiedLinkError e) {
            throw new IOException(file + ": it cannot be loaded: " + reason(e, file), e);
        }
        OPEN.put(file, library);
        return library;
    }

    /** The address of the first of these names that it exports. */
    public static OptionalLong symbol(NativeLibrary library, String... names) {
        OptionalLong found = OptionalLong.empty();
        for (int i = 0; i < names.length && found.isEmpty(); i++) {
            found = exported(library, names[i]);
        }
        return found;
    }

    private static OptionalLong exported(NativeLibrary library, String name) {
        try {
            return OptionalLong.of(Pointer.nativeValue(library.getGlobalVariableAddress(name)));
        } catch (UnsatisfiedLinkError e) {
            return OptionalLong.empty();
        }
    }

    private static int flags() {
        if (Platform.isWindows()) {
            return WINDOWS_SEARCH_BESIDE;
        }
        return Platform.isMac() ? RESOLVE_NOW | MAC_LOCAL : RESOLVE_NOW;
    }

    /** Java gives C the user's locale, in which a plug-in may read the 0.5 of a preset as 0. */
    private static void useDecimalPoints() {
        if (Platform.isLinux() || Platform.isMac()) {
            NativeLibrary.getInstance(Platform.C_LIBRARY_NAME)
                    .getFunction("setlocale")
                    .invokePointer(new Object[] {Platform.isMac() ? MAC_NUMERIC : LINUX_NUMERIC, "C"});
        }
    }

    /** JNA puts a line of its own first, and then one for each place that it tried. */
    private static String reason(UnsatisfiedLinkError error, Path file) {
        String message = String.valueOf(error.getMessage());
        return message.lines().skip(1).findFirst().orElse(message).replace(file + ": ", "");
    }
}
