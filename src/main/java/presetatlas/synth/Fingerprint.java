package presetatlas.synth;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/** A hash of every sample of an instrument's default preset and of some random ones. */
final class Fingerprint {
    private static final int PROBES = 8;
    private static final Note NOTE = Note.of(60, 100, 1.2, 1.7);
    private static final int RATE = 24_000;

    private Fingerprint() {}

    static String of(Instrument instrument) {
        long hash = 0;
        for (int number = 0; number < PROBES; number++) {
            Audio audio = instrument.render(probe(instrument.schema(), number), NOTE, RATE);
            hash = 31 * (31 * hash + Arrays.hashCode(audio.left())) + Arrays.hashCode(audio.right());
        }
        return Long.toHexString(hash);
    }

    private static Preset probe(Schema schema, int number) {
        // Random's sequence is the same on every Java, but its neighbouring seeds start alike.
        Random random = new Random(new SplittableRandom(number).nextLong());
        Preset preset = schema.defaults();
        for (int i = 0; i < schema.size(); i++) {
            // The first stay near the defaults, since a wholly random preset is often silent.
            if (random.nextInt(PROBES - 1) < number) {
                preset = preset.with(i, schema.parameter(i).atTravel(random.nextDouble()));
            }
        }
        return preset;
    }
}
