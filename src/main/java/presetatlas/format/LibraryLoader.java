package presetatlas.format;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.format.internal.InstrumentPresets;
import presetatlas.format.internal.Limits;
import presetatlas.format.internal.Notes;
import presetatlas.format.json.SchemaJson;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.progress.Progress;

/**
 * Loads files, folders, zips and built-in libraries as one library, telling each file's format by its content.
 *
 * <p>A fault in a source that was named stops the load. A fault in a file that was found in a folder or zip only skips that
 * file, with a warning.
 */
public final class LibraryLoader {
    private static final String NO_PRESETS = "there are no presets";
    private static final long STEPS_PER_FILE = 1000;
    /** More banks than this would bury the other categories. */
    private static final int MAX_NAMED_BANKS = 100;

    private final List<String> sources;
    private final @Nullable Path schemaFile;
    private final @Nullable String only;

    private LibraryLoader(List<String> sources, @Nullable Path schemaFile, @Nullable String only) {
        this.only = only;
        this.sources = sources;
        this.schemaFile = schemaFile;
    }

    /** Whether a source is a file or folder, rather than a built-in library or an instrument's own presets. */
    @API(status = INTERNAL)
    public static boolean isPath(String source) {
        return !source.startsWith(Builtins.PREFIX) && !source.startsWith(InstrumentPresets.PREFIX);
    }

    /** @param sources at least one path, "builtin:ID" or "instrument:NAME" */
    public static LibraryLoader of(List<String> sources) {
        if (sources.isEmpty()) {
            throw new IllegalArgumentException("name at least one library");
        }
        return new LibraryLoader(List.copyOf(sources), null, null);
    }

    /** A loader that reads every source under the schema in this file, or in "builtin:ID". */
    public LibraryLoader withSchema(Path file) {
        return new LibraryLoader(sources, file, only);
    }

    /** A loader that takes only this synth's presets, by an id from {@link SeveralSynthsException#choices}. */
    public LibraryLoader only(String synth) {
        return new LibraryLoader(sources, schemaFile, synth);
    }

    public List<String> sources() {
        return sources;
    }

    /**
     * @throws SeveralSynthsException if the user must choose a synth
     * @throws IOException which {@link Failures#describe} puts into words, also if there are no presets
     */
    public Loaded load(Progress progress) throws IOException {
        return load(progress, file -> false, part -> {});
    }

    Optional<Path> schemaFile() {
        return Optional.ofNullable(schemaFile);
    }

    /**
     * @param leftOut the files in folders that are not to be read
     * @param taken is told what each file gave to the library
     */
    Loaded load(Progress progress, Predicate<Path> leftOut, Consumer<LoadedFile> taken) throws IOException {
        LoadTally tally = new LoadTally();
        Schema wanted = wantedSchema(tally.notes);
        try (FileFinder finder = new FileFinder(tally, leftOut, progress)) {
            List<LoadEntry> entries = new ArrayList<>();
            for (String source : sources) {
                List<LoadEntry> found = finder.in(source);
                if (found.isEmpty()) {
                    tally.notes.add("folders held no presets", () -> source + ": the folder holds no preset files");
                }
                entries.addAll(found);
            }
            List<LoadedFile> parts = EarlierSchemas.carried(readAll(entries, wanted, tally, progress));
            SynthFamilies synths = new SynthFamilies(SynthFamily.group(parts));
            SynthFamily family =
                    only == null ? synths.evident(parts, name(), tally) : synths.chosen(only, name(), tally);
            return merge(family, synths, tally, taken, share(progress, entries.size() - 1, entries.size()));
        }
    }

    private String name() {
        return String.join(", ", sources);
    }

    private List<LoadedFile> readAll(
            List<LoadEntry> entries, @Nullable Schema wanted, LoadTally tally, Progress progress) throws IOException {
        List<LoadedFile> parts = new ArrayList<>();
        long presets = 0;
        long values = 0;
        for (int i = 0; i < entries.size(); i++) {
            Optional<LoadedFile> part = read(entries.get(i), wanted, tally, share(progress, i, entries.size()));
            if (part.isPresent()) {
                parts.add(part.get());
                Library library = part.get().reading().library();
                presets += library.size();
                values += (long) library.size() * library.schema().size();
                Limits.checkPresets(name(), presets, (int) (values / Math.max(1, presets)));
            }
        }
        if (parts.isEmpty()) {
            throw nothingToLoad(tally);
        }
        return parts;
    }

