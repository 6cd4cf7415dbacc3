package presetatlas.report.findings;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import presetatlas.format.Markup;
import presetatlas.report.Pictures;

/** A part's HTML page, which needs no other file, and the findings that it repeats in the summary. */
final class FindingsPage {
    private final StringBuilder html = new StringBuilder();
    private final List<String> summary = new ArrayList<>();
    private int figures;

    @SuppressWarnings("AnnotateFormatMethod") // That annotation is not on the class path.
    static String text(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }

    void section(String title) {
        html.append(html.isEmpty() ? "" : "</section>\n").append("<section>\n<h2>" + Markup.escape(title) + "</h2>\n");
    }

    void paragraph(String text) {
        html.append("<p>" + Markup.escape(text) + "</p>\n");
    }

    void table(FindingsTable table) {
        html.append(table.html()).append('\n');
    }

    /** A paragraph that the summary has too. */
    void finding(String text) {
        paragraph(text);
        summary.add(text);
    }

    void finding(FindingsTable table) {
        table(table);
        summary.add(table.markdown());
    }

    /** @param svg draws the chart, given an id that is unique in the page */
    void figure(String caption, UnaryOperator<String> svg) {
        figures++;
        html.append("<figure>" + svg.apply("figure" + figures) + "<figcaption>" + Markup.escape(caption)
                + "</figcaption></figure>\n");
    }

    String markdown() {
        return String.join("\n\n", summary);
    }

    String html(String title) throws IOException {
        try (InputStream css = Objects.requireNonNull(Pictures.class.getResourceAsStream("report.css"))) {
            return text("""
                    <!DOCTYPE html>
                    <html lang="en-GB">
                    <head>
                    <meta charset="utf-8">
                    <meta name="viewport" content="width=device-width, initial-scale=1">
                    <title>%1$s</title>
                    <style>
                    %2$stable { white-space: normal; }
                    figure { margin: 1rem 0 2rem; }
                    </style>
                    </head>
                    <body>
                    <h1>%1$s</h1>
                    <p class="lead">“The paper” is Thomas O’Connor, <cite>Using Machine Learning to Control Software
                    Synthesisers</cite> (2018). Figures in brackets are 95%% intervals.</p>
                    %3$s</section>
                    </body>
                    </html>
                    """, Markup.escape(title), new String(css.readAllBytes(), StandardCharsets.UTF_8), html);
        }
    }
}
