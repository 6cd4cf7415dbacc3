package presetatlas.host.vst3;

import static presetatlas.host.ffi.Upcalls.at;
import static presetatlas.host.ffi.Upcalls.words;

import com.sun.jna.Pointer;
import java.nio.charset.StandardCharsets;
import presetatlas.host.ffi.NativeArena;

/**
 * What every plug-in is initialised with. It makes the messages that a component and its controller exchange. It offers
 * no Linux run loop, as no editor is opened: JUCE then keeps a message thread of its own.
 */
final class HostApplication extends HostObject {
    private static final Pointer TABLE = table(
            words((self, name, b, c) -> name(at(name))),
            words((self, type, id, result) -> create(Tuid.read(at(type)), at(result))));

    static final HostApplication INSTANCE = new HostApplication();

    private HostApplication() {
        super(Tuid.HOST_APPLICATION, TABLE);
    }

    private static int name(Pointer field) {
        byte[] name = "Preset Atlas\0".getBytes(StandardCharsets.UTF_16LE);
        field.write(0, name, 0, name.length);
        return OK;
    }

    private static int create(Tuid type, Pointer result) {
        long made = type.equals(Tuid.MESSAGE)
                ? new Message().address()
                : type.equals(Tuid.ATTRIBUTE_LIST) ? new HostAttributes().address() : 0;
        result.setLong(0, made);
        return made == 0 ? NO_INTERFACE : OK;
    }

    private static final class Message extends HostObject {
        private static final Pointer METHODS = table(
                words((self, a, b, c) -> of(self, Message.class).subject),
                words((self, text, b, c) -> of(self, Message.class).setSubject(text)),
                words((self, a, b, c) -> of(self, Message.class).attributes.address()));

        private final HostAttributes attributes = new HostAttributes();
        private final NativeArena arena = new NativeArena();
        private long subject;

        Message() {
            super(Tuid.MESSAGE, METHODS);
        }

        private int setSubject(long text) {
            subject = text == 0 ? 0 : arena.text(at(text).getString(0, "UTF-8"));
            return OK;
        }

        @Override
        void dispose() {
            attributes.close();
            arena.close();
        }
    }
}
