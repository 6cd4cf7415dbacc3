package presetatlas.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import presetatlas.format.amsynth.AmsynthWriter;
import presetatlas.format.dx7.Dx7Writer;
import presetatlas.format.internal.FormatWriter;
import presetatlas.format.internal.InstrumentPresets;
import presetatlas.format.internal.Limits;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.Source;
import presetatlas.format.json.LibraryJson;
import presetatlas.format.obxf.ObxfWriter;
import presetatlas.format.patch.PatchWriter;
import presetatlas.format.surge.SurgeWriter;
import presetatlas.format.table.LibraryCsv;
import presetatlas.preset.Library;
import presetatlas.preset.Schema;

/** Saves a library in the format that the file's extension names: JSON, CSV or the synth's own. */
public final class LibraryWriter {
    /** The writers of synths' own files, and of those in which a DAW keeps any plug-in's presets. */
    private static final List<FormatWriter> OWN = Stream.concat(
                    Stream.of(
                            new Dx7Writer(),
                            new AmsynthWriter(),
                            new ObxfWriter(),
                            new SurgeWriter(),
                            PatchWriter.helm(),
                            PatchWriter.vital(),
                            PatchWriter.other()),
                    InstrumentPresets.provided().writers().stream())
            .toList();

    private LibraryWriter() {}

    /** The extensions, with their dots, that presets of this schema can be written under; the synth's own first. */
    public static List<String> extensions(Schema schema) {
        return Stream.concat(
                        OWN.stream()
                                .filter(writer -> writer.accepts(schema))
                                .flatMap(writer -> writer.extensions().stream()),
                        Stream.of(".json", ".csv"))
                .distinct()
                .toList();
    }

    /** Writes atomically, and returns warnings ready to show. */
    public static List<String> write(Library library, Path path) throws IOException {
        return write(library, "", path);
    }

    /** @param about a description of the library, such as its credit, or empty */
    public static List<String> write(Library library, String about, Path path) throws IOException {
        return save(library, about, path).warnings();
    }

    /** As {@link #write(Library, String, Path)}, and also tells which files were written. */
    public static Written save(Library library, String about, Path path) throws IOException {
        String name = path.toString().toLowerCase(Locale.ROOT);
        List<String> warnings = new ArrayList<>();
        List<Path> files = List.of(path);
        if (name.endsWith(Source.SCHEMA_SUFFIX)) {
            throw new FormatException(
                    path.toString(), "a name ending in " + Source.SCHEMA_SUFFIX + " is for a schema, not a library");
        } else if (name.endsWith(".json")) {
            LibraryJson.write(library, about, path);
        } else if (name.endsWith(".csv")) {
            warnings.addAll(LibraryCsv.write(library, path));
            if (!about.isEmpty()) {
                warnings.add(path + ": a table has no place for the library's description, " + Notes.quote(about));
            }
        } else {
            Notes notes = new Notes();
            files = own(library.schema(), name, path).write(library, path, notes);
            warnings.addAll(notes.lines());
        }
        if (Files.isRegularFile(path) && Files.size(path) > Limits.FILE_BYTES) {
            warnings.add(path + ": at over " + (Limits.FILE_BYTES >> 20)
                    + " MB it is too large to open again; keep the originals, or write the synth's own files");
        }
        return new Written(files, warnings.stream().map(Failures::oneLine).toList());
    }

    private static FormatWriter own(Schema schema, String name, Path path) throws FormatException {
        List<FormatWriter> named = OWN.stream()
                .filter(writer -> writer.extensions().stream().anyMatch(name::endsWith))
                .toList();
        String cause = named.isEmpty()
                ? "cannot tell which format to write"
                : "that is another synth's format, and these presets are for " + Notes.quote(schema.id());
        return named.stream()
                .filter(writer -> writer.accepts(schema))
                .findFirst()
                .orElseThrow(() -> new FormatException(
                        path.toString(), cause + "; end the name in " + String.join(" or ", extensions(schema))));
    }

    /** What saving did. */
    public static final class Written {
        private final List<Path> files;
        private final List<String> warnings;

        private Written(List<Path> files, List<String> warnings) {
            this.files = List.copyOf(files);
            this.warnings = warnings;
        }

        /** Lines ready to show. */
        public List<String> warnings() {
            return warnings;
        }

        /** The file, or such as "3 files, a-1.syx to a-3.syx" where the format needed several. */
        public String where() {
            return files.size() == 1
                    ? files.get(0).toString()
                    : files.size() + " files, " + files.get(0) + " to "
                            + files.get(files.size() - 1).getFileName();
        }
    }
}
