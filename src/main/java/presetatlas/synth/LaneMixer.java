package presetatlas.synth;

import static presetatlas.synth.Abreast.ROW;

import java.util.Arrays;

/** Mixes live voices that an engine computes {@link Abreast}, without taking them out of their lanes one by one. */
final class LaneMixer {
    private static final int WIDTH = Instrument.BATCH;
    private static final int SIZE = Voice.BLOCK * ROW;

    private final Abreast[] banks;

    /** For each bank, every lane's gain in the places of its samples, so that one flat loop applies them. */
    private final float[][] gains;

    private final VoiceSlot[] seated = new VoiceSlot[WIDTH];
    private final float[] frames = new float[SIZE];
    private final float[] sums = new float[SIZE];
    private final Ensemble nextLane = this::seat;
    private int bank;
    private int lane;

    /** There must be a lane for every slot that will be mixed. */
    LaneMixer(Abreast[] banks) {
        this.banks = banks;
        gains = new float[banks.length][SIZE];
    }

    boolean ready() {
        return banks[0].ready();
    }

    /** Adds the next block of every slot, of which {@code busy} are busy, to the mix. */
    void mix(VoiceSlot[] slots, int busy, float[] left, float[] right) {
        bank = 0;
        int waiting = busy;
        for (int i = 0; waiting > 0; i++) {
            VoiceSlot slot = slots[i];
            if (!slot.busy()) {
                continue;
            }
            if (lane + waiting-- < Abreast.FEWEST) {
                slot.addTo(left, right);
            } else if (slot.begin(nextLane)) {
                seated[lane++] = slot;
            } else {
                slot.retire();
            }
            if (lane == WIDTH || (waiting == 0 && lane > 0)) {
                finishBank(left, right);
            }
        }
        if (bank > 0) {
            for (int t = 0; t < Voice.BLOCK; t++) {
                left[t] += across(t * ROW);
                right[t] += across(t * ROW + WIDTH);
            }
            Arrays.fill(sums, 0);
        }
    }

    private boolean seat(Voice voice, double hertz, float[] unusedLeft, float[] unusedRight) {
        return banks[bank].add(lane, voice, hertz);
    }

    private void finishBank(float[] left, float[] right) {
        banks[bank].finish(frames);
        float[] bankGains = gains[bank];
        for (int i = 0; i < lane; i++) {
            VoiceSlot slot = seated[i];
            float gain = slot.playing() ? slot.gain() : 0;
            if (slot.playing()) {
                slot.retire();
            } else {
                slot.end(frames, i, left, right);
            }
            for (int at = bankGains[i] == gain ? SIZE : i; at < SIZE; at += WIDTH) {
                bankGains[at] = gain;
            }
        }
        addTo(sums, frames, bankGains);
        bank++;
        lane = 0;
    }

    private static void addTo(float[] sums, float[] frames, float[] gains) {
        for (int i = 0; i < SIZE; i++) {
            sums[i] += gains[i] * frames[i];
        }
    }

    private float across(int at) {
        return (four(at) + four(at + 4)) + (four(at + 8) + four(at + 12));
    }

    private float four(int at) {
        return (sums[at] + sums[at + 1]) + (sums[at + 2] + sums[at + 3]);
    }
}
