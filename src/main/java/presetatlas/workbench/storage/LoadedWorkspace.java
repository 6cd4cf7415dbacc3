package presetatlas.workbench.storage;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.format.Builtins;
import presetatlas.format.Failures;
import presetatlas.format.FormatException;
import presetatlas.format.LibraryLoader;
import presetatlas.format.LoadSummary;
import presetatlas.format.SeveralSynthsException;
import presetatlas.progress.Progress;
import presetatlas.workbench.Analysis;
import presetatlas.workbench.Backups;
import presetatlas.workbench.CuratedLibrary;
import presetatlas.workbench.Home;
import presetatlas.workbench.Realignment;
import presetatlas.workbench.Recent;
import presetatlas.workbench.Workspace;

/** A library that has been loaded, joined with the work last done on it, and laid out. Opening is slow. */
@API(status = INTERNAL)
public final class LoadedWorkspace {
    private final Workspace workspace;
    private final Analysis analysis;
    private final List<String> warnings;
    private final Path readFrom;
    // These are set only while opening, before the object is handed out.
    private Autosave.Target target;
    private @Nullable LoadSummary summary;
    private @Nullable SynthCandidates question;
    private @Nullable StrandedWorkspace adopted;
    private @Nullable String losses;
    private boolean firstTime;
    private boolean newCopy;
    private boolean keptPlain;

    private LoadedWorkspace(
            Autosave.Target target,
            Workspace workspace,
            Analysis.Signs signs,
            List<String> warnings,
            Progress progress) {
        this.target = target;
        this.workspace = workspace;
        this.warnings = new ArrayList<>(warnings);
        readFrom = target.file();
        analysis = Analysis.of(workspace, signs, progress);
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
        Path claimed = WorkspaceLocks.claimOrFork(opened.file(), home);
        if (!claimed.equals(opened.file())) {
            opened.target = opened.target.at(claimed);
            opened.newCopy = true;
            opened.warnings.add(
                    "Another Preset Atlas has this workspace open, so this window works on a copy, which you can merge later: "
                            + claimed);
        } else if (opened.adopted != null && !opened.adopted.file().equals(claimed)) {
            try {
                WorkspaceWriter.write(opened.target, opened.workspace, opened.analysis.signs());
                opened.adopted.retire(claimed);
            } catch (IOException e) {
                opened.warnings.add("The workspace could not be moved along with its library. " + Failures.describe(e));
            }
        }
        return opened;
    }

    /** After two windows, the last to close may have had the copy. The workspace itself is where that is merged. */
    private static Path notACopy(Path file, Home home) {
        return WorkspacePaths.original(file)
                .filter(first -> !SecondCopies.isKeptApart(file, home)
                        && !WorkspaceLocks.isOpenElsewhere(first, home)
                        && LibrarySources.peek(first).equals(LibrarySources.peek(file)))
                .map(first -> notACopy(first, home))
                .orElse(file);
    }

    private static LoadedWorkspace last(@Nullable Path schema, Home home, Progress progress) throws IOException {
        List<String> bundled = List.of(Builtins.PREFIX + "fm6");
        List<Recent> recent = RecentFiles.in(home.settings());
        if (recent.isEmpty() || schema != null) {
            return read(bundled, schema, home, progress);
        }
        try {
            return ofWorkspace(notACopy(recent.get(0).file(), home), progress);
        } catch (IOException e) {
            LoadedWorkspace instead = read(bundled, null, home, progress);
            instead.warnings.add("The last workspace could not be opened. " + Failures.describe(e));
            return instead;
        }
    }

    private static LoadedWorkspace read(List<String> places, @Nullable Path schema, Home home, Progress progress)
            throws IOException {
        return read(LibrarySources.of(places, schema, Path.of("").toAbsolutePath()), home, progress);
    }

