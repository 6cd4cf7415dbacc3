package presetatlas.format.internal;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.progress.Progress;

/** Reads one family of files. A new family implements this and joins the list in {@code format.Readers}. */
public interface FormatReader {
    /** Whether the content is of this family, broken or not. The file's name plays no part. */
    boolean recognises(Source source);

    /** False for a binary format that holds so much text that it could pass for text in a doubtful encoding. */
    default boolean readsText() {
        return true;
    }

    /**
     * A preset that an earlier release read from a file of this family and stored, as it would be read today under
     * {@code target}, with the user's edits. Empty if it is of another family, or its values carry over by id.
     */
    @API(status = INTERNAL)
    default Optional<Preset> upgraded(Preset stored, Schema target) {
        return Optional.empty();
    }

    /** Whether it gives this schema today, for files that 0.2.0 read to other parameters or values. */
    @API(status = INTERNAL)
    default boolean hasRevised(Schema schema) {
        return false;
    }

    /** What a file of several presets calls them together. */
    @API(status = INTERNAL)
    default String bankName(Source source) {
        return source.stem();
    }

    /**
     * @param schema the schema that the user asked for, which overrides the file's own
     * @throws FormatException naming the source, the place and the cause
     */
    Reading read(Source source, @Nullable Schema schema, Notes notes, Progress progress) throws IOException;
}
