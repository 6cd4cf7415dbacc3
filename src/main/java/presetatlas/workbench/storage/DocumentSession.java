package presetatlas.workbench.storage;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import presetatlas.catalog.Renderers;
import presetatlas.format.FormatException;
import presetatlas.format.LibraryWriter;
import presetatlas.format.LoadSummary;
import presetatlas.format.SeveralSynthsException;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.workbench.Analysis;
import presetatlas.workbench.EventLoop;
import presetatlas.workbench.Home;
import presetatlas.workbench.MacroSettler;
import presetatlas.workbench.Recent;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.Workspace;

/** The commands that put libraries and workspaces on the workbench, and take work off it into files. */
@API(status = INTERNAL)
public final class DocumentSession {
    private final Workbench bench;
    private final Home home;
    private final Autosave autosave;
    private final SecondCopies copies;
    private Optional<LoadSummary> summary = Optional.empty();
    private Optional<SynthCandidates> question = Optional.empty();
    private boolean firstTime;

    private DocumentSession(
            LoadedWorkspace opened, Home home, Renderers renderers, EventLoop loop, Executor background) {
        this.home = home;
        bench = Workbench.of(opened.workspace(), opened.analysis(), home.settings(), renderers, loop, background);
        autosave = new Autosave(bench, background, opened.target());
        copies = new SecondCopies(bench, home, autosave);
        home.settings().warning().ifPresent(bench.notices()::problem);
        report(opened);
        home.settings().onChange(() -> {
            bench.changed();
            autosave.soon();
        });
        bench.watch(() -> List.of(bench.workspace(), bench.analysis()), state -> autosave.soon());
        RecentFiles.putFirst(new Recent(title(), file()), bench.settings());
    }

    /** Puts {@code opened} on a new workbench, which hears presets through {@code renderers}. Call it on {@code loop}. */
    public static DocumentSession of(
            LoadedWorkspace opened, Home home, Renderers renderers, EventLoop loop, Executor background) {
        return new DocumentSession(opened, home, renderers, loop, background);
    }

    public Workbench bench() {
        return bench;
    }

    /** The library's name, or the workspace's once the user has given it a file. */
    public String title() {
        return WorkspacePaths.title(home, file(), autosave.target().sources());
    }

    /** Where the workspace is saved. */
    public Path file() {
        return autosave.target().file();
    }

    /** The workspaces that were open lately, this one first. */
    public List<Recent> recent() {
        return RecentFiles.in(bench.settings());
    }

    /** The work that other windows have saved beside this workspace. */
    public SecondCopies copies() {
        return copies;
    }

    /** Whether the last attempt to save failed. */
    public boolean isUnsaved() {
        return autosave.isFailing();
    }

    /** Opens files, folders and zips as one library, or a workspace file, in the background. The present work is saved first. */
    public void open(List<String> places) {
        if (!places.isEmpty()) {
            open(() -> LibrarySources.of(places, null, Path.of("").toAbsolutePath()));
        }
    }

    /** What became of the open library's files, unless it could not be read. */
    public Optional<LoadSummary> summary() {
        return summary;
    }

    /** The summary, if the library is new to the user and some of its files were repaired or skipped. */
    public Optional<LoadSummary> news() {
        return summary.filter(found -> firstTime && found.isEventful());
    }

    /** The choice that the last attempt to open something is waiting for. */
    public Optional<SynthCandidates> question() {
        return question;
    }

    /** The other synths whose presets lie with the open library's. */
    public SynthCandidates otherSynths() {
        return new SynthCandidates(
                autosave.target().sources(), summary.map(LoadSummary::others).orElse(Map.of()));
    }

    /** Opens the presets of one of {@code choice}'s synths. The workspace remembers which. */
    public void choose(SynthCandidates choice, String synth) {
        open(() -> choice.sources.choosing(synth));
    }

    /** The sources are made in the background, where a name that is no path becomes a notice. */
    private void open(Supplier<LibrarySources> places) {
        Workspace before = bench.workspace();
        boolean hasWork = bench.undoLabel().isPresent();
        CompletableFuture<Optional<String>> saved = save();
        bench.jobs()
                .<Runnable>run(
                        "Opening",
                        progress -> {
                            Optional<String> failure = saved.join();
                            if (failure.isPresent() && hasWork) {
                                throw new IOException(
                                        "The present work is not saved; save the workspace elsewhere first. "
                                                + failure.get());
                            }
                            LibrarySources sources = places.get();
                            try {
                                LoadedWorkspace opened = LoadedWorkspace.of(sources, home, progress);
                                return () -> {
                                    if (opened.file().equals(file())
                                            && !bench.workspace().equals(before)) {
                                        // What was read lacks the changes made while it was being read.
                                        open(places);
                                    } else {
                                        show(opened);
                                    }
                                };
                            } catch (SeveralSynthsException e) {
                                return () -> question = Optional.of(new SynthCandidates(sources, e.choices()));
                            }
                        },
                        Runnable::run);
    }

