package presetatlas.format.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import presetatlas.format.FormatException;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.Values;

/**
 * Reads the numbers of one table. Whether "1,234" is about one or about a thousand is settled by the table's other
 * numbers, and refused where they do not settle it.
 */
final class Numbers {
    private static final Set<String> MISSING =
            Set.of("", "na", "n/a", "#n/a", "nan", "null", "none", "-", "?", "\u2013", "\u2014");
    private static final Pattern SPACED_THOUSANDS =
            Pattern.compile("[+-]?[1-9]\\d{0,2}(?:[\\h'\u2019]\\d{3}){1,6}(?:[.,]\\d++)?");
    private static final Pattern COMMA_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}(?:,\\d{3}){1,6}(?:\\.\\d++)?");
    private static final Pattern POINT_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}(?:\\.\\d{3}){1,6}(?:,\\d++)?");
    private static final Pattern WITH_UNIT = Pattern.compile("([+-]?[\\d.,]++)\\h*+([%\\p{L}]{1,9})");

    private final PresetTable table;
    private final boolean decimalPoints;
    private final boolean decimalCommas;
    private final boolean pointsGroup;

    /** Takes its evidence from these columns only. */
    Numbers(PresetTable table, List<Integer> columns) {
        this.table = table;
        boolean points = false;
        boolean commas = false;
        boolean groups = false;
        for (TableRow row : table.rows()) {
            for (int column : columns) {
                String cell = row.cell(column);
                if (cell.indexOf(',') >= 0 || (!points && cell.indexOf('.') >= 0)) {
                    String text = tidy(cell);
                    boolean byPoint = !Double.isNaN(byPoint(text));
                    boolean byComma = !Double.isNaN(byComma(text));
                    points |= byPoint && !byComma;
                    commas |= byComma && !byPoint;
                    groups |= byComma && !byPoint && text.contains(".");
                }
            }
        }
        decimalPoints = points;
        decimalCommas = commas;
        pointsGroup = groups;
    }

    static boolean isMissing(String cell) {
        String text = Cells.trim(cell);
        return text.length() <= 4 && MISSING.contains(text.toLowerCase(Locale.ROOT));
    }

    /** Whether it is a number in some notation, perhaps with a unit. */
    static boolean looksNumeric(String cell) {
        String text = tidy(cell);
        return !Double.isNaN(byPoint(text))
                || !Double.isNaN(byComma(text))
                || (text.endsWith("%") && WITH_UNIT.matcher(text).matches());
    }

    /**
     * The cell's number, or NaN if it is none.
     *
     * @param unit what may follow the number, or empty
     */
    double read(TableRow row, int column, String unit) throws FormatException {
        String text = tidy(row.cell(column));
        if (!unit.isEmpty() && text.endsWith(unit)) {
            text = tidy(text.substring(0, text.length() - unit.length()));
        }
        double byPoint = byPoint(text);
        if (text.indexOf(',') < 0 && !decimalCommas) {
            return byPoint;
        }
        double byComma = byComma(text);
        if (Double.isNaN(byPoint) || Double.isNaN(byComma) || byPoint == byComma) {
            return Double.isNaN(byPoint) ? byComma : byPoint;
        }
        if (decimalPoints && !decimalCommas) {
            return byPoint;
        }
        boolean commaIsDecimal = decimalCommas || table.delimiter() == ';';
        if (!decimalPoints && commaIsDecimal && (text.contains(",") || pointsGroup)) {
            return byComma;
        }
        throw table.error(
                row,
                column,
                Notes.quote(text) + " could be " + Values.text(byPoint) + " or " + Values.text(byComma)
                        + "; save the table with one decimal mark and no thousands separators");
    }

    private static String tidy(String cell) {
        String text = Cells.trim(cell);
        if (text.chars().allMatch(c -> c == '.' || c == '-' || (c >= '0' && c <= '9'))) {
            return text;
        }
        // Spreadsheets mark a number as text with a leading apostrophe or as ="12"; typesetting has its own minus.
        text = text.replaceFirst("^'|^=\"(.*)\"$", "$1").replace('\u2212', '-').replace('\u2013', '-');
        text = Normalizer.normalize(text, Normalizer.Form.NFKC);
        return SPACED_THOUSANDS.matcher(text).matches() ? text.replaceAll("[\\h'\u2019]", "") : text;
    }

    private static double byPoint(String text) {
        double value = Values.number(
                text.indexOf(',') >= 0 && COMMA_THOUSANDS.matcher(text).matches() ? text.replace(",", "") : text);
        if (Double.isNaN(value) && text.matches("(?i)[+-]?inf(inity)?")) {
            return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return value;
    }

    private static double byComma(String text) {
        if (text.indexOf('.') >= 0 && !POINT_THOUSANDS.matcher(text).matches()) {
            return Double.NaN;
        }
        return Values.number(text.replace(".", "").replace(',', '.'));
    }
}