    private Loaded merge(
            SynthFamily family, SynthFamilies synths, LoadTally tally, Consumer<LoadedFile> taken, Progress progress)
            throws IOException {
        Limits.checkPresets(name(), family.presets(), family.schema().size());
        long banks =
                family.parts().stream().filter(LoadedFile::isUnlabelledBank).count();
        List<Preset> presets = new ArrayList<>();
        Set<String> abouts = new LinkedHashSet<>();
        for (LoadedFile first : family.parts()) {
            Optional<LoadedFile> fitted = first.schema().equals(family.schema())
                    ? Optional.of(first)
                    : read(first.entry(), family.schema(), tally, progress);
            fitted.ifPresent(part -> {
                part.presets(banks > 1 && banks <= MAX_NAMED_BANKS).forEach(presets::add);
                tally.load(part);
                taken.accept(part);
                abouts.add(part.reading().about());
            });
        }
        if (presets.isEmpty()) {
            throw nothingToLoad(tally);
        }
        abouts.remove("");
        Library library = Library.of(family.schema(), presets);
        return new Loaded(
                library,
                tally.notes.lines(),
                String.join("\n", abouts),
                family.isInferred(),
                new LoadSummary(name(), library, tally, synths.choices(family)));
    }

    private @Nullable Schema wantedSchema(Notes notes) throws IOException {
        if (schemaFile == null) {
            return null;
        }
        for (String id : Builtins.ids()) {
            if (schemaFile.toString().equals(Builtins.PREFIX + id)) {
                return Builtins.schema(id);
            }
        }
        return SchemaJson.read(schemaFile, notes);
    }

    private static Progress share(Progress whole, int file, int files) {
        return (done, total) -> whole.report(
                file * STEPS_PER_FILE + (total > 0 ? STEPS_PER_FILE * done / total : 0), files * STEPS_PER_FILE);
    }

    private static Optional<LoadedFile> read(
            LoadEntry entry, @Nullable Schema schema, LoadTally tally, Progress progress) throws IOException {
        progress.report(0, 1);
        try {
            return Optional.of(entry.read(schema, progress));
        } catch (LoadEntry.NoPresets e) {
            tally.passOver(e.kind);
            return Optional.empty();
        } catch (CancellationException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            if (!entry.inFolder()) {
                throw e;
            }
            // Even a reader's own fault must not cost the user the rest of the folder.
            tally.skip(e instanceof IOException ? Failures.describe(e) : entry.name() + ": internal error: " + e);
            return Optional.empty();
        }
    }

    private FormatException nothingToLoad(LoadTally tally) {
        String why = tally.notes.lines().stream()
                .findFirst()
                .or(() -> tally.passedOver.isEmpty() ? Optional.empty() : Optional.of("only " + tally.companions()))
                .map(line -> " (" + line + ")")
                .orElse("");
        return new FormatException(name(), NO_PRESETS + why);
    }

    boolean isNothingToLoad(FormatException failure) {
        return String.valueOf(failure.getMessage()).startsWith(new FormatException(name(), NO_PRESETS).getMessage());
    }

    /** A library of at least one preset, with what was repaired or skipped on the way. */
    public static final class Loaded {
        private final Library library;
        private final List<String> warnings;
        private final String about;
        private final boolean inferred;
        private final LoadSummary summary;

        private Loaded(Library library, List<String> warnings, String about, boolean inferred, LoadSummary summary) {
            this.summary = summary;
            this.library = library;
            this.warnings = warnings;
            this.about = about;
            this.inferred = inferred;
        }

        public Library library() {
            return library;
        }

        /** Lines ready to show. Many of one kind are summed up. */
        public List<String> warnings() {
            return warnings;
        }

        public LoadSummary summary() {
            return summary;
        }

        /** What the sources say of themselves, such as their credit, or empty. */
        public String about() {
            return about;
        }

        /** Whether the schema was made from the data, for want of a given or built-in one. */
        public boolean isSchemaInferred() {
            return inferred;
        }
    }
}
