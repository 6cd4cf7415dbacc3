package presetatlas.link.profile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import presetatlas.format.FormatException;
import presetatlas.link.profile.ProfileNode.ValueRange;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/** Presets as MIDI controllers or NRPNs, of 7 or 14 bits. */
final class ControllerWording extends MidiWording {
    static final List<String> FIELDS = List.of("channel", "bendRange", "bytesPerSecond", "parameters");

    /** Those above are channel mode messages. */
    private static final int MAX_CONTROLLER = 119;

    /** How far a controller's fine half lies above its coarse one. */
    private static final int FINE = 32;

    private static final int NRPN_COARSE = 99;
    private static final int NRPN_FINE = 98;
    private static final int DATA_ENTRY = 6;

    private record ControllerRoute(ParameterRule rule, boolean nrpn, int number, boolean wide, ValueRange range) {}

    private ControllerWording(List<ControllerRoute> routes, Schema schema, int channel, double bendRange) {
        super(schema, channel, bendRange);
        Map<String, String> taken = new HashMap<>();
        for (int index = 0; index < schema.size(); index++) {
            Parameter parameter = schema.parameter(index);
            ControllerRoute route = routes.stream()
                    .filter(candidate -> candidate.rule().matches(parameter))
                    .findFirst()
                    .orElse(null);
            if (route != null) {
                claim(taken, (route.nrpn() ? "NRPN " : "controller ") + route.number(), parameter);
                if (route.wide() && !route.nrpn()) {
                    claim(taken, "controller " + (route.number() + FINE), parameter);
                }
                changes.route(index, value -> messages(route, route.rule().scaled(parameter, value, route.range())));
            }
        }
    }

    private static void claim(Map<String, String> taken, String control, Parameter parameter) {
        String other = taken.put(control, parameter.id());
        if (other != null) {
            throw new IllegalArgumentException("'" + other + "' and '" + parameter.id() + "' both go to " + control);
        }
    }

    static ProfileProtocol.WordingFactory read(ProfileNode top) throws FormatException {
        double bendRange = readBendRange(top);
        List<ControllerRoute> routes = new ArrayList<>();
        for (ProfileNode item : top.list("parameters")) {
            item.allowOnly(List.of("id", "cc", "nrpn", "bits", "range", "from", "curve"));
            ParameterRule rule = new ParameterRule(item);
            boolean nrpn = item.has("nrpn");
            if (nrpn == item.has("cc")) {
                throw item.error("give either 'cc' or 'nrpn'");
            }
            int bits = item.whole("bits", 7, 14, nrpn ? 14 : 7);
            if (bits != 7 && bits != 14) {
                throw item.error("'bits' must be 7 or 14");
            }
            int number = nrpn
                    ? item.whole("nrpn", 0, MAX_14_BITS, 0)
                    : item.whole("cc", 0, bits == 14 ? FINE - 1 : MAX_CONTROLLER, 0);
            int most = (1 << bits) - 1;
            ValueRange range = rule.range().orElse(new ValueRange(0, most));
            if (Math.min(range.start(), range.end()) < 0 || Math.max(range.start(), range.end()) > most) {
                throw item.error("'range' must lie within 0 to " + most);
            }
            routes.add(new ControllerRoute(rule, nrpn, number, bits == 14, range));
        }
        return (schema, channel) -> new ControllerWording(routes, schema, channel, bendRange);
    }

    private List<Message> messages(ControllerRoute route, double scaled) {
        int value = (int) Math.round(scaled);
        List<Message> messages = new ArrayList<>();
        int number = route.number();
        if (route.nrpn()) {
            messages.add(controller(NRPN_COARSE, number >> 7));
            messages.add(controller(NRPN_FINE, number & 127));
            number = DATA_ENTRY;
        }
        messages.add(controller(number, route.wide() ? value >> 7 : value));
        if (route.wide()) {
            messages.add(controller(number + FINE, value & 127));
        }
        return messages;
    }

    @Override
    public List<Message> preset(Preset preset) {
        return changes.to(preset);
    }
}
