package presetatlas.link.profile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoublePredicate;
import javax.sound.midi.ShortMessage;
import presetatlas.format.FormatException;
import presetatlas.link.midi.MidiData;
import presetatlas.link.profile.ProfileNode.ValueRange;
import presetatlas.preset.Kind;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/**
 * Presets as MIDI controllers or NRPNs, of 7 or 14 bits.
 *
 * <p>A range of 0 to 127 has no middle, so a synth that spreads it evenly cannot be sent a detune of 0. If the profile
 * names a blank program, such a value is had by selecting that program and then leaving its parameter alone.
 */
final class ControllerWording extends MidiWording {
    static final List<String> FIELDS =
            List.of("channel", "bendRange", "bytesPerSecond", "blankBank", "blankProgram", "parameters");

    /** Those above are channel mode messages. */
    private static final int MAX_CONTROLLER = 119;

    /** How far a controller's fine half lies above its coarse one. */
    private static final int FINE = 32;

    private static final int NONE = -1;
    private static final int BANK_SELECT = 0;
    private static final int NRPN_COARSE = 99;
    private static final int NRPN_FINE = 98;
    private static final int DATA_ENTRY = 6;

    private record ControllerRoute(ParameterRule rule, boolean nrpn, int number, boolean wide, ValueRange range) {}

    /** Where the synth has a program with every parameter at its default. Either may be {@link #NONE}. */
    private record BlankProgram(int bank, int program) {}

    private final BlankProgram blank;

    /** For each parameter whose default lies midway between two steps, whether a value is nearest to that default. */
    private final Map<Integer, DoublePredicate> centres = new HashMap<>();

    /** Those of them that the synth still has from the blank program. */
    private final Set<Integer> centred = new HashSet<>();

    private ControllerWording(
            List<ControllerRoute> routes, BlankProgram blank, Schema schema, int channel, double bendRange) {
        super(schema, channel, bendRange);
        this.blank = blank;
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
                noteCentre(index, parameter, route);
            }
        }
    }

    private void noteCentre(int index, Parameter parameter, ControllerRoute route) {
        double centre = route.rule().scaled(parameter, parameter.defaultValue(), route.range());
        if (blank.program() != NONE
                && parameter.kind() == Kind.CONTINUOUS
                && Math.abs(centre - Math.floor(centre) - 0.5) < 1e-6) {
            centres.put(index, value -> Math.abs(route.rule().scaled(parameter, value, route.range()) - centre) < 0.25);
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
        if (top.has("blankBank") && !top.has("blankProgram")) {
            throw top.error("'blankBank' needs a 'blankProgram'");
        }
        BlankProgram blank = new BlankProgram(
                top.whole("blankBank", 0, MidiData.MAX, NONE), top.whole("blankProgram", 0, MidiData.MAX, NONE));
        return (schema, channel) -> new ControllerWording(routes, blank, schema, channel, bendRange);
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
    public List<Message> start() {
        centred.clear();
        return super.start();
    }

    @Override
    public List<Message> preset(Preset preset) {
        List<Message> messages = new ArrayList<>();
        if (!centred.containsAll(atCentre(preset))) {
            if (blank.bank() != NONE) {
                messages.add(controller(BANK_SELECT, blank.bank()));
            }
            // A synth may ignore a change to the program that it is on, so it is first sent to the one beside it.
            messages.add(Message.midi(ShortMessage.PROGRAM_CHANGE, channel, blank.program() ^ 1, 0));
            messages.add(Message.midi(ShortMessage.PROGRAM_CHANGE, channel, blank.program(), 0));
            changes.forget();
            centred.addAll(centres.keySet());
        }
        messages.addAll(presetGently(preset, false));
        return messages;
    }

    @Override
    List<Message> presetGently(Preset preset, boolean keysDown) {
        centred.retainAll(atCentre(preset));
        return changes.to(preset, centred::contains);
    }

    private List<Integer> atCentre(Preset preset) {
        return centres.entrySet().stream()
                .filter(centre -> centre.getValue().test(preset.value(centre.getKey())))
                .map(Map.Entry::getKey)
                .toList();
    }
}
