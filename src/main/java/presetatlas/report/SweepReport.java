package presetatlas.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import presetatlas.format.AtomicFile;
import presetatlas.format.table.CsvWriter;
import presetatlas.preset.Library;
import presetatlas.study.Comparison;
import presetatlas.study.Estimate;
import presetatlas.study.Measure;
import presetatlas.study.Provenance;
import presetatlas.study.Study;
import presetatlas.study.Sweep;

/** The outputs of a sweep: two tables, a page and the tuned study in a folder, and a summary as text. */
public final class SweepReport {
    private static final String TUNING = "sweep.csv";
    private static final String TESTS = "held-out.csv";
    private static final String TUNED = "tuned.json";
    private static final String PAGE = "sweep.html";

    private final Path folder;
    private final Sweep sweep;

    private SweepReport(Path folder, Sweep sweep) {
        this.folder = folder;
        this.sweep = sweep;
    }

    /** As {@link StudyReport#in}. */
    public static SweepReport in(Path folder, Sweep sweep) throws IOException {
        StudyReport.prepare(folder, List.of(TUNING, TESTS, TUNED, PAGE));
        return new SweepReport(folder, sweep);
    }

    /** As {@link StudyReport#write}. */
    public Path write(Sweep.Outcome outcome, String version) throws IOException {
        Library library = outcome.tuned().library();
        Provenance provenance = Provenance.of(sweep.study(), library, version);
        StudyTables tables = new StudyTables(provenance);
        List<String> headings = new ArrayList<>(sweep.grid().keySet());
        headings.addAll(List.of("sigma", "goals", "area", "area_low", "area_high", "chosen"));
        CsvWriter table = StudyTables.table(headings);
        for (int i = 0; i < sweep.settings().size(); i++) {
            for (int s = 0; s < sweep.study().sigmas().size(); s++) {
                List<Object> cells = new ArrayList<>();
                for (String name : sweep.grid().keySet()) {
                    cells.add(value(sweep.settings().get(i), name));
                }
                cells.addAll(List.of(
                        sweep.study().sigmas().get(s),
                        outcome.tuningGoals().size(),
                        outcome.areas(i).get(s),
                        i == outcome.best() ? 1 : 0));
                tables.row(table, cells.toArray());
            }
        }
        table.write(folder.resolve(TUNING));
        tables.comparisons(outcome.comparisons(), folder.resolve(TESTS));
        AtomicFile.writeString(
                folder.resolve(TUNED),
                Provenance.of(outcome.tuned().study(), library, version).text());
        AtomicFile.writeString(folder.resolve(PAGE), html(outcome, provenance));
        return folder.resolve(PAGE);
    }

    private static double value(Study setting, String name) {
        return Objects.requireNonNull(setting.hyperparameters().get(name));
    }

    private String name(int setting) {
        return sweep.grid().keySet().stream()
                .map(name ->
                        name + " = " + StudyReport.plain(value(sweep.settings().get(setting), name)))
                .collect(Collectors.joining(", "));
    }

    private String html(Sweep.Outcome outcome, Provenance provenance) throws IOException {
        HtmlPage page = new HtmlPage(
                "Sweep of " + sweep.study().interfaces().get(0),
                outcome.tuned().library().schema().name(),
                "tuned on " + StudyReport.count(outcome.tuningGoals().size(), "goal") + ", reported on "
                        + outcome.tuned().goals() + " others");
        page.add("</header>\n<section>\n<h2>On the goals that were held out</h2>");
        List<Comparison> tests = outcome.comparisons();
        Comparison first = tests.get(0);
        page.chart(
                CurveChart.of(List.of(first.first(), first.second()))
                        .withLabels(curve -> (curve.equals(first.first()) ? "tuned, " : "untuned, ") + curve.user()),
                "held-out");
        page.beginTable(
                "Area under the curve with " + name(outcome.best()) + ", and without tuning. Lower is better. "
                        + "The p-values have Holm's correction over the sigmas.",
                List.of("User", "Tuned", "Untuned", "Difference", "dz", "p, t-test", "r", "p, Wilcoxon"));
        for (Comparison test : tests) {
            page.beginRow(test.first().user());
            page.cell(test.first().estimate(Measure.AREA), 3, false);
            page.cell(test.second().estimate(Measure.AREA), 3, false);
            StudyPage.testCells(page, test);
        }
        page.endTable();
        page.add("</section>\n<section>\n<h2>On the tuning goals</h2>");
        List<String> headings = new ArrayList<>(List.of("Setting"));
        tests.forEach(test -> headings.add(test.first().user()));
        page.beginTable(
                "Area, with its 95% interval. The chosen setting is in bold. These goals chose it, so its figures "
                        + "here are flattered: quote those above.",
                headings);
        for (int i = 0; i < sweep.settings().size(); i++) {
            page.beginRow(name(i));
            for (Estimate area : outcome.areas(i)) {
                page.cell(area, 3, i == outcome.best());
            }
            page.add("</tr>");
        }
        page.endTable();
        page.add("</section>\n<section>\n<h2>Method</h2>\n<dl>");
        page.fact("Sweep", sweep.description());
        page.fact("Tuning goals, by place", outcome.tuningGoals());
        return page.finish(provenance);
    }

    /** Lines for a terminal. */
    public List<String> summary(Sweep.Outcome outcome) {
        List<String> lines = new ArrayList<>();
        lines.add("Best of " + StudyReport.count(sweep.settings().size(), "setting") + " on "
                + StudyReport.count(outcome.tuningGoals().size(), "goal") + ": " + name(outcome.best()));
        lines.add("Area under the curve on the other " + outcome.tuned().goals() + " (lower is better):");
        lines.add("");
        lines.add("sigma  tuned  untuned  difference  95% interval      p (Holm)");
        for (Comparison test : outcome.comparisons()) {
            lines.add(String.format(
                    Locale.ROOT,
                    "%5s  %5.3f  %7.3f  %+10.3f  %+.3f to %+.3f  %s",
                    StudyReport.plain(test.first().sigma()),
                    test.first().estimate(Measure.AREA).value(),
                    test.second().estimate(Measure.AREA).value(),
                    test.difference().value(),
                    test.difference().low(),
                    test.difference().high(),
                    HtmlPage.p(test.adjustedP())));
        }
        return lines;
    }
}
