package presetatlas.timbre.match;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;

/**
 * A search for values that bring a preset nearer to an example, with the note kept as it is. Each round tries a batch
 * of separate moves at once, then the useful ones together. The result depends on the seed and the number of renders,
 * and not on the number of cores.
 */
public final class Refinement {
    private static final int USUAL_RENDERS = 1500;
    /** Longer examples get fewer renders, so that they take no more time. */
    private static final double USUAL_SECONDS = 2;

    private static final int BATCH = 16;
    /** In dB. A move that gains less is not kept, so that inaudible parameters stay as they were. */
    private static final double MIN_GAIN = 0.001;

    private final Matcher matcher;
    private final Match start;
    private final List<Preset> donors;
    private final int renders;
    private final ParameterSet frozen;

    Refinement(Matcher matcher, Match start, List<Preset> donors, int renders, ParameterSet frozen) {
        this.frozen = frozen;
        this.matcher = matcher;
        this.start = start;
        this.donors = donors;
        this.renders = renders;
    }

    static int usualRenders(Example example) {
        return (int) (USUAL_RENDERS * Math.min(1, USUAL_SECONDS / example.seconds()));
    }

    /** The same search with another budget. */
    public Refinement withRenders(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("renders must be 0 or more, not " + count);
        }
        return new Refinement(matcher, start, donors, count, frozen);
    }

    /** The same search, in which these parameters keep the values that they have at the start. */
    public Refinement keeping(ParameterSet parameters) {
        return new Refinement(matcher, start, donors, renders, parameters);
    }

    /** As {@link #run(long, Progress)}, but ends after {@code limit}, and so may not repeat. */
    public Match run(long seed, Duration limit, Progress progress) {
        long began = System.nanoTime();
        return run(seed, (done, total) -> {
            if (Duration.ofNanos(System.nanoTime() - began).compareTo(limit) >= 0) {
                throw new CancellationException();
            }
            progress.report(done, total);
        });
    }

    /** The nearest sound found, which is never worse than the start. Cancelling returns the best so far. */
    public Match run(long seed, Progress progress) {
        Mutator moves = new Mutator(start.preset().schema(), donors, frozen, new Random(seed));
        // The distance ignores gain, so without this the sound could drift towards silence.
        double quietest = Math.min(0.05, matcher.take(start.preset(), start.note()).peak / 2);
        Match best = start;
        int done = 0;
        while (moves.exist() && done < renders && best.distance() > MIN_GAIN && goesOn(progress, done)) {
            Match base = best;
            List<Mutator.Move> batch = Stream.generate(() -> moves.next(base.preset()))
                    .limit(Math.min(BATCH, renders - done))
                    .toList();
            List<Match> tried =
                    judge(batch.stream().map(move -> move.on(base.preset())).toList(), quietest);
            for (int i = 0; i < batch.size(); i++) {
                moves.learn(batch.get(i), 1 - tried.get(i).distance() / base.distance());
            }
            done += batch.size();
            List<Preset> joined = joined(base, batch, tried);
            joined = joined.subList(0, Math.min(joined.size(), renders - done));
            done += joined.size();
            best = Stream.concat(tried.stream(), judge(joined, quietest).stream())
                    .filter(match -> match.distance() < base.distance() - MIN_GAIN)
                    .min(Comparator.comparingDouble(Match::distance))
                    .orElse(base);
        }
        return best;
    }

    private boolean goesOn(Progress progress, int done) {
        try {
            progress.report(done, renders);
            return true;
        } catch (CancellationException stopped) {
            return false;
        }
    }

    /** The best two, three and so on of the moves that helped, made together. */
    private static List<Preset> joined(Match base, List<Mutator.Move> batch, List<Match> tried) {
        List<Mutator.Move> useful = IntStream.range(0, batch.size())
                .filter(i -> tried.get(i).distance() < base.distance() - MIN_GAIN)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> tried.get(i).distance()))
                .map(batch::get)
                .toList();
        List<Preset> joined = new ArrayList<>();
        for (int count = 2; count <= useful.size(); count += count < 4 ? 1 : 2) {
            Preset preset = base.preset();
            for (int i = count - 1; i >= 0; i--) {
                preset = useful.get(i).on(preset);
            }
            joined.add(preset);
        }
        return joined;
    }

    private List<Match> judge(List<Preset> presets, double quietest) {
        return matcher.takeEach(presets, start.note(), (preset, take) -> {
            double distance =
                    take.peak < quietest ? Double.MAX_VALUE : matcher.example().distance(take);
            return new Match(preset, start.note(), distance);
        });
    }
}
