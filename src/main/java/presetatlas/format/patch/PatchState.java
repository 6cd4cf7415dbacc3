package presetatlas.format.patch;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import presetatlas.format.FormatException;
import presetatlas.format.internal.Kept;
import presetatlas.format.internal.Notes;
import presetatlas.format.json.Json;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/** A preset as Vital's or Helm's plug-in saves it in a song: the JSON of a patch. */
@API(status = INTERNAL)
public final class PatchState {
    public static final PatchState VITAL = new PatchState(Dialect.VITAL);
    public static final PatchState HELM = new PatchState(Dialect.HELM);

    private static final String PLACE = "the state";
    /** The start of an object with a field, which a plug-in's wrapper may have put behind a header of its own. */
    private static final Pattern START = Pattern.compile("\\{\\s*+\"");

    private final Dialect dialect;
    private final SynthRules synth;

    /** What a state holds: its values, and the version of the synth that saved it. */
    @API(status = INTERNAL)
    public record Saved(Preset values, String version) {}

    private PatchState(Dialect dialect) {
        this.dialect = dialect;
        synth = dialect.synth().orElseThrow();
    }

    public Schema schema() {
        return synth.schema();
    }

    public boolean accepts(Schema schema) {
        return schema.id().equals(dialect.id);
    }

    /** The preset under the synth's {@link #schema}, also if an earlier release stored it under another. */
    public Preset own(Preset preset) throws IOException {
        if (preset.schema().equals(schema())) {
            return preset;
        }
        try (Blobs blobs = new Blobs()) {
            return OtherSchemas.own(preset, dialect, dialect, blobs);
        }
    }

    /**
     * The whole patch, with its wavetables and sample. It is strict JSON whatever the file was, as Vital opens a dialog
     * over anything else.
     *
     * @param preset as {@link #own} gives it
     */
    public byte[] of(Preset preset) throws IOException {
        if (dialect == Dialect.VITAL && !preset.metadata().containsKey(dialect.keptKey())) {
            throw new FormatException(
                    Kept.place(preset),
                    "it has no original file to give it wavetables; start from one of Vital's patches");
        }
        ObjectNode tree;
        try (Blobs blobs = new Blobs()) {
            tree = edited(new KeptJson(preset, dialect).whole(blobs).tree(), preset);
        }
        if (dialect == Dialect.VITAL) {
            for (String part : List.of("wavetables", "sample")) {
                if (!tree.path(Dialect.SETTINGS).path(part).isContainerNode()) {
                    throw new FormatException(Kept.place(preset), "Vital cannot load a patch without its " + part);
                }
            }
        }
        return (tree + "\0").getBytes(StandardCharsets.UTF_8);
    }

    /** A patch that is as it was read is left for the synth to upgrade. */
    private ObjectNode edited(JsonNode original, Preset preset) throws FormatException {
        SynthPatch patch = new SynthPatch(original, synth, Kept.place(preset), new Notes());
        boolean plain = original.path(SynthRules.VERSION).isTextual()
                && original.path(Dialect.SETTINGS).valueStream().noneMatch(JsonNode::isTextual);
        if (plain && patch.isAsSaved() && preset.sameValues(patch.values())) {
            return (ObjectNode) original;
        }
        ObjectNode edited = patch.with(preset, false, new Notes());
        ObjectNode settings = edited.withObjectProperty(Dialect.SETTINGS);
        for (Parameter parameter : schema().parameters()) {
            if (settings.path(parameter.id()).isTextual()) {
                settings.put(parameter.id(), SynthPatch.number(settings.path(parameter.id())));
            }
        }
        return edited;
    }

    /** The version that the preset's {@linkplain #of patch} names. */
    public String version(Preset preset) throws IOException {
        return edited(new KeptJson(preset, dialect).tree(), preset)
                .path(SynthRules.VERSION)
                .asText();
    }

    public Saved read(byte[] state) throws IOException {
        String all = new String(state, StandardCharsets.UTF_8);
        Matcher start = START.matcher(all);
        if (!start.find()) {
            throw new FormatException(PLACE, "it holds no JSON");
        }
        int zero = all.indexOf('\0', start.start());
        JsonNode tree = Json.parse(all.substring(start.start(), zero < 0 ? all.length() : zero), PLACE);
        if (!tree.path(Dialect.SETTINGS).isObject()) {
            throw new FormatException(PLACE, "it holds no settings");
        }
        return new Saved(
                new SynthPatch(tree, synth, PLACE, new Notes()).values(),
                tree.path(SynthRules.VERSION).asText());
    }

    /** The number that a patch holds for a value. The plug-in's controls are linear in it. */
    public double stored(Parameter parameter, double value) {
        return synth.scale(parameter.id()).stored(value);
    }

    /** Whether a Vital preset's routings have the same slots in its {@linkplain #of patch}. */
    public boolean keepsSlots(Preset preset) throws IOException {
        ObjectNode tree = (ObjectNode) new KeptJson(preset, dialect).tree();
        synth.upgrade(tree);
        return new VitalMatrix(schema(), tree.withObjectProperty(Dialect.SETTINGS)).keepsSlots();
    }

    /** Whether a patch of one version is too new for a Vital of another. The last of the three numbers does not count. */
    public static boolean isTooNew(String patch, String vital) {
        return OldSettings.isEarlier(vital.replaceFirst("\\.\\d+$", ""), patch.replaceFirst("\\.\\d+$", ""));
    }
}
