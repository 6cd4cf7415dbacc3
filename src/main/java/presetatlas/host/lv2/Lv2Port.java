package presetatlas.host.lv2;

import static presetatlas.host.lv2.Lv2Names.ATOM;
import static presetatlas.host.lv2.Lv2Names.CORE;
import static presetatlas.host.lv2.Lv2Names.GROUPS;
import static presetatlas.host.lv2.Lv2Names.MIDI;
import static presetatlas.host.lv2.Lv2Names.PATCH;
import static presetatlas.host.lv2.Lv2Names.PROPERTIES;
import static presetatlas.host.lv2.Lv2Names.RESIZE;
import static presetatlas.host.lv2.Lv2Names.TIME;

import java.util.EnumSet;
import java.util.Set;
import presetatlas.host.PluginParameter;
import presetatlas.math.Bounds;

/**
 * One port of a plug-in.
 *
 * @param control its symbol and, where it has them, its range and steps
 * @param start its value in a new instance
 * @param minBytes the least room that its events need
 */
record Lv2Port(int index, Signal signal, Set<Trait> traits, PluginParameter control, float start, int minBytes) {
    private static final int MAX_BYTES = 1 << 26;
    private static final double BEATS_PER_MINUTE = 120;

    enum Signal {
        AUDIO,
        CONTROL,
        VOLTAGE,
        EVENTS,
        UNKNOWN
    }

    enum Trait {
        INPUT,
        OPTIONAL,
        MAIN_OUTPUT,
        NOTES,
        PROPERTY_MESSAGES,
        /** It is there for the host, as a bypass or the tempo is, and no preset holds it. */
        HOUSEKEEPING
    }

    static Lv2Port read(RdfGraph graph, RdfTerm plugin, RdfTerm port) {
        String role = graph.text(port, CORE + "designation").orElse("");
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        for (Trait trait : Trait.values()) {
            boolean has = switch (trait) {
                case INPUT -> graph.isA(port, CORE + "InputPort");
                case OPTIONAL -> graph.has(port, CORE + "portProperty", CORE + "connectionOptional");
                case MAIN_OUTPUT ->
                    graph.objects(port, GROUPS + "group")
                            .anyMatch(group -> graph.has(plugin, GROUPS + "mainOutput", group.text()));
                case NOTES -> graph.has(port, ATOM + "supports", MIDI + "MidiEvent");
                case PROPERTY_MESSAGES ->
                    graph.has(port, ATOM + "supports", PATCH + "Message") || role.equals(CORE + "control");
                case HOUSEKEEPING ->
                    role.startsWith(CORE)
                            || role.startsWith(TIME)
                            || graph.has(port, CORE + "portProperty", PROPERTIES + "trigger");
            };
            if (has) {
                traits.add(trait);
            }
        }
        PluginParameter control =
                Lv2Controls.read(graph, port, graph.text(port, CORE + "symbol").orElse(""));
        double start = switch (role) {
            case CORE + "enabled" -> 1;
            case CORE + "freeWheeling" -> 0;
            case TIME + "beatsPerMinute" -> BEATS_PER_MINUTE;
            default -> control.defaultValue();
        };
        return new Lv2Port(
                graph.number(port, CORE + "index").orElse(-1.0).intValue(),
                signal(graph, port),
                traits,
                control,
                (float) start,
                Bounds.clamp(
                        graph.number(port, RESIZE + "minimumSize").orElse(0.0).intValue(), 0, MAX_BYTES));
    }

    private static Signal signal(RdfGraph graph, RdfTerm port) {
        if (graph.isA(port, CORE + "ControlPort")) {
            return Signal.CONTROL;
        }
        if (graph.isA(port, CORE + "AudioPort")) {
            return Signal.AUDIO;
        }
        if (graph.isA(port, CORE + "CVPort")) {
            return Signal.VOLTAGE;
        }
        return graph.isA(port, ATOM + "AtomPort") ? Signal.EVENTS : Signal.UNKNOWN;
    }

    boolean is(Trait trait) {
        return traits.contains(trait);
    }

    boolean takes(Signal wanted) {
        return signal == wanted && is(Trait.INPUT);
    }

    boolean gives(Signal wanted) {
        return signal == wanted && !is(Trait.INPUT);
    }
}
