package presetatlas.workbench.trials;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.preset.Library;
import presetatlas.progress.Progress;
import presetatlas.study.Attempt;
import presetatlas.study.Curve;
import presetatlas.study.Move;
import presetatlas.study.Provenance;
import presetatlas.study.Results;
import presetatlas.study.Run;
import presetatlas.study.Study;
import presetatlas.workbench.Job;
import presetatlas.workbench.RunStep;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.playback.PresetPlayer;
import presetatlas.workbench.playback.StimulusPlayer;
import presetatlas.workbench.storage.DocumentSession;

/** The simulated study on the workbench: its form, its results with people's trials among them, and their replay. */
@API(status = INTERNAL)
public final class StudySession {
    private final Workbench bench;
    private final StimulusPlayer stimuli;
    private final StudyFields form;
    private final TrialSession trials;
    private @Nullable Models models;
    private @Nullable Job running;
    private @Nullable Job merging;
    private @Nullable Job preparing;
    private Optional<Shown> shown = Optional.empty();
    private Optional<RunReplay> replay = Optional.empty();

    /** Counts the studies begun and cleared, so that late results of an earlier one are dropped. */
    private int generation;

    /** What the simulated users have done, on the library with this hash. */
    private record Models(Results results, String hash, boolean complete) {}

    /** The same with the people's trials that belong on the chart. */
    private record Shown(Results results, List<TrialRecord> people) {}

    private StudySession(DocumentSession documents, PresetPlayer player) {
        bench = documents.bench();
        stimuli = new StimulusPlayer(bench, player);
        form = new StudyFields(bench);
        trials = new TrialSession(documents, form, stimuli);
        bench.watch(() -> bench.workspace().schema(), schema -> closeReplay());
        bench.watch(
                () -> List.of(models == null ? form.study() : models, trials.finished(), trials.hash()),
                state -> merge());
    }

    public static StudySession of(DocumentSession documents, PresetPlayer player) {
        return new StudySession(documents, player);
    }

    public StudyFields form() {
        return form;
    }

    public TrialSession trials() {
        return trials;
    }

    /** Starts the form's study and returns true, unless it is refused or one is running. One core is left free. */
    public boolean run() {
        Study study = form.study().orElse(null);
        Library library = bench.workspace().library();
        if (study == null || isRunning()) {
            return false;
        }
        try {
            study.check(library);
        } catch (IllegalArgumentException refusal) {
            form.refuse(refusal);
            return false;
        }
        clear();
        int number = generation;
        int threads = Math.max(1, Runtime.getRuntime().availableProcessors() - 1);
        running = bench.jobs()
                .run(
                        "Running the study",
                        progress -> {
                            String hash = Provenance.hash(library);
                            Results all = study.run(
                                    library,
                                    threads,
                                    progress,
                                    partial -> bench.loop().post(() -> {
                                        if (number == generation && isRunning()) {
                                            models = new Models(partial, hash, false);
                                            bench.changed();
                                        }
                                    }));
                            return new Models(all, hash, true);
                        },
                        done -> models = done);
        return true;
    }

    public boolean isRunning() {
        return running != null && bench.jobs().running().contains(running);
    }

    /** Stops the study. The curves so far stay to be seen and replayed. */
    public void cancel() {
        if (running != null) {
            running.cancel();
        }
        bench.changed();
    }

    /** Forgets the simulated runs. People's trials stay. */
    public void clear() {
        generation++;
        models = null;
        cancel();
    }

    private void merge() {
        if (merging != null) {
            merging.cancel();
        }
        Results base = models != null
                ? models.results()
                : form.study()
                        .map(study -> Results.empty(study, bench.workspace().library()))
                        .orElse(null);
        String hash = models != null ? models.hash() : trials.hash();
        List<TrialRecord> people = trials.finished().stream()
                .filter(trial -> base != null
                        && trial.library().equals(hash)
                        && trial.metric().equals(base.study().metric()))
                .toList();
        if (base == null || people.isEmpty()) {
            show(Optional.ofNullable(base)
                    .filter(found -> !found.curves().isEmpty())
                    .map(found -> new Shown(found, people)));
            return;
        }
        merging = bench.jobs()
                .run(
                        "Charting the trials",
                        progress -> base.plus(people.stream()
                                .map(trial -> Run.ofPerson(
                                        trial.participant(),
                                        trial.interfaceId(),
                                        base.library(),
                                        trial.goal(),
                                        trial.steps().stream()
                                                .mapToDouble(RunStep::error)
                                                .toArray()))
                                .toList()),
                        all -> show(Optional.of(new Shown(all, people))));
    }

