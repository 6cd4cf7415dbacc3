package presetatlas.format.patch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import presetatlas.format.internal.Kept;
import presetatlas.format.internal.Notes;
import presetatlas.format.json.Json;
import presetatlas.preset.Preset;
import presetatlas.preset.Routings;
import presetatlas.preset.Schema;

/**
 * The modulation slots of one Vital patch. A slot's ends and its drawn curve are an item of the list of modulations,
 * and its numbers are settings.
 *
 * <p>A routing that the schema cannot name, as one of a later version, is no part of the preset's values. It stays in
 * its slot, as does a slot that it modulates, and a routing that the preset has there is written to another.
 */
final class VitalMatrix {
    private static final Pattern OF_SLOT = Pattern.compile("modulation_([1-9]\\d?)_(.+)");

    private final Schema schema;
    private final Routings routings;
    private final ObjectNode settings;
    private final JsonNode items;
    private final BitSet modelled = new BitSet();
    private final BitSet reserved = new BitSet();

    VitalMatrix(Schema schema, ObjectNode settings) {
        this.schema = schema;
        this.settings = settings;
        routings = schema.routings().orElseThrow();
        items = settings.path(SynthRules.MODULATIONS);
        for (int slot = 0; slot < routings.count(); slot++) {
            modelled.set(slot, route(slot).isIn(schema));
        }
        // What modulates a slot that the preset sees as free would come to modulate whatever is put there.
        for (int before = -1; before != modelled.cardinality(); ) {
            before = modelled.cardinality();
            IntStream.range(0, routings.count())
                    .filter(slot -> target(route(slot)).stream().anyMatch(other -> !modelled.get(other)))
                    .forEach(modelled::clear);
        }
        for (int slot = 0; slot < routings.count(); slot++) {
            if (route(slot).isConnected() && !modelled.get(slot)) {
                reserved.set(slot);
                target(route(slot)).stream()
                        .filter(other -> !modelled.get(other))
                        .forEach(reserved::set);
            }
        }
    }

    /** Whether every routing of a preset is written to the slot that it has there. */
    boolean keepsSlots() {
        return reserved.isEmpty();
    }

    private PatchRoute route(int slot) {
        return PatchRoute.of(items.path(slot));
    }

    /** The slot that a routing modulates, if any. */
    private static OptionalInt target(PatchRoute route) {
        Matcher id = OF_SLOT.matcher(route.destination());
        return id.matches() ? OptionalInt.of(Integer.parseInt(id.group(1)) - 1) : OptionalInt.empty();
    }

    /** The ids of a slot's amount and options. */
    private List<String> numbers(int slot) {
        return Stream.concat(Stream.of(routings.amount()), routings.options().stream())
                .map(pattern -> pattern.replace("{i}", Integer.toString(slot + 1)))
                .toList();
    }

    /** As {@link SynthRules#readRoutings}. */
    ObjectNode read(ArrayNode unmodelled) {
        ObjectNode values = Json.object();
        for (int slot = 0; slot < routings.count(); slot++) {
            if (modelled.get(slot)) {
                route(slot).choose(schema, slot, values);
                numbers(slot).stream().filter(settings::has).forEach(id -> values.set(id, settings.get(id)));
                if (items.path(slot).size() > route(slot).item().size()) {
                    unmodelled.add(items.path(slot));
                }
            } else if (route(slot).isConnected()) {
                unmodelled.add(items.path(slot));
                numbers(slot).forEach(id -> unmodelled.add(settings.path(id).asDouble()));
            }
        }
        return values;
    }

    /** Gives {@code into}, a copy of the settings, the routings of {@code preset}. */
    void write(Preset preset, ObjectNode into, Notes notes) {
        Map<Integer, Integer> places = places(preset, notes);
        ArrayNode list = items.isArray() ? items.deepCopy() : into.arrayNode();
        into.set(SynthRules.MODULATIONS, list);
        modelled.stream().filter(slot -> !places.containsValue(slot)).forEach(slot -> {
            list.set(slot, new PatchRoute("", "").item());
            into.put(PatchRoute.id(slot, SynthRules.AMOUNT), 0);
        });
        places.forEach((slot, place) -> {
            while (list.size() <= place) {
                list.add(new PatchRoute("", "").item());
            }
            PatchRoute route = PatchRoute.in(preset, slot).orElseThrow();
            // A curve belongs to its routing, not to the slot.
            OptionalInt own = IntStream.concat(IntStream.of(slot).filter(modelled::get), modelled.stream())
                    .filter(other -> route(other).equals(route))
                    .findFirst();
            ObjectNode item = own.isPresent() ? items.path(own.getAsInt()).deepCopy() : route.item();
            target(route)
                    .ifPresent(other -> item.put(
                            SynthRules.DESTINATION,
                            route.destination()
                                    .replaceFirst("\\d+", Integer.toString(places.getOrDefault(other, other) + 1))));
            list.set(place, item);
            moveLaterSettings(own, place, into);
            for (int field = 0; field < numbers(slot).size(); field++) {
                double value = preset.value(numbers(slot).get(field));
                if (value != 0 || into.has(numbers(place).get(field))) {
                    into.put(numbers(place).get(field), value);
                }
            }
        });
    }

    /** For each of the preset's slots in use, the file's slot that takes it. */
    private Map<Integer, Integer> places(Preset preset, Notes notes) {
        Map<Integer, Integer> places = new TreeMap<>();
        BitSet taken = (BitSet) reserved.clone();
        int[] used = IntStream.range(0, routings.count())
                .filter(slot -> PatchRoute.in(preset, slot).isPresent())
                .toArray();
        IntStream.of(used).forEach(taken::set);
        for (int slot : used) {
            int place = reserved.get(slot) ? taken.nextClearBit(0) : slot;
            if (place < routings.count()) {
                taken.set(place);
                places.put(slot, place);
            } else {
                notes.add(
                        "routings had no free slot",
                        () -> Kept.place(preset) + ": routing " + (slot + 1) + " was left out, as no slot is free");
            }
        }
        return places;
    }

    /** A slot's settings of later versions go with its routing; without them Vital takes its defaults. */
    private void moveLaterSettings(OptionalInt from, int place, ObjectNode into) {
        if (from.orElse(-1) == place) {
            return;
        }
        settings.forEachEntry((key, value) -> {
            String prefix = PatchRoute.id(place, "");
            if (key.startsWith(prefix) && !schema.has(key)) {
                into.remove(key);
                from.stream()
                        .mapToObj(slot -> settings.path(PatchRoute.id(slot, key.substring(prefix.length()))))
                        .filter(JsonNode::isNumber)
                        .forEach(moved -> into.set(key, moved));
            }
        });
    }
}
