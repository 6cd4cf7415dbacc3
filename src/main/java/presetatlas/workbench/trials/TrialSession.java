package presetatlas.workbench.trials;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.format.Failures;
import presetatlas.preset.Library;
import presetatlas.study.Goals;
import presetatlas.study.Provenance;
import presetatlas.study.Study;
import presetatlas.workbench.Job;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.playback.StimulusPlayer;
import presetatlas.workbench.storage.DocumentSession;

/** People's trials: the one under way, the finished ones, and those that a closed window interrupted. */
@API(status = INTERNAL)
public final class TrialSession {
    private static final String FOLDER = "trialFolder";
    private static final String PARTICIPANT = "participant";
    private static final int MAX_LABEL_LENGTH = 40;

    private final DocumentSession documents;
    private final Workbench bench;
    private final StudyFields form;
    private final StimulusPlayer stimuli;
    private final List<Drafted> unsaved = new ArrayList<>();
    private final List<Drafted> interrupted = new ArrayList<>();

    /** The drafts that this window has in hand, which are not to be taken for interrupted trials. */
    private final Set<Path> own = new HashSet<>();

    /** The trials that were started here, since a goal that was heard and discarded is no longer new. */
    private final List<LiveTrial.Brief> begun = new ArrayList<>();

    private List<TrialRecord> finished = List.of();
    private @Nullable LiveTrial current;
    private @Nullable TrialDraft draft;
    private @Nullable Job busy;
    private String hash = "";
    private String outcome = "";

    private record Drafted(TrialRecord trial, TrialDraft draft) {}

    private record Found(String hash, Map<Path, TrialRecord> finished, Map<Path, TrialRecord> unfinished) {}

    TrialSession(DocumentSession documents, StudyFields form, StimulusPlayer stimuli) {
        this.documents = documents;
        this.form = form;
        this.stimuli = stimuli;
        bench = documents.bench();
        bench.watch(() -> bench.workspace().schema(), schema -> finish());
        bench.watch(() -> bench.workspace().library(), this::load);
    }

    /** It is remembered from the first trial on, so that saving the workspace elsewhere leaves no trial behind. */
    private Path folder() {
        Path beside = documents.file().resolveSibling("trials");
        try {
            return Path.of(bench.settings().text(FOLDER, beside.toString()));
        } catch (InvalidPathException e) {
            return beside;
        }
    }

    private void load(Library library) {
        if (busy != null) {
            busy.cancel();
        }
        hash = "";
        interrupted.clear();
        Path folder = folder();
        busy = bench.jobs()
                .run(
                        "Reading trials",
                        progress -> {
                            List<String> its = TrialRecord.hashes(library);
                            return new Found(
                                    its.get(0),
                                    read(folder, TrialRecord.EXTENSION, its, library),
                                    read(folder, TrialDraft.EXTENSION, its, library));
                        },
                        found -> {
                            hash = found.hash();
                            found.finished().values().forEach(this::add);
                            found.unfinished().forEach((file, trial) -> {
                                if (!own.contains(file)) {
                                    interrupted.add(new Drafted(trial, new TrialDraft(file)));
                                }
                            });
                        });
    }

