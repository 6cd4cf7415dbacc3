package presetatlas.format;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import presetatlas.format.internal.FormatReader;
import presetatlas.format.internal.Limits;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.Reading;
import presetatlas.format.internal.Source;
import presetatlas.format.json.JsonReader;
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
    private static final FormatReader INSTRUMENTS = new InstrumentReader();
    private static final Pattern LIBRARY = Pattern.compile("\"presets\"\\s*+:\\s*+\\[");

    interface Opener {
        Source open() throws IOException;
    }

    LoadedFile read(@Nullable Schema schema, Progress progress) throws IOException {
        try {
            Notes notes = new Notes();
            Source source = opener.open();
            Optional<Companion> companion = inFolder ? ForeignFormats.companion(source) : Optional.empty();
            if (companion.isPresent()) {
                throw new NoPresets(companion.get());
            }
            FormatReader reader = !inFolder && INSTRUMENTS.recognises(source) ? INSTRUMENTS : Readers.of(source);
            Reading reading;
            try {
                reading = reader.read(source, schema, notes, progress);
            } catch (FormatException e) {
                // A list of the patches has one number to a line.
                if (reader instanceof TableReader
                        && source.schemaFile().isEmpty()
                        && ForeignFormats.isProse(source, inFolder ? 2 : 1)) {
                    throw inFolder
                            ? new NoPresets(Companion.TEXT)
                            : new FormatException(name, "this is a text file, not a table of presets");
                }
                throw e;
            }
            if (reader.readsText()) {
                source.noteEncoding(notes);
            }
            String bank = reader.bankName(source).strip();
            return new LoadedFile(this, reading, notes, bank, form(reader, source, reading));
        } catch (OutOfMemoryError e) {
            // What this file took is garbage by now, so it is safe to go on.
            throw Limits.outOfMemory(name);
        }
    }

    private static LoadedFile.Form form(FormatReader reader, Source source, Reading reading) {
        if (reader instanceof TableReader) {
            return LoadedFile.Form.TABLE;
        }
        return reader instanceof JsonReader
                        && !reading.inferred()
                        && LIBRARY.matcher(source.text()).find()
                ? LoadedFile.Form.LIBRARY
                : LoadedFile.Form.SYNTH;
    }

    /** A file that was found in a folder is no preset file, and nobody would take it for one. */
    static final class NoPresets extends IOException {
        private static final long serialVersionUID = 1;

        final Companion kind;

        NoPresets(Companion kind) {
            this.kind = kind;
        }
    }
}
