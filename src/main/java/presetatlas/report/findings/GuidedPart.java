package presetatlas.report.findings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import presetatlas.blend.Blending;
import presetatlas.blend.GuidedGenerator;
import presetatlas.preset.Library;
import presetatlas.preset.ParameterSet;
import presetatlas.report.CurveChart;
import presetatlas.space.Pca;
import presetatlas.space.Point;
import presetatlas.space.Scaling;
import presetatlas.study.Curve;
import presetatlas.study.Results;
import presetatlas.study.Run;
import presetatlas.study.Study;

/** The guided generator against the classic one and against its targets, on goals that it was not tuned on. */
final class GuidedPart implements FindingsPart {
    private static final int CLICKS = 20;
    private static final int RESAMPLES = 2000;
    private static final int WARMING_CLICKS = 20;
    private static final int TIMED_CLICKS = 40;
    private static final double TARGET_MILLISECONDS = 100;

    /** The generator was tuned on goals whose place in the library is a multiple of this. */
    private static final int TUNING_STRIDE = 3;

    private static final List<Trial> TRIALS = List.of(
            new Trial(Corpus.THESIS, false, false, List.of(0.20, 0.33)),
            new Trial(Corpus.THESIS_FM6, true, true, List.of(0.70)),
            new Trial(Corpus.AMSYNTH, false, true, List.of(0.60, 0.60)),
            new Trial(Corpus.OBXF, false, true, List.of(0.60, 0.60)),
            new Trial(Corpus.DX7, false, true, List.of(0.60, 0.60)),
            new Trial(Corpus.DX7, true, true, List.of(0.80)));

    @Override
    public String id() {
        return "guided";
    }

    @Override
    public String question() {
        return "Does the guided generator get nearer than the classic one?";
    }

    @Override
    public List<Corpus> corpora() {
        return TRIALS.stream().map(Trial::corpus).distinct().toList();
    }

    @Override
    public void answer(FindingsContext context, FindingsPage page) {
        List<Results> all =
                TRIALS.stream().map(trial -> trial.run(context, Map.of())).toList();
        FindingsTable table = table();
        for (int i = 0; i < all.size(); i++) {
            TRIALS.get(i).addRows(table, all.get(i), context.seed);
        }
        page.section("Answer");
        page.finding(FindingsPage.text(
                "Error left after %d clicks by parameters and %d by sound, with one set of defaults.",
                all.get(0).study().iterations(), all.get(1).study().iterations()));
        page.finding(table);
        page.finding(timing(context));
        withoutListening(context, page);
        page.paragraph("The generator was tuned on every third preset of each library, counting from the first, and "
                + "for the DX7 on another sample of voices. The goals here are drawn from the other two thirds. Each "
                + "is tried once with each generator, from the same start. A target is judged by the mean; the "
                + "ratio’s interval is a percentile bootstrap over goals, and one that spans the target leaves it in "
                + "doubt.");
        for (int i = 0; i < all.size(); i++) {
            List<Curve> curves = all.get(i).curves();
            page.section(TRIALS.get(i).title());
            page.figure(
                    "Error left after each click. Bands are 95% intervals.",
                    id -> CurveChart.of(curves).withBands(true).svg(id, Plots.WIDTH, Plots.HEIGHT));
        }
    }

    private static FindingsTable table() {
        return new FindingsTable(
                "Library, metric, sigma", List.of("Goals", "classic", "guided", "guided ÷ classic", "Target", "Met"));
    }

    private static void withoutListening(FindingsContext context, FindingsPage page) {
        FindingsTable table = table();
        TRIALS.stream()
                .filter(trial -> !trial.bySound()
                        && context.renderers
                                .find(context.library(trial.corpus()).schema())
                                .isPresent())
                .forEach(trial -> trial.addRows(table, trial.run(context, Map.of("renders", 0.0)), context.seed));
        page.finding("L1 also counts parameters that make no sound, such as a muted operator’s ratio, which the "
                + "generator does not offer. Here is the same study with its listening off (renders = 0), which is "
                + "not the default.");
        page.finding(table);
    }

