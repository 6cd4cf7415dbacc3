package presetatlas.synth.dx7;

import static org.apiguardian.api.API.Status.INTERNAL;
import static presetatlas.math.Bounds.clamp;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.synth.Amplifier;
import presetatlas.synth.Anatomy;
import presetatlas.synth.OperatorWiring;
import presetatlas.synth.dx7.Dx7Indices.Global;
import presetatlas.synth.dx7.Dx7Indices.Op;

/** The DX7's carriers, routes and frequencies, as macros and blends need to know them. */
@API(status = INTERNAL)
public final class Dx7Anatomy implements OperatorWiring, Amplifier {
    /** What a step of an output or envelope level is worth, from 20 upwards. */
    private static final double STEP_DB = 0.7526;

    private static final double FEEDBACK_STEP_DB = 6.02;
    private static final int MAX_LEVEL = 99;
    private static final int MAX_COARSE = 31;
    private static final double MIN_RATIO = 0.5;
    private static final int MIDDLE_C = 60;
    private static final int VELOCITY = 100;

    /** Outputs are mixed as amplitudes to this power, which puts one that fades out 9 dB down at half way. */
    private static final double CROSSFADE_POWER = 0.7;

    /** The same for the levels of envelopes. A blend that comes out too loud can always be turned down. */
    private static final double ENVELOPE_POWER = 0.4;

    /** An operator with a lower output is more than 50 dB down. */
    private static final int MIN_HEARD_OUTPUT = 30;

    private static final List<Op> HELD_LEVELS = List.of(Op.LEVEL1, Op.LEVEL2, Op.LEVEL3);

    private static final List<Op> DECAY_RATES = List.of(Op.RATE2, Op.RATE3);

    /** A decay this slow takes nothing from the level of a note's start. */
    private static final int SLOW_RATE = 30;

    private final Dx7Indices layout;
    private final ParameterSet algorithm;

    private Dx7Anatomy(Schema schema) {
        layout = new Dx7Indices(schema);
        algorithm = ParameterSet.ofIndices(layout.index(Global.ALGORITHM));
    }

    /** @throws IllegalArgumentException if {@code schema} lacks one of the engine's parameters */
    public static Anatomy of(Schema schema) {
        Dx7Anatomy own = new Dx7Anatomy(schema);
        ParameterSet drones = ParameterSet.ofIndices(IntStream.range(0, Dx7.OPERATORS)
                .map(op -> own.layout.index(op, Op.LEVEL4))
                .toArray());
        Anatomy anatomy = new Anatomy(schema.tunings(), drones, Optional.of(own), Optional.of(own))
                .withTuning(schema, id -> id.startsWith("pitch."))
                .withTuning(schema, "transpose"::equals);
        for (int op = 1; op <= Dx7.OPERATORS; op++) {
            String pattern = "op" + op + "[.](mode|coarse|fine|detune)";
            anatomy = anatomy.withTuning(schema, id -> id.matches(pattern));
        }
        return anatomy;
    }

    /** Moves the outputs of the carriers, and their envelopes' levels by what an output cannot give. */
    @Override
    public Preset amplified(Preset preset, double decibels, ParameterSet frozen) {
        return amplified(preset, decibels, frozen, false);
    }

    /** It also slows the decays of carriers that are at full level. */
    @Override
    public Amplifier forcing() {
        return (preset, decibels, frozen) -> amplified(preset, decibels, frozen, true);
    }

    private Preset amplified(Preset preset, double decibels, ParameterSet frozen, boolean forced) {
        double[] values = preset.toArray();
        Algorithm wired = wiring(values);
        int steps = (int) Math.round(decibels / STEP_DB);
        for (int op = 0; op < Dx7.OPERATORS; op++) {
            int output = layout.index(op, Op.OUTPUT);
            if (wired.isCarrier(op) && values[output] > 0) {
                double moved = frozen.contains(output) ? 0 : clamp(steps, -values[output], MAX_LEVEL - values[output]);
                values[output] += moved;
                double left = steps - moved - shiftEnvelope(values, op, steps - moved, frozen);
                for (Op rate : forced && left > 0 ? DECAY_RATES : List.<Op>of()) {
                    int index = layout.index(op, rate);
                    values[index] -=
                            frozen.contains(index) ? 0 : Math.min(left, Math.max(0, values[index] - SLOW_RATE));
                }
            }
        }
        return preset.withValues(values);
    }

    /** Returns the steps by which it could. */
    private double shiftEnvelope(double[] values, int op, double steps, ParameterSet frozen) {
        int[] levels =
                HELD_LEVELS.stream().mapToInt(level -> layout.index(op, level)).toArray();
        if (IntStream.of(levels).anyMatch(frozen::contains)) {
            return 0;
        }
        double highest = IntStream.of(levels).mapToDouble(i -> values[i]).max().orElseThrow();
        double shift = Math.min(steps, MAX_LEVEL - highest);
        IntStream.of(levels).filter(i -> values[i] > 0).forEach(i -> values[i] += shift);
        return shift;
    }

    private Algorithm wiring(double[] values) {
        return Algorithm.numbered(layout.read(values, Dx7Indices.slot(Global.ALGORITHM)));
    }

    private Patch patch(double[] values) {
        Patch patch = new Patch(layout);
        patch.read(values);
        return patch;
    }

    @Override
    public int count() {
        return Dx7.OPERATORS;
    }

    @Override
    public int[] settings(int operator) {
        return Arrays.stream(Op.values())
                .mapToInt(setting -> layout.index(operator, setting))
                .toArray();
    }

    @Override
    public ParameterSet algorithm() {
        return algorithm;
    }

