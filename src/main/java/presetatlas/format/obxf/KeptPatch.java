package presetatlas.format.obxf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import presetatlas.format.FormatException;
import presetatlas.format.internal.Kept;
import presetatlas.format.internal.Sha256;
import presetatlas.format.internal.Values;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/** The copy of its file that an OB-Xf preset carries, and what that holds besides the schema's parameters. */
final class KeptPatch {
    static final String KEY = "_obxf_patch";

    /** Where 0.2.0 kept the copy. It marks a preset whose values were read as that release read them. */
    private static final String FORMER_KEY = "_obxf";

    private static final Set<String> NOT_OF_THE_SOUND = Set.of(Fxp.NAME, Fxp.CATEGORY, Fxp.VERSION, Fxp.VOICE_COUNT);

    /** Switches that came after the schema, with the setting that a patch without them has. */
    private static final Map<String, Boolean> LATER_SWITCHES = Map.of("Osc2Keytrack", true, "VoiceReassign", false);

    private KeptPatch() {}

    static Optional<Fxp> of(Preset preset) throws FormatException {
        return under(KEY, preset);
    }

    private static Optional<Fxp> under(String key, Preset preset) throws FormatException {
        Optional<byte[]> bytes = Kept.unpack(preset, key);
        return bytes.isEmpty() ? Optional.empty() : Optional.of(Fxp.parse(bytes.get(), Kept.place(preset)));
    }

    /** A preset that 0.2.0 read, with the right value wherever it still has the one read then. Empty for any other. */
    static Optional<Preset> upgraded(Preset stored, Schema target) throws FormatException {
        Optional<Fxp> found = under(FORMER_KEY, stored);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        Fxp patch = found.get();
        Preset preset = stored.in(target);
        double[] values = preset.toArray();
        for (Parameter parameter : NormalisedValues.schema().parameters()) {
            String id = parameter.id();
            boolean edited =
                    stored.schema().has(id) && stored.value(id) != NormalisedValues.formerValue(parameter, patch);
            if (target.has(id) && !edited) {
                values[target.indexOf(id)] = NormalisedValues.value(parameter, patch);
            }
        }
        Map<String, String> metadata = new HashMap<>(stored.metadata());
        metadata.put(KEY, metadata.remove(FORMER_KEY));
        return Optional.of(preset.withValues(values).withMetadata(metadata).withState(state(patch)));
    }

    /** A digest of later versions' parameters and modulation matrix, or empty if they change nothing. */
    static String state(Fxp patch) {
        List<String> parts = new ArrayList<>();
        patch.attributes().forEach((key, text) -> {
            double number = Values.number(text.strip());
            if (LATER_SWITCHES.containsKey(key)) {
                if (LATER_SWITCHES.get(key) != (number >= 0.5)) {
                    parts.add(key);
                }
            } else if (!Double.isNaN(number)
                    && !NormalisedValues.schema().has(key)
                    && !NOT_OF_THE_SOUND.contains(key)
                    && !Fxp.CREDITS.contains(key)) {
                parts.add(key + "=" + spelledAlike(text));
            }
        });
        for (JuceXml.Tag child : patch.children()) {
            Map<String, String> fields = new TreeMap<>(child.attributes());
            fields.replaceAll((key, text) -> spelledAlike(text));
            // A routing is the same in whichever row, and is none without a depth.
            fields.remove("idx");
            if (!fields.isEmpty() && !"0".equals(fields.get("depth"))) {
                parts.add(child.name() + fields);
            }
        }
        return parts.isEmpty()
                ? ""
                : Sha256.of(String.join("\n", parts.stream().sorted().toList()));
    }

    private static String spelledAlike(String text) {
        double number = Values.number(text.strip());
        return Double.isFinite((float) number) ? Values.text((float) number) : text;
    }
}