    /** Times whole clicks at random places, one at a time, on every DX7 voice. */
    private static String timing(FindingsContext context) {
        Library library = context.whole(Corpus.DX7);
        Library sample = context.library(Corpus.DX7);
        Pca pca = Pca.fit(sample, Scaling.WEIGHTED);
        Blending run = Blending.start(sample.get(0), sample.get(1), sample.get(2), library, pca, context.seed)
                .using(GuidedGenerator.standard())
                .using(context.renderers);
        Random random = new Random(context.seed);
        int count = Math.min(TIMED_CLICKS, context.sizes.iterations);
        double[] times = new double[count];
        for (int i = -Math.min(WARMING_CLICKS, count); i < count; i++) {
            Point cursor = new Point(random.nextGaussian() / 2, random.nextGaussian() / 2);
            long before = System.nanoTime();
            run = run.click(cursor, ParameterSet.NONE);
            times[Math.max(0, i)] = (System.nanoTime() - before) / 1e6;
        }
        Arrays.sort(times);
        return FindingsPage.text(
                "A proposal on %,d DX7 voices takes %.0f ms at the median and %.0f ms at most, by the clock, over %d "
                        + "clicks in a warm JVM on %d cores. Under %.0f ms is the target: %s.",
                library.size(),
                times[count / 2],
                times[count - 1],
                count,
                Runtime.getRuntime().availableProcessors(),
                TARGET_MILLISECONDS,
                times[count - 1] < TARGET_MILLISECONDS
                        ? "met"
                        : times[count / 2] < TARGET_MILLISECONDS ? "met at the median only" : "not met");
    }

    /** What {@code guided} leaves over what {@code classic} leaves, goal for goal. */
    private static Interval ratio(Curve guided, Curve classic, long seed) {
        int last = guided.iterations();
        List<Run> tops = guided.runs();
        List<Run> bottoms = classic.runs();
        Random random = new Random(seed);
        List<int[]> draws = IntStream.range(0, RESAMPLES)
                .mapToObj(unused -> random.ints(tops.size(), 0, tops.size()).toArray())
                .toList();
        Interval drawn = Interval.over(
                draws,
                draw -> share(
                        Arrays.stream(draw)
                                .mapToDouble(i -> tops.get(i).error(last))
                                .sum(),
                        Arrays.stream(draw)
                                .mapToDouble(i -> bottoms.get(i).error(last))
                                .sum()));
        return new Interval(share(guided.mean(last), classic.mean(last)), drawn.low(), drawn.high());
    }

    /** Where the classic generator leaves nothing, there is nothing to gain. */
    private static double share(double top, double bottom) {
        return bottom == 0 ? 1 : top / bottom;
    }

    /**
     * @param relative whether the targets are shares of the classic generator's figure
     * @param targets for the perfect user and, if there are two, the imperfect one
     */
    private record Trial(Corpus corpus, boolean bySound, boolean relative, List<Double> targets) {
        String title() {
            return corpus.title + (bySound ? ", sound" : ", L1");
        }

        Results run(FindingsContext context, Map<String, Double> hyperparameters) {
            Study.Builder design = bySound ? context.bySound() : context.byParameters();
            Study study = design.iterations(Math.min(CLICKS, design.build().iterations()))
                    .repeats(1)
                    .hyperparameters(hyperparameters)
                    .interfaces(List.of("blend-classic", "blend-guided"))
                    .sigmas(List.of(0.0, FindingsContext.IMPERFECT).subList(0, targets.size()))
                    .build();
            Library library = context.library(corpus);
            List<Integer> goals = new ArrayList<>(IntStream.range(0, library.size())
                    .filter(i -> i % TUNING_STRIDE != 0)
                    .boxed()
                    .toList());
            Collections.shuffle(goals, new Random(context.seed));
            return study.runTowards(
                    goals.subList(0, Math.min(study.goals(), goals.size())),
                    library,
                    Runtime.getRuntime().availableProcessors(),
                    context.progress);
        }

        void addRows(FindingsTable table, Results results, long seed) {
            int last = results.study().iterations();
            for (int i = 0; i < targets.size(); i++) {
                double sigma = results.study().sigmas().get(i);
                Curve classic = results.curve("blend-classic", sigma);
                Curve guided = results.curve("blend-guided", sigma);
                Interval ratio = ratio(guided, classic, seed);
                double found = relative ? ratio.value() : guided.mean(last);
                table.row(
                        FindingsPage.text("%s, %.1f", title(), sigma),
                        List.of(
                                Integer.toString(guided.goals()),
                                Interval.of(classic, last).toString(),
                                Interval.of(guided, last).toString(),
                                ratio.toString(),
                                FindingsPage.text(relative ? "%.2f × classic" : "%.2f", targets.get(i)),
                                found <= targets.get(i) ? "yes" : "no"));
            }
        }
    }
}
