package presetatlas.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import presetatlas.format.Builtins;
import presetatlas.format.Failures;
import presetatlas.format.FormatException;
import presetatlas.format.LibraryLoader;
import presetatlas.format.LoadSummary;
import presetatlas.format.SeveralSynthsException;
import presetatlas.preset.Library;
import presetatlas.progress.Progress;

/** A library that has been loaded, joined with the work last done on it, and laid out. Opening is slow. */
public final class Opened {
    private final Path file;
    private final Sources sources;
    private final Workspace workspace;
    private final Analysis analysis;
    private final List<String> warnings;
    // These are set only while opening, before the object is handed out.
    private @Nullable LoadSummary summary;
    private @Nullable SynthChoice question;
    private boolean firstTime;

    private Opened(
            Path file,
            Sources sources,
            Workspace workspace,
            Analysis.Signs signs,
            List<String> warnings,
            Progress progress) {
        this.file = file;
        this.sources = sources;
        this.workspace = workspace;
        this.warnings = List.copyOf(warnings);
        analysis = Analysis.of(workspace, signs, progress);
    }

    private Opened(Opened from, Path file, String warning) {
        this.file = file;
        sources = from.sources;
        summary = from.summary;
        firstTime = from.firstTime;
        workspace = from.workspace;
        analysis = from.analysis;
        warnings = Stream.concat(from.warnings.stream(), Stream.of(warning)).toList();
    }

    /**
     * Opens files, folders and built-in libraries as one library, or one workspace file. With no places it opens the
     * last workspace, or else the bundled presets.
     *
     * @param schema a schema file to read the presets under, if any
     */
    public static Opened of(List<String> places, @Nullable Path schema, Home home, Progress progress)
            throws IOException {
        return claimed(places.isEmpty() ? last(schema, home, progress) : read(places, schema, home, progress), home);
    }

    /**
     * As {@link #of}, but where the places hold several synths and {@code only} names none, it opens the last
     * workspace and leaves the choice to {@link Documents#question}.
     */
    public static Opened orAsking(
            List<String> places, @Nullable Path schema, @Nullable String only, Home home, Progress progress)
            throws IOException {
        if (places.isEmpty()) {
            return of(places, schema, home, progress);
        }
        Sources sources =
                Sources.of(places, schema, Path.of("").toAbsolutePath()).choosing(only);
        try {
            return of(sources, home, progress);
        } catch (SeveralSynthsException e) {
            if (only != null) {
                throw e;
            }
            Opened meanwhile = of(List.of(), null, home, progress);
            meanwhile.question = new SynthChoice(sources, e.choices());
            return meanwhile;
        }
    }

    static Opened of(Sources sources, Home home, Progress progress) throws IOException {
        return claimed(read(sources, home, progress), home);
    }

    private static Opened claimed(Opened opened, Home home) throws IOException {
        Path claimed = Claims.claimOrFork(opened.file, home);
        return claimed.equals(opened.file)
                ? opened
                : new Opened(
                        opened,
                        claimed,
                        "Another Preset Atlas has this workspace open, so this window works on a copy: " + claimed);
    }

    private static Opened last(@Nullable Path schema, Home home, Progress progress) throws IOException {
        List<String> bundled = List.of(Builtins.PREFIX + "fm6");
        List<Recent> recent = Recent.in(home.settings());
        if (recent.isEmpty() || schema != null) {
            return read(bundled, schema, home, progress);
        }
        try {
            return ofWorkspace(recent.get(0).file(), progress);
        } catch (IOException e) {
            Opened instead = read(bundled, null, home, progress);
            return new Opened(instead, instead.file, "The last workspace could not be opened. " + Failures.describe(e));
        }
    }

    private static Opened read(List<String> places, @Nullable Path schema, Home home, Progress progress)
            throws IOException {
        return read(Sources.of(places, schema, Path.of("").toAbsolutePath()), home, progress);
    }

