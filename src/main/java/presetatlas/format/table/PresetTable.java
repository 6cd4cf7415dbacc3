package presetatlas.format.table;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import presetatlas.format.FormatException;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.Units;
import presetatlas.format.internal.Values;

/**
 * A header and the rows under it, found among titles, comments and repeated headers.
 *
 * @param units the row of units under the header, which has no cells if there is none
 */
record PresetTable(String source, char delimiter, TableRow header, TableRow units, List<TableRow> rows) {
    private static final int MAX_TITLE_ROWS = 60;
    private static final double ROUNDING = 1e-3;
    private static final Pattern UNIT =
            Pattern.compile("(?i)[(\\[].{0,12}[)\\]]|-|units?|k?hz|m?s|sec|db|%|rad|st|semitones|cents|oct|bpm");

    /** Words that only look like quantities: the slopes of filters, and decades. */
    private static final Pattern LABEL = Pattern.compile("(?i)(6|12|18|24|36|48)\\h?db|(19|20)?\\d0s");

    /** @param isKnown whether a cell is a heading that is expected here */
    static PresetTable in(Grid grid, String source, Predicate<String> isKnown, Notes notes) throws FormatException {
        if (grid.rows().isEmpty()) {
            throw new FormatException(source, "the file is empty");
        }
        int start = headerIndex(
                grid.rows().subList(0, Math.min(MAX_TITLE_ROWS, grid.rows().size())), isKnown);
        TableRow written = grid.rows().get(start);
        List<TableRow> below = grid.rows().subList(start + 1, grid.rows().size());
        TableRow header = RowNames.headerOver(below, written, grid, source, notes);
        if (header.cells().stream().noneMatch(isKnown) && isData(header)) {
            throw new FormatException(
                    source, header.place(), "the header is missing; the first row must name the columns");
        }
        grid.rows().subList(0, start).forEach(row -> passOver(row, source, "it is above the header", notes));
        List<TableRow> rows = new ArrayList<>();
        for (TableRow row : below) {
            if (row.cells().equals(written.cells()) && !isNumbered(header) && header.filled() > 1) {
                passOver(row, source, "it repeats the header", notes);
            } else if (isRemark(row, header)) {
                passOver(row, source, "it holds no values", notes);
            } else if (row.cells().stream().skip(header.cells().size()).anyMatch(cell -> !cell.isBlank())) {
                throw new FormatException(
                        source,
                        row.place(),
                        "there are " + row.cells().size() + " cells, but the header has "
                                + header.cells().size() + "; a cell with '" + grid.delimiter()
                                + "' in it must be in quotes");
            } else {
                rows.add(row);
            }
        }
        TableRow units = rows.size() > 1 && isUnits(rows.get(0), rows.subList(1, rows.size()))
                ? rows.remove(0)
                : new TableRow(header.line(), List.of());
        if (rows.size() > 2 && isTotal(rows.get(rows.size() - 1), rows.subList(0, rows.size() - 1))) {
            passOver(rows.remove(rows.size() - 1), source, "it is the total of the rows above", notes);
        }
        if (rows.isEmpty()) {
            throw new FormatException(source, header.place(), "there are no presets under the header");
        }
        return new PresetTable(source, grid.delimiter(), header, units, rows);
    }

