package presetatlas.link.hosted;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import presetatlas.link.SynthLink;
import presetatlas.link.midi.MidiData;
import presetatlas.link.outbox.KeyEvent;
import presetatlas.link.outbox.OutboxBatch;
import presetatlas.preset.Preset;

/**
 * Puts presets and keys in order for a plug-in. A whole preset ends every note, so the keys that are still down once it
 * is in are struck then, and those that came and went meanwhile never sound.
 */
final class KeyRelay {
    /** How long held notes are heard between loads, in a blend that cannot go as parameters. */
    private static final long MIN_HEARD_NANOS = 150_000_000;

    private final LivePlugin plugin;
    private final SynthLink osc;
    private final int[] velocities = new int[MidiData.MAX + 1];
    private @Nullable Preset current;
    private @Nullable Preset waiting;
    private boolean strikesDue;
    private long heardUntil = System.nanoTime();

    KeyRelay(LivePlugin plugin, SynthLink osc) {
        this.plugin = plugin;
        this.osc = osc;
    }

    /** Returns whether to be called again at once, with whatever has come meanwhile. */
    boolean pass(OutboxBatch batch) {
        if (batch.afresh()) {
            plugin.forgive();
        }
        if (batch.panic()) {
            Arrays.fill(velocities, 0);
            osc.panic();
        }
        if (batch.bend() != null) {
            osc.bend(batch.bend());
        }
        batch.keys().forEach(event -> velocities[event.key()] = 0);
        boolean notesGoOn = isAnyDown();
        batch.keys().forEach(event -> velocities[event.key()] = event.velocity());
        if (batch.preset() != null) {
            current = batch.preset();
            waiting = current;
        }
        Preset next = waiting;
        if (next != null && !batch.afresh() && (notesGoOn || isEditOfLoaded(next)) && plugin.glide(next)) {
            waiting = null;
        } else if (next != null && mayLoad(batch)) {
            waiting = null;
            batch.keys().stream().filter(event -> event.velocity() == 0).forEach(this::send);
            plugin.load(next);
            strikesDue = true;
            return true;
        }
        sendKeys(batch.keys());
        return false;
    }

    /** A blend, macro or knob that moves keeps its name. */
    private boolean isEditOfLoaded(Preset next) {
        Preset loaded = plugin.loaded();
        return loaded != null && loaded.name().equals(next.name());
    }

    private boolean mayLoad(OutboxBatch batch) {
        return !isAnyDown()
                || batch.keys().stream().anyMatch(event -> event.velocity() > 0)
                || (!strikesDue && System.nanoTime() - heardUntil >= 0);
    }

    private boolean isAnyDown() {
        return Arrays.stream(velocities).anyMatch(velocity -> velocity > 0);
    }

    private void sendKeys(List<KeyEvent> keys) {
        keys.stream().filter(event -> !strikesDue || event.velocity() == 0).forEach(this::send);
        if (strikesDue) {
            strikesDue = false;
            heardUntil = System.nanoTime() + MIN_HEARD_NANOS;
            for (int key = 0; key < velocities.length; key++) {
                if (velocities[key] > 0) {
                    send(new KeyEvent(key, velocities[key]));
                }
            }
        }
    }

    private void send(KeyEvent event) {
        if (event.velocity() == 0 || current == null || plugin.loaded() != null) {
            osc.note(event.key(), event.velocity());
        }
    }

    /**
     * Brings the plug-in back if it has stopped, without the notes that were down: they may be what stopped it. Returns
     * whether the time to play for is up.
     */
    boolean check() {
        boolean playing = plugin.loaded() != null;
        boolean over = plugin.check();
        if (playing && plugin.loaded() == null) {
            Arrays.fill(velocities, 0);
            waiting = current;
        }
        return over;
    }
}
