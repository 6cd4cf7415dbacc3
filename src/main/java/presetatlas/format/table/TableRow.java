package presetatlas.format.table;

import java.util.List;

/**
 * One record of a table, as text.
 *
 * @param line where it begins, from 1
 */
record TableRow(int line, List<String> cells) {
    /** Empty past the end of a short row. */
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    int filled() {
        return (int) cells.stream().filter(cell -> !cell.isBlank()).count();
    }

    String place() {
        return "line " + line;
    }
}
