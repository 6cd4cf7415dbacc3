package presetatlas.report.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import presetatlas.format.Markup;

/** Plain text in rows and columns, for a page or the summary. */
final class FindingsTable {
    private final List<List<String>> rows = new ArrayList<>();

    FindingsTable(String corner, List<String> columns) {
        row(corner, columns);
    }

    void row(String heading, List<String> cells) {
        rows.add(Stream.concat(Stream.of(heading), cells.stream()).toList());
    }

    String html() {
        StringBuilder html = new StringBuilder("<div class=\"scroll\"><table>\n<thead><tr>");
        rows.get(0).forEach(cell -> html.append("<th scope=\"col\">" + Markup.escape(cell) + "</th>"));
        html.append("</tr></thead>\n<tbody>\n");
        for (List<String> row : rows.subList(1, rows.size())) {
            html.append("<tr><th scope=\"row\">" + Markup.escape(row.get(0)) + "</th>");
            row.stream().skip(1).forEach(cell -> html.append("<td>" + Markup.escape(cell) + "</td>"));
            html.append("</tr>\n");
        }
        return html.append("</tbody></table></div>").toString();
    }

    String markdown() {
        List<String> lines = new ArrayList<>();
        rows.forEach(row -> lines.add("| " + String.join(" | ", row) + " |"));
        lines.add(1, "|---".repeat(rows.get(0).size()) + "|");
        return String.join("\n", lines);
    }
}
