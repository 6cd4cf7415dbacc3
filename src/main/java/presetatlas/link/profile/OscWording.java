package presetatlas.link.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import presetatlas.format.FormatException;
import presetatlas.format.internal.Values;
import presetatlas.math.Pitch;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/** Presets and notes as the OSC messages of a profile. */
final class OscWording extends Wording {
    static final List<String> FIELDS = List.of("port", "setup", "parameters", "noteOn", "noteOff", "bend", "panic");

    private static final List<String> NOTE = List.of("key", "velocity", "frequency", "gain");

    private record OscRoute(ParameterRule rule, List<MessageTemplate> send) {}

    private record Events(
            List<MessageTemplate> setup,
            List<MessageTemplate> on,
            List<MessageTemplate> off,
            List<MessageTemplate> bend,
            List<MessageTemplate> panic) {}

    private final Events events;
    private final ChangeFilter changes;

    private OscWording(Events events, List<OscRoute> routes, Schema schema) {
        this.events = events;
        changes = new ChangeFilter(schema);
        for (int i = 0; i < schema.size(); i++) {
            int index = i;
            Parameter parameter = schema.parameter(index);
            routes.stream()
                    .filter(route -> route.rule().matches(parameter))
                    .findFirst()
                    .ifPresent(route -> changes.route(index, messages(route, parameter, index)));
        }
    }

    static ProfileProtocol.WordingFactory read(ProfileNode top, MessageTemplate.SiblingFiles files)
            throws FormatException {
        List<OscRoute> routes = new ArrayList<>();
        for (ProfileNode item : top.list("parameters")) {
            item.allowOnly(List.of("id", "send", "range", "from", "curve"));
            ParameterRule rule = new ParameterRule(item);
            if (!item.has("send")) {
                throw item.error("'send' is missing: give a message, such as [\"/cutoff\", \"{value}\"]");
            }
            routes.add(new OscRoute(rule, MessageTemplate.read(item, "send", rule.names(), files)));
        }
        if (top.has("noteOn") != top.has("noteOff")) {
            throw top.error("'noteOn' and 'noteOff' come together, or notes would stick");
        }
        Events events = new Events(
                MessageTemplate.read(top, "setup", List.of(), files),
                MessageTemplate.read(top, "noteOn", NOTE, files),
                MessageTemplate.read(top, "noteOff", NOTE, files),
                MessageTemplate.read(top, "bend", List.of("semitones"), files),
                MessageTemplate.read(top, "panic", List.of(), files));
        return (schema, channel) -> new OscWording(events, routes, schema);
    }

    private static DoubleFunction<List<Message>> messages(OscRoute route, Parameter parameter, int index) {
        ParameterRule rule = route.rule();
        Map<String, Object> values = rule.constants(parameter, index);
        return value -> {
            double scaled = rule.range()
                    .map(range -> rule.scaled(parameter, value, range))
                    .orElse(value);
            values.put("value", (float) scaled);
            values.put(
                    "choice",
                    parameter.choices().isEmpty()
                            ? Values.text(value)
                            : parameter.choices().get(parameter.position(value)));
            return MessageTemplate.fill(route.send(), values);
        };
    }

    @Override
    public List<Message> start() {
        changes.forget();
        return MessageTemplate.fill(events.setup(), Map.of());
    }

    @Override
    public List<Message> preset(Preset preset) {
        return changes.to(preset);
    }

    @Override
    public List<Message> note(int key, int velocity) {
        float hertz = (float) Pitch.hertz(key);
        return MessageTemplate.fill(
                velocity > 0 ? events.on() : events.off(),
                Map.of("key", key, "velocity", velocity, "frequency", hertz, "gain", velocity / 127f));
    }

    @Override
    public List<Message> bend(double semitones) {
        return MessageTemplate.fill(events.bend(), Map.of("semitones", (float) semitones));
    }

    @Override
    public double bendRange() {
        return events.bend().isEmpty() ? 0 : Double.POSITIVE_INFINITY;
    }

    @Override
    public List<Message> panic() {
        return MessageTemplate.fill(events.panic(), Map.of());
    }

    @Override
    public List<String> unsent() {
        return changes.unsent();
    }
}
