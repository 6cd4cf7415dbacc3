package presetatlas.format.obxf;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.format.FormatException;
import presetatlas.format.internal.FormatReader;
import presetatlas.format.internal.Kept;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.Reading;
import presetatlas.format.internal.Source;
import presetatlas.format.internal.SynthSchemas;
import presetatlas.format.internal.VstFile;
import presetatlas.preset.Library;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.progress.Progress;

/** Reads OB-Xf patches, and OB-Xd programs and banks as OB-Xf imports them. */
public final class ObxfReader implements FormatReader {
    private static final List<String> PLUGIN_IDS = List.of(Fxp.PLUGIN_ID, ObxdBank.PLUGIN_ID);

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
    @API(status = INTERNAL)
    public Optional<Preset> upgraded(Preset stored, Schema target) {
        try {
            return KeptPatch.upgraded(stored, target);
        } catch (FormatException e) {
            // With a damaged copy of its file the values stay as they are, and writing the patch names the damage.
            return Optional.empty();
        }
    }

    @API(status = INTERNAL)
    @Override
    public boolean hasRevised(Schema schema) {
        return schema.equals(NormalisedValues.schema());
    }

    @Override
    public Reading read(Source source, @Nullable Schema wanted, Notes notes, Progress progress) throws IOException {
        Optional<VstFile> obxd =
                VstFile.of(source.bytes()).filter(file -> file.pluginId().equals(ObxdBank.PLUGIN_ID));
        List<Preset> presets =
                obxd.isPresent() ? ObxdBank.presets(obxd.get(), source, notes) : List.of(patch(source, notes));
        return SynthSchemas.reading(Library.of(NormalisedValues.schema(), presets), wanted, source);
    }

    private static Preset patch(Source source, Notes notes) throws IOException {
        Fxp patch = Fxp.parse(source.bytes(), source.name());
        Map<String, String> attributes = patch.attributes();
        Schema schema = NormalisedValues.schema();
        double[] values = new double[schema.size()];
        List<String> missing = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            Parameter parameter = schema.parameter(i);
            String text = attributes.get(parameter.id());
            if (text == null) {
                missing.add(parameter.id());
            } else {
                NormalisedValues.admit(text, source.name(), parameter::id, notes);
            }
            values[i] = NormalisedValues.value(parameter, patch);
        }
        if (missing.size() == values.length) {
            throw new FormatException(source.name(), "the patch holds none of OB-Xf's parameters");
        }
        // An old patch may be from before a parameter, which is no fault.
        if (!missing.isEmpty() && !patch.isOld()) {
            notes.add(
                    "presets lacked parameters",
                    () -> source.name() + ": it lacks " + Notes.list(missing) + "; the defaults were taken");
        }
        Map<String, String> metadata = new HashMap<>(attributes);
        metadata.keySet().retainAll(Fxp.CREDITS);
        metadata.values().removeIf(String::isEmpty);
        metadata.put(KeptPatch.KEY, Kept.pack(source.bytes()));
        String name = attributes.getOrDefault(Fxp.NAME, "").strip();
        String category = attributes.getOrDefault(Fxp.CATEGORY, "");
        return Preset.of(schema, name.isEmpty() ? source.stem() : name, values)
                .withCategories(category.isBlank() ? List.of() : List.of(category))
                .withMetadata(metadata)
                .withState(KeptPatch.state(patch));
    }
}
