package presetatlas.host.vst3;

import static presetatlas.host.ffi.Upcalls.withReal;
import static presetatlas.host.ffi.Upcalls.words;

import com.sun.jna.Pointer;

/**
 * Hears of the edits that a controller makes by itself, on any thread. A request to restart needs no action: values are
 * asked for afresh each time, and the parameters and buses stay those of a new instance.
 */
final class HostHandler extends HostObject {
    interface Listener {
        void edited(int id, double value);
    }

    private static final Pointer TABLE = table(
            words((self, id, b, c) -> OK),
            withReal((self, id, value, c) -> {
                of(self, HostHandler.class).listener.edited((int) id, value);
                return OK;
            }),
            words((self, id, b, c) -> OK),
            words((self, restart, b, c) -> OK));

    private volatile Listener listener = (id, value) -> {};

    HostHandler() {
        super(Tuid.COMPONENT_HANDLER, TABLE);
    }

    void listen(Listener next) {
        listener = next;
    }
}
