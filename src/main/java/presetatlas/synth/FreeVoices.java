package presetatlas.synth;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The audio thread's side of the voices that belong to no key. Each may be of another engine, so there is no pool to
 * take from: whoever strikes one makes its {@link VoiceSlot}, and hands that over in a {@link Wish}.
 */
final class FreeVoices {
    /** The last word on one voice. Its slot is new with each strike, and its values are never written to. */
    @SuppressWarnings("ArrayRecordComponent") // The audio thread reads the values without a copy.
    record Wish(VoiceSlot slot, long strike, double[] values, double pitch, double level, boolean down) {
        Wish released() {
            return new Wish(slot, strike, values, pitch, level, false);
        }
    }

    private final @Nullable VoiceSlot[] slots = new VoiceSlot[2 * LiveSynth.FREE_VOICES];
    private final @Nullable Wish[] followed = new Wish[LiveSynth.FREE_VOICES];

    /** Returns false if a strike has to wait for notes to fade. */
    @SuppressWarnings("ReferenceEquality") // A wish is replaced whenever it changes.
    boolean follow(@Nullable Wish[] wishes) {
        // Releases come first, so that their voices are the ones stolen.
        for (int id = 0; id < wishes.length; id++) {
            Wish old = followed[id];
            Wish wish = wishes[id];
            if (old != null && (wish == null || wish.strike() != old.strike() || !wish.down())) {
                old.slot().release();
            }
        }
        boolean done = true;
        for (int id = 0; id < wishes.length; id++) {
            Wish old = followed[id];
            Wish wish = wishes[id];
            if (wish == null || wish == old) {
                continue;
            }
            if (old != null && old.strike() == wish.strike()) {
                wish.slot().steer(wish.values(), wish.pitch(), wish.level());
            } else if (!strike(wish)) {
                done = false;
                continue;
            }
            followed[id] = wish;
        }
        return done;
    }

    private boolean strike(Wish wish) {
        int spare = -1;
        int playing = 0;
        VoiceSlot weakest = null;
        for (int i = 0; i < slots.length; i++) {
            VoiceSlot slot = slots[i];
            if (slot == null || !slot.busy()) {
                spare = i;
            } else if (slot.playing()) {
                playing++;
                if (weakest == null || slot.yieldsTo(weakest)) {
                    weakest = slot;
                }
            }
        }
        if (spare < 0) {
            return false;
        }
        if (weakest != null && playing >= LiveSynth.FREE_VOICES) {
            weakest.fadeOut();
        }
        slots[spare] = wish.slot();
        wish.slot().startFree(wish.values(), wish.pitch(), wish.level(), wish.strike());
        if (!wish.down()) {
            wish.slot().release();
        }
        return true;
    }

    void fadeOut() {
        Arrays.fill(followed, null);
        for (VoiceSlot slot : slots) {
            if (slot != null) {
                slot.fadeOut();
            }
        }
    }

    /** Adds the next block to the mix. */
    void addTo(float[] left, float[] right) {
        for (VoiceSlot slot : slots) {
            if (slot != null) {
                slot.addTo(left, right);
            }
        }
    }
}
