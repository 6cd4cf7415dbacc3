package presetatlas.workbench.playback;

import java.util.BitSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import presetatlas.link.SynthLink;
import presetatlas.preset.Preset;

/**
 * Who holds each key, and the only way that notes reach the link. A key is released when its last holder lets go.
 *
 * <p>Any thread may call it, so a MIDI note does not wait for the event loop. No method waits for anything slow.
 */
final class HeldKeys {
    static final int KEYS = 128;

    private final SynthLink link;
    private final VoiceAllocator voices;
    private int panics;
    private final BitSet auditioned = new BitSet();
    private final BitSet window = new BitSet();
    private final BitSet midi = new BitSet();
    private final BitSet pedalled = new BitSet();
    private boolean pedal;
    private boolean bent;
    private int audition;
    private Preset wanted;
    private @Nullable Preset sent;

    HeldKeys(SynthLink link, Preset first) {
        this.link = link;
        wanted = first;
        voices = new VoiceAllocator(link, this::endAudition);
    }

    VoiceAllocator voices() {
        return voices;
    }

    /** Sets the sound of later notes and, if {@code atOnce} or while the user holds any, of those that ring. */
    synchronized void sound(Preset preset, boolean atOnce) {
        wanted = preset;
        if (atOnce || !held().isEmpty()) {
            send();
        }
    }

    private void send() {
        if (!wanted.equals(sent)) {
            sent = wanted;
            link.preset(wanted);
        }
    }

    /** Ends the audition, and returns the number by which the next is known until it is ended in turn. */
    synchronized int endAudition() {
        releaseAll(auditioned);
        return ++audition;
    }

    synchronized boolean isAudition(int number) {
        return number == audition;
    }

    /** Strikes or releases a key of an audition, unless that has ended. */
    synchronized void audition(int number, int key, int velocity) {
        if (isAudition(number)) {
            note(auditioned, key, velocity);
        }
    }

    /** A key of the on-screen or computer keyboard. */
    synchronized void windowKey(int key, int velocity) {
        userKey(window, key, velocity);
    }

    synchronized void midiKey(int key, int velocity) {
        if (velocity == 0 && pedal && midi.get(key)) {
            pedalled.set(key);
        }
        userKey(midi, key, velocity);
    }

    private void userKey(BitSet holder, int key, int velocity) {
        if (key >= 0 && key < KEYS) {
            if (velocity > 0) {
                endAudition();
            }
            note(holder, key, velocity);
        }
    }

    private void note(BitSet holder, int key, int velocity) {
        if (velocity > 0) {
            send();
            holder.set(key);
            link.note(key, velocity);
        } else if (holder.get(key)) {
            holder.clear(key);
            if (!window.get(key) && !midi.get(key) && !pedalled.get(key)) {
                link.note(key, 0);
            }
        }
    }

    private void releaseAll(BitSet holder) {
        while (!holder.isEmpty()) {
            note(holder, holder.nextSetBit(0), 0);
        }
    }

    synchronized void pedal(boolean down) {
        pedal = down;
        if (!down) {
            releaseAll(pedalled);
        }
    }

    synchronized void bend(double semitones) {
        bent = semitones != 0;
        link.bend(semitones);
    }

    synchronized void releaseWindow() {
        endAudition();
        releaseAll(window);
    }

    /** Lets go of a MIDI keyboard's keys and pedal. */
    synchronized void releaseMidi() {
        releaseAll(midi);
        pedal(false);
    }

    /** Also centres the wheel, as when the keyboard has gone. */
    synchronized void resetMidi() {
        releaseMidi();
        if (bent) {
            bend(0);
        }
    }

    synchronized int panics() {
        return panics;
    }

    synchronized void panic() {
        panics++;
        releaseWindow();
        resetMidi();
        voices.releaseAll();
        link.panic();
    }

    /** The keys that the user holds, by hand or pedal. */
    synchronized Set<Integer> held() {
        BitSet all = (BitSet) window.clone();
        all.or(midi);
        all.or(pedalled);
        return all.stream().boxed().collect(Collectors.toUnmodifiableSet());
    }
}
