package presetatlas.report;

import static presetatlas.format.Markup.escape;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import presetatlas.study.Estimate;
import presetatlas.study.Provenance;

/** An HTML page that needs no other file. Callers escape what they {@link #add}; all else is escaped here. */
final class HtmlPage {
    private final StringBuilder html = new StringBuilder();

    /** Leaves the header open. */
    HtmlPage(String title, String synth, String lead) throws IOException {
        add("<!DOCTYPE html>\n<html lang=\"en-GB\">\n<head>\n<meta charset=\"utf-8\">");
        add("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">");
        add("<title>%s: %s</title>", escape(title), escape(synth));
        try (InputStream css = Objects.requireNonNull(HtmlPage.class.getResourceAsStream("report.css"))) {
            add("<style>\n%s</style>\n</head>\n<body>", new String(css.readAllBytes(), StandardCharsets.UTF_8));
        }
        add("<header>\n<h1>%s</h1>\n<p class=\"lead\">%s · %s</p>", escape(title), escape(synth), escape(lead));
    }

    @SuppressWarnings("AnnotateFormatMethod") // That annotation is not on the class path.
    void add(String format, Object... values) {
        html.append(String.format(Locale.ROOT, format, values)).append('\n');
    }

    void chart(CurveChart chart, String id) {
        add(
                "<div role=\"img\" aria-label=\"Error left by iteration; the tables have the figures\">%s</div>",
                chart.svg(id, 960, 420));
    }

    void beginTable(String caption, Iterable<String> headings) {
        add("<div class=\"scroll\"><table>\n<caption>%s</caption>\n<thead><tr>", escape(caption));
        headings.forEach(heading -> add("<th scope=\"col\">%s</th>", escape(heading)));
        add("</tr></thead>\n<tbody>");
    }

    void beginRow(String heading) {
        add("<tr><th scope=\"row\">%s</th>", escape(heading));
    }

    /** A figure, and a lesser one beside it. */
    void cell(String figure, String aside, boolean bold) {
        add("<td%s>%s <small>%s</small></td>", bold ? " class=\"lowest\"" : "", escape(figure), escape(aside));
    }

    void cell(Estimate estimate, int decimals, boolean bold) {
        cell(
                fixed(estimate.value(), decimals),
                fixed(estimate.low(), decimals - 1)
                        + (estimate.low() < 0 ? " to " : "–")
                        + fixed(estimate.high(), decimals - 1),
                bold);
    }

    void endTable() {
        add("</tbody></table></div>");
    }

    void fact(String name, Object value) {
        add("<dt>%s</dt><dd>%s</dd>", escape(name), escape(value.toString()));
    }

    /** Ends an open list of facts, its section and the page with what it takes to repeat the study. */
    String finish(Provenance provenance) {
        fact("Seed", provenance.study().seed());
        fact("Study", provenance.studyId());
        fact("Library, SHA-256", provenance.libraryHash());
        provenance.addedRenderer().ifPresent(identity -> fact("Instrument", identity));
        provenance.instrumentWarnings().forEach(warning -> fact("Warning", warning));
        fact("Made by", "Preset Atlas " + provenance.version());
        add("</dl>\n<details><summary>The study as a file for <code>--study</code></summary>");
        add("<pre>%s</pre></details>\n</section>\n</body>\n</html>", escape(provenance.text()));
        return html.toString();
    }

    /** A dash stands for a figure that is undefined. */
    static String fixed(double number, int decimals) {
        return Double.isNaN(number) ? "–" : String.format(Locale.ROOT, "%." + decimals + "f", number);
    }

    static String p(double p) {
        return p < 0.001 ? "< 0.001" : fixed(p, 3);
    }
}
