package presetatlas.synth.brightness;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import presetatlas.preset.Schema;
import presetatlas.synth.Instrument;
import presetatlas.synth.parts.Articulation;
import presetatlas.synth.parts.Rolloff;

/** The brightness creation function, ended below Nyquist. The equations are in docs/brightness.md. */
public final class Brightness {
    /** Higher sample rates add no more harmonics, so that a preset sounds the same at all of them. */
    private static final double MAX_HERTZ = Rolloff.CEILING * 48_000;

    private Brightness() {}

    /** @throws IllegalArgumentException if {@code schema} lacks one of the engine's parameters */
    public static Instrument instrument(Schema schema) {
        Supplier<Articulation> articulation = Articulation.in(schema);
        int[] noise = Stream.of("shimmer", "shimmerHigh", "jitter", "jitterHigh")
                .mapToInt(schema::indexOf)
                .toArray();
        return Instrument.of(schema, sampleRate -> new BrightnessVoice(articulation.get(), noise, sampleRate));
    }

    /** The amplitudes of a tone's harmonics at 48 kHz, the first being 1. */
    public static double[] harmonics(double centroid, double hertz) {
        double count = count(room(hertz, 48_000));
        double ratio = new Rolloff().ratio(centroid, count);
        return IntStream.range(0, (int) Math.ceil(count))
                .mapToDouble(k -> Math.pow(ratio, k) * Math.min(1, count - k))
                .toArray();
    }

    /** The highest frequency that may sound, over the fundamental. */
    static double room(double hertz, int sampleRate) {
        return Math.min(MAX_HERTZ, Rolloff.CEILING * sampleRate) / hertz;
    }

    /** How many harmonics sound. The last has faded out by the time that it reaches the limit. */
    static double count(double room) {
        return Math.max(1, room - 1);
    }
}
