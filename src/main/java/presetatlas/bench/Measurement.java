package presetatlas.bench;

import java.util.Locale;

/**
 * One line of the benchmark's table.
 *
 * @param ours our measurement, with its unit
 * @param peer the peer's measurement with its name, why there is none, or empty
 */
record Measurement(String work, String ours, String peer, String target, Verdict verdict) {
    /** Formats numbers alike in every locale. */
    @SuppressWarnings("AnnotateFormatMethod")
    static String text(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }

    /** Whether the target was reached. */
    enum Verdict {
        MET,
        MISSED,
        /** The peer or the display that the row needs is absent. */
        UNKNOWN;

        static Verdict of(boolean met) {
            return met ? MET : MISSED;
        }
    }
}
