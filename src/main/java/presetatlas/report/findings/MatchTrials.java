package presetatlas.report.findings;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import presetatlas.catalog.Renderers;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.synth.Note;
import presetatlas.timbre.FeatureStore;
import presetatlas.timbre.match.Example;
import presetatlas.timbre.match.Match;
import presetatlas.timbre.match.Matcher;

/** Records presets of one library, and searches for them as a user would. */
final class MatchTrials {
    private static final int[] RATES = {22_050, 32_000, 44_100, 48_000, 96_000};

    private final Library library;
    private final Renderers renderers;
    private final long seed;
    private final Progress progress;
    private final Random random;
    private final FeatureStore store = FeatureStore.inMemory();

    /** Distances in dB, and the processor time that refining took. */
    record Refined(double before, double after, double seconds) {
        double cut() {
            return before > 0 ? 1 - after / before : 0;
        }
    }

    MatchTrials(Library library, Renderers renderers, long seed, Progress progress) {
        this.library = library;
        this.renderers = renderers;
        this.seed = seed;
        this.progress = progress;
        random = new Random(seed);
    }

    /** How many of the targets are among the first five. {@code varied} also varies the hold, velocity and rate. */
    int found(List<Preset> targets, boolean varied) {
        int found = 0;
        for (Preset target : targets) {
            List<Match> nearest =
                    matcher(target, varied).map(m -> nearest(m, library)).orElse(List.of());
            found += nearest.stream().limit(5).map(Match::preset).anyMatch(target::sameValues) ? 1 : 0;
        }
        return found;
    }

    /** Refines towards a target that is held out. A silent one counts as no cut. */
    Refined refined(Preset target, int renders) {
        return matcher(target, false)
                .map(matcher -> {
                    List<Match> nearest = nearest(matcher, library.withoutValuesOf(target));
                    double began = processorSeconds();
                    Match best = matcher.refinement(nearest.get(0), nearest)
                            .withRenders(renders)
                            .run(seed, progress);
                    return new Refined(nearest.get(0).distance(), best.distance(), processorSeconds() - began);
                })
                .orElse(new Refined(0, 0, 0));
    }

    /** Summed over the cores, so other work on the machine does not count. */
    private static double processorSeconds() {
        return ProcessHandle.current()
                .info()
                .totalCpuDuration()
                .map(time -> time.toMillis() / 1e3)
                .orElse(Double.NaN);
    }

    private List<Match> nearest(Matcher matcher, Library among) {
        return matcher.nearest(matcher.shortlist(among, store, progress), progress);
    }

    private Optional<Matcher> matcher(Preset target, boolean varied) {
        int key = 43 + random.nextInt(34);
        double hold = varied ? 0.3 + 1.7 * random.nextDouble() : 1;
        Note note = Note.of(key < 60 ? key : key + 1, varied ? 40 + random.nextInt(88) : 100, hold, hold + 0.5);
        int rate = varied ? RATES[random.nextInt(RATES.length)] : 48_000;
        int lead = varied ? random.nextInt(rate * 3 / 10) : 0;
        double gain = Math.pow(10, -24 * random.nextDouble() / 20);
        float[] played = renderers
                .require(library.schema(), "there is nothing to search for")
                .render(target, note, rate)
                .mono();
        float[] samples = new float[lead + played.length];
        for (int i = 0; i < played.length; i++) {
            samples[lead + i] = (float) Math.round(gain * played[i] * Short.MAX_VALUE) / Short.MAX_VALUE;
        }
        try {
            return Optional.of(
                    Matcher.of(Example.of("target", samples, rate), library.schema(), OptionalInt.empty(), renderers));
        } catch (IllegalArgumentException silent) {
            return Optional.empty();
        }
    }
}
