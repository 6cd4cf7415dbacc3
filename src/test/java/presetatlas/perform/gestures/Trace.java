package presetatlas.perform.gestures;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import presetatlas.perform.Touch;
import presetatlas.space.Point;

/** Synthetic pointer traces, with a hand's tremor and a device's rate, resolution and uneven timing. */
public enum Trace {
    MOUSE(125, 0.001, 500),
    FAST_MOUSE(1000, 0.0005, 500),
    TABLET(60, 0.0015, 2000),
    CAMERA(30, 0.002, 640);

    private final int hertz;
    private final double tremor;
    private final int pixels;

    Trace(int hertz, double tremor, int pixels) {
        this.hertz = hertz;
        this.tremor = tremor;
        this.pixels = pixels;
    }

    /** From DOWN to UP along a path, which gives a place in the square's coordinates for each time. */
    public List<Touch> along(long seed, double seconds, DoubleFunction<Point> path) {
        Random random = new Random(seed);
        List<Touch> touches = new ArrayList<>();
        int steps = (int) Math.ceil(seconds * hertz);
        for (int i = 0; i <= steps; i++) {
            double t = seconds * i / steps;
            Point at = Square.toPad(path.apply(t));
            touches.add(Touch.of(
                    seed,
                    i == 0 ? Touch.Phase.DOWN : i == steps ? Touch.Phase.UP : Touch.Phase.MOVE,
                    Math.rint((at.x() + tremor * random.nextGaussian()) * pixels) / pixels,
                    Math.rint((at.y() + tremor * random.nextGaussian()) * pixels) / pixels,
                    t + 0.1 * random.nextDouble() / hertz));
        }
        return touches;
    }

    /** Straight lines, each taking as long as the others, through x and y pairs. */
    public List<Touch> through(long seed, double seconds, double... xy) {
        int legs = xy.length / 2 - 1;
        return along(seed, seconds, t -> {
            int leg = Math.min(legs - 1, (int) (t / seconds * legs));
            double share = t / seconds * legs - leg;
            int i = 2 * leg;
            return new Point(xy[i] + share * (xy[i + 2] - xy[i]), xy[i + 1] + share * (xy[i + 3] - xy[i + 1]));
        });
    }

    /** Down through a key at a speed, to rest in the middle, with a sideways wobble of 5 Hz once inside. */
    public List<Touch> note(long seed, int key, double speed, double seconds, double vibratoDetector) {
        double x = (key - Square.LOWEST_KEY + 0.5) / Square.KEYS;
        return along(
                seed,
                0.15 / speed + seconds,
                t -> new Point(
                        x + vibratoDetector * Math.sin(10 * Math.PI * Math.max(0, t - 0.15 / speed - 0.04)),
                        Math.max(0.5, 1.15 - speed * t)));
    }
}
