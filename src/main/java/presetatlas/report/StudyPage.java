package presetatlas.report;

import static presetatlas.format.Markup.escape;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import presetatlas.study.Comparison;
import presetatlas.study.Curve;
import presetatlas.study.Measure;
import presetatlas.study.Metrics;
import presetatlas.study.Provenance;
import presetatlas.study.Results;
import presetatlas.study.Study;

/** A study's report: all interfaces for each kind of user, then each interface alone, then the method. */
final class StudyPage {
    private static final double LEVEL = 0.05;

    private final Results results;
    private final Study study;
    private final List<Comparison> tests;
    private final double top;
    private final HtmlPage page;

    private StudyPage(Results results, List<Comparison> tests) throws IOException {
        this.results = results;
        this.tests = tests;
        study = results.study();
        top = results.curves().stream()
                .flatMapToDouble(
                        curve -> IntStream.rangeClosed(0, study.iterations()).mapToDouble(curve::high))
                .reduce(1, Math::max);
        page = new HtmlPage(
                "Simulated user study",
                results.library().schema().name(),
                StudyReport.count(results.library().size(), "preset") + " · "
                        + StudyReport.count(results.goals(), "goal"));
    }

    /** {@code tests} are those of the area under the curve. */
    static String html(Results results, List<Comparison> tests, Provenance provenance) throws IOException {
        StudyPage report = new StudyPage(results, tests);
        report.head();
        List<String> users =
                results.curves().stream().map(Curve::user).distinct().toList();
        IntStream.range(0, users.size()).forEach(i -> report.user(users.get(i), i));
        report.interfaces();
        report.method();
        return report.page.finish(provenance);
    }

    private void head() {
        page.add("<p>A user starts at the preset nearest to a goal and edits towards it. <em>Error left</em> is "
                + "the mean distance from the goal as a share of the distance at the start, so lower is better.</p>");
        if (study.goalInPca()) {
            page.add("<p class=\"note\">Each goal was left in the PCA. This flatters the macros.</p>");
        }
        if (results.curves().stream().anyMatch(curve -> curve.goals() < StudyReport.FEW_GOALS)) {
            page.add("<p class=\"note\">Where a curve has fewer than ten goals, its intervals may understate the "
                    + "uncertainty.</p>");
        }
        page.add("</header>");
    }

    private void user(String user, int index) {
        List<Curve> curves =
                results.curves().stream().filter(c -> c.user().equals(user)).toList();
        Curve first = curves.get(0);
        String kind = first.sigma() == 0 ? "User who never slips, " : "User who slips, ";
        page.add("<section>\n<h2>%s</h2>", first.isHuman() ? "People" : kind + user);
        page.chart(CurveChart.of(curves).withTop(top), "user" + index);
        milestones(curves);
        speed(curves);
        if (curves.size() > 1 && !first.isHuman()) {
            pairs(curves);
        }
        page.add("</section>");
    }

    private void milestones(List<Curve> curves) {
        List<Integer> milestones = StudyReport.milestones(study.iterations());
        List<String> headings = new ArrayList<>(List.of("Interface"));
        milestones.forEach(iteration -> headings.add("After " + iteration));
        page.beginTable("Error left, with its 95% interval. The lowest mean of each column is in bold.", headings);
        for (Curve curve : curves) {
            page.beginRow(curve.interfaceId());
            for (int i : milestones) {
                page.cell(
                        HtmlPage.fixed(curve.mean(i), 3),
                        HtmlPage.fixed(curve.low(i), 2) + "–" + HtmlPage.fixed(curve.high(i), 2),
                        curves.size() > 1 && curves.stream().allMatch(c -> c.mean(i) >= curve.mean(i)));
            }
            page.add("</tr>");
        }
        page.endTable();
    }

    private void speed(List<Curve> curves) {
        page.beginTable(
                "The area is the mean error left over the whole run. Runs that never halve their error are censored: "
                        + "they count in the median as beyond the end, and in the restricted mean as the end.",
                List.of(
                        "Interface",
                        "Area",
                        "Runs that halve the error",
                        "Iterations to half: median",
                        "Restricted mean"));
        for (Curve curve : curves) {
            OptionalInt median = curve.medianToHalf();
            page.beginRow(curve.interfaceId());
            page.cell(curve.estimate(Measure.AREA), 3, false);
            page.cell(HtmlPage.fixed(100 * curve.halved(), 0) + "%", "", false);
            page.cell(median.isPresent() ? "" + median.getAsInt() : "> " + study.iterations(), "", false);
            page.cell(curve.meanToHalf(), 1, false);
            page.add("</tr>");
        }
        page.endTable();
    }

