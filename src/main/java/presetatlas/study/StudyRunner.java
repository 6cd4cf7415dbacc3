package presetatlas.study;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import presetatlas.preset.Library;
import presetatlas.preset.Metric;
import presetatlas.preset.Preset;
import presetatlas.progress.Daemons;
import presetatlas.progress.Progress;
import presetatlas.study.statistics.Seeds;

/** Spreads a study's runs over threads and gathers them in a fixed order. */
final class StudyRunner implements AutoCloseable {
    /** The most errors that a study may record. Each takes 8 bytes of memory and a row of the table of runs. */
    private static final long MAX_ERRORS = 50_000_000;

    /** The most runs, each of which takes a few hundred bytes however short it is. */
    private static final long MAX_RUNS = 1_000_000;

    /** How often progress is told while a slow run is awaited, so that it can cancel. */
    private static final long POLL_MILLIS = 100;

    private static final long PARTIAL_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

    private final Library library;
    private final Progress progress;
    private final long total;
    private final @Nullable Checkpoint checkpoint;
    private final ExecutorService pool;
    private long done;

    /** {@code total} is the number of runs of all the studies that this runner will make. */
    StudyRunner(Library library, int threads, Progress progress, long total, @Nullable Checkpoint checkpoint) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be 1 or more, not " + threads);
        }
        this.library = library;
        this.progress = progress;
        this.total = total;
        this.checkpoint = checkpoint;
        pool = Executors.newFixedThreadPool(threads, Daemons.yielding("study"));
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }

    /**
     * The goals' indices, ascending. Of presets with equal values only the first can be a goal, and no empty slot or preset
     * that the study's plug-in cannot play.
     */
    static List<Integer> chooseGoals(Study study, Library library) {
        Set<Preset> unseen = Collections.newSetFromMap(new IdentityHashMap<>());
        unseen.addAll(library.distinct().presets());
        List<Integer> distinct = new ArrayList<>();
        for (int i = 0; i < library.size(); i++) {
            if (unseen.remove(library.get(i))) {
                distinct.add(i);
            }
        }
        Collections.shuffle(distinct, Seeds.stream(study.seed(), "goals"));
        // Taken out after the shuffle, so that a seed gives the same goals whether or not the slots are marked.
        distinct.removeIf(index -> library.get(index).isEmptySlot());
        if (distinct.size() < 2) {
            throw new IllegalArgumentException("a study needs at least 2 different presets, one as the goal and one "
                    + "to start from, but this library has " + distinct.size());
        }
        Optional<StudiedInstrument> instrument = StudiedInstrument.of(study, library);
        List<Integer> goals = distinct.stream()
                .filter(index -> instrument.isEmpty() || instrument.get().canPlay(library.get(index)))
                .limit(study.goals())
                .sorted()
                .toList();
        instrument.ifPresent(it -> study.skipped()
                .requireAny(it.renderer(), distinct.stream().map(library::get).toList()));
        long runs = runs(study, goals.size());
        if (runs > MAX_RUNS || runs * study.iterations() > MAX_ERRORS) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "%,d runs of %,d iterations are too many to hold (at most %,d runs and %,d iterations in all); "
                            + "ask for fewer goals, repeats or iterations",
                    runs,
                    study.iterations(),
                    MAX_RUNS,
                    MAX_ERRORS));
        }
        return goals;
    }

    static long runs(Study study, int goals) {
        return goals * conditions(study).stream().mapToLong(Condition::repeats).sum();
    }

    private static List<Condition> conditions(Study study) {
        return study.interfaces().stream()
                .flatMap(id -> study.sigmas().stream()
                        .map(sigma -> new Condition(
                                id, sigma, Interfaces.isRandom(id, study.user(sigma)) ? study.repeats() : 1)))
                .toList();
    }

    /** {@code partial} hears of whole goals only, so that its curves are always over the same goals. */
    Results run(Study study, List<Integer> goals, @Nullable Consumer<Results> partial) {
        progress.report(done, total);
        Metric metric = Metrics.of(study.metric(), library.schema(), study.heard());
        List<Condition> conditions = conditions(study);
        List<List<Run>> runs =
                conditions.stream().<List<Run>>map(c -> new ArrayList<>()).toList();
        // Goal by goal, so that what was fitted for one can be freed before the next.
        Queue<Future<Run>> queue = new ArrayDeque<>();
        for (int goal : goals) {
            Task task = study.task(library, goal, metric);
            for (Condition condition : conditions) {
                for (int repeat = 1; repeat <= condition.repeats(); repeat++) {
                    queue.add(start(study, task, goal + 1, condition, repeat));
                }
            }
        }
        long told = System.nanoTime() - PARTIAL_NANOS;
        for (int finished = 1; finished <= goals.size(); finished++) {
            for (int i = 0; i < conditions.size(); i++) {
                for (int repeat = 0; repeat < conditions.get(i).repeats(); repeat++) {
                    runs.get(i).add(gather(queue.remove()));
                }
            }
            if (partial != null && finished < goals.size() && System.nanoTime() - told >= PARTIAL_NANOS) {
                partial.accept(new Results(study, library, finished, curves(study, runs)));
                told = System.nanoTime();
            }
        }
        List<Future<Curve>> curves = curves(study, runs).stream()
                .map(curve -> pool.submit(curve::withIntervals))
                .toList();
        return new Results(
                study, library, goals.size(), curves.stream().map(this::await).toList());
    }

    private static List<Curve> curves(Study study, List<List<Run>> runs) {
        return runs.stream()
                .map(group -> new Curve(group, study.iterations(), study.seed()))
                .toList();
    }

    private Future<Run> start(Study study, Task task, int goal, Condition condition, int repeat) {
        String name = task.goal().name();
        Function<double[], Run> asRun =
                errors -> new Run(condition.id(), condition.sigma(), goal, name, repeat, errors);
        if (checkpoint != null && checkpoint.hasNext()) {
            return CompletableFuture.completedFuture(asRun.apply(checkpoint.next()));
        }
        return pool.submit(() -> asRun.apply(study.attempt(task, condition.id(), condition.sigma(), goal, repeat)
                .run(study.iterations(), StudyRunner::stopIfInterrupted)));
    }

    private Run gather(Future<Run> pending) {
        Run run = await(pending);
        if (checkpoint != null && done >= checkpoint.resumed()) {
            checkpoint.append(run);
        }
        progress.report(++done, total);
        return run;
    }

    private static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the study was cancelled");
        }
    }

    private <T> T await(Future<T> future) {
        try {
            while (true) {
                try {
                    return future.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException e) {
                    progress.report(done, total);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the study was interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    private record Condition(String id, double sigma, int repeats) {}
}