    private void report(LoadedWorkspace opened) {
        summary = opened.summary();
        question = opened.question();
        firstTime = opened.isFirstTime();
        opened.warnings().forEach(bench.notices()::problem);
        summary.filter(LoadSummary::isEventful)
                .ifPresent(
                        found -> bench.notices().say("Loaded " + found.headline() + ". See File > Loading summary."));
        opened.arrival().ifPresent(bench.notices()::say);
        if (opened.isKeptPlain()) {
            bench.notices()
                    .say("This workspace has blends from an earlier release, so it opens with Plain ticked. "
                            + "Untick it, under the macros, to keep key and level.");
        }
        // Last, so that it is the line in sight.
        opened.losses().ifPresent(bench.notices()::problem);
        if (opened.isNewCopy()) {
            copies.forget(opened.file());
        } else if (!opened.readFrom().equals(opened.file())) {
            RecentFiles.remove(opened.readFrom(), bench.settings());
        }
        copies.reset();
    }

    private void show(LoadedWorkspace opened) {
        moveTo(opened.target());
        bench.replace(opened.workspace(), opened.analysis());
        int presets = opened.workspace().library().size();
        bench.notices().say("Opened " + title() + ": " + presets + (presets == 1 ? " preset" : " presets"));
        report(opened);
    }

    private void moveTo(Autosave.Target target) {
        CompletableFuture<Optional<String>> last = save();
        autosave.retarget(target);
        RecentFiles.putFirst(new Recent(title(), file()), bench.settings());
        var unused = last.thenRunAsync(
                () -> bench.jobs()
                        .run(
                                "Closing the last workspace",
                                progress -> {
                                    WorkspaceLocks.keepOnly(target.file());
                                    return target;
                                },
                                done -> {}),
                bench.loop()::post);
    }

    /** Saves in the background and, once the file is written, says so with {@code announcement} unless it is empty. */
    public void saveNow(String announcement) {
        autosave.saveAndTell(announcement);
    }

    /** Saves in the background whatever is not yet on disk. The result says why that failed, if it did. */
    public CompletableFuture<Optional<String>> save() {
        return autosave.saveSettled();
    }

    /** Writes the workspace to {@code path} and, if that works, goes on saving it there. */
    public void saveAs(Path path) {
        Autosave.Target target = autosave.target().at(path.toAbsolutePath().normalize());
        Workspace workspace = bench.workspace();
        Analysis analysis = bench.analysis();
        bench.jobs()
                .run(
                        "Saving",
                        progress -> {
                            if (Files.exists(path) && Files.size(path) > 0 && !WorkspaceReader.recognises(path)) {
                                throw new FormatException(
                                        path.toString(), "this is not a workspace, so it is left as it is");
                            }
                            if (!WorkspaceLocks.claim(target.file(), home)) {
                                throw new FormatException(path.toString(), "another Preset Atlas has it open");
                            }
                            WorkspaceWriter.write(target, workspace, analysis.signs());
                            return target;
                        },
                        written -> {
                            moveTo(written);
                            copies.reset();
                            bench.notices().say("Saved the workspace in " + path);
                        });
    }

    /** Lets {@code export} write a file unless that would replace a workspace or a file of the open library. */
    public Consumer<Path> guarded(Consumer<Path> export) {
        return path -> {
            Autosave.Target open = autosave.target();
            bench.jobs()
                    .run(
                            "Exporting",
                            progress -> {
                                ExportGuard.check(path, open, false);
                                return path;
                            },
                            export);
        };
    }

    /** Writes one or more presets as a library, in the format that the file's extension names. */
    public void export(List<Preset> presets, Path path) {
        Library chosen = Library.of(presets.get(0).schema(), presets);
        Library library = bench.workspace().library();
        MacroSettler settler = bench.macros().settler();
        Autosave.Target open = autosave.target();
        bench.jobs()
                .run(
                        "Exporting",
                        progress -> {
                            ExportGuard.checkPresets(path, open, library);
                            List<Preset> exact = chosen.presets().stream()
                                    .map(settler::settled)
                                    .toList();
                            return LibraryWriter.save(Library.of(chosen.schema(), exact), "", path);
                        },
                        written -> {
                            // First, so that the line in sight says that the file was written.
                            written.warnings().forEach(bench.notices()::problem);
                            bench.notices()
                                    .say("Exported "
                                            + (presets.size() == 1
                                                    ? "“" + presets.get(0).name() + "”"
                                                    : presets.size() + " presets")
                                            + " to " + written.where()
                                            + (written.warnings().isEmpty()
                                                    ? ""
                                                    : ". See Messages for what the format changed."));
                        });
    }
}
