package presetatlas.format.table;

import java.util.HashMap;
import java.util.Map;
import presetatlas.format.FormatException;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.Units;
import presetatlas.format.internal.Values;
import presetatlas.format.table.DecimalMarks.Meaning;
import presetatlas.format.table.Numbers.Quantity;
import presetatlas.preset.Parameter;

/** Reads the numbers of one column in its parameter's unit. What is in doubt gets a warning or an error. */
final class NumberColumn {
    private final PresetTable table;
    private final int column;
    private final DecimalMarks marks;
    private final Parameter parameter;
    private final Notes notes;
    private final Map<Character, Boolean> marksThousands = new HashMap<>();

    /** The unit of the numbers that have none in their cell. */
    private final String given;

    private final String wanted;

    /** Whether a percentage stands for a share of 1, as when a spreadsheet shows 0.25 as 25%. */
    private final boolean shares;

    /** @param declared the unit that the heading or the row of units gives, or empty */
    NumberColumn(PresetTable table, int column, DecimalMarks marks, Parameter parameter, String declared, Notes notes)
            throws FormatException {
        this.table = table;
        this.column = column;
        this.marks = marks;
        this.parameter = parameter;
        this.notes = notes;
        wanted = parameter.unit().isEmpty() ? declared : parameter.unit();
        shares = parameter.unit().isEmpty() && parameter.min() >= -1 && parameter.max() <= 1;
        if (shares && Units.convertible(declared, "%")) {
            boolean beyondOne = table.present(column)
                    .map(cell -> Numbers.quantity(cell, "").digits().replace(',', '.'))
                    .anyMatch(digits -> Math.abs(Values.number(digits)) > 1);
            given = beyondOne ? declared : "";
        } else if (Units.convertible(declared, wanted)) {
            given = declared;
        } else if (Units.isKnown(declared) && Units.isKnown(wanted)) {
            throw table.error(table.header(), column, "it is in " + declared + mismatch());
        } else {
            given = wanted;
        }
    }

    /** Whether numbers in this unit are taken as they are, for want of a way to convert them. */
    boolean ignores(String declared) {
        return !declared.isEmpty() && !Units.convertible(declared, parameter.unit()) && !isShare(given);
    }

    /** The cell's number, or NaN if it is none. */
    double read(TableRow row) throws FormatException {
        Quantity quantity = Numbers.quantity(row.cell(column), wanted);
        double number = quantity.isAmbiguous() ? quantity.value(isThousands(quantity, row)) : quantity.byPoint();
        number = Double.isNaN(number) ? quantity.byComma() : number;
        String unit = quantity.unit();
        if (!unit.isEmpty() && !Double.isNaN(number) && !isShare(unit) && !Units.convertible(unit, wanted)) {
            throw table.error(row, column, Notes.quote(row.cell(column)) + " is in " + unit + mismatch());
        }
        return converted(number, unit);
    }

    private String mismatch() {
        return ", but " + parameter.id() + (wanted.isEmpty() ? " has no unit" : " is in " + wanted);
    }

    private boolean isShare(String unit) {
        return shares && Units.convertible(unit, "%");
    }

    private double converted(double number, String ownUnit) {
        String unit = ownUnit.isEmpty() ? given : ownUnit;
        if (unit.isEmpty()) {
            return number;
        }
        return isShare(unit) ? Units.share(number) : Units.convert(number, unit, wanted);
    }

    /** Settled once for the column: by the table's other numbers, or else by the parameter's range. */
    private boolean isThousands(Quantity quantity, TableRow row) throws FormatException {
        Boolean settled = marksThousands.get(quantity.mark());
        if (settled != null) {
            return settled;
        }
        Meaning meaning = marks.of(quantity.mark());
        boolean thousands = meaning.isThousands();
        if (meaning != Meaning.DECIMAL && meaning != Meaning.THOUSANDS) {
            String doubt = Notes.quote(quantity.digits()) + " could be " + Values.text(quantity.byPoint()) + " or "
                    + Values.text(quantity.byComma());
            String advice = "save the table with one decimal mark and no thousands separators";
            if (fits(quantity.mark(), true) != fits(quantity.mark(), false)) {
                thousands = fits(quantity.mark(), true);
            } else if (meaning == Meaning.UNSETTLED) {
                throw table.error(row, column, doubt + "; " + advice);
            }
            String warning = doubt + " and was taken for " + Values.text(quantity.value(thousands))
                    + ", and others in the column likewise; if that is wrong, " + advice;
            notes.add(
                    "columns had numbers that can be read in two ways",
                    () -> table.error(row, column, warning).getMessage());
        }
        marksThousands.put(quantity.mark(), thousands);
        return thousands;
    }

    private boolean fits(char mark, boolean thousands) {
        return table.present(column)
                .map(cell -> Numbers.quantity(cell, wanted))
                .filter(quantity -> quantity.isAmbiguous() && quantity.mark() == mark)
                .mapToDouble(quantity -> converted(quantity.value(thousands), quantity.unit()))
                .allMatch(value -> value >= parameter.min() && value <= parameter.max());
    }
}