    private Map<Path, TrialRecord> read(Path folder, String extension, List<String> its, Library library) {
        Map<Path, TrialRecord> found = new TreeMap<>();
        if (!Files.isDirectory(folder)) {
            return found;
        }
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file :
                    files.filter(one -> one.toString().endsWith(extension)).toList()) {
                try {
                    TrialRecord.read(file, its, library).ifPresent(trial -> found.put(file, trial));
                } catch (IOException e) {
                    bench.notices().problem("A trial was left out, and its file left alone. " + Failures.describe(e));
                }
            }
        } catch (IOException e) {
            bench.notices().problem("The trials could not be read. " + Failures.describe(e));
        }
        return found;
    }

    private void add(TrialRecord trial) {
        if (finished.stream()
                .noneMatch(other -> other.finished().equals(trial.finished())
                        && other.participant().equals(trial.participant()))) {
            finished = Stream.concat(finished.stream(), Stream.of(trial))
                    .sorted(Comparator.comparing(TrialRecord::finished))
                    .toList();
        }
    }

    /** Oldest first, on every library that has been open. */
    List<TrialRecord> finished() {
        return finished;
    }

    /** The open library's hash, or empty until it is known. */
    String hash() {
        return hash;
    }

    public String participant() {
        return bench.settings().text(PARTICIPANT, "P1");
    }

    public void setParticipant(String label) {
        if (!label.equals(participant())) {
            bench.settings().put(PARTICIPANT, label);
        }
    }

    /** Why the label is refused, or empty. */
    public String participantProblem() {
        if (participant().isBlank()) {
            return "Give a label, such as P1.";
        }
        return participant().strip().length() > MAX_LABEL_LENGTH
                ? "A label has at most " + MAX_LABEL_LENGTH + " characters."
                : "";
    }

    public boolean canStart() {
        return current == null
                && participantProblem().isEmpty()
                && (busy == null || !bench.jobs().running().contains(busy));
    }

    /** Prepares a trial and plays its goal: one of the study's that this participant has met least. */
    public void start(LiveTrial.Tool tool) {
        Study study = form.study().orElse(null);
        if (study == null || !canStart()) {
            return;
        }
        Library library = bench.workspace().library();
        String who = participant().strip();
        List<TrialRecord> done = Stream.concat(
                        finished.stream(), interrupted.stream().map(Drafted::trial))
                .toList();
        List<LiveTrial.Brief> heard = List.copyOf(begun);
        busy = bench.jobs()
                .run(
                        "Preparing the trial",
                        progress -> {
                            String its = Provenance.hash(library);
                            List<Integer> met = Stream.concat(
                                            done.stream()
                                                    .filter(t -> t.participant().equals(who)
                                                            && t.library().equals(its))
                                                    .map(TrialRecord::goal),
                                            heard.stream()
                                                    .filter(t -> t.participant().equals(who)
                                                            && t.library().equals(its))
                                                    .map(LiveTrial.Brief::goal))
                                    .toList();
                            List<Integer> goals = new ArrayList<>(Goals.of(study, library));
                            Collections.shuffle(goals, new Random(study.seed()));
                            int goal = 1
                                    + Collections.min(
                                            goals,
                                            Comparator.comparingInt(index -> Collections.frequency(met, index + 1)));
                            return new LiveTrial(
                                    new LiveTrial.Brief(who, tool, study, its, goal), library, stimuli, this::moved);
                        },
                        trial -> {
                            if (!library.schema().equals(bench.workspace().schema())) {
                                return;
                            }
                            current = trial;
                            draft = TrialDraft.in(settledFolder());
                            own.add(draft.file());
                            bench.setInTrial(true);
                            begun.add(trial.brief());
                            outcome = "";
                            trial.rest();
                            bench.changed();
                            trial.hearGoal();
                        });
    }

    public Optional<LiveTrial> current() {
        return Optional.ofNullable(current);
    }

    private void moved() {
        if (current != null && current.moves() >= current.mostMoves()) {
            finish();
        } else if (current != null && draft != null) {
            TrialDraft its = draft;
            Supplier<TrialRecord> soFar = current.record(Instant.now());
            bench.jobs()
                    .run(
                            "Saving the trial",
                            progress -> {
                                its.write(soFar.get());
                                return its;
                            },
                            written -> {});
        }
        bench.changed();
    }

    /** Ends the trial and logs it, unless it has no move. */
    public void finish() {
        TrialDraft its = draft;
        LiveTrial trial = leave();
        if (trial == null || its == null || trial.moves() == 0) {
            return;
        }
        begun.remove(trial.brief());
        keep(trial.record(Instant.now()), its);
    }

    public void discard() {
        TrialDraft its = draft;
        if (leave() != null && its != null) {
            remove(its);
        }
    }

    /** Says whose trial on this library was left unfinished, if any was. It does not name the goal. */
    public Optional<String> interrupted() {
        return interrupted.stream()
                .findFirst()
                .map(Drafted::trial)
                .map(trial -> "A trial of " + trial.participant() + " with " + trial.interfaceId()
                        + " was left unfinished after " + moves(trial) + ".");
    }

    /** Logs the {@link #interrupted} trial as if it had been finished after its last move. */
    public void logInterrupted() {
        takeInterrupted().ifPresent(left -> keep(left::trial, left.draft()));
    }

    public void discardInterrupted() {
        takeInterrupted().ifPresent(left -> remove(left.draft()));
    }

    private Optional<Drafted> takeInterrupted() {
        Optional<Drafted> first = interrupted.stream().findFirst();
        first.ifPresent(left -> {
            interrupted.remove(0);
            own.add(left.draft().file());
        });
        return first;
    }

    private void remove(TrialDraft unwanted) {
        bench.jobs()
                .run(
                        "Discarding the trial",
                        progress -> {
                            unwanted.delete();
                            return unwanted;
                        },
                        removed -> {});
    }

    private @Nullable LiveTrial leave() {
        LiveTrial trial = current;
        if (trial != null) {
            current = null;
            draft = null;
            bench.setInTrial(false);
            trial.end();
            stimuli.release();
            bench.changed();
        }
        return trial;
    }

    private Path settledFolder() {
        Path folder = folder();
        bench.settings().put(FOLDER, folder.toString());
        return folder;
    }

    /** The job hands over its own result, so that cancelling it loses nothing. The draft goes once the file is there. */
    private void keep(Supplier<TrialRecord> measure, TrialDraft its) {
        Path folder = settledFolder();
        bench.jobs()
                .run(
                        "Saving the trial",
                        progress -> {
                            TrialRecord trial = measure.get();
                            Optional<String> failure = write(trial, folder);
                            bench.loop().post(() -> kept(trial, its, failure));
                            if (failure.isEmpty()) {
                                its.delete();
                            }
                            return trial;
                        },
                        trial -> {});
    }

    private static Optional<String> write(TrialRecord trial, Path folder) {
        try {
            trial.writeIn(folder);
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of(Failures.describe(e));
        }
    }

    private static String moves(TrialRecord trial) {
        int moves = trial.steps().size() - 1;
        return moves + (moves == 1 ? " move" : " moves");
    }

    private void kept(TrialRecord trial, TrialDraft its, Optional<String> failure) {
        add(trial);
        int moves = trial.steps().size() - 1;
        double start = trial.steps().get(0).error();
        outcome = String.format(
                Locale.ROOT,
                "%s had %.0f%% of the error left after %s.\n",
                trial.participant(),
                start == 0 ? 100 : 100 * trial.steps().get(moves).error() / start,
                moves(trial));
        failure.ifPresent(cause -> {
            unsaved.add(new Drafted(trial, its));
            bench.notices().problem("The trial is on the chart, but could not be saved. " + cause);
        });
        bench.changed();
    }

    /** Whether a finished trial could not be written. */
    public boolean hasUnsaved() {
        return !unsaved.isEmpty();
    }

    /** Keeps trials in another folder from now on, beginning with those that could not be written. */
    public void saveIn(Path folder) {
        bench.settings().put(FOLDER, folder.toAbsolutePath().toString());
        List<Drafted> waiting = List.copyOf(unsaved);
        unsaved.clear();
        waiting.forEach(each -> keep(each::trial, each.draft()));
    }

    /** How the last trial went, and where the trials are. */
    public String status() {
        long count =
                finished.stream().filter(trial -> trial.library().equals(hash)).count();
        return outcome + (count == 1 ? "1 trial" : count + " trials") + " on this library so far. "
                + (hasUnsaved() ? unsaved.size() + " could not be saved in " : "Each is saved as it ends, in ")
                + folder();
    }
}
