package presetatlas.format.patch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import presetatlas.format.internal.Notes;
import presetatlas.preset.Preset;

/** Vital's patches: those of its public source, 1.0.6, and what the files of 1.5 are known to add. */
final class VitalRules extends SynthRules {
    private static final Pattern TIME = Pattern.compile("env_\\d_(delay|attack|hold|decay|release)");
    private static final Pattern VIEW = Pattern.compile("view_spectrogram|osc_\\d_view_2d");
    private static final String EFFECT_ORDER = "effect_chain_order";
    private static final String LATER = "1.5.0";

    /** Of each oscillator's lists, how many choices there were before {@link #LATER}. */
    private static final Map<String, Integer> FIRST_LATER_CHOICE =
            Map.of("spectral_morph_type", 12, "stack_style", 11, "spectral_unison", 2);

    private static final int OSCILLATORS = 3;

    VitalRules() {
        super("vital");
    }

    @Override
    DisplayScale scaleOf(String id) {
        return switch (id) {
            case "volume" ->
                DisplayScale.of(stored -> Math.sqrt(Math.max(0, stored)) - 80, decibels -> Math.pow(decibels + 80, 2))
                        .upTo(7399.4404);
            case "beats_per_minute" -> DisplayScale.times(60);
            case "chorus_voices" -> DisplayScale.times(4);
            case "chorus_delay_1", "chorus_delay_2" ->
                DisplayScale.doublings(1000).upTo(-5.64386);
            case "delay_tempo", "delay_aux_tempo" -> DisplayScale.numberedFrom(4);
            default -> scaleOfPart(id);
        };
    }

    private static DisplayScale scaleOfPart(String id) {
        if (id.equals("portamento_time") || id.endsWith("_smooth_time")) {
            return DisplayScale.doublings(1);
        }
        if (id.endsWith("_unison_detune")) {
            return DisplayScale.power(2);
        }
        return TIME.matcher(id).matches() ? DisplayScale.power(4) : DisplayScale.SAME;
    }

    @Override
    void upgrade(ObjectNode patch) {
        VitalUpgrades.apply(patch);
    }

    /** A source's output can be any of the effects and one more, and a filter's style goes to 9 whatever its model. */
    @Override
    boolean playsBeyondControl(String id, double stored) {
        return id.endsWith("_destination")
                ? stored == 14
                : id.startsWith("filter_") && id.endsWith("_style") && stored >= 0 && stored <= 9;
    }

    @Override
    boolean isSilent(String key, JsonNode value) {
        boolean asIfMissing = (key.equals(EFFECT_ORDER) || key.equals("bypass")) && value.asDouble() == 0;
        return asIfMissing || VIEW.matcher(key).matches();
    }

    @Override
    boolean isCode(String key) {
        return key.equals(EFFECT_ORDER) || super.isCode(key);
    }

    @Override
    ObjectNode readRoutings(ObjectNode settings, ArrayNode unmodelled) {
        return new VitalMatrix(schema(), settings).read(unmodelled);
    }

    @Override
    void writeRoutings(ObjectNode settings, Preset preset, Notes notes) {
        new VitalMatrix(schema(), settings.deepCopy()).write(preset, settings, notes);
    }

    /**
     * Vital refuses a patch of a later version than its own, and passes over settings that it does not know. So only
     * a choice that it would misread calls for a later version.
     */
    @Override
    void stamp(ObjectNode patch, Preset preset) {
        patch.putIfAbsent(VERSION, patch.textNode(VitalUpgrades.FIRST_UNCHANGED));
        boolean later = FIRST_LATER_CHOICE.entrySet().stream()
                .anyMatch(list -> IntStream.rangeClosed(1, OSCILLATORS)
                        .anyMatch(i -> preset.value("osc_" + i + "_" + list.getKey()) >= list.getValue()));
        if (later && OldSettings.isEarlier(patch.path(VERSION).asText(), LATER)) {
            patch.put(VERSION, LATER);
            // Every patch of 1.5 has these two lists, here as it saves them untouched.
            ArrayNode warps = patch.arrayNode();
            ArrayNode seeds = patch.arrayNode();
            for (int i = 0; i < OSCILLATORS; i++) {
                warps.add(VitalShapes.line("Triangle", 0, 1, 0.5, 0, 1, 1));
                seeds.addObject().put("seed", 4);
            }
            patch.withObjectProperty(Dialect.SETTINGS).putIfAbsent("custom_warps", warps);
            patch.withObjectProperty(Dialect.SETTINGS).putIfAbsent("random_values", seeds);
        }
    }
}