    private static LoadedWorkspace read(LibrarySources sources, Home home, Progress progress) throws IOException {
        String first = sources.places().get(0);
        if (sources.places().size() == 1 && LibraryLoader.isPath(first) && WorkspaceReader.recognises(Path.of(first))) {
            return ofWorkspace(Path.of(first), progress);
        }
        LibraryLoader.Loaded loaded = sources.loader().load(progress);
        List<String> warnings = new ArrayList<>(loaded.warnings());
        Path file = WorkspacePaths.of(home, sources, loaded.library().schema());
        SourceCensus source = SourceCensus.of(loaded.library());
        if (Files.exists(file)) {
            try {
                WorkspaceReader reader = WorkspaceReader.of(file);
                return restored(file, reader, sources, reader.onto(source), warnings, progress)
                        .with(loaded.summary(), false);
            } catch (FormatException e) {
                Path aside = Files.move(file, Backups.nameFor(file));
                warnings.add("The last work on this library could not be read, and is kept as " + aside + ". "
                        + e.getMessage());
            }
        }
        Optional<StrandedWorkspace> stranded = StrandedWorkspace.find(file, sources, source, home);
        if (stranded.isPresent()) {
            StrandedWorkspace found = stranded.get();
            LoadedWorkspace opened =
                    restored(found.file(), found.reader(), sources, found.transfer(), warnings, progress);
            // A workspace that the user named stays where it is.
            opened.target = opened.target.at(WorkspacePaths.isIn(home, found.file()) ? file : found.file());
            opened.adopted = found;
            return opened.with(loaded.summary(), false);
        }
        return new LoadedWorkspace(
                        new Autosave.Target(file, sources, SourceEvidence.of(source)),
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
            return sources.choosing(reader.schema().id()).loader().load(progress);
        }
    }

    private static LoadedWorkspace ofWorkspace(Path file, Progress progress) throws IOException {
        WorkspaceReader reader = WorkspaceReader.of(file);
        LibrarySources sources = reader.sources();
        List<String> warnings = new ArrayList<>();
        SourceCensus source;
        LoadSummary summary = null;
        try {
            LibraryLoader.Loaded loaded = reload(sources, reader, progress);
            summary = loaded.summary();
            warnings.addAll(loaded.warnings());
            source = SourceCensus.of(loaded.library());
        } catch (IOException e) {
            warnings.add("Only your own sounds and favourites are shown, as the library could not be read. "
                    + Failures.describe(e));
            source = SourceCensus.unread(reader.remnant());
        }
        return restored(file, reader, sources, reader.onto(source), warnings, progress)
                .with(summary, false);
    }

    private static LoadedWorkspace restored(
            Path file,
            WorkspaceReader reader,
            LibrarySources sources,
            WorkTransfer transfer,
            List<String> warnings,
            Progress progress)
            throws IOException {
        Workspace workspace = Realignment.redone(reader.workspace(transfer), progress);
        if (!reader.schema().equals(workspace.schema()) && !transfer.keepsOwnSounds()) {
            Path copy = Files.copy(file, Backups.nameFor(file));
            // A reader that converts its synth's sounds keeps what they mean, so there is nothing to tell.
            if (!transfer.isUpgrade()) {
                warnings.add(
                        "The library's parameters have changed, and some of your sounds with them. They are kept as they were in "
                                + copy);
            }
        }
        LoadedWorkspace opened = new LoadedWorkspace(
                new Autosave.Target(file, sources, transfer.evidence()), workspace, reader.signs(), warnings, progress);
        opened.keptPlain = reader.hasEarlierClicks();
        opened.losses = transfer.losses().orElse(null);
        return opened;
    }

    /** What was repaired or skipped on the way, as lines ready to show. */
    public List<String> warnings() {
        return List.copyOf(warnings);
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

    /** Whether another window has the workspace, so that this one has begun a copy. */
    boolean isNewCopy() {
        return newCopy;
    }

    /** Whether the workspace is plain only because an earlier release made its blends. */
    boolean isKeptPlain() {
        return keptPlain;
    }

    /** Says what work has newly lost its preset. */
    Optional<String> losses() {
        return Optional.ofNullable(losses);
    }

    /** Says where the work came from, if its library has moved. */
    Optional<String> arrival() {
        return Optional.ofNullable(adopted)
                .map(StrandedWorkspace::formerly)
                .filter(then -> !then.places().equals(target.sources().places()))
                .map(then -> "This library was at " + String.join(", ", then.places())
                        + ". Your work on it has come along.");
    }

    /** The file that held the work, which is not {@link #file()} after a move or for a copy. */
    Path readFrom() {
        return readFrom;
    }

    Path file() {
        return target.file();
    }

    Autosave.Target target() {
        return target;
    }

    public Workspace workspace() {
        return workspace;
    }

    public Analysis analysis() {
        return analysis;
    }
}