    /** The row with the most known headings, or else the first that is as full as the rows of data. */
    private static int headerIndex(List<TableRow> rows, Predicate<String> isKnown) {
        int[] filled = rows.stream().mapToInt(TableRow::filled).sorted().toArray();
        int usual = filled[filled.length * 3 / 4];
        int best = -1;
        long mostKnown = 0;
        for (int i = 0; i < rows.size(); i++) {
            TableRow row = rows.get(i);
            long known = row.cells().stream().filter(isKnown).count();
            if (known > mostKnown
                    && 2 * row.filled() >= usual
                    && (best < 0 || !isData(row))
                    && (known > 1 || !isData(row) || i == 0)) {
                best = i;
                mostKnown = known;
            }
        }
        if (best >= 0) {
            return best;
        }
        // One heading may be blank, over an index column.
        int least = Math.max(Math.min(2, usual), usual - 1);
        return IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).filled() >= least)
                .findFirst()
                .orElse(0);
    }

    private static boolean isData(TableRow row) {
        long numbers = row.cells().stream().filter(Numbers::looksNumeric).count();
        return 2 * numbers >= row.filled() && !isNumbered(row);
    }

    /** Whether the numbers in it count up by one from 0 or 1, as do the headings that pandas gives an array. */
    private static boolean isNumbered(TableRow row) {
        List<String> numbers =
                row.cells().stream().filter(Numbers::looksNumeric).toList();
        int first = numbers.contains("0") ? 0 : 1;
        return numbers.size() > 2
                && IntStream.range(0, numbers.size())
                        .allMatch(i -> numbers.get(i).equals(Integer.toString(first + i)));
    }

    private static boolean isRemark(TableRow row, TableRow header) {
        boolean isShort = row.cells().size() < header.cells().size();
        return isShort
                && (row.cell(0).startsWith("# ") || (row.cells().size() == 1 && !Numbers.looksNumeric(row.cell(0))));
    }

    /** Whether it holds no number, and a known unit over a column of numbers or nothing but what may be units. */
    private static boolean isUnits(TableRow row, List<TableRow> below) {
        if (row.cells().stream().anyMatch(cell -> Numbers.quantity(cell, "").isNumber())) {
            return false;
        }
        IntPredicate overNumbers = column -> {
            List<String> cells = present(below, column).toList();
            return !cells.isEmpty()
                    && cells.stream()
                            .allMatch(cell -> Numbers.quantity(cell, "").isNumber());
        };
        if (IntStream.range(0, row.cells().size())
                .anyMatch(column -> Units.isKnown(unit(row, column)) && overNumbers.test(column))) {
            return true;
        }
        TableRow next = below.get(0);
        return IntStream.range(0, row.cells().size())
                        .filter(column -> !row.cell(column).isBlank())
                        .allMatch(column ->
                                UNIT.matcher(Cells.trim(row.cell(column))).matches()
                                        && (column == 0 || Numbers.looksNumeric(next.cell(column))))
                && row.filled() > (row.cell(0).isBlank() || Numbers.looksNumeric(next.cell(0)) ? 0 : 1);
    }

    /** A preset may be called "Total", so its numbers must also be the sums of their columns. */
    private static boolean isTotal(TableRow row, List<TableRow> above) {
        if (!row.cell(0).matches("(?i)(grand )?(totals?|sum):?")) {
            return false;
        }
        boolean summed = false;
        for (int column = 1; column < row.cells().size(); column++) {
            double total = roughly(row.cell(column));
            double sum = 0;
            int terms = 0;
            for (TableRow other : above) {
                double term = roughly(other.cell(column));
                if (term != 0 && !Double.isNaN(term)) {
                    sum += term;
                    terms++;
                }
            }
            if (Math.abs(total - sum) > ROUNDING * Math.abs(sum)) {
                return false;
            }
            summed |= terms > 1 && !Double.isNaN(total);
        }
        return summed;
    }

    private static double roughly(String cell) {
        return Values.number(cell.replace(',', '.'));
    }

    private static void passOver(TableRow row, String source, String why, Notes notes) {
        notes.add(
                "lines were passed over",
                () -> source + ": " + row.place() + ": "
                        + Notes.quote(String.join(" ", row.cells()).strip()) + " was passed over, as " + why);
    }

    int width() {
        return header.cells().size();
    }

    /** What the row of units gives a column, or empty. */
    String unit(int column) {
        return unit(units, column);
    }

    private static String unit(TableRow row, int column) {
        String unit = Cells.trim(row.cell(column).replaceAll("^\\h*+[(\\[](?:in )?|[)\\]]\\h*+$", ""));
        return Numbers.isMissing(unit) ? "" : unit;
    }

    String heading(int column) {
        return Formulas.unguard(header.cell(column));
    }

    /** The cells of a column that hold something. */
    Stream<String> present(int column) {
        return present(rows, column);
    }

    private static Stream<String> present(List<TableRow> rows, int column) {
        return rows.stream().map(row -> row.cell(column)).filter(cell -> !Numbers.isMissing(cell));
    }

    /** Whether more than half of what the column holds is plain numbers, or all of it numbers with units. */
    boolean isNumeric(int column) {
        return present(column)
                                .mapToInt(cell -> Numbers.looksNumeric(cell) ? 1 : -1)
                                .sum()
                        > 0
                || !cellUnits(column).isEmpty();
    }

    /** The units in a column's cells. None unless it holds only numbers, and they all measure the same thing. */
    List<String> cellUnits(int column) {
        Set<String> found = new LinkedHashSet<>();
        present(column).map(cell -> Numbers.quantity(cell, "").unit()).forEach(found::add);
        found.remove("");
        boolean measures = !found.isEmpty()
                && found.stream()
                        .allMatch(
                                unit -> Units.convertible(unit, found.iterator().next()))
                && present(column).allMatch(cell -> Numbers.quantity(cell, "").isNumber())
                && !present(column)
                        .allMatch(cell -> LABEL.matcher(Cells.trim(cell)).matches());
        return measures ? List.copyOf(found) : List.of();
    }

    FormatException error(TableRow row, int column, String cause) {
        return new FormatException(source, row.place() + ", column " + Notes.quote(heading(column)), cause);
    }
}
