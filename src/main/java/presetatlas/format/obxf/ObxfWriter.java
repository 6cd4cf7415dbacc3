package presetatlas.format.obxf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import presetatlas.format.internal.Export;
import presetatlas.format.internal.FormatWriter;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.SynthSchemas;
import presetatlas.preset.Library;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/** Writes OB-Xf patches: the original file, where the preset keeps one, with only the edits put in. */
public final class ObxfWriter implements FormatWriter {
    @Override
    public List<String> extensions() {
        return List.of(".fxp");
    }

    @Override
    public boolean accepts(Schema schema) {
        return SynthSchemas.covers(schema, NormalisedValues.ID);
    }

    @Override
    public List<Path> write(Library library, Path path, Notes notes) throws IOException {
        return Export.patches(library, path, notes, ObxfWriter::encode);
    }

    static byte[] encode(Preset given) throws IOException {
        Schema schema = NormalisedValues.schema();
        Preset preset = KeptPatch.upgraded(given, schema).orElseGet(() -> given.in(schema));
        Optional<Fxp> original = KeptPatch.of(preset);
        Fxp file = original.isPresent() ? original.get() : Fxp.blank();
        Map<String, String> old = file.attributes();
        Map<String, String> changes = new LinkedHashMap<>();
        for (Parameter parameter : preset.schema().parameters()) {
            double value = preset.value(parameter.id());
            if (original.isEmpty() || NormalisedValues.value(parameter, file) != value) {
                changes.putAll(NormalisedValues.changes(parameter, value, file));
            }
        }
        if (!old.getOrDefault(Fxp.NAME, "").strip().equals(preset.name())) {
            changes.put(Fxp.NAME, preset.name());
        }
        for (String key : Fxp.CREDITS) {
            String text = preset.metadata().get(key);
            if (text != null && !text.equals(old.get(key))) {
                changes.put(key, text);
            }
        }
        if (original.isEmpty() && !preset.categories().isEmpty()) {
            changes.put(Fxp.CATEGORY, preset.categories().get(0));
        }
        return file.with(changes);
    }
}
