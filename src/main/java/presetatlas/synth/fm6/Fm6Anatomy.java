package presetatlas.synth.fm6;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import presetatlas.math.Pitch;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.synth.Amplifier;
import presetatlas.synth.Anatomy;
import presetatlas.synth.OperatorWiring;

/** The routes and frequencies of fm6, as macros and blends need to know them. */
@API(status = INTERNAL)
public final class Fm6Anatomy implements OperatorWiring, Amplifier {
    private static final int MIDDLE_C = 60;

    private final Fm6Indices layout;

    private Fm6Anatomy(Schema schema) {
        layout = new Fm6Indices(schema);
    }

    /** @throws IllegalArgumentException if {@code schema} lacks one of the engine's parameters */
    public static Anatomy of(Schema schema) {
        Fm6Anatomy own = new Fm6Anatomy(schema);
        Anatomy anatomy = new Anatomy(schema.tunings(), ParameterSet.NONE, Optional.of(own), Optional.of(own));
        for (int op = 1; op <= Fm6.OPERATORS; op++) {
            anatomy = anatomy.withTuning(schema, Set.of("coarse." + op, "fine." + op)::contains);
        }
        return anatomy;
    }

    @Override
    public Preset amplified(Preset preset, double decibels, ParameterSet frozen) {
        double[] values = preset.toArray();
        IntStream.of(layout.level).filter(i -> !frozen.contains(i)).forEach(i -> values[i] *= factor(decibels));
        return preset.withValues(values);
    }

    private static double factor(double decibels) {
        return Math.pow(10, decibels / 20);
    }

    @Override
    public int count() {
        return Fm6.OPERATORS;
    }

    @Override
    public int[] settings(int operator) {
        return Arrays.stream(layout.ownSettings)
                .mapToInt(setting -> setting[operator])
                .toArray();
    }

    @Override
    public ParameterSet algorithm() {
        return ParameterSet.NONE;
    }

    @Override
    public double[] reordered(double[] values, int[] order) {
        double[] moved = values.clone();
        for (int i = 0; i < Fm6.OPERATORS; i++) {
            for (int[] setting : layout.ownSettings) {
                moved[setting[i]] = values[setting[order[i]]];
            }
            for (int j = 0; j < Fm6.OPERATORS; j++) {
                moved[layout.pm[i][j]] = values[layout.pm[order[i]][order[j]]];
            }
        }
        return moved;
    }

    @Override
    public boolean feeds(double[] values, int from, int to) {
        return true;
    }

    @Override
    public double depth(double[] values, int from, int to) {
        return values[route(from, to)];
    }

    private int route(int from, int to) {
        return to == Fm6.OPERATORS ? layout.level[from] : layout.pm[to][from];
    }

    @Override
    public double hertz(double[] values, int operator) {
        return Pitch.hertz(MIDDLE_C) * values[layout.coarse[operator]] * (1 + values[layout.fine[operator]]);
    }

    @Override
    public void attenuate(double[] values, int operator, double decibels) {
        for (int to = 0; to <= Fm6.OPERATORS; to++) {
            values[route(operator, to)] *= factor(-decibels);
        }
    }

    @Override
    public void retune(double[] values, IntFunction<double[]> sourceOfOperator, int[] octaves) {
        for (int op = 0; op < Fm6.OPERATORS; op++) {
            values[layout.coarse[op]] *= 1 << octaves[op];
        }
    }
}