    private void pairs(List<Curve> curves) {
        page.add("<details><summary>Paired tests between the interfaces</summary>");
        testTable(tests.stream()
                .filter(test -> curves.contains(test.first()) && curves.contains(test.second()))
                .toList());
        page.add("</details>");
    }

    private void testTable(List<Comparison> rows) {
        page.beginTable(
                "The first's area less the second's, so a negative difference favours the first. The p-values have "
                        + "Holm's correction over all " + tests.size() + " tests of area; bold is p < 0.05 by t-test.",
                List.of("Pair", "Difference", "Cohen's dz", "p, t-test", "Rank-biserial r", "p, Wilcoxon"));
        for (Comparison test : rows) {
            Curve second = test.second();
            page.beginRow(
                    test.first().sigma() == second.sigma()
                            ? test.first().interfaceId() + " − " + second.interfaceId()
                            : test.first().label() + " − " + second.user());
            testCells(page, test);
        }
        page.endTable();
    }

    /** Ends a row with the difference, each effect size and its corrected p-value. */
    static void testCells(HtmlPage page, Comparison test) {
        page.cell(test.difference(), 3, test.adjustedP() < LEVEL);
        for (String figure : List.of(
                HtmlPage.fixed(test.effect(), 2),
                HtmlPage.p(test.adjustedP()),
                HtmlPage.fixed(test.rankEffect(), 2),
                HtmlPage.p(test.adjustedRankP()))) {
            page.add("<td>%s</td>", escape(figure));
        }
        page.add("</tr>");
    }

    private void interfaces() {
        List<List<Curve>> groups = results.curves().stream()
                .map(Curve::interfaceId)
                .distinct()
                .map(id -> results.curves().stream()
                        .filter(c -> c.interfaceId().equals(id))
                        .toList())
                .toList();
        page.add("<section>\n<h2>Single runs</h2>\n<p>Thin lines are runs towards up to 24 of the goals, each as a "
                + "share of its own error at the start. The thick line is the mean of all runs, and its band the "
                + "95%% interval.</p>\n<div class=\"grid\">");
        for (int i = 0; i < groups.size(); i++) {
            Curve first = groups.get(i).get(0);
            figure(first, CurveChart.of(List.of(first)).withRuns(), "runs" + i);
        }
        page.add("</div>\n</section>");
        if (groups.stream().allMatch(group -> group.size() == 1)) {
            return;
        }
        page.add("<section>\n<h2>Users compared</h2>\n<div class=\"grid\">");
        for (int i = 0; i < groups.size(); i++) {
            figure(groups.get(i).get(0), CurveChart.of(groups.get(i)), "interface" + i);
        }
        page.add("</div>");
        if (study.sigmas().size() > 1 && !tests.isEmpty()) {
            page.add("<details><summary>Paired tests between the sigmas</summary>");
            testTable(tests.stream()
                    .filter(test -> test.first().sigma() != test.second().sigma())
                    .toList());
            page.add("</details>");
        }
        page.add("</section>");
    }

    private void figure(Curve curve, CurveChart chart, String id) {
        page.add(
                "<figure><figcaption><strong>%s</strong><br>%s</figcaption>%s</figure>",
                escape(curve.interfaceId()),
                escape(curve.description()),
                chart.withLabels(Curve::user).withTop(top).svg(id, 320, 270));
    }

    private void method() {
        page.add("<section>\n<h2>Method</h2>");
        page.add("<p>An iteration is one move of a knob or macro, or one click on the pad. The perfect user makes the "
                + "move that lowers the metric most. A user who slips makes that move times 1 + ε, where ε is "
                + "Gaussian with standard deviation σ. The model is that of O’Connor (2018), <cite>Using Machine "
                + "Learning to Control Software Synthesisers</cite>, chapter 6. Intervals are a studentised bootstrap "
                + "over goals, and tests are paired by goal, with each goal’s repeats averaged.</p>\n<dl>");
        page.fact("Parameters", results.library().schema().size());
        page.fact("Metric", study.metric() + ": " + Metrics.description(study.metric()));
        page.fact("Skill", StudyReport.plain(study.skill()));
        page.fact("Threshold", StudyReport.plain(study.threshold()));
        study.hyperparameters().forEach((name, value) -> page.fact("Hyperparameter " + name, StudyReport.plain(value)));
        page.fact("PCA scaling", study.scaling().id());
        page.fact("Goal and its duplicates", study.goalInPca() ? "left in the PCA, otherwise held out" : "held out");
        page.fact("Iterations", study.iterations());
        page.fact("Repeats of each random run", study.repeats());
    }
}
