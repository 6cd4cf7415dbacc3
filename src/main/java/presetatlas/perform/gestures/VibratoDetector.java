package presetatlas.perform.gestures;

import java.util.ArrayList;
import java.util.List;

/**
 * Reads a vibrato from the turning points of a sideways motion. A slanted or bowed stroke has too few of them, and a
 * tremor's are too small, so neither bends the pitch.
 */
final class VibratoDetector {
    /** How far the pointer must come back, in sides of the square, for a turn to count. */
    private static final double MIN_SWING = 0.02;

    private static final double MAX_SWING_SECONDS = 0.35;
    private static final double SEMITONES_PER_SIDE = 16;

    private final List<Turn> turns = new ArrayList<>();
    private Turn furthest;
    private double direction;

    VibratoDetector(double x, double seconds) {
        furthest = new Turn(x, seconds);
    }

    void add(double x, double seconds) {
        double moved = x - furthest.x;
        if (moved * direction > 0) {
            furthest = new Turn(x, seconds);
        } else if (Math.abs(moved) > MIN_SWING) {
            if (direction != 0) {
                turn();
            }
            direction = Math.signum(moved);
            furthest = new Turn(x, seconds);
        }
    }

    private void turn() {
        if (!turns.isEmpty() && furthest.seconds - turns.get(turns.size() - 1).seconds > MAX_SWING_SECONDS) {
            turns.clear();
        }
        turns.add(furthest);
        if (turns.size() > 5) {
            turns.remove(0);
        }
    }

    /** The vibrato of the last two cycles, or none if the wobble has stopped by {@code seconds}. */
    Vibrato at(double seconds) {
        int swings = turns.size() - 1;
        if (swings < 1) {
            return Vibrato.NONE;
        }
        double each = (turns.get(swings).seconds - turns.get(0).seconds) / swings;
        if (seconds - turns.get(swings).seconds > 2 * each + 0.1) {
            return Vibrato.NONE;
        }
        double travel = 0;
        for (int i = 0; i < swings; i++) {
            travel += Math.abs(turns.get(i + 1).x - turns.get(i).x);
        }
        return new Vibrato(
                each > 0 ? Math.min(Vibrato.FASTEST, 0.5 / each) : Vibrato.FASTEST,
                Math.min(Vibrato.DEEPEST, SEMITONES_PER_SIDE * travel / swings / 2));
    }

    private record Turn(double x, double seconds) {}
}
