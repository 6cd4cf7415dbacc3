package presetatlas.host.process;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import org.apiguardian.api.API;

/** A child process has crashed or hung, and is gone. The message is a clause, such as "it crashed". */
@API(status = INTERNAL)
public final class ChildFailure extends IOException {
    private static final long serialVersionUID = 1;

    private final boolean hung;

    ChildFailure(String message, boolean hung, Throwable cause) {
        super(message, cause);
        this.hung = hung;
    }

    /** Whether it was stopped for giving no answer in time. */
    public boolean hung() {
        return hung;
    }
}
