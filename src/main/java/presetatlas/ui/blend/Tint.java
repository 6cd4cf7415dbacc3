package presetatlas.ui.blend;

import static presetatlas.math.Bounds.clamp;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import presetatlas.space.Colour;

/**
 * A colour that can be mixed and extrapolated: a place in the plane of hue and saturation, and a luminance. The plane
 * is that of the logarithms of the linear channels' ratios, in which grey is at the origin.
 */
record Tint(double x, double y, double luminance) {
    /** The band of the map's colours, on which {@link Colour#LABEL} has a contrast of 7 to 1. */
    static final double MIN_LUMINANCE = 0.35;

    static final double MAX_LUMINANCE = 0.68;

    /** About as saturated as most of the map's colours. */
    private static final double SATURATION = 0.7;

    private static final double[] LUMINANCES = {0.2126, 0.7152, 0.0722};

    /** Keeps a channel that is nearly off from taking a colour far out in the plane. */
    private static final double FLOOR = 0.08;

    static Tint of(Colour colour) {
        double[] linear = IntStream.of(colour.red(), colour.green(), colour.blue())
                .mapToDouble(channel -> decoded(channel / 255.0))
                .toArray();
        double x = 0;
        double y = 0;
        for (int i = 0; i < linear.length; i++) {
            x += Math.log(linear[i] + FLOOR) * Math.cos(angle(i)) * 2 / 3;
            y += Math.log(linear[i] + FLOOR) * Math.sin(angle(i)) * 2 / 3;
        }
        return new Tint(x, y, luminance(linear));
    }

    private static double angle(int channel) {
        return 2 * Math.PI * channel / 3;
    }

    private static double luminance(double[] linear) {
        return IntStream.range(0, linear.length)
                .mapToDouble(i -> LUMINANCES[i] * linear[i])
                .sum();
    }

    private static double decoded(double value) {
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }

    private static int encoded(double value) {
        return (int) Math.round(255 * (value <= 0.0031308 ? 12.92 * value : 1.055 * Math.pow(value, 1 / 2.4) - 0.055));
    }

    double distanceTo(Tint other) {
        return Math.hypot(x - other.x, y - other.y);
    }

    /** A clear colour whose hue is this many degrees from this one's. */
    Tint turned(double degrees) {
        double hue = Math.atan2(y, x) + Math.toRadians(degrees);
        return new Tint(SATURATION * Math.cos(hue), SATURATION * Math.sin(hue), luminance);
    }

    /** This with no more saturation than {@code other} has, or than a clear colour if that is more. */
    Tint noStrongerThan(Tint other) {
        double kept = Math.min(1, Math.max(SATURATION, Math.hypot(other.x, other.y)) / Math.hypot(x, y));
        return new Tint(kept * x, kept * y, luminance);
    }

    /** Within the band. A colour that a screen cannot show gives up saturation, and keeps its luminance. */
    Colour colour() {
        double wanted = clamp(luminance, MIN_LUMINANCE, MAX_LUMINANCE);
        double[] ratios = IntStream.range(0, 3)
                .mapToDouble(i -> Math.exp(x * Math.cos(angle(i)) + y * Math.sin(angle(i))))
                .toArray();
        double scale = (wanted + FLOOR) / luminance(ratios);
        double[] offsets = DoubleStream.of(ratios)
                .map(ratio -> ratio * scale - FLOOR - wanted)
                .toArray();
        double excess = DoubleStream.of(offsets)
                .map(offset -> offset > 0 ? offset / (1 - wanted) : -offset / wanted)
                .reduce(1, Math::max);
        int[] channels = DoubleStream.of(offsets)
                .mapToInt(offset -> encoded(clamp(wanted + offset / excess, 0, 1)))
                .toArray();
        return new Colour(channels[0], channels[1], channels[2]);
    }
}
