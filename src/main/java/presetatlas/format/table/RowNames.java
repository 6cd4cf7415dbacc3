package presetatlas.format.table;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import presetatlas.format.internal.Notes;

/** R's write.table begins each row with its name or number, and puts nothing over these in the header. */
final class RowNames {
    private RowNames() {}

    /** The header, with a blank heading in front if the rows are such. A stray delimiter in each also makes them long. */
    static TableRow headerOver(List<TableRow> below, TableRow header, Grid grid, String source, Notes notes) {
        int width = header.cells().size();
        List<TableRow> rows = below.stream()
                .filter(row -> row.cells().size() > 1 && !row.cells().equals(header.cells()))
                .toList();
        if (rows.stream()
                        .anyMatch(row ->
                                row.cells().size() != width + 1 || row.cell(0).isBlank())
                || rows.stream().allMatch(row -> row.cell(width).isBlank())) {
            return header;
        }
        boolean numbered = rows.stream().allMatch(row -> row.cell(0).matches("\\d+"));
        boolean counted = IntStream.range(0, rows.size())
                .allMatch(i -> rows.get(i).cell(0).equals(Integer.toString(i + 1)));
        int name = header.cells().stream().map(Headings::key).toList().indexOf(Headings.NAME);
        boolean plausible;
        if (name >= 0) {
            plausible = (numbered || grid.quoted())
                    && !rows.stream().allMatch(row -> Numbers.looksNumeric(row.cell(name + 1)));
        } else {
            plausible = counted || areNames(rows) || (numbered && (grid.quoted() || grid.delimiter() != ','));
        }
        if (!plausible) {
            return header;
        }
        if (!grid.quoted() && !counted) {
            notes.add(
                    "tables had a header that is one cell short",
                    () -> source + ": " + header.place()
                            + ": the header is one cell short, so the first column was taken"
                            + " for the rows' names, as in R; if that is wrong, add the missing heading");
        }
        return new TableRow(
                header.line(),
                Stream.concat(Stream.of(""), header.cells().stream()).toList());
    }

    private static boolean areNames(List<TableRow> rows) {
        return rows.stream().map(row -> row.cell(0)).distinct().count() == rows.size()
                && !rows.stream().allMatch(row -> Numbers.looksNumeric(row.cell(0)));
    }
}
