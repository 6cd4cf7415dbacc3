package presetatlas.synth;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The voices of one instrument. A note that is stolen or struck again fades in its own slot while the new note starts
 * at once in a spare one, so neither clicks nor waits.
 */
final class VoicePool {
    static final int POLYPHONY = 32;

    private final VoiceSlot[] slots = new VoiceSlot[2 * POLYPHONY];
    private final double[] values;
    private final Ensemble ensemble;
    private final @Nullable LaneMixer lanes;
    private double bend;

    VoicePool(Instrument instrument, int sampleRate) {
        Arrays.setAll(slots, i -> instrument.newSlot(sampleRate));
        ensemble = instrument.newEnsemble();
        Abreast[] banks = IntStream.range(0, slots.length / Instrument.BATCH)
                .boxed()
                .flatMap(i -> instrument.newAbreast().stream())
                .toArray(Abreast[]::new);
        lanes = banks.length == 0 ? null : new LaneMixer(banks);
        values = new double[instrument.schema().size()];
    }

    /** Sets what new notes start with and playing notes glide to. */
    void aimAt(double[] newValues, double newBend) {
        if (bend == newBend && Arrays.equals(values, newValues)) {
            return;
        }
        System.arraycopy(newValues, 0, values, 0, values.length);
        bend = newBend;
        for (VoiceSlot slot : slots) {
            if (slot.playing()) {
                slot.aimAt(values, bend);
            }
        }
    }

    /** Starts a note, or returns false and changes nothing if every spare slot is still fading. */
    boolean strike(int key, int velocity, long number) {
        for (VoiceSlot slot : slots) {
            if (!slot.busy()) {
                makeRoomFor(key);
                slot.start(values, bend, key, velocity, number);
                return true;
            }
        }
        return false;
    }

    private void makeRoomFor(int key) {
        int playing = 0;
        VoiceSlot weakest = null;
        for (VoiceSlot slot : slots) {
            if (slot.playing() && slot.key() == key) {
                slot.fadeOut();
            } else if (slot.playing()) {
                playing++;
                if (weakest == null || slot.yieldsTo(weakest)) {
                    weakest = slot;
                }
            }
        }
        if (weakest != null && playing >= POLYPHONY) {
            weakest.fadeOut();
        }
    }

    /** Releases every note whose key is not down. */
    void releaseAllBut(boolean[] down) {
        for (VoiceSlot slot : slots) {
            if (!down[slot.key()]) {
                slot.release();
            }
        }
    }

    void fadeOut() {
        for (VoiceSlot slot : slots) {
            slot.fadeOut();
        }
    }

    boolean idle() {
        return busy() == 0;
    }

    private int busy() {
        int busy = 0;
        for (VoiceSlot slot : slots) {
            busy += slot.busy() ? 1 : 0;
        }
        return busy;
    }

    /** Overwrites both arrays with the next block of all voices. */
    void mix(float[] left, float[] right) {
        Arrays.fill(left, 0);
        Arrays.fill(right, 0);
        if (lanes != null && lanes.ready()) {
            lanes.mix(slots, busy(), left, right);
            return;
        }
        for (VoiceSlot slot : slots) {
            slot.begin(ensemble);
        }
        ensemble.finish();
        for (VoiceSlot slot : slots) {
            slot.end(left, right);
        }
    }
}
