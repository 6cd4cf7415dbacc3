package presetatlas.perform.gestures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import presetatlas.space.Point;

/** A drawn envelope: a height for each distance from the side of entry, and how far the pointer went back on itself. */
public final class Outline {
    /** How many harmonics lie across the square. */
    public static final int HARMONICS = 24;

    /** How many decibels lie between the top of a spectral envelope and the bottom. */
    public static final double DECIBELS = 48;

    private static final int STEPS = 200;
    private static final double MIN_REACH = 0.2;
    private static final double MIN_REVERSAL = 0.03;
    private static final double MIN_PEAK = 0.05;

    /** A stage as wide as the square lasts this long, and one half as wide a quarter of it. */
    private static final double MAX_SECONDS = 4;

    private final double[] heights;
    private final double reversed;

    private Outline(double[] heights, double reversed) {
        this.heights = heights;
        this.reversed = reversed;
    }

    /** Where a stretch is drawn more than once, the first pass gives its height. */
    static Outline of(List<Point> path) {
        List<Double> heights = new ArrayList<>(List.of(path.get(0).y()));
        for (int i = 1; i < path.size(); i++) {
            Point from = path.get(i - 1);
            Point to = path.get(i);
            while (heights.size() <= to.x() * STEPS && to.x() > from.x()) {
                double share = Square.unit(((double) heights.size() / STEPS - from.x()) / (to.x() - from.x()));
                heights.add(from.y() + share * (to.y() - from.y()));
            }
        }
        return new Outline(heights.stream().mapToDouble(h -> h).toArray(), reversed(path));
    }

    private static double reversed(List<Point> path) {
        double total = 0;
        double extreme = 0;
        boolean back = false;
        for (Point point : path) {
            double retreat = extreme - point.x();
            if (back ? retreat > 0 : retreat > MIN_REVERSAL) {
                back = true;
                total += retreat;
                extreme = point.x();
            } else if (retreat < (back ? -MIN_REVERSAL : 0)) {
                back = false;
                extreme = point.x();
            }
        }
        return total;
    }

    /** Whether it goes far enough in, and high enough, to be meant. */
    public boolean isEnough() {
        return heights.length > MIN_REACH * STEPS && peak() > MIN_PEAK;
    }

    /** From 0 with no reversal to 1 when the reversals add up to the square's width. */
    public double irregularity() {
        return Square.unit(reversed);
    }

    /** The amplitudes of harmonics 1 to {@link #HARMONICS}, of which those beyond the end of the stroke are silent. */
    public double[] amplitudes() {
        double[] amplitudes = new double[HARMONICS];
        for (int k = 0; k < HARMONICS && k * STEPS / (HARMONICS - 1) < heights.length; k++) {
            amplitudes[k] = Math.pow(10, DECIBELS * (heights[k * STEPS / (HARMONICS - 1)] - 1) / 20);
        }
        return amplitudes;
    }

    /** The centroid of the {@link #amplitudes}, in harmonics. */
    public double centroid() {
        double[] amplitudes = amplitudes();
        double moment = 0;
        for (int k = 0; k < HARMONICS; k++) {
            moment += (k + 1) * amplitudes[k];
        }
        return moment / Arrays.stream(amplitudes).sum();
    }

    /**
     * The outline as an envelope in time. The attack ends at the first 90% of the peak, the sustain is the median of
     * what follows, and the release starts at the last 70% of that.
     */
    public Stages stages() {
        double peak = Math.max(peak(), MIN_PEAK);
        int last = heights.length - 1;
        int top = 0;
        while (top < last && heights[top] < 0.9 * peak) {
            top++;
        }
        double[] rest = Arrays.stream(heights, top, last + 1).sorted().toArray();
        double held = rest[rest.length / 2];
        int settled = top;
        while (settled < last && heights[settled] > held + 0.1 * (peak - held)) {
            settled++;
        }
        int letGo = last;
        while (letGo > settled && heights[letGo] < 0.7 * held) {
            letGo--;
        }
        // Nobody draws exactly along the floor. A sound that dies away does so at its own pace when let go.
        boolean dies = held < 0.1 * peak;
        return new Stages(
                seconds(top),
                seconds(settled - top),
                dies ? 0 : held / peak,
                seconds(dies ? settled - top : last - letGo));
    }

    private double peak() {
        return Arrays.stream(heights).max().orElse(0);
    }

    private static double seconds(int steps) {
        return MAX_SECONDS * steps * steps / (STEPS * STEPS);
    }

    /** The share of the square's width that stands for a stage of this many seconds. */
    public static double widthOf(double seconds) {
        return Math.sqrt(seconds / MAX_SECONDS);
    }

    /** Times in seconds, and the sustain as a share of the peak. */
    public record Stages(double attack, double decay, double sustain, double release) {}
}
