package presetatlas.format.surge;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.apiguardian.api.API;
import presetatlas.format.internal.Export;
import presetatlas.format.internal.FormatWriter;
import presetatlas.format.internal.Kept;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.SynthSchemas;
import presetatlas.format.internal.VstFile;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/** Writes Surge patches: the original file, where the preset keeps one, with only the edits put in. */
@API(status = INTERNAL)
public final class SurgeWriter implements FormatWriter {
    @Override
    public List<String> extensions() {
        return List.of(".fxp");
    }

    @Override
    public boolean accepts(Schema schema) {
        // One id is asked first, so that other synths do not wait for this large schema to load.
        return schema.has("a_osc1_type") && SynthSchemas.covers(schema, SurgeSchema.ID);
    }

    @Override
    public List<Path> write(Library library, Path path, Notes notes) throws IOException {
        boolean same = library.schema().equals(SurgeSchema.SCHEMA);
        return Export.patches(
                library, path, notes, preset -> encode(same ? preset : preset.in(SurgeSchema.SCHEMA), notes));
    }

    static byte[] encode(Preset preset, Notes notes) throws IOException {
        Optional<byte[]> original = SurgeFile.original(preset);
        SurgeFile file = original.isPresent()
                ? SurgeFile.parse(original.get(), Kept.place(preset), new Notes())
                : SurgeFile.blank();
        SurgeXml patch = new SurgeEdit(file.patch(), preset, notes).applied(original.isEmpty());
        VstFile header = file.header().isBank() ? VstFile.program(SurgeFile.PLUGIN_ID) : file.header();
        if (!said(patch, "name").strip().equals(preset.name())
                && !(original.isPresent()
                        && preset.name().equals(preset.metadata().get(SurgeReader.FILE_NAME)))) {
            patch.childOrNew("meta").setText("name", preset.name());
            header = header.named(preset.name());
        }
        new TreeMap<>(SurgeReader.CREDITS).forEach((attribute, key) -> {
            String text = preset.metadata().getOrDefault(key, "");
            if (!said(patch, attribute).strip().equals(text.strip())) {
                patch.childOrNew("meta").setText(attribute, text);
            }
        });
        if (original.isEmpty() && !preset.categories().isEmpty()) {
            patch.childOrNew("meta").setText("category", preset.categories().get(0));
        }
        if (original.isPresent() && patch.toString().equals(file.patch().toString())) {
            return original.get();
        }
        patch.useDecimalPoints();
        return new SurgeFile(header, patch, withTables(file.blocks(), patch, preset, notes)).bytes();
    }

    private static String said(SurgeXml patch, String attribute) {
        return patch.child("meta").map(meta -> meta.text(attribute)).orElse("");
    }

    /** Without a table of its own, an oscillator would play whichever one Surge had loaded last. */
    private static List<byte[]> withTables(List<byte[]> blocks, SurgeXml patch, Preset preset, Notes notes) {
        SurgeSettings settings = new SurgeSettings(patch);
        List<byte[]> all = new ArrayList<>(blocks);
        for (int i = 0; i < SurgeFile.OSCILLATORS; i++) {
            String oscillator = SurgeFile.oscillator(i);
            int type = settings.whole(oscillator + "_type");
            if (all.get(i).length == 0 && (type == SurgeRevisions.WAVETABLE || type == SurgeRevisions.WINDOW)) {
                all.set(i, SurgeFile.plainTable());
                notes.add(
                        "oscillators were given a plain wavetable",
                        () -> Kept.place(preset) + ": " + oscillator
                                + " has no wavetable, and was given one from a sine to a sawtooth");
            }
        }
        return all;
    }
}
