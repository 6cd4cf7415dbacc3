package presetatlas.timbre;

import static presetatlas.timbre.MelBank.BANDS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import presetatlas.preset.Library;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.synth.Instrument;
import presetatlas.synth.Note;
import presetatlas.synth.Renderer;

/**
 * What one note sounds like, whatever its gain: a short vector in which like sounds are near, and the {@link
 * Descriptor descriptors}. It is immutable. The method and its limits are in docs/sound-features.md.
 */
public final class SoundFeatures {
    /** The note by which a preset is judged: middle C, held for 1.2 s and heard for 1.7 s. */
    public static final Note NOTE = Note.of(60, 100, 1.2, 1.7);

    /** The rate in Hz at which that note is rendered. */
    public static final int RATE = 24_000;

    /** The frames at which the stages of a note begin and end. They lengthen, as a note changes most at first. */
    private static final int[] STAGES = {0, 2, 4, 8, 16, 32};

    private static final int COEFFICIENTS = 16;
    private static final float[][] COSINES = SoundPrint.cosines(COEFFICIENTS);
    private static final List<Descriptor> DESCRIPTORS = List.of(Descriptor.values());
    private static final int SPECTRAL = (STAGES.length - 1) * COEFFICIENTS;
    private static final int SIZE = SPECTRAL + DESCRIPTORS.size();

    /** How many numbers {@link #stored()} has: the spectra, the descriptors in their units, and 1 if it is heard. */
    static final int STORED = SIZE + 1;

    /** What a doubling of each descriptor counts for in the vector, beside 1 for 1 dB in every band throughout. */
    private static final double[] WEIGHTS = {2, 1, 2, 0.25};

    /** Bands more than 50 dB below the loudest fade out of the vector, and with them a recording's hiss. */
    private static final double DEPTH = 1e5;

    /** A peak below −100 dB. */
    private static final double SILENT_PEAK = 1e-5;

    private static final double GONE_DECIBELS = 20;
    private static final double MAX_SECONDS = 10;

    /** No element of a vector can lie further from zero. */
    private static final double BOUND = 50;

    private final float[] stored;

    SoundFeatures(float[] stored) {
        this.stored = stored;
    }

    /** Renders {@link #NOTE}. For many presets, use a {@link FeatureStore}. */
    public static SoundFeatures of(Renderer renderer, Preset preset) {
        return of(renderer.render(preset, NOTE, RATE).mono(), RATE, NOTE.key());
    }

    /** As for any other {@link Renderer}. */
    public static SoundFeatures of(Instrument instrument, Preset preset) {
        return of((Renderer) instrument, preset);
    }

    /**
     * The features of a recording, as if it had been played at middle C. Only the first second shapes the spectra.
     *
     * @param samples mono, beginning with the note
     * @param key the MIDI key that was played, which may be fractional
     * @throws IllegalArgumentException if the rate or the key is out of range, or a sample is not a number
     */
    public static SoundFeatures of(float[] samples, int sampleRate, double key) {
        if (!(key >= 0 && key <= 127)) {
            throw new IllegalArgumentException("key must be from 0 to 127, not " + key);
        }
        MelBank bank = SoundPrint.bank(sampleRate, key - NOTE.key());
        float peak = 0;
        for (float sample : samples) {
            peak = Math.max(peak, Math.abs(sample));
        }
        if (!Float.isFinite(peak)) {
            throw new IllegalArgumentException("the sound has samples that are not finite numbers");
        }
        float[] stored = new float[STORED];
        if (peak < SILENT_PEAK) {
            return new SoundFeatures(stored);
        }
        float[] levelled = new float[samples.length];
        for (int i = 0; i < levelled.length; i++) {
            levelled[i] = samples[i] / peak;
        }
        float[] powers = bank.powers(levelled, STAGES[STAGES.length - 1]);
        putSpectra(powers, stored);
        Contour contour = Contour.of(levelled, sampleRate);
        double top = MelBank.HIGH_HERTZ * Math.pow(2, bank.semitones / 12);
        for (int i = 0; i < DESCRIPTORS.size(); i++) {
            double value = switch (DESCRIPTORS.get(i)) {
                case BRIGHTNESS -> centroid(powers);
                case ATTACK -> contour.attackTime().orElse(0);
                case LENGTH -> contour.projectedDecayTime(GONE_DECIBELS, MAX_SECONDS);
                case NOISINESS -> 100 * NoiseShare.of(levelled, sampleRate, top);
            };
            stored[SPECTRAL + i] = (float) value;
        }
        stored[SIZE] = 1;
        return new SoundFeatures(stored);
    }

