package presetatlas.format.patch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import presetatlas.format.internal.Notes;
import presetatlas.format.json.Json;
import presetatlas.math.Bounds;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;

/**
 * Helm's patches. Its routings are a list in no order, whose amounts are in their destinations' units. Here they fill
 * the slots in order of name, and an amount is a share of the destination's range, as on Helm's own sliders.
 */
final class HelmRules extends SynthRules {
    private static final Pattern TIME = Pattern.compile("(amp|fil|mod)_(attack|decay|release)");
    private static final Set<String> RETIRED = Set.of("osc_mix", "filter_type", "filter_saturation");

    /** A whole range that was saved as a float is a little more than the range. */
    private static final double MAX_SHARE = 1.00001;

    HelmRules() {
        super("helm");
    }

    @Override
    DisplayScale scaleOf(String id) {
        return switch (id) {
            case "beats_per_minute" -> DisplayScale.times(60);
            case "portamento" -> DisplayScale.doublings(12);
            case "stutter_tempo" -> DisplayScale.numberedFrom(6);
            default -> TIME.matcher(id).matches() ? DisplayScale.power(2) : DisplayScale.SAME;
        };
    }

    @Override
    void upgrade(ObjectNode patch) {
        HelmUpgrades.apply(patch);
    }

    /** These are what older controls reached, after the upgrade. Helm loads a value without looking at its range. */
    @Override
    boolean playsBeyondControl(String id, double stored) {
        return switch (id) {
            case "cutoff" -> stored >= 16 && stored <= 139;
            case "distortion_drive" -> stored >= -60 && stored <= 72;
            case "stutter_frequency" -> stored >= -7 && stored <= 7;
            case "osc_1_unison_voices", "osc_2_unison_voices" -> stored >= 1 && stored <= 15 && stored % 1 == 0;
            default -> false;
        };
    }

    @Override
    boolean isSilent(String key, JsonNode value) {
        return RETIRED.contains(key);
    }

    @Override
    ObjectNode readRoutings(ObjectNode settings, ArrayNode unmodelled) {
        List<JsonNode> modelled = modelled(settings);
        ObjectNode values = Json.object();
        for (int slot = 0; slot < modelled.size(); slot++) {
            PatchRoute.of(modelled.get(slot)).choose(schema(), slot, values);
            values.put(PatchRoute.id(slot, AMOUNT), share(modelled.get(slot)));
        }
        audible(settings).filter(item -> !modelled.contains(item)).forEach(unmodelled::add);
        return values;
    }

    /** Helm takes an amount of 0 for no routing. */
    private static Stream<JsonNode> audible(ObjectNode settings) {
        return settings.path(MODULATIONS)
                .valueStream()
                .filter(item ->
                        PatchRoute.of(item).isConnected() && item.path(AMOUNT).asDouble() != 0)
                .sorted(Comparator.comparing(
                                (JsonNode item) -> PatchRoute.of(item).source())
                        .thenComparing(item -> PatchRoute.of(item).destination()));
    }

    private List<JsonNode> modelled(ObjectNode settings) {
        return audible(settings)
                .filter(item -> PatchRoute.of(item).isIn(schema()) && Math.abs(share(item)) <= MAX_SHARE)
                .limit(slotCount())
                .toList();
    }

    private int slotCount() {
        return schema().routings().orElseThrow().count();
    }

    private double share(JsonNode item) {
        return item.path(AMOUNT).asDouble() / range(PatchRoute.of(item));
    }

    private double range(PatchRoute route) {
        Parameter target = parameter(route.destination());
        return scale(target.id()).stored(target.max()) - scale(target.id()).stored(target.min());
    }

    @Override
    void writeRoutings(ObjectNode settings, Preset preset, Notes notes) {
        List<JsonNode> wanted = new ArrayList<>();
        for (int slot = 0; slot < slotCount(); slot++) {
            double share = preset.value(PatchRoute.id(slot, AMOUNT));
            PatchRoute.in(preset, slot)
                    .filter(route -> share != 0)
                    .ifPresent(route -> wanted.add(route.item().put(AMOUNT, share * range(route))));
        }
        List<JsonNode> modelled = new ArrayList<>(modelled(settings));
        ArrayNode list = settings.arrayNode();
        for (JsonNode item : settings.path(MODULATIONS)) {
            if (!modelled.remove(item)) {
                list.add(item);
                continue;
            }
            // The patch's own routings keep their places, and their numbers unless they were changed.
            PatchRoute route = PatchRoute.of(item);
            double unchanged = Bounds.clamp(share(item), -1, 1) * range(route);
            wanted.stream()
                    .filter(other -> PatchRoute.of(other).equals(route))
                    .findFirst()
                    .ifPresent(other -> {
                        list.add(other.path(AMOUNT).asDouble() == unchanged ? item : other);
                        wanted.remove(other);
                    });
        }
        settings.set(MODULATIONS, list.addAll(wanted));
    }

    /** Without a version Helm takes a patch for one of its first, and it cannot load one without a list of routings. */
    @Override
    void stamp(ObjectNode patch, Preset preset) {
        patch.putIfAbsent(VERSION, patch.textNode(HelmUpgrades.CURRENT));
        ObjectNode settings = patch.withObjectProperty(Dialect.SETTINGS);
        if (!settings.path(MODULATIONS).isArray()) {
            settings.putArray(MODULATIONS);
        }
    }
}