    private static Opened read(Sources sources, Home home, Progress progress) throws IOException {
        String first = sources.places().get(0);
        if (sources.places().size() == 1
                && !first.startsWith(Builtins.PREFIX)
                && WorkspaceReader.recognises(Path.of(first))) {
            return ofWorkspace(Path.of(first), progress);
        }
        LibraryLoader.Loaded loaded = sources.loader().load(progress);
        List<String> warnings = new ArrayList<>(loaded.warnings());
        Path file = home.workspaceOf(sources, loaded.library().schema());
        if (Files.exists(file)) {
            try {
                return restored(file, WorkspaceReader.of(file), sources, loaded.library(), warnings, progress)
                        .with(loaded.summary(), false);
            } catch (FormatException e) {
                Path aside = Files.move(file, backupOf(file));
                warnings.add("The last work on this library could not be read, and is kept as " + aside + ". "
                        + e.getMessage());
            }
        }
        return new Opened(
                        file,
                        sources,
                        Workspace.of(loaded.library(), CuratedLibrary.of(loaded.library())),
                        Analysis.Signs.NONE,
                        warnings,
                        progress)
                .with(loaded.summary(), true);
    }

    private Opened with(@Nullable LoadSummary found, boolean isNew) {
        summary = found;
        firstTime = isNew;
        return this;
    }

    /** A folder may have gained another synth's files since; the workspace goes on with its own. */
    private static LibraryLoader.Loaded reload(Sources sources, WorkspaceReader reader, Progress progress)
            throws IOException {
        try {
            return sources.loader().load(progress);
        } catch (SeveralSynthsException e) {
            return sources.choosing(reader.remnant().schema().id()).loader().load(progress);
        }
    }

    private static Opened ofWorkspace(Path file, Progress progress) throws IOException {
        WorkspaceReader reader = WorkspaceReader.of(file);
        Sources sources = reader.sources();
        List<String> warnings = new ArrayList<>();
        Library source;
        LoadSummary summary = null;
        try {
            LibraryLoader.Loaded loaded = reload(sources, reader, progress);
            summary = loaded.summary();
            warnings.addAll(loaded.warnings());
            source = loaded.library();
        } catch (IOException e) {
            warnings.add("Only your own sounds and favourites are shown, as the library could not be read. "
                    + Failures.describe(e));
            source = reader.remnant();
        }
        return restored(file, reader, sources, source, warnings, progress).with(summary, false);
    }

    private static Opened restored(
            Path file,
            WorkspaceReader reader,
            Sources sources,
            Library source,
            List<String> warnings,
            Progress progress)
            throws IOException {
        Workspace workspace = reader.workspace(source, progress);
        if (!reader.fits(source.schema())) {
            Path copy = Files.copy(file, backupOf(file));
            warnings.add(
                    "The library's parameters have changed, and some of your sounds with them. They are kept as they were in "
                            + copy);
        }
        return new Opened(file, sources, workspace, reader.signs(), warnings, progress);
    }

    /** A name beside {@code file} that nothing has. */
    static Path backupOf(Path file) {
        Path backup = file.resolveSibling(file.getFileName() + ".bak");
        for (int number = 2; Files.exists(backup); number++) {
            backup = file.resolveSibling(file.getFileName() + "." + number + ".bak");
        }
        return backup;
    }

    /** What was repaired or skipped on the way, as lines ready to show. */
    public List<String> warnings() {
        return warnings;
    }

    Optional<LoadSummary> summary() {
        return Optional.ofNullable(summary);
    }

    Optional<SynthChoice> question() {
        return Optional.ofNullable(question);
    }

    /** Whether no work on this library was there to restore. */
    boolean isFirstTime() {
        return firstTime;
    }

    Path file() {
        return file;
    }

    Sources sources() {
        return sources;
    }

    Workspace workspace() {
        return workspace;
    }

    Analysis analysis() {
        return analysis;
    }
}
