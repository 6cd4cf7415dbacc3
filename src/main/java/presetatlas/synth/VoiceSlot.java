package presetatlas.synth;

import presetatlas.math.Pitch;

/** A voice and what every engine needs around it: pitch, velocity, gliding values and a fade for when it is cut off. */
final class VoiceSlot {
    private static final double FADE_SECONDS = 0.02;

    /** A press and its release can arrive within one audio buffer. The note is then held this long, to be heard. */
    private static final double MIN_HOLD_SECONDS = 0.005;

    /** A free voice's level is a gain alone, so that it can swell from nothing. Its timbre is that of this velocity. */
    private static final int FREE_VELOCITY = 100;

    private static final double LEVEL_SECONDS = 0.01;

    private final Voice voice;
    private final Glide glide;
    private final float[] left = new float[Voice.BLOCK];
    private final float[] right = new float[Voice.BLOCK];
    private final float fadeStep;
    private final float levelShare;
    private final int shortestHoldBlocks;
    private boolean busy;
    private boolean keyDown;
    private boolean released;
    private boolean fading;
    private boolean audible;
    private int key;
    private long strike;
    private long blocks;
    private double hertz;
    private float gain;
    private float targetGain;
    private float fade;

    VoiceSlot(Voice voice, Glide glide, int sampleRate) {
        this.voice = voice;
        this.glide = glide;
        fadeStep = (float) (1 / (FADE_SECONDS * sampleRate));
        levelShare = (float) (1 - Math.exp(-Voice.BLOCK / (LEVEL_SECONDS * sampleRate)));
        shortestHoldBlocks = (int) Math.ceil(MIN_HOLD_SECONDS * sampleRate / Voice.BLOCK);
    }

    /** Begins the note that is number {@code newStrike} among all that the synth has been sent, counted from 1. */
    void start(double[] values, double bend, int newKey, int velocity, long newStrike) {
        key = newKey;
        strike = newStrike;
        busy = true;
        keyDown = true;
        audible = true;
        released = false;
        fading = false;
        blocks = 0;
        fade = 1;
        gain = voice.appliesVelocity() ? 1 : (float) velocity / Note.MIDI_MAX;
        targetGain = gain;
        glide.jumpTo(values, bend);
        tune();
        voice.start(glide.values(), key, velocity, strike * (Note.MIDI_MAX + 1) + key);
    }

    /** As {@link #start}, at a pitch in MIDI keys and with a gain of its own. */
    void startFree(double[] values, double pitch, double level, long newStrike) {
        int nearest = (int) Math.round(pitch);
        start(values, pitch - nearest, nearest, FREE_VELOCITY, newStrike);
        gain = (float) level;
        targetGain = gain;
    }

    /** Sets what a free voice glides to. */
    void steer(double[] values, double pitch, double level) {
        glide.aimAt(values, pitch - key);
        targetGain = (float) level;
    }

    private void tune() {
        hertz = Pitch.hertz(key + glide.bend());
    }

    void aimAt(double[] values, double bend) {
        glide.aimAt(values, bend);
    }

    void release() {
        keyDown = false;
    }

    /** Ends the note quickly, whatever its release time. */
    void fadeOut() {
        fading = true;
    }

    /** Adds the next block to the mix. */
    void addTo(float[] mixLeft, float[] mixRight) {
        begin(Ensemble.ONE_BY_ONE);
        end(mixLeft, mixRight);
    }

    /** Hands the next block to an ensemble of this voice's engine, and returns whether it has any sound. */
    boolean begin(Ensemble ensemble) {
        if (!busy) {
            return false;
        }
        if (!keyDown && !released && blocks >= shortestHoldBlocks) {
            released = true;
            voice.release();
        }
        blocks++;
        if (glide.advance()) {
            voice.change(glide.values());
            tune();
        }
        audible = ensemble.add(voice, hertz, left, right);
        return audible;
    }

    /** Adds that block to the mix, once the ensemble has finished it. */
    void end(float[] mixLeft, float[] mixRight) {
        if (!busy) {
            return;
        }
        float next = Math.abs(targetGain - gain) < 1e-5f ? targetGain : gain + levelShare * (targetGain - gain);
        if (audible) {
            if (fading) {
                applyFade();
            }
            float step = (next - gain) / Voice.BLOCK;
            mix(left, gain, step, mixLeft);
            mix(right, gain, step, mixRight);
        }
        gain = next;
        retire();
    }

    /** The same, from a lane of frames that lie {@link Abreast}. */
    void end(float[] frames, int lane, float[] mixLeft, float[] mixRight) {
        Abreast.unpick(frames, lane, left, right, 0);
        end(mixLeft, mixRight);
    }

    /** Frees the slot if the block that it began was the note's last. */
    void retire() {
        busy = busy && !voice.finished() && !(fading && (fade == 0 || !audible));
    }

    float gain() {
        return gain;
    }

    private static void mix(float[] block, float gain, float step, float[] mix) {
        if (step == 0) {
            for (int i = 0; i < Voice.BLOCK; i++) {
                mix[i] += gain * block[i];
            }
        } else {
            for (int i = 0; i < Voice.BLOCK; i++) {
                mix[i] += (gain + step * i) * block[i];
            }
        }
    }

    private void applyFade() {
        for (int i = 0; i < Voice.BLOCK; i++) {
            fade = Math.max(0, fade - fadeStep);
            float eased = fade * fade * (3 - 2 * fade);
            left[i] *= eased;
            right[i] *= eased;
        }
    }

    boolean busy() {
        return busy;
    }

    /** Whether this counts towards the polyphony: it is busy and has not been cut off. */
    boolean playing() {
        return busy && !fading;
    }

    int key() {
        return key;
    }

    /** Whether this note would be missed less: released notes go first, then silent ones, and the oldest of each. */
    boolean yieldsTo(VoiceSlot other) {
        return worth() == other.worth() ? strike < other.strike : worth() < other.worth();
    }

    private int worth() {
        return (keyDown ? 2 : 0) + (audible ? 1 : 0);
    }
}
