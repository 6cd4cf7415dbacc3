package presetatlas.synth;

import static presetatlas.synth.Abreast.ROW;

import java.util.Arrays;

/**
 * Records notes that an engine computes {@link Abreast}. It does the sums of {@link DcFilter} for all of them in one
 * flat loop, which the JIT turns into vector instructions.
 */
final class Batch {
    private static final int SIZE = Voice.BLOCK * ROW;

    private final Abreast engine;
    private final Recording[] recordings;
    private final Ensemble[] lanes;
    private final float keep;
    private final float[] frames = new float[SIZE];
    private final float[] gains = new float[SIZE];

    /** A row for before the block, and one for after each frame. */
    private final float[] means = new float[SIZE + ROW];

    private final float[] peaks = new float[SIZE + ROW];

    Batch(Abreast engine, Recording[] recordings, int sampleRate) {
        this.engine = engine;
        this.recordings = recordings;
        keep = DcFilter.keep(sampleRate);
        lanes = new Ensemble[recordings.length];
        Arrays.setAll(lanes, lane -> (voice, hertz, left, right) -> engine.add(lane, voice, hertz));
        for (int lane = 0; lane < recordings.length; lane++) {
            for (int at = lane; at < SIZE; at += Instrument.BATCH) {
                gains[at] = recordings[lane].gain();
            }
        }
    }

    /** Records the block that starts at frame {@code at}. */
    void record(int at) {
        for (int lane = 0; lane < recordings.length; lane++) {
            recordings[lane].begin(at, lanes[lane]);
        }
        engine.finish(frames);
        for (int i = 0; i < ROW; i++) {
            means[i] = DcFilter.settled(means[SIZE + i]);
        }
        filter(frames, gains, means, peaks, keep);
        for (int lane = 0; lane < recordings.length; lane++) {
            float peak = Math.max(peaks[SIZE + lane], peaks[SIZE + Instrument.BATCH + lane]);
            recordings[lane].end(frames, lane, peak);
        }
    }

    private static void filter(float[] frames, float[] gains, float[] means, float[] peaks, float keep) {
        float share = 1 - keep;
        for (int i = 0; i < SIZE; i++) {
            // As in a mix, adding to 0 makes a silent sample's sign the same however it came about.
            float sample = 0f + gains[i] * frames[i];
            float mean = keep * means[i] + share * sample;
            means[i + ROW] = mean;
            frames[i] = sample - mean;
            peaks[i + ROW] = Math.max(peaks[i], Math.abs(sample - mean));
        }
    }
}
