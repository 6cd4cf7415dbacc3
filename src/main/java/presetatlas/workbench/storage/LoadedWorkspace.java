package presetatlas.workbench.storage;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.format.Builtins;
import presetatlas.format.Failures;
import presetatlas.format.FormatException;
import presetatlas.format.LibraryLoader;
import presetatlas.format.LoadSummary;
import presetatlas.format.SeveralSynthsException;
import presetatlas.preset.Library;
import presetatlas.progress.Progress;
import presetatlas.workbench.Analysis;
import presetatlas.workbench.Backups;
import presetatlas.workbench.CuratedLibrary;
import presetatlas.workbench.Home;
import presetatlas.workbench.Recent;
import presetatlas.workbench.Workspace;

/** A library that has been loaded, joined with the work last done on it, and laid out. Opening is slow. */
@API(status = INTERNAL)
public final class LoadedWorkspace {
    private final Path file;
    private final LibrarySources sources;
    private final Workspace workspace;
    private final Analysis analysis;
    private final List<String> warnings;
    // These are set only while opening, before the object is handed out.
    private @Nullable LoadSummary summary;
    private @Nullable SynthCandidates question;
    private boolean firstTime;

    private LoadedWorkspace(
            Path file,
            LibrarySources sources,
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

    private LoadedWorkspace(LoadedWorkspace from, Path file, String warning) {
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
    public static LoadedWorkspace of(List<String> places, @Nullable Path schema, Home home, Progress progress)
            throws IOException {
        return claimed(places.isEmpty() ? last(schema, home, progress) : read(places, schema, home, progress), home);
    }

    /**
     * As {@link #of}, but where the places hold several synths and {@code only} names none, it opens the last
     * workspace and leaves the choice to {@link DocumentSession#question}.
     */
    public static LoadedWorkspace orAsking(
            List<String> places, @Nullable Path schema, @Nullable String only, Home home, Progress progress)
            throws IOException {
        if (places.isEmpty()) {
            return of(places, schema, home, progress);
        }
        LibrarySources sources =
                LibrarySources.of(places, schema, Path.of("").toAbsolutePath()).choosing(only);
        try {
            return of(sources, home, progress);
        } catch (SeveralSynthsException e) {
            if (only != null) {
                throw e;
            }
            LoadedWorkspace meanwhile = of(List.of(), null, home, progress);
            meanwhile.question = new SynthCandidates(sources, e.choices());
            return meanwhile;
        }
    }

    static LoadedWorkspace of(LibrarySources sources, Home home, Progress progress) throws IOException {
        return claimed(read(sources, home, progress), home);
    }

    private static LoadedWorkspace claimed(LoadedWorkspace opened, Home home) throws IOException {
        Path claimed = WorkspaceLocks.claimOrFork(opened.file, home);
        return claimed.equals(opened.file)
                ? opened
                : new LoadedWorkspace(
                        opened,
                        claimed,
                        "Another Preset Atlas has this workspace open, so this window works on a copy: " + claimed);
    }

    private static LoadedWorkspace last(@Nullable Path schema, Home home, Progress progress) throws IOException {
        List<String> bundled = List.of(Builtins.PREFIX + "fm6");
        List<Recent> recent = RecentFiles.in(home.settings());
        if (recent.isEmpty() || schema != null) {
            return read(bundled, schema, home, progress);
        }
        try {
            return ofWorkspace(recent.get(0).file(), progress);
        } catch (IOException e) {
            LoadedWorkspace instead = read(bundled, null, home, progress);
            return new LoadedWorkspace(
                    instead, instead.file, "The last workspace could not be opened. " + Failures.describe(e));
        }
    }

    private static LoadedWorkspace read(List<String> places, @Nullable Path schema, Home home, Progress progress)
            throws IOException {
        return read(LibrarySources.of(places, schema, Path.of("").toAbsolutePath()), home, progress);
    }

    private static LoadedWorkspace read(LibrarySources sources, Home home, Progress progress) throws IOException {
        String first = sources.places().get(0);
        if (sources.places().size() == 1
                && !first.startsWith(Builtins.PREFIX)
                && WorkspaceReader.recognises(Path.of(first))) {
            return ofWorkspace(Path.of(first), progress);
        }
        LibraryLoader.Loaded loaded = sources.loader().load(progress);
        List<String> warnings = new ArrayList<>(loaded.warnings());
        Path file = WorkspacePaths.of(home, sources, loaded.library().schema());
        if (Files.exists(file)) {
            try {
                return restored(file, WorkspaceReader.of(file), sources, loaded.library(), warnings, progress)
                        .with(loaded.summary(), false);
            } catch (FormatException e) {
                Path aside = Files.move(file, Backups.nameFor(file));
                warnings.add("The last work on this library could not be read, and is kept as " + aside + ". "
                        + e.getMessage());
            }
        }
        return new LoadedWorkspace(
                        file,
                        sources,
                        Workspace.of(loaded.library(), CuratedLibrary.of(loaded.library())),
                        Analysis.Signs.NONE,
                        warnings,
                        progress)
                .with(loaded.summary(), true);
    }

    private LoadedWorkspace with(@Nullable LoadSummary found, boolean isNew) {
        summary = found;
        firstTime = isNew;
        return this;
    }

    /** A folder may have gained another synth's files since; the workspace goes on with its own. */
    private static LibraryLoader.Loaded reload(LibrarySources sources, WorkspaceReader reader, Progress progress)
            throws IOException {
        try {
            return sources.loader().load(progress);
        } catch (SeveralSynthsException e) {
            return sources.choosing(reader.remnant().schema().id()).loader().load(progress);
        }
    }

    private static LoadedWorkspace ofWorkspace(Path file, Progress progress) throws IOException {
        WorkspaceReader reader = WorkspaceReader.of(file);
        LibrarySources sources = reader.sources();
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

    private static LoadedWorkspace restored(
            Path file,
            WorkspaceReader reader,
            LibrarySources sources,
            Library source,
            List<String> warnings,
            Progress progress)
            throws IOException {
        Workspace workspace = reader.workspace(source, progress);
        if (!reader.fits(source.schema())) {
            Path copy = Files.copy(file, Backups.nameFor(file));
            warnings.add(
                    "The library's parameters have changed, and some of your sounds with them. They are kept as they were in "
                            + copy);
        }
        return new LoadedWorkspace(file, sources, workspace, reader.signs(), warnings, progress);
    }

    /** What was repaired or skipped on the way, as lines ready to show. */
    public List<String> warnings() {
        return warnings;
    }

    Optional<LoadSummary> summary() {
        return Optional.ofNullable(summary);
    }

    Optional<SynthCandidates> question() {
        return Optional.ofNullable(question);
    }

    /** Whether no work on this library was there to restore. */
    boolean isFirstTime() {
        return firstTime;
    }

    Path file() {
        return file;
    }

    LibrarySources sources() {
        return sources;
    }

    public Workspace workspace() {
        return workspace;
    }

    public Analysis analysis() {
        return analysis;
    }
}
