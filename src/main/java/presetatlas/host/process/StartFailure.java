package presetatlas.host.process;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import org.apiguardian.api.API;

/** No child process could be started, which is the fault of no plug-in or preset. */
@API(status = INTERNAL)
public final class StartFailure extends IOException {
    private static final long serialVersionUID = 1;

    StartFailure(String detail, Throwable cause) {
        super("a process for the plug-in could not be started: " + detail, cause);
    }
}
