package presetatlas.link.outbox;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.link.midi.MidiData;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/**
 * Plays free voices, beside the keyboard, on a synth that has only keys, one bend and one sound.
 *
 * <p>A voice that is alone bends from its key, and is struck again where the bend runs out. In company, whose notes the
 * bend would put out of tune, it takes the nearest key. The keyboard gets its sound and bend back with its next note.
 */
@API(status = INTERNAL)
public final class KeyedVoices implements Playable {
    private static final int NO_KEY = -1;

    private static final class HeldVoice {
        VoiceTone tone;
        int key = NO_KEY;

        HeldVoice(VoiceTone tone) {
            this.tone = tone;
        }
    }

    private final Outbox outbox;
    private final Schema schema;
    private final double bendRange;
    private final Map<Integer, HeldVoice> voices = new LinkedHashMap<>();
    private final BitSet keyboard = new BitSet();
    private @Nullable Preset keyboardPreset;
    private double keyboardBend;
    private boolean borrowed;

    /** @param bendRange the semitones that the synth can bend either way */
    public KeyedVoices(Outbox outbox, Schema schema, double bendRange) {
        this.outbox = outbox;
        this.schema = schema;
        this.bendRange = bendRange;
    }

    @Override
    public synchronized void preset(Preset preset) {
        keyboardPreset = preset;
        outbox.preset(preset);
    }

    @Override
    public synchronized void bend(double semitones) {
        if (Float.isFinite((float) semitones)) {
            keyboardBend = semitones;
            outbox.bend(semitones);
        }
    }

    @Override
    public synchronized void note(int key, int velocity) {
        if (key < 0 || key > MidiData.MAX) {
            return;
        }
        keyboard.set(key, velocity > 0);
        if (velocity > 0) {
            giveBack();
            tune();
            outbox.note(key, velocity);
        } else {
            releaseUnlessHeld(key);
        }
    }

    private void giveBack() {
        if (borrowed) {
            borrowed = false;
            outbox.bend(keyboardBend);
            if (keyboardPreset != null) {
                outbox.preset(keyboardPreset);
            }
        }
    }

    @Override
    public synchronized void voice(int id, VoiceTone tone) {
        if (!tone.preset().schema().equals(schema)) {
            voiceOff(id);
            return;
        }
        voices.computeIfAbsent(id, unused -> new HeldVoice(tone)).tone = tone;
        borrowed = true;
        // The newest voice chooses the sound, or several would pull it to and fro.
        outbox.preset(List.copyOf(voices.values()).get(voices.size() - 1).tone.preset());
        tune();
    }

    @Override
    public synchronized void voiceOff(int id) {
        HeldVoice voice = voices.remove(id);
        if (voice != null) {
            releaseUnlessHeld(voice.key);
        }
    }

    private void tune() {
        boolean alone = voices.size() == 1 && keyboard.isEmpty();
        for (HeldVoice voice : voices.values()) {
            double pitch = voice.tone.pitch();
            double reach = Math.max(0.5, alone ? bendRange : 0);
            // Velocity cannot swell, so a voice that begins in silence waits.
            if (voice.key == NO_KEY && voice.tone.level() == 0) {
                continue;
            }
            int left = voice.key;
            if (left == NO_KEY || Math.abs(pitch - left) > reach) {
                voice.key = (int) Math.round(pitch);
            }
            outbox.bend(alone ? pitch - voice.key : keyboardBend);
            if (voice.key != left) {
                releaseUnlessHeld(left);
                outbox.note(voice.key, (int) Math.max(1, Math.round(voice.tone.level() * MidiData.MAX)));
            }
        }
    }

    private void releaseUnlessHeld(int key) {
        if (key != NO_KEY && !keyboard.get(key) && voices.values().stream().noneMatch(voice -> voice.key == key)) {
            outbox.note(key, 0);
        }
    }

    @Override
    public synchronized void panic() {
        voices.clear();
        keyboard.clear();
        outbox.panic();
        giveBack();
    }
}
