package presetatlas.format.surge;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import presetatlas.format.FormatException;
import presetatlas.format.internal.Kept;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.VstFile;
import presetatlas.preset.Kind;
import presetatlas.preset.Preset;

/** A preset as Surge XT's plug-in saves it in a song, and its values as a host sets them. */
@API(status = INTERNAL)
public final class SurgeState {
    public static final String SCHEMA_ID = "surge";

    private static final String PLACE = "the state";
    /** Surge keeps a whole number this far from the ends of its control. */
    private static final double MARGIN = 0.005;

    private SurgeState() {}

    /**
     * The chunk of the preset's file. What a song may add to a patch is left out, as it can make Surge open a network
     * port.
     */
    public static byte[] of(Preset preset) throws IOException {
        SurgeFile file = file(preset);
        List.copyOf(file.patch().children()).stream()
                .filter(element -> element.name().equals("dawExtraState"))
                .forEach(file.patch()::remove);
        return VstFile.of(file.bytes()).orElseThrow().chunk(Kept.place(preset));
    }

    private static SurgeFile file(Preset preset) throws IOException {
        return SurgeFile.parse(SurgeWriter.encode(preset, new Notes()), Kept.place(preset), new Notes());
    }

    /** The values in a state, under the patch's name. */
    public static Preset valuesIn(byte[] state) throws FormatException {
        byte[] bytes = VstFile.program(SurgeFile.PLUGIN_ID).withChunk(state).bytes();
        SurgeXml patch = SurgeFile.parse(bytes, PLACE, new Notes()).patch();
        String name = patch.child("meta").map(meta -> meta.text("name")).orElse("");
        return Preset.of(SurgeSchema.SCHEMA, name.strip(), new SurgePatch(patch).values);
    }

    /**
     * Where the controls that differ lie in {@code to}, from 0 to 1 and by id. It is empty if a choice, a routing or a
     * control of an oscillator's or effect's type differs, or if a value needs other flags than {@code from} has.
     */
    public static Optional<Map<String, Double>> moves(Preset from, Preset to) throws IOException {
        List<SurgeControl> moved = SurgeSchema.PLAIN.stream()
                .filter(control -> from.value(control.index) != to.value(control.index))
                .filter(control -> control.meaning.kind() != Kind.CATEGORICAL && !control.isFlag())
                .filter(control -> control.isFloat() || !control.followsFlags())
                .toList();
        long differing = IntStream.range(0, from.schema().size())
                .filter(i -> from.value(i) != to.value(i))
                .count();
        if (moved.size() < differing) {
            return Optional.empty();
        }
        boolean needsFlags = moved.stream().anyMatch(SurgeControl::followsFlags);
        SurgeSettings settings = new SurgePatch((needsFlags ? file(from) : SurgeFile.blank()).patch()).settings;
        Map<String, Double> shares = new HashMap<>();
        for (SurgeControl control : moved) {
            double share = control.share(settings, to.value(control.index));
            if (Double.isNaN(share)) {
                return Optional.empty();
            }
            shares.put(control.id, control.isFloat() ? share : MARGIN + (1 - 2 * MARGIN) * share);
        }
        return Optional.of(shares);
    }
}