    private void show(Optional<Shown> next) {
        shown = next;
        if (!isRunning() || models == null) {
            closeReplay();
        }
        bench.changed();
    }

    /** The curves so far, people's included, if there are any. */
    public Optional<Results> results() {
        return shown.map(Shown::results);
    }

    /** Whether there are simulated runs to {@link #clear}. */
    public boolean hasModels() {
        return models != null;
    }

    /** Whether there are results, and none of a study that is under way or was stopped. */
    public boolean isComplete() {
        return shown.isPresent()
                && !isRunning()
                && (models == null || models.complete())
                && (merging == null || !bench.jobs().running().contains(merging));
    }

    /** What the results hold, in a line. */
    public String status() {
        if (shown.isEmpty()) {
            return isRunning() ? "Working on the first goal…" : "No results yet";
        }
        int goals = shown.get().results().goals();
        int people = shown.get().people().size();
        long others = trials.finished().stream()
                        .filter(trial -> trial.library().equals(trials.hash()))
                        .count()
                - people;
        String state = isRunning() ? "Running: " : models != null && !models.complete() ? "Stopped after " : "";
        return (models == null ? "No simulated runs" : state + goals + (goals == 1 ? " goal" : " goals"))
                + (people == 0 ? "" : ", " + people + (people == 1 ? " trial" : " trials"))
                + ", by " + shown.get().results().study().metric()
                + (others > 0 ? " (" + others + " of another metric or library left out)" : "");
    }

    /** Writes results, with the program's version, and gives the page to read. */
    @FunctionalInterface
    public interface Exporter {
        Path write(Results results, String version) throws IOException;
    }

    /** Has the results written in the background, if they are complete. */
    public void export(Exporter exporter) {
        List<Path> jars = form.plugins().values().stream().flatMap(List::stream).toList();
        results()
                .filter(found -> isComplete())
                .ifPresent(found -> bench.jobs()
                        .run(
                                "Exporting the study",
                                progress -> exporter.write(found, Provenance.versionWith(jars)),
                                page -> bench.notices().say("Exported the study. Its report is " + page)));
    }

    /** The curves whose runs can be replayed: none if their synth is no longer the open one. */
    public List<Curve> replayable() {
        return results()
                .filter(found ->
                        found.library().schema().equals(bench.workspace().schema()))
                .map(Results::curves)
                .orElse(List.of());
    }

    /** Makes a run of one of the {@link #replayable} curves again in the background, and opens it paused. */
    public void replay(Curve curve, Run run) {
        closeReplay();
        shown.ifPresent(from -> preparing = bench.jobs()
                .run(
                        "Preparing the replay",
                        progress -> curve.isHuman()
                                ? recorded(from.people(), run)
                                : repeated(from.results(), curve, run, progress),
                        steps -> replay = Optional.of(new RunReplay(
                                bench, stimuli, from.results().library().get(run.goal() - 1), steps))));
    }

    private static List<RunStep> recorded(List<TrialRecord> people, Run run) {
        return people.stream()
                .filter(trial -> trial.interfaceId().equals(run.interfaceId()) && trial.goal() == run.goal())
                .toList()
                .get(run.repeat() - 1)
                .steps();
    }

    private static List<RunStep> repeated(Results results, Curve curve, Run run, Progress progress) {
        Attempt attempt = results.study().replay(results.library(), curve, run);
        List<RunStep> steps = new ArrayList<>(List.of(new RunStep(attempt.current(), "", attempt.error(), null, null)));
        for (int i = 0; i < run.iterations(); i++) {
            progress.report(i, run.iterations());
            Move move = attempt.step();
            String control =
                    move.moved() || move.control().isEmpty() ? move.control() : move.control() + ", left as it was";
            steps.add(new RunStep(
                    move.preset(),
                    control,
                    move.error(),
                    move.pad().orElse(null),
                    move.cursor().orElse(null)));
        }
        return steps;
    }

    public Optional<RunReplay> replay() {
        return replay;
    }

    private void closeReplay() {
        if (preparing != null) {
            preparing.cancel();
        }
        Optional<RunReplay> open = replay;
        replay = Optional.empty();
        if (open.isPresent()) {
            open.get().pause();
            stimuli.release();
        }
    }

    /** Pauses any replay and gives the synth back to the workspace's sound, as when the user looks elsewhere. */
    public void hush() {
        replay.ifPresent(RunReplay::pause);
        stimuli.release();
        bench.changed();
    }
}
