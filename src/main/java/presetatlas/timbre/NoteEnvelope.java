package presetatlas.timbre;

import java.util.Arrays;

/**
 * The rise and fall of one note. The times are areas under its envelope rather than crossings of a threshold, so they
 * change a little when the sound does, and a search can follow them.
 *
 * @param level in dB below full scale, of the loudest 0.2 s within the first second
 * @param attack in seconds; a straight rise gives the time that it takes to come within 2 dB of the peak
 * @param length in seconds: the time up to the peak, and after it the area under the loudness as a share of the peak's,
 *     with a tail that goes on falling as it did last
 * @param remainder in dB below the peak, 3 s after the end if the note goes on falling as it did last
 * @param ring in seconds after the end, until the note would so be 50 dB down: infinite for one that no longer falls
 */
record NoteEnvelope(double level, double attack, double length, double remainder, double ring) {
    static final double FLOOR_DB = -120;

    private static final double STEP_SECONDS = 0.0025;
    private static final int LEVEL_STEPS = 80;
    private static final int SECOND_STEPS = 400;
    private static final int WINDOW_STEPS = 4;
    private static final int TAIL_STEPS = 100;
    private static final double ARRIVED = 0.8;
    private static final double PROJECTED_SECONDS = 3;
    private static final double GONE_DB = -50;

    /** A tail is taken to fall by this many dB a second more than it does, so that none is endless. */
    private static final double MIN_FALL = 8;

    /** The fall in dB over which loudness drops by a factor of e. */
    private static final double LOUDNESS_DB = 40 / Math.log(10);

    static NoteEnvelope of(float[] samples, int sampleRate) {
        double[] energy = cumulativePower(samples, sampleRate);
        int steps = energy.length - 1;
        double loudest = 0;
        for (int end = LEVEL_STEPS; end <= Math.min(steps, SECOND_STEPS); end++) {
            loudest = Math.max(loudest, mean(energy, end, LEVEL_STEPS));
        }
        double[] amplitude = new double[steps];
        Arrays.setAll(amplitude, n -> Math.sqrt(mean(energy, n + 1, WINDOW_STEPS)));
        double peak = Arrays.stream(amplitude).max().orElse(0);
        if (peak == 0) {
            return new NoteEnvelope(FLOOR_DB, 0, 0, FLOOR_DB, 0);
        }
        double highest = 0;
        double attack = 0;
        double length = 0;
        for (double now : amplitude) {
            highest = Math.max(highest, now);
            attack += 2 * STEP_SECONDS * Math.max(0, 1 - highest / (ARRIVED * peak));
            // Loudness goes roughly with the square root of amplitude.
            length += STEP_SECONDS * (highest > 0 ? Math.sqrt(now / highest) : 1);
        }
        double last = decibels(mean(energy, steps, TAIL_STEPS) / (peak * peak));
        double before = decibels(mean(energy, steps - TAIL_STEPS, TAIL_STEPS) / (peak * peak));
        double fall = Math.max(0, before - last) / (TAIL_STEPS * STEP_SECONDS);
        double end = last - fall * TAIL_STEPS * STEP_SECONDS / 2;
        return new NoteEnvelope(
                decibels(loudest),
                attack,
                length + Math.exp(end / LOUDNESS_DB) * LOUDNESS_DB / (fall + MIN_FALL),
                Math.max(FLOOR_DB, end - fall * PROJECTED_SECONDS),
                end <= GONE_DB ? 0 : (end - GONE_DB) / fall);
    }

    /** The sum of the mean squares of the steps before each. */
    private static double[] cumulativePower(float[] samples, int sampleRate) {
        double frames = STEP_SECONDS * sampleRate;
        double[] energy = new double[(int) (samples.length / frames) + 1];
        for (int n = 1; n < energy.length; n++) {
            float sum = 0;
            for (int i = (int) ((n - 1) * frames), end = (int) (n * frames); i < end; i++) {
                sum += samples[i] * samples[i];
            }
            energy[n] = energy[n - 1] + sum / frames;
        }
        return energy;
    }

    private static double mean(double[] energy, int end, int steps) {
        return (energy[Math.max(0, end)] - energy[Math.max(0, end - steps)]) / steps;
    }

    private static double decibels(double power) {
        return Math.max(FLOOR_DB, 10 * Math.log10(power));
    }
}
