package presetatlas.synth.dx7;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.synth.Note;
import presetatlas.synth.dx7.Dx7Indices.Global;

/**
 * The wiring and curves of one voice, from the engine's own parts, so that a picture of them is true. Operators count
 * from 1 to 6, as on the DX7. A curve has its points evenly spread from the start of a note to the end of its length.
 */
public final class Dx7Shapes {
    /** The lowest level of an envelope, in dB from full scale. */
    public static final double FLOOR_DB = decibels(Levels.FLOOR);

    private static final double TICK_SECONDS = 0.001;

    private record Lookup(Schema schema, Dx7Indices layout) {}

    /** A window draws many pictures of one schema in each frame. */
    private static volatile @Nullable Lookup last;

    private final Patch patch;

    private Dx7Shapes(Patch patch) {
        this.patch = patch;
    }

    /** @throws IllegalArgumentException if the preset lacks one of the engine's parameters */
    public static Dx7Shapes of(Preset preset) {
        Lookup known = last;
        if (known == null || !known.schema().equals(preset.schema())) {
            known = new Lookup(preset.schema(), new Dx7Indices(preset.schema()));
            last = known;
        }
        Patch patch = new Patch(known.layout());
        patch.read(preset.toArray());
        return new Dx7Shapes(patch);
    }

    /** From 1 to 32. */
    public int algorithm() {
        return patch.get(Global.ALGORITHM);
    }

    /** The operators that are heard, in rising order. */
    public List<Integer> carriers() {
        return numbers(patch.algorithm().carriers);
    }

    /** The operators that modulate this one, feedback apart, in rising order. All have higher numbers than it. */
    public List<Integer> modulators(int operator) {
        return numbers(patch.algorithm().modulators(index(operator)));
    }

    /** The operator whose output is fed back. It differs from {@link #feedbackTo} in algorithms 4 and 6. */
    public int feedbackFrom() {
        return patch.algorithm().feedbackFrom + 1;
    }

    /** The operator that the feedback modulates. */
    public int feedbackTo() {
        return patch.algorithm().feedbackTo + 1;
    }

    /** Whether the operator keeps its frequency whatever the key. */
    public boolean isFixed(int operator) {
        return OperatorFrequency.isFixed(patch, index(operator));
    }

    /** What the DX7 displays: the ratio to the key's pitch or, if the operator is fixed, its frequency in Hz. */
    public double tuning(int operator) {
        return OperatorFrequency.nominal(patch, index(operator));
    }

    /** The operator's frequency for a MIDI key, with transpose and detune. */
    public double hertz(int operator, int key) {
        return OperatorFrequency.hertz(patch, index(operator), patch.transposed(key));
    }

    /**
     * An operator's level in dB from full scale, with its output, keyboard scaling and velocity. It leaves out the LFO,
     * and the fade that ends a note whose level 4 can be heard.
     */
    public double[] envelope(int operator, Note note, int points) {
        OperatorEnvelope envelope = new OperatorEnvelope();
        envelope.start(patch, index(operator), patch.transposed(note.key()), note.velocity());
        return trace(note, points, seconds -> decibels(envelope.advance(seconds)), envelope::release);
    }

    /** The pitch envelope, in semitones from the key. */
    public double[] pitchEnvelope(Note note, int points) {
        PitchEnvelope envelope = new PitchEnvelope(patch);
        envelope.start();
        return trace(note, points, seconds -> 12 * envelope.advance(seconds), envelope::release);
    }

    /** The LFO within ±1, with its delay and without its depths. Sample and hold differs from note to note. */
    public double[] lfo(Note note, int points) {
        Lfo lfo = new Lfo(patch);
        lfo.start(note.key());
        DoubleUnaryOperator advance = seconds -> {
            lfo.advance(seconds);
            return lfo.value();
        };
        return trace(note, points, advance, () -> {});
    }

    public double lfoHertz() {
        return Lfo.hertz(patch.get(Global.LFO_SPEED));
    }

    private static double[] trace(Note note, int points, DoubleUnaryOperator advance, Runnable release) {
        if (points < 2) {
            throw new IllegalArgumentException("a curve needs at least 2 points, not " + points);
        }
        double gap = note.lengthSeconds() / (points - 1);
        int ticks = (int) Math.ceil(gap / TICK_SECONDS);
        double[] curve = new double[points];
        curve[0] = advance.applyAsDouble(0);
        boolean held = true;
        for (int point = 1; point < points; point++) {
            for (int tick = 0; tick < ticks; tick++) {
                if (held && (point - 1 + (tick + 0.5) / ticks) * gap > note.holdSeconds()) {
                    held = false;
                    release.run();
                }
                curve[point] = advance.applyAsDouble(gap / ticks);
            }
        }
        return curve;
    }

    private static double decibels(double level) {
        return 20 * Math.log10(2) * (level - Levels.FULL) / Levels.DOUBLING;
    }

    private static int index(int operator) {
        if (operator < 1 || operator > Dx7.OPERATORS) {
            throw new IllegalArgumentException("operator must be from 1 to 6, not " + operator);
        }
        return operator - 1;
    }

    private static List<Integer> numbers(int bits) {
        return IntStream.rangeClosed(1, Dx7.OPERATORS)
                .filter(operator -> (bits >> (operator - 1) & 1) != 0)
                .boxed()
                .toList();
    }
}
