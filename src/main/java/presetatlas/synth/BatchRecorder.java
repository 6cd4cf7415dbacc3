package presetatlas.synth;

import java.util.Arrays;

/** Records one note of several presets, which an engine computes {@link Abreast}. */
final class BatchRecorder {
    private static final DcRows DC = DcRows.fastest();

    private final Abreast engine;
    private final NoteRecording[] recordings;
    private final Ensemble[] lanes;
    private final float keep;
    private final float[] frames = new float[Voice.BLOCK * Abreast.ROW];
    private final float[] means = new float[Abreast.ROW];
    private final float[] peaks = new float[Instrument.BATCH];

    BatchRecorder(Abreast engine, NoteRecording[] recordings, int sampleRate) {
        this.engine = engine;
        this.recordings = recordings;
        keep = DcFilter.keep(sampleRate);
        lanes = new Ensemble[recordings.length];
        Arrays.setAll(lanes, lane -> (voice, hertz, left, right) -> engine.add(lane, voice, hertz));
    }

    /** Records the block that starts at frame {@code at}. */
    void record(int at) {
        for (int lane = 0; lane < recordings.length; lane++) {
            recordings[lane].begin(at, lanes[lane]);
        }
        engine.finish(frames);
        for (int i = 0; i < means.length; i++) {
            means[i] = DcFilter.settled(means[i]);
        }
        DC.filter(frames, recordings[0].gain(), keep, means, peaks);
        for (int lane = 0; lane < recordings.length; lane++) {
            recordings[lane].end(frames, lane, peaks[lane]);
        }
    }
}
