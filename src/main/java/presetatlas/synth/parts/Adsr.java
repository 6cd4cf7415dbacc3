package presetatlas.synth.parts;

import java.util.stream.Stream;
import presetatlas.preset.Schema;

/**
 * A running curved envelope, as {@link #level} draws it. It keeps how far through its segment it is, not the time, so a change of a time
 * alters the pace from there on and the level never jumps.
 */
public final class Adsr {
    /** The shortest attack. A faster one would click. */
    private static final double MIN_ATTACK = 0.001;

    /** The shortest decay and release. */
    private static final double MIN_FALL = 0.005;

    private enum Stage {
        ATTACK,
        DECAY,
        RELEASE
    }

    private final int[] indices;
    private final Growth growth = new Growth();
    private Stage stage = Stage.ATTACK;
    private double attack;
    private double decay;
    private double sustain;
    private double release;
    private double curve;

    /** What a curved segment is multiplied by, kept to spare each step an exponential. */
    private double scale;

    private double progress;
    private double level;
    private double releasedAt;

    /** Reads attack, decay, sustain, release and curve from the values at {@code indices}. */
    public Adsr(int[] indices) {
        this.indices = indices.clone();
    }

    /**
     * Where {@code group}.attack, .decay, .sustain, .release and .curve lie among the schema's values.
     *
     * @throws IllegalArgumentException if one is missing
     */
    public static int[] indices(Schema schema, String group) {
        return Stream.of("attack", "decay", "sustain", "release", "curve")
                .mapToInt(name -> schema.indexOf(group + "." + name))
                .toArray();
    }

    /**
     * The level of an envelope, from 0 to 1.
     *
     * @param curve 0 for straight segments; below 0 each starts fast and slows, above 0 the reverse
     * @param hold when the key is let go
     * @param time since the key was struck
     */
    public static double level(
            double attack, double decay, double sustain, double release, double curve, double hold, double time) {
        double rise = Math.max(attack, MIN_ATTACK);
        double held = Math.min(time, hold);
        double level = held < rise
                ? segment(0, 1, curve, held / rise)
                : segment(1, sustain, curve, (held - rise) / Math.max(decay, MIN_FALL));
        return segment(level, 0, curve, (time - hold) / Math.max(release, MIN_FALL));
    }

    /** One segment of an envelope as SuperCollider's {@code Env} curves it, for {@code progress} from 0 to 1. */
    private static double segment(double from, double to, double curve, double progress) {
        if (progress <= 0 || progress >= 1) {
            return progress <= 0 ? from : to;
        }
        double share = isStraight(curve) ? progress : (1 - Math.exp(curve * progress)) / (1 - Math.exp(curve));
        return from + (to - from) * share;
    }

    private static boolean isStraight(double curve) {
        return Math.abs(curve) < 1e-6;
    }

    /** The same for the running segment, at less cost. */
    private double segment(double from, double to) {
        if (progress <= 0 || progress >= 1) {
            return progress <= 0 ? from : to;
        }
        return from + (to - from) * (isStraight(curve) ? progress : (1 - growth.exp(curve * progress)) * scale);
    }

    public void change(double[] values) {
        attack = Math.max(values[indices[0]], MIN_ATTACK);
        decay = Math.max(values[indices[1]], MIN_FALL);
        sustain = values[indices[2]];
        release = Math.max(values[indices[3]], MIN_FALL);
        if (curve != values[indices[4]]) {
            curve = values[indices[4]];
            scale = 1 / (1 - Math.exp(curve));
        }
    }

    public void start() {
        stage = Stage.ATTACK;
        progress = 0;
        level = 0;
        growth.reset();
    }

    public void release() {
        stage = Stage.RELEASE;
        progress = 0;
        releasedAt = level;
    }

    /** The level after {@code seconds} more. */
    public double advance(double seconds) {
        if (stage == Stage.ATTACK) {
            progress += seconds / attack;
            if (progress < 1) {
                level = segment(0, 1);
            } else {
                // The peak is always reached, however short the decay is beside one step.
                progress = (progress - 1) * attack / decay;
                stage = Stage.DECAY;
                level = 1;
            }
        } else if (stage == Stage.DECAY) {
            progress += seconds / decay;
            level = segment(1, sustain);
        } else {
            progress += seconds / release;
            level = segment(releasedAt, 0);
        }
        return level;
    }

    public boolean finished() {
        return stage == Stage.RELEASE && level == 0;
    }
}
