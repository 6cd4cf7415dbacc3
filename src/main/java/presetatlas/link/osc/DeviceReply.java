package presetatlas.link.osc;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.illposed.osc.OSCMessage;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * The synth's answer about its audio devices.
 *
 * @param playing the device in use, whose name is empty for the system's default; nothing if there is no sound
 */
@API(status = INTERNAL)
public record DeviceReply(Optional<String> playing, List<String> names) {
    /** Keeps a reply under 4 kB. */
    private static final int MAX_BYTES = 3900;

    /** The most that OSC adds to a string: its type tag, end and padding. */
    private static final int STRING_OVERHEAD = 5;

    public static Optional<DeviceReply> fromArguments(List<?> values) {
        if (values.size() < 2 || !(values.get(0) instanceof Integer on) || !(values.get(1) instanceof String name)) {
            return Optional.empty();
        }
        List<String> names = values.stream().skip(2).map(String::valueOf).toList();
        return Optional.of(new DeviceReply(on == 0 ? Optional.empty() : Optional.of(name), names));
    }

    public OSCMessage toMessage() {
        String current = playing.orElse("");
        List<Object> values = new ArrayList<>(List.of(playing.isPresent() ? 1 : 0, current));
        int bytes = size(current);
        for (String name : names) {
            bytes += size(name);
            if (bytes <= MAX_BYTES) {
                values.add(name);
            }
        }
        return new OSCMessage(SynthProtocol.DEVICE_LIST, values);
    }

    private static int size(String text) {
        return text.getBytes(StandardCharsets.UTF_8).length + STRING_OVERHEAD;
    }
}
