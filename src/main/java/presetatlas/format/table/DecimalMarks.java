package presetatlas.format.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import presetatlas.format.table.Numbers.Quantity;

/** What a table's numbers tell of whether "1,234" or "1.234" is about one or about a thousand. */
final class DecimalMarks {
    private static final Pattern SHORT_WHOLE = Pattern.compile("[+-]?[1-9]\\d{0,2}");
    private static final Pattern LONG_WHOLE = Pattern.compile("[+-]?[1-9]\\d{3,}");

    /** What a mark before three digits is taken for. */
    enum Meaning {
        DECIMAL,
        THOUSANDS,
        LIKELY_DECIMAL,
        LIKELY_THOUSANDS,
        UNSETTLED;

        boolean isThousands() {
            return this == THOUSANDS || this == LIKELY_THOUSANDS;
        }
    }

    private final PresetTable table;
    private boolean decimalPoints;
    private boolean decimalCommas;
    private boolean pointsGroup;

    /** Marks that are found as in "1.250" in a column with such as "800". */
    private final Set<Character> amongWhole = new HashSet<>();

    /** Those of them before a last zero: a program that pads decimals would have written "800.000". */
    private final Set<Character> paddedAmongWhole = new HashSet<>();

    /** Takes its evidence from these columns only. */
    DecimalMarks(PresetTable table, List<Integer> columns) {
        this.table = table;
        Set<Integer> ambiguous = new HashSet<>();
        for (TableRow row : table.rows()) {
            for (int column : columns) {
                String cell = row.cell(column);
                if (cell.indexOf(',') >= 0 || (!decimalPoints && cell.indexOf('.') >= 0)) {
                    Quantity quantity = Numbers.quantity(cell, "");
                    boolean byPoint = Double.isFinite(quantity.byPoint());
                    boolean byComma = Double.isFinite(quantity.byComma());
                    decimalPoints |= byPoint && !byComma;
                    decimalCommas |= byComma && !byPoint;
                    pointsGroup |= byComma && !byPoint && quantity.digits().contains(".");
                    if (byPoint && byComma) {
                        ambiguous.add(column);
                    }
                }
            }
        }
        if (!decimalPoints) {
            ambiguous.forEach(this::compareWithWholeNumbers);
        }
    }

    private void compareWithWholeNumbers(int column) {
        List<Quantity> all =
                table.present(column).map(cell -> Numbers.quantity(cell, "")).toList();
        // "1.200 s" is no less a decimal for standing above "800 ms".
        Set<String> unitsOfWhole = new HashSet<>();
        for (Quantity quantity : all) {
            if (LONG_WHOLE.matcher(quantity.digits()).matches()) {
                return;
            }
            if (SHORT_WHOLE.matcher(quantity.digits()).matches()) {
                unitsOfWhole.add(quantity.unit());
            }
        }
        for (Quantity quantity : all) {
            if (quantity.isAmbiguous() && unitsOfWhole.contains(quantity.unit())) {
                amongWhole.add(quantity.mark());
                if (quantity.digits().endsWith("0")) {
                    paddedAmongWhole.add(quantity.mark());
                }
            }
        }
    }

    Meaning of(char mark) {
        boolean point = mark == '.';
        boolean isDecimal = point ? decimalPoints : decimalCommas;
        boolean otherIsDecimal = point ? decimalCommas : decimalPoints;
        if (isDecimal) {
            return otherIsDecimal ? Meaning.UNSETTLED : Meaning.DECIMAL;
        }
        if (otherIsDecimal) {
            return !point || pointsGroup || amongWhole.contains(mark) ? Meaning.THOUSANDS : Meaning.UNSETTLED;
        }
        // Where points mark thousands, commas mark decimals and so do not divide cells.
        if (point && table.delimiter() == ',') {
            return paddedAmongWhole.contains(mark) ? Meaning.LIKELY_DECIMAL : Meaning.DECIMAL;
        }
        if (paddedAmongWhole.contains(mark)) {
            return Meaning.LIKELY_THOUSANDS;
        }
        if (point) {
            return Meaning.LIKELY_DECIMAL;
        }
        if (table.delimiter() != ';') {
            return Meaning.UNSETTLED;
        }
        return amongWhole.contains(mark) ? Meaning.LIKELY_DECIMAL : Meaning.DECIMAL;
    }
}
