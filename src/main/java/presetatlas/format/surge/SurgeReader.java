package presetatlas.format.surge;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.format.internal.FormatReader;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.Reading;
import presetatlas.format.internal.Source;
import presetatlas.format.internal.SynthSchemas;
import presetatlas.format.internal.VstFile;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.progress.Progress;

/** Reads the patches of Surge and Surge XT. */
@API(status = INTERNAL)
public final class SurgeReader implements FormatReader {
    /** By the attribute of the patch's {@code meta}, the key of the metadata that holds it. */
    static final Map<String, String> CREDITS =
            Map.of("author", "author", "license", "license", "comment", "description");

    /** The key of the name that a patch without one took from its file. Keeping that is no edit. */
    static final String FILE_NAME = "_surge.name";

    @Override
    public boolean readsText() {
        return false;
    }

    @Override
    public boolean recognises(Source source) {
        return VstFile.of(source.bytes())
                .filter(file -> file.pluginId().equals(SurgeFile.PLUGIN_ID))
                .isPresent();
    }

    @Override
    public Reading read(Source source, @Nullable Schema wanted, Notes notes, Progress progress) throws IOException {
        SurgeFile file = SurgeFile.parse(source.bytes(), source.name(), notes);
        int revision = file.patch().whole("revision");
        if (revision > SurgeRevisions.LATEST) {
            notes.add(
                    "patches were of a later revision",
                    () -> source.name() + ": it is of revision " + revision + ", and was read as one of "
                            + SurgeRevisions.LATEST);
        }
        SurgePatch patch = new SurgePatch(file.patch(), source.name(), notes);
        SurgeXml meta = patch.settings.patch().childOrNew("meta");
        Map<String, String> metadata = file.kept(source.bytes());
        CREDITS.forEach((attribute, key) -> metadata.put(key, meta.text(attribute)));
        metadata.values().removeIf(String::isBlank);
        String name = meta.text("name").strip();
        if (name.isEmpty()) {
            name = source.stem();
            metadata.put(FILE_NAME, name);
        }
        String category = meta.text("category").strip();
        Preset preset = Preset.of(SurgeSchema.SCHEMA, name, patch.values)
                .withCategories(category.isEmpty() ? List.of() : List.of(category))
                .withMetadata(metadata)
                .withState(patch.state(file.blocks()));
        return SynthSchemas.reading(Library.of(SurgeSchema.SCHEMA, List.of(preset)), wanted, source);
    }
}
