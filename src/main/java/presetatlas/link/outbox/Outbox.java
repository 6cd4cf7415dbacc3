package presetatlas.link.outbox;

import static org.apiguardian.api.API.Status.INTERNAL;
import static presetatlas.math.Bounds.clamp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.link.midi.MidiData;
import presetatlas.preset.Preset;

/**
 * What the player has asked of a synth, and which parts of that are still to be sent. It holds a state instead of a
 * queue, so a burst takes no more memory than one call and cannot push anything out.
 */
@API(status = INTERNAL)
public final class Outbox implements Playable {

    private final int[] held = new int[MidiData.MAX + 1];
    private final List<KeyEvent> keys = new ArrayList<>();
    private final VoiceOutbox voices = new VoiceOutbox();
    private @Nullable Preset preset;
    private double bend;
    private boolean presetDue;
    private boolean bendDue;
    private boolean panicDue;
    private boolean afresh;

    @Override
    public synchronized void preset(Preset next) {
        preset = next;
        presetDue = true;
    }

    @Override
    public synchronized void bend(double semitones) {
        if (Float.isFinite((float) semitones)) {
            bend = semitones;
            bendDue = true;
        }
    }

    /** Each key keeps its last two events, which is enough for both a short tap and a repeated note. */
    @Override
    public synchronized void note(int key, int wanted) {
        if (key < 0 || key > MidiData.MAX) {
            return;
        }
        int velocity = clamp(wanted, 0, MidiData.MAX);
        List<KeyEvent> earlier = keys.stream().filter(e -> e.key() == key).toList();
        if (earlier.size() == 2) {
            keys.remove(earlier.get(0));
        }
        keys.add(new KeyEvent(key, velocity));
        held[key] = velocity;
    }

    @Override
    public synchronized void voice(int id, VoiceTone tone) {
        voices.sound(id, tone);
    }

    @Override
    public synchronized void voiceOff(int id) {
        voices.release(id);
    }

    @Override
    public synchronized void panic() {
        voices.forget();
        keys.clear();
        Arrays.fill(held, 0);
        panicDue = true;
    }

    public synchronized void releaseAll() {
        voices.releaseAll();
        heldKeys().forEach(key -> note(key, 0));
    }

    /** Makes the whole state due, after a panic that ends any note whose release was missed. */
    public synchronized void repeatAll() {
        afresh = true;
        voices.repeat();
        panicDue = true;
        presetDue = true;
        bendDue = true;
        keys.clear();
        heldKeys().forEach(key -> note(key, held[key]));
    }

    public synchronized BitSet held() {
        return heldKeys().collect(BitSet::new, BitSet::set, BitSet::or);
    }

    private IntStream heldKeys() {
        return IntStream.range(0, held.length).filter(key -> held[key] > 0);
    }

    public synchronized OutboxBatch take() {
        OutboxBatch batch = new OutboxBatch(
                afresh, panicDue, presetDue ? preset : null, bendDue ? bend : null, List.copyOf(keys), voices.take());
        afresh = false;
        panicDue = false;
        presetDue = false;
        bendDue = false;
        keys.clear();
        return batch;
    }
}