    private static void putSpectra(float[] powers, float[] stored) {
        int stages = STAGES.length - 1;
        double[] means = new double[stages * BANDS];
        for (int stage = 0; stage < stages; stage++) {
            for (int cell = STAGES[stage] * BANDS; cell < STAGES[stage + 1] * BANDS; cell++) {
                means[stage * BANDS + cell % BANDS] += powers[cell] / (STAGES[stage + 1] - STAGES[stage]);
            }
        }
        double loudest = Arrays.stream(means).max().orElse(0);
        for (int cell = 0; cell < means.length && loudest > 0; cell++) {
            double level = 10 * Math.log10(1 + DEPTH * means[cell] / loudest) / Math.sqrt(means.length);
            for (int k = 0; k < COEFFICIENTS; k++) {
                stored[cell / BANDS * COEFFICIENTS + k] += (float) (COSINES[k][cell % BANDS] * level);
            }
        }
    }

    private static double centroid(float[] powers) {
        double sum = 0;
        double moment = 0;
        for (int band = 0; band < BANDS; band++) {
            double power = 0;
            for (int cell = band; cell < powers.length; cell += BANDS) {
                power += powers[cell];
            }
            sum += Math.sqrt(power);
            moment += Math.sqrt(power) * MelBank.centreHertz(band);
        }
        return sum > 0 ? moment / sum : 0;
    }

    /**
     * A library whose parameters are the vectors, for whatever works on parameters. Its presets keep their order,
     * names and categories. All parameters have one range and weight, and should not be rescaled one by one.
     *
     * @param features of each preset of {@code library}, in order
     */
    public static Library asLibrary(Library library, List<SoundFeatures> features) {
        if (features.size() != library.size()) {
            throw new IllegalArgumentException(library.size() + " presets cannot have " + features.size() + " sounds");
        }
        Schema schema = Schema.of(
                "sound-features",
                "Sound features",
                IntStream.range(0, SIZE).mapToObj(SoundFeatures::parameter).toList());
        List<Preset> presets = new ArrayList<>();
        for (Preset preset : library.presets()) {
            Preset view = Preset.of(
                            schema, preset.name(), features.get(presets.size()).vector())
                    .withCategories(preset.categories());
            presets.add(preset.isEmptySlot() ? view.asEmptySlot() : view);
        }
        return Library.of(schema, presets);
    }

    private static Parameter parameter(int index) {
        if (index >= SPECTRAL) {
            Descriptor descriptor = DESCRIPTORS.get(index - SPECTRAL);
            return Parameter.continuous(descriptor.id(), -BOUND, BOUND)
                    .label(descriptor.label())
                    .group("descriptors")
                    .build();
        }
        int stage = index / COEFFICIENTS;
        int k = index % COEFFICIENTS;
        String what = k == 0 ? "Level" : k == 1 ? "Tilt" : "Shape " + k;
        return Parameter.continuous("stage" + (stage + 1) + "c" + k, -BOUND, BOUND)
                .label(what + " to " + Math.round(1000 * STAGES[stage + 1] * MelBank.HOP_SECONDS) + " ms")
                .group("stage" + (stage + 1))
                .build();
    }

    /** Whether there was nothing to hear. The vector and every descriptor are then zero. */
    public boolean isSilent() {
        return stored[SIZE] == 0;
    }

    /** In the descriptor's unit. */
    public double value(Descriptor descriptor) {
        return stored[SPECTRAL + DESCRIPTORS.indexOf(descriptor)];
    }

    /** A copy of the vector, for numeric kernels. Its elements share one scale, so compare them as they are. */
    public double[] vector() {
        double[] vector = new double[SIZE];
        Arrays.setAll(vector, this::element);
        return vector;
    }

    /** The Euclidean distance between the vectors: about the root mean square difference of the spectra, in dB. */
    public double distance(SoundFeatures other) {
        double sum = 0;
        for (int i = 0; i < SIZE; i++) {
            double difference = element(i) - other.element(i);
            sum += difference * difference;
        }
        return Math.sqrt(sum);
    }

    private double element(int index) {
        return index < SPECTRAL
                ? stored[index]
                : WEIGHTS[index - SPECTRAL] * DESCRIPTORS.get(index - SPECTRAL).scaled(stored[index]);
    }

    /** Not a copy. */
    float[] stored() {
        return stored;
    }
}
