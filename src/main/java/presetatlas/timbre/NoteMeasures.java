package presetatlas.timbre;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import presetatlas.synth.Audio;

/**
 * What is heard in one note on middle C, held for 0.8 s: its pitch, level, bands and {@link Quality qualities}. The
 * definitions are in docs/musical.md.
 */
@API(status = INTERNAL)
public final class NoteMeasures {
    /** A sound is in key within this many cents of another, in some octave. */
    public static final double MAX_CENTS = 20;

    /** A sound is at level within this many dB of another. */
    public static final double MAX_LEVEL_DB = 3;

    private static final double SILENT_DB = -75;
    private static final double MIN_PERIODICITY = 0.8;
    private static final double PERIOD_FROM_SECONDS = 0.1;
    private static final double PERIOD_TO_SECONDS = 0.4;

    /** The frames of the spectrogram that cover about the same time. */
    private static final int FIRST_PERIOD_FRAME = 2;

    private static final int LAST_PERIOD_FRAME = 7;

    /** The frames that lie between the attack and the release. */
    private static final int FIRST_HELD_FRAME = 3;

    private static final int LAST_HELD_FRAME = 16;

    /** Comparing a frame with those two away answers most to 6 Hz, the rate of a vibrato. */
    private static final int MOTION_LAG = 2;

    private static final int STEADIEST_FRAMES = 7;
    private static final double FAINT = 0.03;
    private static final double MAX_MOTION_HERTZ = 4000;

    private final NoteEnvelope envelope;
    private final Periodicity period;
    private final BandLevels bands;
    private final double centroid;
    private final double powerCentroid;
    private final double motion;

    private NoteMeasures(float[] samples, int rate, boolean exact) {
        envelope = NoteEnvelope.of(samples, rate);
        Spectrogram spectrogram = Spectrogram.of(Arrays.copyOf(samples, rate), rate);
        period = exact
                ? Periodicity.of(
                        Arrays.copyOfRange(
                                samples, (int) (PERIOD_FROM_SECONDS * rate), (int) (PERIOD_TO_SECONDS * rate)),
                        rate)
                : Periodicity.estimate(spectrogram.totalPower(FIRST_PERIOD_FRAME, LAST_PERIOD_FRAME + 1), rate);
        bands = BandLevels.of(spectrogram);
        centroid = Math.max(1, spectrogram.centroid().orElse(1));
        powerCentroid = Math.max(1, spectrogram.powerCentroid().orElse(1));
        motion = isSilent()
                ? 0
                : (flutter(bands::amplitudes) + flutter(frame -> spectrogram.amplitudes(frame, MAX_MOTION_HERTZ))) / 2;
    }

    /** @throws IllegalArgumentException if the note is shorter than a second */
    public static NoteMeasures of(Audio note) {
        return of(note, true);
    }

    /** @param exact or else the period is estimated from the spectra, which takes next to no time */
    static NoteMeasures of(Audio note, boolean exact) {
        if (note.frames() < note.sampleRate()) {
            throw new IllegalArgumentException("a note must last a second to be measured");
        }
        return new NoteMeasures(note.mono(), note.sampleRate(), exact);
    }

    /**
     * How far amplitudes stray from the geometric mean of those before and after, which a steady decay never does. The
     * frames that stray most are left out, as the corner of an envelope is no motion.
     */
    private static double flutter(IntFunction<double[]> frame) {
        double[][] held = IntStream.rangeClosed(FIRST_HELD_FRAME, LAST_HELD_FRAME)
                .mapToObj(frame)
                .toArray(double[][]::new);
        double[] strays = new double[held.length - 2 * MOTION_LAG];
        double[] weights = new double[strays.length];
        for (int t = 0; t < strays.length; t++) {
            double[] now = held[t + MOTION_LAG];
            for (int i = 0; i < now.length; i++) {
                double expected = Math.sqrt(held[t][i] * held[t + 2 * MOTION_LAG][i]);
                strays[t] += Math.abs(now[i] - expected);
                weights[t] += (now[i] + expected) / 2;
            }
        }
        // What has all but died away counts for little.
        double faint = FAINT * Arrays.stream(weights).max().orElse(0) + Double.MIN_NORMAL;
        return IntStream.range(0, strays.length)
                .mapToDouble(t -> strays[t] / (weights[t] + faint))
                .sorted()
                .limit(STEADIEST_FRAMES)
                .average()
                .orElse(0);
    }

    /** Of the loudest 0.2 s, in dB below full scale. */
    public double level() {
        return envelope.level();
    }

    public boolean isSilent() {
        return level() < SILENT_DB;
    }

    /** Whether it repeats well enough to be in a key. */
    public boolean isPitched() {
        return !isSilent() && period.strength() >= MIN_PERIODICITY;
    }

    /** How nearly it repeats: 1 for a steady tone, and near 0 for noise. */
    public double periodicity() {
        return period.strength();
    }

    /** The frequency of its period, which means something only if it {@link #isPitched}. */
    public double hertz() {
        return period.hertz();
    }

    /** How many octaves its pitch is above that of {@code other}. */
    public double octavesAbove(NoteMeasures other) {
        return Math.log(period.hertz() / other.period.hertz()) / Math.log(2);
    }

    /** How far it is from the pitch of {@code other} in the nearest octave, from 0 to 600 cents. */
    public double centsFrom(NoteMeasures other) {
        double octaves = octavesAbove(other);
        return 1200 * Math.abs(octaves - Math.rint(octaves));
    }

    /** The band distance in dB, to which gain makes no difference. */
    public double distanceTo(NoteMeasures other) {
        return bands.distanceTo(other.bands);
    }

    /** The mean band difference in dB: as {@link #distanceTo}, but counting the cells in which both are silent. */
    public double differenceFrom(NoteMeasures other) {
        return bands.meanDifference(other.bands);
    }

    /** The spectral centroid of the first second in Hz, weighted by amplitude. */
    public double centroid() {
        return centroid;
    }

    double powerCentroid() {
        return powerCentroid;
    }

    /** In seconds. */
    public double attack() {
        return envelope.attack();
    }

    /** In seconds. */
    public double length() {
        return envelope.length();
    }

    /** How much the held note wavers in level, pitch or timbre: 0 for none, and about 0.3 for a tremolo of ±3 dB. */
    public double motion() {
        return motion;
    }

    /** In dB below its peak, 3 s after the end if it goes on falling as it did. It is near 0 for a note that hangs. */
    public double remainder() {
        return envelope.remainder();
    }

    /** In seconds after the end, until it would so be 50 dB down. It is infinite for a note that hangs. */
    public double ring() {
        return envelope.ring();
    }
}
