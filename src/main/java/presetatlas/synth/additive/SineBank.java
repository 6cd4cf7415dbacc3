package presetatlas.synth.additive;

import java.util.Arrays;
import presetatlas.synth.Voice;

/**
 * The bank of sines. Each follows y[t] = 2 cos ω y[t−1] − y[t−2] for one block and then starts afresh from its phase,
 * so errors cannot build up. Four run side by side, since each step of one must wait for its last.
 */
final class SineBank {
    private static final int ABREAST = 4;

    /** For the next block, in cycles a frame. */
    final double[] frequencies = new double[Additive.PARTIALS];

    /** The amplitudes to reach by the end of the next block. */
    final double[] targets = new double[Additive.PARTIALS];

    private final double[] phases = new double[Additive.PARTIALS];
    private final double[] amplitudes = new double[Additive.PARTIALS];
    private final double[] mix = new double[Voice.BLOCK];

    void start() {
        Arrays.fill(amplitudes, 0);
        for (int i = 0; i < phases.length; i++) {
            // Quadratic phases spread the energy over the period, which keeps the peak low.
            phases[i] = i * (i + 1) / 32.0;
        }
    }

    /** Overwrites {@code out}, and tells whether anything sounded. */
    boolean render(float[] out) {
        Arrays.fill(mix, 0);
        boolean sounded = false;
        for (int first = 0; first < phases.length; first += ABREAST) {
            double sum = 0;
            for (int i = first; i < first + ABREAST; i++) {
                sum += amplitudes[i] + targets[i];
            }
            if (sum > 0) {
                addFour(first);
                sounded = true;
            }
        }
        for (int i = 0; i < phases.length; i++) {
            double phase = phases[i] + Voice.BLOCK * frequencies[i];
            phases[i] = phase - Math.rint(phase);
            amplitudes[i] = targets[i];
        }
        for (int t = 0; t < Voice.BLOCK; t++) {
            out[t] = (float) mix[t];
        }
        return sounded;
    }

    private void addFour(int a) {
        int b = a + 1;
        int c = a + 2;
        int d = a + 3;
        double turnA = twiceCosine(a);
        double turnB = twiceCosine(b);
        double turnC = twiceCosine(c);
        double turnD = twiceCosine(d);
        double nowA = sine(phases[a]);
        double nowB = sine(phases[b]);
        double nowC = sine(phases[c]);
        double nowD = sine(phases[d]);
        double nextA = sine(phases[a] + frequencies[a]);
        double nextB = sine(phases[b] + frequencies[b]);
        double nextC = sine(phases[c] + frequencies[c]);
        double nextD = sine(phases[d] + frequencies[d]);
        double share = 0;
        for (int t = 0; t < Voice.BLOCK; t++) {
            share += 1.0 / Voice.BLOCK;
            double from = (amplitudes[a] * nowA + amplitudes[b] * nowB) + (amplitudes[c] * nowC + amplitudes[d] * nowD);
            double to = (targets[a] * nowA + targets[b] * nowB) + (targets[c] * nowC + targets[d] * nowD);
            mix[t] += from + share * (to - from);
            double laterA = turnA * nextA - nowA;
            double laterB = turnB * nextB - nowB;
            double laterC = turnC * nextC - nowC;
            double laterD = turnD * nextD - nowD;
            nowA = nextA;
            nowB = nextB;
            nowC = nextC;
            nowD = nextD;
            nextA = laterA;
            nextB = laterB;
            nextC = laterC;
            nextD = laterD;
        }
    }

    private double twiceCosine(int i) {
        double half = sine(frequencies[i] / 2);
        return 2 - 4 * half * half;
    }

    /** The sine of {@code cycles} × 2π to within 6e-8: Taylor's series to the 11th power, over a quarter cycle. */
    private static double sine(double cycles) {
        double shifted = cycles - 0.25;
        double x = 2 * Math.PI * (0.25 - Math.abs(shifted - Math.rint(shifted)));
        double s = x * x;
        double high = -1.0 / 5040 + s * (1.0 / 362_880 - s * (1.0 / 39_916_800));
        return x * (1 + s * (-1.0 / 6 + s * (1.0 / 120)) + s * s * s * high);
    }
}
