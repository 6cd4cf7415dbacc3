package presetatlas.synth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One note on its way into an {@link Audio}, a block at a time, and for one block more so that the limiter can see it. */
final class NoteRecording {
    /** Frames are kept in pieces small enough to be still in the processor's cache when they are written. */
    private static final int PIECE = 8 * Voice.BLOCK;

    private final VoiceSlot slot;
    private final int sampleRate;
    private final double holdFrames;
    private final DcFilter dc;
    private final Limiter limiter;
    private final int frames;
    private final List<float[]> lefts = new ArrayList<>();
    private final List<float[]> rights = new ArrayList<>();
    private final float[] blockLeft = new float[Voice.BLOCK];
    private final float[] blockRight = new float[Voice.BLOCK];

    /** The pieces that hold the last block, and where in them it starts. At first they are stand-ins. */
    private float[] left = new float[Voice.BLOCK];

    private float[] right = new float[Voice.BLOCK];
    private int offset;

    NoteRecording(VoiceSlot slot, double[] values, Note note, int sampleRate, int frames) {
        this.slot = slot;
        this.sampleRate = sampleRate;
        this.frames = frames;
        holdFrames = note.holdSeconds() * sampleRate;
        dc = new DcFilter(sampleRate);
        limiter = new Limiter(sampleRate);
        slot.start(values, 0, note.key(), note.velocity(), 1);
    }

    /** The factor for the note's velocity. */
    float gain() {
        return slot.gain();
    }

    /** Begins the block that starts at frame {@code at}. */
    void begin(int at, Ensemble ensemble) {
        if (at + Voice.BLOCK / 2.0 > holdFrames) {
            slot.release();
        }
        slot.begin(ensemble);
    }

    /** Keeps that block, once the ensemble has finished it. */
    void end() {
        Arrays.fill(blockLeft, 0);
        Arrays.fill(blockRight, 0);
        slot.end(blockLeft, blockRight);
        moveOn(dc.process(blockLeft, blockRight));
        System.arraycopy(blockLeft, 0, left, offset, Voice.BLOCK);
        System.arraycopy(blockRight, 0, right, offset, Voice.BLOCK);
    }

    /** The same, from a lane of rows that lie {@link Abreast}, and have had their gain and DC removal. */
    void end(float[] rows, int lane, float peak) {
        slot.retire();
        moveOn(peak);
        Abreast.unpick(rows, lane, left, right, offset);
    }

    /** Limits the last block, given the peak of the next, and makes room for that. */
    private void moveOn(float peak) {
        limiter.process(peak, left, right, offset);
        offset += Voice.BLOCK;
        if (offset == left.length) {
            left = new float[PIECE];
            right = new float[PIECE];
            lefts.add(left);
            rights.add(right);
            offset = 0;
        }
    }

    Audio audio() {
        return new Audio(sampleRate, frames, lefts, rights);
    }
}
