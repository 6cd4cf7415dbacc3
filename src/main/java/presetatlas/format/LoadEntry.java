package presetatlas.format;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import presetatlas.format.internal.FormatReader;
import presetatlas.format.internal.Limits;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.Reading;
import presetatlas.format.internal.Source;
import presetatlas.format.table.TableReader;
import presetatlas.preset.Schema;
import presetatlas.progress.Progress;

/**
 * One thing to load. It is opened only when it is read, so that a large folder is never in memory at once.
 *
 * @param inFolder whether it was found rather than named, so that a fault in it only skips it
 * @param categories the folders between the one that was named and the file
 */
record LoadEntry(String name, Opener opener, boolean inFolder, List<String> categories) {
    interface Opener {
        Source open() throws IOException;
    }

    LoadedFile read(@Nullable Schema schema, Progress progress) throws IOException {
        try {
            Notes notes = new Notes();
            Source source = opener.open();
            FormatReader reader = Readers.of(source);
            Reading reading = reader.read(source, schema, notes, progress);
            if (reader.readsText()) {
                source.noteEncoding(notes);
            }
            String bank = reader.bankName(source).strip();
            return new LoadedFile(this, reading, notes, bank, reading.inferred() && reader instanceof TableReader);
        } catch (OutOfMemoryError e) {
            // What this file took is garbage by now, so it is safe to go on.
            throw Limits.outOfMemory(name);
        }
    }
}
