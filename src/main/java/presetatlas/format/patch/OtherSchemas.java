package presetatlas.format.patch;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import presetatlas.format.FormatException;
import presetatlas.format.internal.Kept;
import presetatlas.format.internal.Values;
import presetatlas.preset.Kind;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/**
 * Takes Helm's and Vital's presets between their own schemas and others: one that the user gives, or one that release
 * 0.2.0 guessed from the files.
 *
 * <p>Another schema holds the numbers of the file, except where it shows that it was copied from the synth's own.
 */
final class OtherSchemas {
    private static final String IN_SETTINGS = Dialect.SETTINGS + ".";

    private OtherSchemas() {}

    /** The values of a patch under {@code wanted}. */
    static double[] values(SynthPatch patch, SynthRules synth, Schema wanted) {
        return wanted.parameters().stream()
                .mapToDouble(parameter -> value(patch, synth, wanted, parameter))
                .toArray();
    }

    private static double value(SynthPatch patch, SynthRules synth, Schema wanted, Parameter parameter) {
        String id = parameter.id();
        double stored = patch.stored(id);
        if (!synth.schema().has(id)) {
            return Double.isNaN(stored) ? parameter.defaultValue() : stored;
        }
        double shown = patch.values().value(id);
        if (isShown(synth, wanted, parameter)) {
            return shown;
        }
        boolean exact = !Double.isNaN(stored) && synth.parameter(id).kind() == Kind.CONTINUOUS;
        return exact ? stored : synth.scale(id).stored(shown);
    }

    private static boolean isShown(SynthRules synth, Schema schema, Parameter parameter) {
        Parameter own = synth.parameter(parameter.id());
        return schema.routings().isPresent()
                || (parameter.min() == own.min()
                        && parameter.max() == own.max()
                        && parameter.unit().equals(own.unit())
                        && parameter.choices().equals(own.choices()));
    }

    /**
     * A preset of another schema under the synth's own: its original as it is read today, with the user's edits.
     *
     * @param readAs the dialect under whose key the original is kept
     */
    static Preset own(Preset stored, Dialect readAs, Dialect dialect, Blobs blobs) throws IOException {
        SynthRules synth = dialect.synth().orElseThrow();
        KeptJson kept = new KeptJson(stored, readAs);
        boolean hasOriginal = stored.metadata().containsKey(readAs.keptKey());
        // Only 0.2.0 gave these presets no state. It took their values from the file as it is, with 0 for any missing.
        boolean guessed = hasOriginal
                && stored.state().isEmpty()
                && stored.schema().routings().isEmpty();
        Map<String, Double> edits = guessed
                ? editsOfGuessed(stored, kept, synth)
                : differences(stored, hasOriginal ? asRead(stored.schema(), kept, synth) : null);
        // What no parameter models can only live in the original.
        kept = kept.with(splices(kept, stored, edits, id -> !synth.schema().has(key(id))));
        KeptJson edited = wholeIfFound(kept, blobs);
        if (guessed) {
            // These were made on the scales of the file's own version, so they are upgraded with it.
            edited = edited.with(splices(edited, stored, edits, id -> true));
            edits.keySet().removeAll(edited.document().controls().keySet());
        }
        double[] values = edited.read(synth).values().toArray();
        edits.forEach((id, value) -> {
            if (synth.schema().has(key(id))) {
                Parameter parameter = stored.schema().parameter(stored.schema().indexOf(id));
                boolean shown = !guessed && id.equals(key(id)) && isShown(synth, stored.schema(), parameter);
                values[synth.schema().indexOf(key(id))] =
                        shown ? value : synth.scale(key(id)).shown(value);
            }
        });
        Preset own = Preset.of(synth.schema(), stored.name(), values).withCategories(stored.categories());
        if (!hasOriginal) {
            return own.withMetadata(stored.metadata());
        }
        Map<String, String> metadata = new HashMap<>(stored.metadata());
        metadata.remove(readAs.keptKey());
        metadata.put(dialect.keptKey(), Kept.pack(kept.bytes()));
        return own.withMetadata(metadata).withState(edited.read(synth).state());
    }

    /** Release 0.2.0 did not know every patch for Helm's or Vital's, and then named its values by their whole paths. */
    private static String key(String id) {
        return id.startsWith(IN_SETTINGS) ? id.substring(IN_SETTINGS.length()) : id;
    }

    /** The values need no wavetable, so a preset whose original has gone still opens. */
    private static KeptJson wholeIfFound(KeptJson kept, Blobs blobs) throws IOException {
        try {
            return kept.whole(blobs);
        } catch (FormatException e) {
            return kept;
        }
    }

    private static Preset asRead(Schema schema, KeptJson kept, SynthRules synth) throws IOException {
        return Preset.of(schema, "", values(kept.read(synth), synth, schema));
    }

    /** An average of choices, as 0.2.0 made in its blends, is no edit: the original's choice stands. */
    private static Map<String, Double> editsOfGuessed(Preset stored, KeptJson kept, SynthRules synth) {
        Map<String, Document.Leaf> controls = kept.document().controls();
        double[] asRead = stored.schema().parameters().stream()
                .mapToDouble(parameter -> PatchSchema.value(parameter, controls.get(parameter.id())))
                .toArray();
        Map<String, Double> edits = differences(stored, Preset.of(stored.schema(), "", asRead));
        edits.entrySet().removeIf(edit -> synth.isCode(key(edit.getKey())) && edit.getValue() % 1 != 0);
        return edits;
    }

    /** Without an original, every value is the user's. */
    private static Map<String, Double> differences(Preset stored, @Nullable Preset asRead) {
        return stored.schema().parameters().stream()
                .map(Parameter::id)
                .filter(id -> asRead == null || stored.value(id) != asRead.value(id))
                .collect(Collectors.toMap(id -> id, stored::value, (first, same) -> first, HashMap::new));
    }

    /** Of the edits that are {@code chosen}, those that have a place in the patch's text. */
    private static List<Document.Edit> splices(
            KeptJson patch, Preset stored, Map<String, Double> edits, Predicate<String> chosen) {
        List<Document.Edit> splices = new ArrayList<>();
        patch.document().controls().forEach((id, leaf) -> {
            if (edits.containsKey(id) && chosen.test(id)) {
                Parameter parameter = stored.schema().parameter(stored.schema().indexOf(id));
                double value = stored.value(id);
                String text = leaf.isText() ? PatchSchema.spelt(parameter, value, leaf) : Values.text(value);
                splices.add(new Document.Edit(leaf.start(), leaf.end(), text));
            }
        });
        return splices;
    }
}
