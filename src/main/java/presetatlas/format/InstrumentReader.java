package presetatlas.format;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import presetatlas.format.internal.FormatReader;
import presetatlas.format.internal.InstrumentPresets;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.Reading;
import presetatlas.format.internal.Source;
import presetatlas.format.internal.SynthSchemas;
import presetatlas.preset.Schema;
import presetatlas.progress.Progress;

/** Reads "instrument:NAME", a source that has a name and no content. */
final class InstrumentReader implements FormatReader {
    @Override
    public boolean recognises(Source source) {
        return source.bytes().length == 0 && source.name().startsWith(InstrumentPresets.PREFIX);
    }

    @Override
    public boolean readsText() {
        return false;
    }

    @Override
    public Reading read(Source source, @Nullable Schema schema, Notes notes, Progress progress) throws IOException {
        return SynthSchemas.reading(InstrumentPresets.provided().read(source.name(), notes, progress), schema, source);
    }
}
