package presetatlas.format.table;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import presetatlas.format.internal.Units;
import presetatlas.format.internal.Values;

/** How a cell spells a number and its unit, or the lack of one. */
final class Numbers {
    /** The marks for no value of R, pandas, SPSS, Stata, SAS, databases, C libraries and people. */
    private static final Pattern MISSING = Pattern.compile(
            "(?iu)|na|n/a|n\\.\\h?a\\.?|k\\.\\h?a\\.|<na>|na_\\w+_|[+-]?nan(\\(\\w*\\))?|-?1[.,]#(ind|qnan)0*"
                    + "|null|\\(null\\)|\\$null\\$|\\\\n|none|nil|missing|[-\u2013\u2014\u2212]+|\\?+|,|\\.[a-z_.]?");

    /** Spreadsheets' errors, which are translated, and the hashes of a column that was too narrow. */
    private static final Pattern ERROR = Pattern.compile(
            "(?iu)#[\\p{L}\\d/.¡¿_ ]{2,20}[!?]|#\\p{L}[/.]\\p{L}\\.?|#(nv|nb|yok|hiányzik|není_k_dispozici|nedostupný)"
                    + "|##+|(err|fehler)\\h?:\\d{3}");

    private static final Pattern INFINITY = Pattern.compile("(?i)[+-]?\\h?(inf(inity)?|\u221e|oo|1[.,]#inf0*)");
    private static final Pattern SPACED_THOUSANDS =
            Pattern.compile("[+-]?[1-9]\\d{0,2}(?:[\\h'\u2019]\\d{3}){1,6}(?:[.,]\\d++)?");
    private static final Pattern COMMA_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}(?:,\\d{3}){1,6}(?:\\.\\d++)?");
    private static final Pattern POINT_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}(?:\\.\\d{3}){1,6}(?:,\\d++)?");
    private static final Pattern WITH_UNIT = Pattern.compile("(.{0,40}?[\\d.\u221e\\h]|.?(?i:inf))([%°\\p{L}]{1,12})");

    /**
     * A cell's text, divided.
     *
     * @param unit empty if there is none
     */
    record Quantity(String digits, String unit) {
        /** The number if a point is the decimal mark, or NaN. */
        double byPoint() {
            double value = Values.number(
                    digits.indexOf(',') >= 0 && COMMA_THOUSANDS.matcher(digits).matches()
                            ? digits.replace(",", "")
                            : digits);
            if (Double.isNaN(value) && INFINITY.matcher(digits).matches()) {
                return digits.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            }
            return value;
        }

        /** The number if a comma is the decimal mark, or NaN. */
        double byComma() {
            if (digits.indexOf('.') >= 0 && !POINT_THOUSANDS.matcher(digits).matches()) {
                return Double.NaN;
            }
            return Values.number(digits.replace(".", "").replace(',', '.'));
        }

        boolean isNumber() {
            return !Double.isNaN(byPoint()) || !Double.isNaN(byComma());
        }

        /** Whether it is such as "1.234", whose mark may be decimal or stand after the thousands. */
        boolean isAmbiguous() {
            int mark = digits.length() - 4;
            return mark > 0
                    && (digits.charAt(mark) == '.' || digits.charAt(mark) == ',')
                    && Math.abs(byPoint() - byComma()) > 0;
        }

        /** The mark of one that is ambiguous. */
        char mark() {
            return digits.charAt(digits.length() - 4);
        }

        /** The value of one that is ambiguous. */
        double value(boolean thousands) {
            return thousands == (mark() == ',') ? byPoint() : byComma();
        }
    }

    private Numbers() {}

    static boolean isMissing(String cell) {
        String text = Cells.trim(cell);
        if (!text.isEmpty()
                && Character.isDigit(text.charAt(text.length() - 1))
                && text.indexOf('#') < 0
                && text.indexOf(':') < 0) {
            return false;
        }
        return MISSING.matcher(text).matches() || ERROR.matcher(text).matches();
    }

    /** Whether it is a number in some notation, or a percentage. Other units take a whole column to tell from words. */
    static boolean looksNumeric(String cell) {
        Quantity quantity = quantity(cell, "");
        return (quantity.unit().isEmpty() || quantity.unit().equals("%")) && quantity.isNumber();
    }

    /** @param ownUnit one that may follow the number besides the known ones, or empty */
    static Quantity quantity(String cell, String ownUnit) {
        String text = Cells.trim(cell);
        if (text.chars().allMatch(c -> c == '.' || c == '-' || (c >= '0' && c <= '9'))) {
            return new Quantity(text, "");
        }
        // Spreadsheets mark a number as text with a leading apostrophe or as ="12"; typesetting has its own minus.
        text = text.replaceFirst("^'|^=\"(.*)\"$", "$1").replace('\u2212', '-').replace('\u2013', '-');
        text = Normalizer.normalize(text, Normalizer.Form.NFKC);
        Matcher known = WITH_UNIT.matcher(text);
        String unit = known.matches() && Units.isKnown(known.group(2))
                ? known.group(2)
                : text.endsWith(ownUnit) ? ownUnit : "";
        text = Cells.trim(text.substring(0, text.length() - unit.length()));
        return new Quantity(
                SPACED_THOUSANDS.matcher(text).matches() ? text.replaceAll("[\\h'\u2019]", "") : text, unit);
    }
}
