package presetatlas.synth.polygon;

import java.util.Arrays;
import presetatlas.synth.Voice;

/**
 * A band-limited polygon oscillator.
 *
 * <p>It follows the waveform in chords of at most one frame, which begin anew at each vertex. Every change of slope
 * gets a four-point polyBLAMP, and the jump of each tooth the matching polyBLEP. Correcting the vertices alone, with
 * their exact slopes, would overshoot without bound once a tooth is narrower than a frame; chords cannot.
 */
final class PolygonOscillator {
    /** The frames by which the output is late, since a correction begins two frames before its corner. */
    private static final int DELAY = 2;

    private static final int TAIL = 4;

    /** The longest chord, as a share of the angle that is left to the pole, where the waveform is steepest. */
    private static final double MAX_CHORD = 0.2;

    /** In frames. A vertex this close is taken into the chord before it. */
    private static final double SLACK = 1e-3;

    private final double[] frames = new double[Voice.BLOCK + TAIL];
    private double time;
    private double turn;
    private double along;
    private double value;
    private double slope;
    private double jump;
    private double half;
    private double tilt;
    private double scale;

    /** Begins at a zero crossing, with the polygon turned by {@code phase} turns. */
    void start(double order, double teeth, double phase) {
        Arrays.fill(frames, 0);
        shape(order, teeth);
        along = phase * order - Math.floor(phase * order);
        time = 0;
        turn = 0;
        value = 0;
        slope = 0;
        jump = 0;
    }

    private void shape(double order, double teeth) {
        half = Math.PI / order;
        tilt = PolygonShapes.tilt(half, teeth);
        scale = cosine(half + tilt);
    }

    /**
     * Renders a block, over which the shape moves to this order and these teeth.
     *
     * @param pitch the turns of the point in a frame
     * @param pace its turns in a frame as seen from the polygon, which may itself turn; above 0
     * @return an array that begins with the block, within ±1, and holds until the next call
     */
    double[] render(double order, double teeth, double pitch, double pace) {
        System.arraycopy(frames, Voice.BLOCK, frames, 0, TAIL);
        Arrays.fill(frames, TAIL, frames.length, 0);
        double halfBefore = half;
        double tiltBefore = tilt;
        double scaleBefore = scale;
        shape(order, teeth);
        double sidesPerFrame = order * pace;
        double framesPerSide = 1 / sidesPerFrame;
        double chordFrames = MAX_CHORD / (2 * Math.PI * pace);
        double room = cosine(halfBefore * (2 * along - 1) + tiltBefore);
        while (time < Voice.BLOCK) {
            double step = Math.min(1, chordFrames * room);
            double toVertex = (1 - along) * framesPerSide;
            boolean vertex = toVertex < step + SLACK;
            step = vertex ? Math.max(toVertex, 1e-9) : step;
            along = vertex ? 1 : along + step * sidesPerFrame;
            turn += step * pitch;
            turn -= Math.floor(turn);
            double share = Math.min(1, (time + step) / Voice.BLOCK);
            double halfNow = halfBefore + share * (half - halfBefore);
            double tiltNow = tiltBefore + share * (tilt - tiltBefore);
            double height = (scaleBefore + share * (scale - scaleBefore)) * sine(turn);
            room = cosine(halfNow * (2 * along - 1) + tiltNow);
            chord(step, height / room);
            if (vertex) {
                along = 0;
                room = cosine(tiltNow - halfNow);
                jump = height / room - value;
                value += jump;
            }
        }
        time -= Voice.BLOCK;
        return frames;
    }

    /** Draws a line to {@code end} over {@code step} frames, and smooths the corner and any jump at its start. */
    private void chord(double step, double end) {
        int frame = (int) Math.ceil(time);
        double d = frame - time;
        double e = 1 - d;
        double newSlope = (end - value) / step;
        double bend = (newSlope - slope) * (1.0 / 120);
        double d4 = d * d * d * d;
        double e4 = e * e * e * e;
        // The two inner pieces of the residual mirror each other, as do the outer.
        frames[frame] += bend * d4 * d;
        frames[frame + 1] += bend * innerRamp(e);
        frames[frame + DELAY] += bend * innerRamp(d);
        frames[frame + 3] += bend * e4 * e;
        if (jump != 0) {
            frames[frame] += jump * d4 / 24;
            frames[frame + 1] -= jump * innerStep(e);
            frames[frame + DELAY] += jump * innerStep(d);
            frames[frame + 3] -= jump * e4 / 24;
            jump = 0;
        }
        time += step;
        for (int covered = frame; covered < time; covered++) {
            frames[covered + DELAY] += value + newSlope * (d + covered - frame);
        }
        value = end;
        slope = newSlope;
    }

    /** 120 times the polyBLAMP residual, {@code d} of a frame from the corner. */
    private static double innerRamp(double d) {
        return 28 + d * (-60 + d * (40 + d * d * (-10 + 3 * d)));
    }

    /** The polyBLEP residual {@code d} of a frame after the jump: the derivative of the ramp's. */
    private static double innerStep(double d) {
        return (-12 + d * (16 + d * d * (-8 + 3 * d))) / 24;
    }

    /** For 0 to 1 turn. */
    private static double sine(double turns) {
        return turns < 0.5 ? cosine(2 * Math.PI * (turns - 0.25)) : -cosine(2 * Math.PI * (turns - 0.75));
    }

    /** The Taylor series, which is within 1e-8 from -π/2 to π/2. */
    private static double cosine(double x) {
        double s = x * x;
        double s2 = s * s;
        double low = 1 - s * 0.5 + s2 * (1.0 / 24 - s * (1.0 / 720));
        return low + s2 * s2 * (1.0 / 40_320 - s * (1.0 / 3_628_800) + s2 * (1.0 / 479_001_600));
    }
}
