package presetatlas.synth;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.function.IntFunction;
import org.apiguardian.api.API;
import presetatlas.preset.ParameterSet;

/**
 * The like oscillators of a synth, which modulate each other or are heard, for a blend to match between presets.
 * Operators count from 0. Every array of values is in the order of the schema that this was made for.
 */
@API(status = INTERNAL)
public interface OperatorWiring {
    int count();

    /** The indices of an operator's own parameters, in the same order for every operator. */
    int[] settings(int operator);

    /** The parameters that choose one of several fixed wirings. There are none where every route has an amount. */
    ParameterSet algorithm();

    /** A copy in which operator {@code order[i]} has moved to place i. The {@link #algorithm} stays as it is. */
    double[] reordered(double[] values, int[] order);

    /** Whether there is a route between two operators, whatever its amount. {@link #count} stands for the output. */
    boolean feeds(double[] values, int from, int to);

    /** How much goes along a route at most: in radians, or to the output as a share of full scale. */
    double depth(double[] values, int from, int to);

    /** An operator's frequency on middle C, in Hz. */
    double hertz(double[] values, int operator);

    /** Turns down all that leaves an operator. */
    void attenuate(double[] values, int operator, double decibels);

    /** Turns down what operators feed back to themselves, where that is not a route like any other. */
    default void attenuateFeedback(double[] values, double decibels) {}

    /** Mixes anew those levels whose own scale would leave a hole between two sounds. The weights sum to one. */
    default void crossfade(List<double[]> sources, double[] weights, double[] values) {}

    /**
     * Gives each operator the frequency that it has in its source, from which its tuning was copied, raised by some
     * octaves. Another transposition would otherwise change it.
     */
    void retune(double[] values, IntFunction<double[]> sourceOfOperator, int[] octaves);
}
