package presetatlas.format.obxf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import presetatlas.format.FormatException;
import presetatlas.format.internal.FormatReader;
import presetatlas.format.internal.Kept;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.Reading;
import presetatlas.format.internal.Source;
import presetatlas.format.internal.SynthSchemas;
import presetatlas.format.internal.Values;
import presetatlas.format.internal.VstFile;
import presetatlas.preset.Library;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.progress.Progress;

/** Reads OB-Xf patches. */
public final class ObxfReader implements FormatReader {
    /** The attributes that become metadata under the same keys. */
    static final List<String> CREDITS = List.of("author", "license", "project");

    private static final List<String> PLUGIN_IDS = List.of(Fxp.PLUGIN_ID, "Obxd");

    @Override
    public boolean readsText() {
        return false;
    }

    @Override
    public boolean recognises(Source source) {
        return VstFile.of(source.bytes())
                .filter(file -> PLUGIN_IDS.contains(file.pluginId()))
                .isPresent();
    }

    @Override
    public Reading read(Source source, @Nullable Schema wanted, Notes notes, Progress progress) throws IOException {
        Map<String, String> attributes =
                Fxp.parse(source.bytes(), source.name()).attributes();
        Schema schema = NormalisedValues.schema();
        double[] values = schema.defaults().toArray();
        List<String> missing = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            Parameter parameter = schema.parameter(i);
            String text = attributes.get(parameter.id());
            if (text == null) {
                missing.add(parameter.id());
                continue;
            }
            double stored = Values.number(text.strip());
            if (Double.isNaN(stored)) {
                throw new FormatException(source.name(), parameter.id(), Notes.quote(text) + " is not a number");
            }
            if (stored < 0 || stored > 1) {
                notes.add(
                        "values were out of range and were clamped",
                        () -> source.name() + ": " + parameter.id() + " is " + Notes.quote(text)
                                + ", outside 0 to 1, and was clamped");
            }
            values[i] = NormalisedValues.value(parameter, stored);
        }
        if (missing.size() == values.length) {
            throw new FormatException(source.name(), "the patch holds none of OB-Xf's parameters");
        }
        if (!missing.isEmpty()) {
            notes.add(
                    "presets lacked parameters",
                    () -> source.name() + ": it lacks " + Notes.list(missing) + "; the defaults were taken");
        }
        Map<String, String> metadata = new HashMap<>(attributes);
        metadata.keySet().retainAll(CREDITS);
        metadata.values().removeIf(String::isEmpty);
        metadata.put(NormalisedValues.KEPT, Kept.pack(source.bytes()));
        String name = attributes.getOrDefault(Fxp.NAME, "").strip();
        String category = attributes.getOrDefault("category", "");
        Preset preset = Preset.of(schema, name.isEmpty() ? source.stem() : name, values)
                .withCategories(category.isBlank() ? List.of() : List.of(category))
                .withMetadata(metadata);
        return SynthSchemas.reading(Library.of(schema, List.of(preset)), wanted, source);
    }
}
