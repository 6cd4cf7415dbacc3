package presetatlas.host.process;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.util.List;

/** What a child needs of the system. All is looked up at the start, as a plug-in may hang with the linker's lock. */
final class SystemCalls {
    private static final int SIGKILL = 9;
    private static final int RLIMIT_CORE = 4;

    /** Windows shows no dialog for a crash, or for a library that is missing. */
    private static final int NO_ERROR_DIALOGS = 0x8003;

    private static final Pointer THIS_PROCESS = Pointer.createConstant(-1L);

    private final boolean windows = Platform.isWindows();
    private final NativeLibrary system = NativeLibrary.getInstance(windows ? "kernel32" : Platform.C_LIBRARY_NAME);
    private final Function kill = system.getFunction(windows ? "TerminateProcess" : "kill");
    private final List<Function> seeders = windows
            ? List.of(
                    NativeLibrary.getInstance("ucrtbase").getFunction("srand"),
                    NativeLibrary.getInstance("msvcrt").getFunction("srand"))
            : List.of(system.getFunction("srand"), system.getFunction("srandom"), system.getFunction("srand48"));
    private volatile int target = (int) ProcessHandle.current().pid();

    /**
     * Forbids core files, and leaves the parent's process group. Ctrl-C then reaches only the parent, and {@link #die}
     * reaches whatever a plug-in has started.
     */
    void isolate() {
        if (windows) {
            system.getFunction("SetErrorMode").invokeInt(new Object[] {NO_ERROR_DIALOGS});
            return;
        }
        system.getFunction("setrlimit").invokeInt(new Object[] {RLIMIT_CORE, new long[2]});
        if (system.getFunction("setpgid").invokeInt(new Object[] {0, 0}) == 0) {
            target = (int) -ProcessHandle.current().pid();
        }
    }

    void reseed() {
        for (Function seeder : seeders) {
            seeder.invokeVoid(new Object[] {new NativeLong(1)});
        }
    }

    void die() {
        kill.invokeInt(windows ? new Object[] {THIS_PROCESS, 1} : new Object[] {target, SIGKILL});
        Runtime.getRuntime().halt(1);
    }
}