    @Override
    public double[] reordered(double[] values, int[] order) {
        double[] moved = values.clone();
        for (Op setting : Op.values()) {
            for (int op = 0; op < Dx7.OPERATORS; op++) {
                moved[layout.index(op, setting)] = values[layout.index(order[op], setting)];
            }
        }
        return moved;
    }

    @Override
    public boolean feeds(double[] values, int from, int to) {
        Algorithm wired = wiring(values);
        if (to == Dx7.OPERATORS) {
            return wired.isCarrier(from);
        }
        return from == to ? wired.feedbackTo == to : (wired.modulators(to) >> from & 1) != 0;
    }

    @Override
    public double depth(double[] values, int from, int to) {
        if (!feeds(values, from, to)) {
            return 0;
        }
        Patch patch = patch(values);
        int envelope = HELD_LEVELS.stream()
                .mapToInt(level -> patch.get(from, level))
                .max()
                .orElseThrow();
        int peak = Levels.peak(patch, from, patch.transposed(MIDDLE_C), VELOCITY);
        double cycles = Levels.amplitude(Levels.ofEnvelope(envelope, peak));
        if (to == Dx7.OPERATORS) {
            return cycles / Levels.amplitude(Levels.FULL);
        }
        return 2 * Math.PI * cycles * (from == to ? 2 * Dx7Voice.feedback(patch.get(Global.FEEDBACK)) : 1);
    }

    @Override
    public double hertz(double[] values, int operator) {
        Patch patch = patch(values);
        return OperatorFrequency.hertz(patch, operator, patch.transposed(MIDDLE_C));
    }

    @Override
    public void attenuate(double[] values, int operator, double decibels) {
        values[layout.index(operator, Op.OUTPUT)] -= decibels / STEP_DB;
    }

    @Override
    public void attenuateFeedback(double[] values, double decibels) {
        values[layout.index(Global.FEEDBACK)] -= decibels / FEEDBACK_STEP_DB;
    }

    /** Outputs are mixed as they are heard on middle C, after keyboard scaling, whose own mean would wander. */
    @Override
    public void crossfade(List<double[]> sources, double[] weights, double[] values) {
        List<Patch> patches = IntStream.range(0, weights.length)
                .mapToObj(i -> patch(weights[i] > 0 ? sources.get(i) : values))
                .toList();
        Patch mixed = patch(values);
        for (int i = 0; i < Dx7.OPERATORS; i++) {
            int op = i;
            for (Op setting : HELD_LEVELS) {
                int level = layout.index(op, setting);
                values[level] = mean(weights, sound -> sources.get(sound)[level], ENVELOPE_POWER);
            }
            int output = layout.index(op, Op.OUTPUT);
            double heard = mean(
                    weights,
                    sound -> Math.min(MAX_LEVEL, sources.get(sound)[output] + scaling(patches.get(sound), op)),
                    CROSSFADE_POWER);
            double scaling = scaling(mixed, op);
            if (heard - scaling > MAX_LEVEL + 1 || heard - scaling < -1) {
                double kept = (heard - clamp(heard - scaling, 0, MAX_LEVEL)) / scaling;
                if (scaling != 0 && kept < 1) {
                    values[layout.index(op, Levels.depthAt(mixed, op, mixed.transposed(MIDDLE_C)))] *= kept;
                }
            }
            values[output] = clamp(heard - scaling, 0, MAX_LEVEL);
        }
    }

    private static double scaling(Patch patch, int op) {
        return Levels.keyScaling(patch, op, patch.transposed(MIDDLE_C));
    }

    /** The mean of some levels as the amplitudes that they stand for, raised to a power. */
    private static double mean(double[] weights, IntToDoubleFunction level, double power) {
        double exponent = power * STEP_DB * Math.log(10) / 20;
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * Math.exp(exponent * level.applyAsDouble(i));
        }
        return Math.log(sum) / exponent;
    }

    /** No ratio is under a half, so the voice takes a lower transposition while an operator that is heard needs it. */
    @Override
    public void retune(double[] values, IntFunction<double[]> sourceOfOperator, int[] octaves) {
        int transpose = layout.index(Global.TRANSPOSE);
        Patch patch = patch(values);
        int[] keyed = IntStream.range(0, Dx7.OPERATORS)
                .filter(op -> !OperatorFrequency.isFixed(patch, op))
                .toArray();
        IntToDoubleFunction shift =
                op -> Math.pow(2, octaves[op] + (sourceOfOperator.apply(op)[transpose] - values[transpose]) / 12);
        for (int op : keyed) {
            if (patch.get(op, Op.OUTPUT) >= MIN_HEARD_OUTPUT
                    && OperatorFrequency.nominal(patch, op) * shift.applyAsDouble(op) < MIN_RATIO) {
                values[transpose] = sourceOfOperator.apply(op)[transpose];
            }
        }
        for (int op : keyed) {
            if (shift.applyAsDouble(op) != 1) {
                setRatio(values, op, OperatorFrequency.nominal(patch, op) * shift.applyAsDouble(op));
            }
        }
    }

    private void setRatio(double[] values, int op, double ratio) {
        double least = Double.POSITIVE_INFINITY;
        for (int coarse = MAX_COARSE; coarse >= 0; coarse--) {
            double whole = Math.max(MIN_RATIO, coarse);
            double fine = clamp(Math.rint(100 * (ratio / whole - 1)), 0, MAX_LEVEL);
            double error = Math.abs(whole * (1 + fine / 100) - ratio);
            if (error < least - 1e-9) {
                least = error;
                values[layout.index(op, Op.COARSE)] = coarse;
                values[layout.index(op, Op.FINE)] = fine;
            }
        }
    }
}
