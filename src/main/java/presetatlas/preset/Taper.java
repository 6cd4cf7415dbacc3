package presetatlas.preset;

import java.util.Locale;

/** How a control's travel is spread over a parameter's range. It changes no value, distance or blend. */
public enum Taper {
    /** Equal moves give equal differences. */
    LINEAR,
    /** Finer near zero: half the travel covers a quarter of a range from zero. */
    SQUARE,
    /** Much finer near zero: half the travel covers an eighth of a range from zero. */
    CUBIC,
    /** Equal moves give equal ratios. The range must lie above zero. */
    LOG;

    private static final double WIDE_RATIO = 20;
    private static final double MAX_LFO_HERTZ = 100;

    /** The taper that suits a unit and range: times, frequencies and depths in radians are finer at the low end. */
    public static Taper usual(Kind kind, String unit, double min, double max) {
        if (kind != Kind.CONTINUOUS || min < 0 || max < min * WIDE_RATIO) {
            return LINEAR;
        }
        return switch (unit.toLowerCase(Locale.ROOT)) {
            case "s", "sec", "seconds", "ms" -> min > 0 ? LOG : CUBIC;
            case "hz" -> min > 0 ? LOG : max <= MAX_LFO_HERTZ ? SQUARE : CUBIC;
            case "khz" -> min > 0 ? LOG : CUBIC;
            case "rad" -> SQUARE;
            default -> LINEAR;
        };
    }

    /** A scale on which the control moves evenly. */
    double warp(double value) {
        return switch (this) {
            case LINEAR -> value;
            case SQUARE -> Math.copySign(Math.sqrt(Math.abs(value)), value);
            case CUBIC -> Math.cbrt(value);
            case LOG -> Math.log(value);
        };
    }

    double unwarp(double warped) {
        return switch (this) {
            case LINEAR -> warped;
            case SQUARE -> warped * Math.abs(warped);
            case CUBIC -> warped * warped * warped;
            case LOG -> Math.exp(warped);
        };
    }
}
