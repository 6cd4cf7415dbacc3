package presetatlas.timbre.match;

import static presetatlas.math.Bounds.clamp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalDouble;
import presetatlas.format.FormatException;
import presetatlas.format.wav.AudioFile;
import presetatlas.math.Pitch;
import presetatlas.synth.Audio;
import presetatlas.timbre.SoundPrint;

/** A recording of one note, ready to be compared with presets whatever its gain. It is immutable. */
public final class Example {
    /** Only this much is compared, from the onset. */
    public static final int MOST_SECONDS = 4;

    /** The start of a note, which hardly depends on how long the key is held. */
    private static final double HEAD_SECONDS = 0.4;

    private static final double MIN_SECONDS = 0.1;
    /** Three steps of 16 bits, which dither does not reach. */
    private static final float SILENCE = 3f / 32_768;

    private static final int KNEE_FRAMES = 3;
    private static final double OFFSET_CORNER_HERTZ = 3;

    final AlignedSound whole;
    final AlignedSound head;
    final Partials partials;
    private final String name;
    private final SoundPrint wholePrint;
    private final SoundPrint headPrint;
    private final OptionalDouble pitch;
    private final boolean cut;
    /** How many bands the recording's rate can hold. */
    private final int bands;

    private Example(String name, float[] sound, int rate, double highestHertz) {
        this.name = name;
        double seconds = (double) (sound.length - AlignedSound.onset(sound)) / rate;
        cut = seconds > MOST_SECONDS;
        whole = AlignedSound.of(sound, rate, clamp(seconds, MIN_SECONDS, MOST_SECONDS));
        head = AlignedSound.of(whole.samples, rate, Math.min(HEAD_SECONDS, whole.seconds()));
        wholePrint = whole.print();
        headPrint = head.print();
        partials = new Partials(head);
        pitch = partials.pitch();
        int below = 0;
        while (below < wholePrint.bands() && wholePrint.hertz(below) < highestHertz) {
            below++;
        }
        bands = below;
    }

    /** @throws IOException naming the file, if it is silent or is not WAV or AIFF */
    public static Example read(Path file) throws IOException {
        AudioFile audio = AudioFile.read(file);
        try {
            return of(String.valueOf(file.getFileName()), audio.mono(), audio.sampleRate());
        } catch (IllegalArgumentException e) {
            throw new FormatException(file.toString(), String.valueOf(e.getMessage()));
        }
    }

    /**
     * @param samples one channel whose full scale is ±1
     * @throws IllegalArgumentException if they are silent, or the rate is not positive
     */
    public static Example of(String name, float[] samples, int sampleRate) {
        if (sampleRate <= 0) {
            throw new IllegalArgumentException("the sample rate must be above 0, not " + sampleRate);
        }
        float[] sound = withoutOffset(samples, sampleRate);
        if (!(AlignedSound.peak(sound) > SILENCE)) {
            throw new IllegalArgumentException("the recording is silent, so there is nothing to match");
        }
        int rate = sampleRate;
        while (rate > Audio.MAX_RATE || rate < Audio.MIN_RATE) {
            boolean halve = rate > Audio.MAX_RATE;
            float[] other = new float[halve ? sound.length / 2 : sound.length * 2];
            for (int i = 0; i < other.length; i++) {
                other[i] = halve ? (sound[2 * i] + sound[2 * i + 1]) / 2 : sound[i / 2];
            }
            sound = other;
            rate = halve ? rate / 2 : rate * 2;
        }
        return new Example(name, sound, rate, 0.43 * sampleRate);
    }

    /** A converter's offset would pass for the onset. It is there from the first sample, where a note is not. */
    private static float[] withoutOffset(float[] samples, int rate) {
        float[] sound = new float[samples.length];
        double mean = 0;
        for (float sample : samples) {
            mean += (double) sample / samples.length;
        }
        double offset = mean;
        double follow = 2 * Math.PI * OFFSET_CORNER_HERTZ / rate;
        for (int i = 0; i < sound.length; i++) {
            sound[i] = (float) (samples[i] - offset);
            offset += follow * sound[i];
        }
        return sound;
    }

    public String name() {
        return name;
    }

    /** How much is compared. */
    public double seconds() {
        return whole.seconds();
    }

    /** Whether the recording goes on after {@link #MOST_SECONDS}. */
    public boolean isCut() {
        return cut;
    }

    /** The sounding pitch as a MIDI key with a fraction. A bell or a noise has none. */
    public OptionalDouble pitch() {
        return pitch;
    }

    /** Such as "Sounds at A3 (220 Hz), 1.5 s". */
    public String describe() {
        String length = String.format(Locale.ROOT, "%s%.1f s", cut ? "first " : "", seconds());
        if (pitch.isEmpty()) {
            return "No clear pitch, " + length;
        }
        long hertz = Math.round(Pitch.hertz(pitch.getAsDouble()));
        return "Sounds at " + Match.keyName(likelyKey()) + " (" + hertz + " Hz), " + length;
    }

    /** The key to try first. */
    int likelyKey() {
        return (int) Math.round(pitch.orElseGet(partials::root));
    }

    /** The rate at which to render, so that presets alias about as they would have in the recording. */
    int renderRate() {
        return whole.rate == 22_050 || whole.rate == 24_000 ? whole.rate : 48_000;
    }

    /** When the level turns most sharply downwards for good, which is probably when the key was let go. */
    double likelyHold() {
        double[] level = new double[wholePrint.frames()];
        Arrays.setAll(level, this::loudestBand);
        double hold = seconds();
        double sharpest = 1;
        for (int frame = KNEE_FRAMES; frame + KNEE_FRAMES < level.length; frame++) {
            double after = Arrays.stream(level, frame + KNEE_FRAMES, level.length)
                    .max()
                    .orElse(0);
            double turn = level[frame] - after - Math.max(0, level[frame - KNEE_FRAMES] - level[frame]);
            if (turn > sharpest) {
                sharpest = turn;
                hold = wholePrint.seconds(frame);
            }
        }
        return hold;
    }

    private double loudestBand(int frame) {
        double loudest = SoundPrint.FLOOR_DECIBELS;
        for (int band = 0; band < bands; band++) {
            loudest = Math.max(loudest, wholePrint.decibels(frame, band));
        }
        return loudest;
    }

    /** The sound distance in dB to a take of the same length. */
    double distance(AlignedSound take) {
        return distance(wholePrint, take.print());
    }

    double headDistance(AlignedSound take) {
        return distance(headPrint, take.print());
    }

    private double distance(SoundPrint mine, SoundPrint theirs) {
        int frames = Math.min(mine.frames(), theirs.frames());
        double sum = 0;
        for (int frame = 0; frame < frames; frame++) {
            for (int band = 0; band < bands; band++) {
                sum += Math.abs(mine.decibels(frame, band) - theirs.decibels(frame, band));
            }
        }
        return sum / (frames * Math.max(1, bands));
    }
}
