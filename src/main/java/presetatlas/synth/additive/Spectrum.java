package presetatlas.synth.additive;

import static presetatlas.math.Bounds.clamp;

import java.util.stream.IntStream;
import presetatlas.synth.parts.Rolloff;

/** The steady frequencies and amplitudes of the partials. Each stage is worked out again only when it must be. */
final class Spectrum {
    private static final double DECIBEL = Math.log(10) / 20;

    /** The stiffness of a string at an inharmonicity of 1, where the second partial is 7% sharp. */
    private static final double MAX_STIFFNESS = 0.05;

    private static final double[] OCTAVES = IntStream.rangeClosed(1, Additive.PARTIALS)
            .mapToDouble(k -> Math.log(k) / Math.log(2))
            .toArray();

    final double[] ratios = new double[Additive.PARTIALS];
    final double[] amplitudes = new double[Additive.PARTIALS];

    private final AdditiveIndices layout;
    private final Rolloff rolloff = new Rolloff();
    private final double[] drawn = new double[Additive.PARTIALS];
    private final double[] voiced = new double[Additive.PARTIALS];
    private final double[] centres = new double[2];
    private final double[] boosts = new double[2];
    private final double[] halfWidths = new double[2];
    private double count;
    private double voicedAt;
    private double shapedAt;

    Spectrum(AdditiveIndices layout) {
        this.layout = layout;
    }

    void change(double[] values) {
        count = values[layout.partials];
        double stiffness = MAX_STIFFNESS * values[layout.inharmonicity] * values[layout.inharmonicity];
        for (int i = 0; i < Additive.PARTIALS; i++) {
            int k = i + 1;
            ratios[i] = k * Math.sqrt((1 + stiffness * k * k) / (1 + stiffness));
            int knot = Math.min(layout.contour.length - 2, (int) OCTAVES[i]);
            double below = values[layout.contour[knot]];
            double decibels = below + (OCTAVES[i] - knot) * (values[layout.contour[knot + 1]] - below);
            drawn[i] = Math.exp(DECIBEL * decibels) * (k % 2 == 0 ? values[layout.even] : 1) * clamp(count - i, 0, 1);
        }
        for (int f = 0; f < centres.length; f++) {
            centres[f] = values[layout.formants[f][0]];
            boosts[f] = Math.exp(DECIBEL * values[layout.formants[f][1]]) - 1;
            halfWidths[f] = values[layout.formants[f][2]] / 2;
        }
        voicedAt = Double.NaN;
    }

    /** Sets the amplitudes, to a power of 1, for a slope of this centroid on this fundamental. */
    void shape(double centroid, double hertz) {
        if (hertz != voicedAt) {
            voice(hertz);
        } else if (centroid == shapedAt) {
            return;
        }
        shapedAt = centroid;
        double ratio = rolloff.ratio(centroid, count);
        double slope = 1;
        double power = 0;
        for (int i = 0; i < Additive.PARTIALS; i++) {
            amplitudes[i] = slope * voiced[i];
            power += amplitudes[i] * amplitudes[i];
            slope = slope < 1e-12 ? 0 : slope * ratio;
        }
        double scale = 1 / Math.sqrt(power);
        for (int i = 0; i < Additive.PARTIALS; i++) {
            amplitudes[i] *= scale;
        }
    }

    private void voice(double hertz) {
        voicedAt = hertz;
        for (int i = 0; i < Additive.PARTIALS; i++) {
            double gain = 1;
            for (int f = 0; f < centres.length; f++) {
                double away = (ratios[i] * hertz - centres[f]) / halfWidths[f];
                gain += boosts[f] / (1 + away * away);
            }
            voiced[i] = gain * drawn[i];
        }
    }
}
