package presetatlas.format.surge;

import static presetatlas.format.surge.SurgeSchema.SCHEMA;
import static presetatlas.format.surge.SurgeSchema.SOURCES;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import presetatlas.math.Bounds;

/**
 * A routing, which a patch stores within the parameter that it modulates.
 *
 * @param source a position among the schema's sources
 * @param amount the share of the destination's range that it sweeps, and 0 if it is muted
 */
record SurgeRouting(int source, String destination, double amount) {
    static final String ELEMENT = "modrouting";
    static final int SLOTS = SCHEMA.routings().orElseThrow().count();

    /** The slots follow each other, each a source, a destination and an amount. */
    private static final int FIRST = SCHEMA.indexOf("mod1_source");

    private static final int FIELDS = 3;
    private static final List<String> DESTINATIONS = SCHEMA.parameter(FIRST + 1).choices();
    private static final Set<String> MODULATED = new HashSet<>(DESTINATIONS.subList(1, DESTINATIONS.size()));

    /** The sources that each voice has for itself, by Surge's numbers: they cannot reach an effect. */
    private static final Set<Integer> PER_VOICE =
            Set.of(1, 2, 3, 15, 16, 17, 18, 19, 20, 21, 22, 29, 30, 31, 32, 33, 34);

    /** All that the schema can name, by their elements in the order of the file, however many they are. */
    static Map<SurgeXml, SurgeRouting> in(SurgeSettings settings, Map<String, SurgeControl> controls) {
        Map<SurgeXml, SurgeRouting> routings = new LinkedHashMap<>();
        for (SurgeXml parameter : settings.elements()) {
            for (SurgeXml element : parameter.children()) {
                String destination = parameter.name();
                int source = source(element, destination);
                double depth = element.number("depth");
                if (element.name().equals(ELEMENT)
                        && source > 0
                        && Double.isFinite(depth)
                        && SurgeSettings.isFloat(parameter)
                        && MODULATED.contains(destination)) {
                    double amount =
                            element.whole("muted") == 0 ? depth / fullDepth(destination, settings, controls) : 0;
                    routings.put(element, new SurgeRouting(source, destination, Bounds.clamp(amount, -1, 1)));
                }
            }
        }
        return routings;
    }

    /** A scene's parameter hears its own scene, and a source such as the wheel is the same in both. */
    private static int source(SurgeXml element, String destination) {
        String code = element.whole("source") + " " + element.whole("source_index");
        int ofB = isGlobal(destination) && element.whole("source_scene") == 1 ? SOURCES.indexOf(code + " 1") : -1;
        return ofB > 0 ? ofB : SOURCES.indexOf(code + " 0");
    }

    private static boolean isGlobal(String destination) {
        return !destination.startsWith("a_") && !destination.startsWith("b_");
    }

    private static double fullDepth(String destination, SurgeSettings settings, Map<String, SurgeControl> controls) {
        SurgeControl control = controls.get(destination);
        return control == null ? 1 : control.fullDepth(settings);
    }

    /** Those in a preset's slots. */
    static List<SurgeRouting> of(double[] values) {
        List<SurgeRouting> routings = new ArrayList<>();
        for (int at = FIRST; at < FIRST + FIELDS * SLOTS; at += FIELDS) {
            if (values[at] != 0 && values[at + 1] != 0) {
                routings.add(
                        new SurgeRouting((int) values[at], DESTINATIONS.get((int) values[at + 1]), values[at + 2]));
            }
        }
        return routings;
    }

    /** Puts as many as fit into a preset's slots. */
    static void fill(double[] values, Collection<SurgeRouting> routings) {
        int at = FIRST;
        for (SurgeRouting routing : routings.stream().limit(SLOTS).toList()) {
            values[at++] = routing.source;
            values[at++] = DESTINATIONS.indexOf(routing.destination);
            values[at++] = routing.amount;
        }
    }

    /** The number, the output and the scene of the source. */
    private int code(int part) {
        return Integer.parseInt(SOURCES.get(source).split(" ", -1)[part]);
    }

    boolean hasEndsOf(SurgeRouting other) {
        return source == other.source && destination.equals(other.destination);
    }

    /** Whether Surge can make it, with these controls in use. */
    boolean isPossible(Map<String, SurgeControl> controls) {
        SurgeControl control = controls.get(destination);
        return control != null
                && control.isFloat()
                && (isGlobal(destination) ? !PER_VOICE.contains(code(0)) : code(2) == 0);
    }

    /**
     * Changes, adds and removes elements so that a patch has these routings.
     *
     * @return whether anything had to change
     */
    static boolean write(List<SurgeRouting> wanted, SurgeSettings settings, Map<String, SurgeControl> controls) {
        Map<SurgeXml, SurgeRouting> unmatched = in(settings, controls);
        boolean changed = false;
        for (SurgeRouting routing : wanted) {
            SurgeXml element = unmatched.entrySet().stream()
                    .filter(held -> held.getValue().hasEndsOf(routing))
                    .map(Map.Entry::getKey)
                    .findFirst()
                    .orElseGet(() -> routing.added(settings, controls));
            SurgeRouting held = unmatched.remove(element);
            if (held == null || !SurgeControl.same(held.amount, routing.amount)) {
                if (controls.containsKey(routing.destination)) {
                    controls.get(routing.destination).makeRoomFor(settings, routing.amount);
                }
                element.set("depth", routing.amount * fullDepth(routing.destination, settings, controls));
                if (element.has("muted")) {
                    element.set("muted", 0);
                }
                changed = true;
            }
        }
        unmatched.forEach((element, routing) ->
                settings.element(routing.destination).orElseThrow().remove(element));
        return changed || !unmatched.isEmpty();
    }

    private SurgeXml added(SurgeSettings settings, Map<String, SurgeControl> controls) {
        SurgeControl control = controls.get(destination);
        if (settings.element(destination).filter(SurgeSettings::isFloat).isEmpty()) {
            double value = settings.real(destination);
            settings.setReal(
                    destination, control == null || Double.isFinite(value) ? value : control.meaning.defaultValue());
        }
        SurgeXml element = settings.element(destination)
                .orElseThrow()
                .add(ELEMENT)
                .set("source", code(0))
                .set("depth", 0)
                .set("muted", 0)
                .set("source_index", code(1));
        return isGlobal(destination) ? element.set("source_scene", code(2)) : element;
    }

    @Override
    public String toString() {
        return SCHEMA.parameter(FIRST).choices().get(source) + " to " + destination;
    }
}
