package presetatlas.timbre.match;

import static org.apiguardian.api.API.Status.STABLE;
import static presetatlas.math.Bounds.clamp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.apiguardian.api.API;
import presetatlas.format.FormatException;
import presetatlas.format.wav.AudioFile;
import presetatlas.math.Pitch;
import presetatlas.synth.Audio;

/** A recording of one note, ready to be compared with presets whatever its gain. It is immutable. */
public final class Example {
    /** Only this much is compared, from the onset. */
    public static final int MOST_SECONDS = 4;

    /** The start of a note, which hardly depends on how long the key is held. */
    static final double HEAD_SECONDS = 0.4;

    private static final double MIN_SECONDS = 0.1;
    /** Three steps of 16 bits, which dither does not reach. */
    private static final float SILENCE = 3f / 32_768;

    private static final int KNEE_FRAMES = 3;
    private static final double OFFSET_CORNER_HERTZ = 3;
    /** In cents. Less is not worth telling. */
    private static final int MIN_TOLD_CENTS = 3;
    /** Less makes no difference to a match, and is within the chorus and vibrato of many presets. */
    private static final int MIN_RETUNED_CENTS = 15;

    final AlignedSound whole;
    final AlignedSound head;
    final Partials partials;
    /** The semitones that the note is sharp by, or 0 if that is too little to allow for. */
    final double detuning;

    private final String name;
    private final TargetPrint wholePrint;
    private final TargetPrint headPrint;
    private final OptionalDouble pitch;
    private final boolean cut;
    private final double skipped;

    private Example(String name, float[] recorded, LeadIn lead, int rate, double highestHertz) {
        this.name = name;
        float[] sound = Arrays.copyOfRange(recorded, lead.onset(), recorded.length);
        skipped = Math.max(0, (double) (lead.onset() - AlignedSound.onset(recorded)) / rate);
        double seconds = (double) sound.length / rate;
        cut = seconds > MOST_SECONDS;
        whole = AlignedSound.of(sound, rate, clamp(seconds, MIN_SECONDS, MOST_SECONDS));
        head = AlignedSound.of(whole.samples, rate, Math.min(HEAD_SECONDS, whole.seconds()));
        float[] noise = lead.noise();
        for (int i = 0; i < noise.length; i++) {
            noise[i] /= whole.peak;
        }
        partials = new Partials(head, noise);
        pitch = partials.pitch();
        int cents = cents(pitch).orElse(0);
        detuning = Math.abs(cents) < MIN_RETUNED_CENTS ? 0 : cents / 100.0;
        wholePrint = new TargetPrint(whole, noise, 1, detuning, highestHertz);
        headPrint = new TargetPrint(head, noise, head.peak, detuning, highestHertz);
    }

    /** @throws IOException naming the file, if it is silent or is not of a kind that {@link AudioFile} reads */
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
        int silent = 0;
        while (samples[silent] == 0) {
            silent++;
        }
        LeadIn lead = new LeadIn(sound, (int) ((long) silent * sound.length / samples.length), rate);
        return new Example(name, sound, lead, rate, 0.43 * sampleRate);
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

    /** How far the pitch is above the nearest key, from −50 to 50, where A4 is 440 Hz. */
    @API(status = STABLE, since = "0.3.0")
    public OptionalInt cents() {
        return cents(pitch);
    }

    private static OptionalInt cents(OptionalDouble pitch) {
        return pitch.stream()
                .mapToInt(key -> (int) Math.round(100 * (key - Math.round(key))))
                .findFirst();
    }

    /** The seconds of hiss, hum or clicks that were passed over before the note. */
    @API(status = STABLE, since = "0.3.0")
    public double skippedSeconds() {
        return skipped;
    }

    /** Such as "Sounds at A3 (220 Hz), 1.5 s" or "Sounds at A3 (223 Hz), 23 cents sharp, 1.5 s after 0.8 s of noise". */
    public String describe() {
        String length = String.format(Locale.ROOT, "%s%.1f s", cut ? "first " : "", seconds());
        if (skipped >= MIN_SECONDS) {
            length += String.format(Locale.ROOT, " after %.1f s of noise", skipped);
        }
        if (pitch.isEmpty()) {
            return "No clear pitch, " + length;
        }
        long hertz = Math.round(Pitch.hertz(pitch.getAsDouble()));
        int cents = cents().orElse(0);
        String off = Math.abs(cents) < MIN_TOLD_CENTS
                ? ""
                : Math.abs(cents) + (cents > 0 ? " cents sharp, " : " cents flat, ");
        return "Sounds at " + Match.keyName(likelyKey()) + " (" + hertz + " Hz), " + off + length;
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
        double[] level = wholePrint.loudestBands();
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

    /** The sound distance in dB to a take of the same length. */
    double distance(AlignedSound take) {
        return wholePrint.distance(take.print());
    }

    double headDistance(AlignedSound take) {
        return headPrint.distance(take.print());
    }
}
