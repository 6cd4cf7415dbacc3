package presetatlas.link.hosted;

import static presetatlas.math.Bounds.clamp;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import presetatlas.host.NativePlugin;
import presetatlas.link.SynthServer;
import presetatlas.link.midi.MidiData;
import presetatlas.link.server.KeyControls;
import presetatlas.synth.MasterStage;
import presetatlas.synth.Voice;
import presetatlas.synth.output.Source;

/**
 * Plays a plug-in on the audio thread, and lends it to the control thread for loading.
 *
 * <p>The audio thread only ever tries to take the plug-in, and plays silence if it is lent. A panic or a load fades the
 * sound out, and it stays out until the next note, so both silence even a plug-in that ignores "all sound off".
 */
final class PluginPlayer implements Source, KeyControls {
    /** The frames of one call to the plug-in. */
    static final int BLOCK = 4 * Voice.BLOCK;

    /** MIDI's usual range. A preset may set another, which no format tells. */
    static final double BEND_SEMITONES = 2;

    private static final int BEND_CENTRE = 8192;
    private static final int ALL_SOUND_OFF = 120;
    private static final int ALL_NOTES_OFF = 123;

    /** Half of what a plug-in must take, which leaves room for the releases of a panic. */
    private static final int MAX_MESSAGES_PER_BLOCK = 256;

    /** 5 ms down; up, quick enough to leave an attack as it is. */
    private static final float FADE_STEP = 1f / (2 * BLOCK);

    private static final float RISE_STEP = 1f / Voice.BLOCK;

    /** No audio thread runs while the device changes, and then there is nothing to fade. */
    private static final long MAX_FADE_NANOS = 50_000_000;

    private static final long POLL_NANOS = 200_000;

    private final NativePlugin plugin;
    private final float level;
    private final PluginInput input;
    private final RecordedNote recorded = new RecordedNote();
    private final MasterStage master = new MasterStage(SynthServer.SAMPLE_RATE);
    private final AtomicBoolean taken = new AtomicBoolean();
    private final AtomicLong calls = new AtomicLong();
    private volatile boolean wanted;
    private volatile boolean audible;
    private volatile boolean unplayable;

    // These belong to whoever has taken the plug-in.
    private final boolean[] down = new boolean[MidiData.MAX + 1];
    private boolean open;
    private float gain;

    // These belong to the audio thread.
    private final float[] blockLeft = new float[BLOCK];
    private final float[] blockRight = new float[BLOCK];
    private final float[] partLeft = new float[Voice.BLOCK];
    private final float[] partRight = new float[Voice.BLOCK];
    private int used = BLOCK;

    /** @param level a factor that brings the plug-in to the level of the bundled synth */
    PluginPlayer(NativePlugin plugin, double level) {
        this.plugin = plugin;
        this.level = (float) level;
        input = new PluginInput(plugin.parameters().size());
        master.capLoudness();
    }

    @Override
    public void note(int key, int velocity) {
        if (velocity > 0) {
            recorded.stop();
        }
        input.add(PluginInput.message(velocity > 0 ? PluginInput.NOTE_ON : PluginInput.NOTE_OFF, key, velocity));
    }

    @Override
    public void bend(double semitones) {
        int value = (int) clamp(Math.round(BEND_CENTRE * (1 + semitones / BEND_SEMITONES)), 0, 2 * BEND_CENTRE - 1);
        input.add(PluginInput.message(PluginInput.BEND, value & MidiData.MAX, value >> 7));
    }

    @Override
    public void volume(double decibels) {
        master.volume(decibels);
    }

    @Override
    public void panic() {
        recorded.stop();
        input.add(PluginInput.PANIC);
    }

    /** Plays a note that was rendered earlier in place of the plug-in's, also while that is lent. */
    void play(float[] samples) {
        input.add(PluginInput.PANIC);
        recorded.start(samples);
    }

    /** Takes effect with the next block, while notes go on. */
    void set(int parameter, double value) {
        input.set(parameter, value);
    }

    /** Whether the plug-in has given samples that are not numbers, after which its filters seldom recover. */
    boolean isUnplayable() {
        return unplayable;
    }

    /** Goes up as the audio thread enters the plug-in and as it leaves, so it stays odd in one that hangs. */
    long calls() {
        return calls.get();
    }

    /** Fades out, ends every note and takes the plug-in for the calling thread, until {@link #giveBack}. */
    void borrow() {
        wanted = true;
        long start = System.nanoTime();
        while ((audible && System.nanoTime() - start < MAX_FADE_NANOS) || !taken.compareAndSet(false, true)) {
            LockSupport.parkNanos(POLL_NANOS);
        }
        input.passValues(plugin);
        for (int next = input.peek(); next != PluginInput.NONE; next = input.peek()) {
            if (next >> 16 == PluginInput.BEND) {
                pass(next);
            }
            input.advance();
        }
        endNotes();
        open = false;
        gain = 0;
        audible = false;
    }

    void giveBack() {
        wanted = false;
        taken.set(false);
    }

    @Override
    public void render(float[] left, float[] right, int frames) {
        int done = 0;
        while (done < frames) {
            if (used == BLOCK) {
                nextBlock();
                used = 0;
            }
            int count = Math.min(frames - done, BLOCK - used);
            System.arraycopy(blockLeft, used, left, done, count);
            System.arraycopy(blockRight, used, right, done, count);
            used += count;
            done += count;
        }
    }

    private void nextBlock() {
        if (!unplayable && (audible || !wanted) && taken.compareAndSet(false, true)) {
            calls.incrementAndGet();
            input.passValues(plugin);
            boolean fading = wanted || !passMessages();
            plugin.process(blockLeft, blockRight, BLOCK);
            fade(open && !fading);
            calls.incrementAndGet();
            taken.set(false);
        } else {
            silence();
        }
        recorded.addTo(blockLeft, blockRight);
        for (int at = 0; at < BLOCK; at += Voice.BLOCK) {
            System.arraycopy(blockLeft, at, partLeft, 0, Voice.BLOCK);
            System.arraycopy(blockRight, at, partRight, 0, Voice.BLOCK);
            master.process(partLeft, partRight);
            System.arraycopy(partLeft, 0, blockLeft, at, Voice.BLOCK);
            System.arraycopy(partRight, 0, blockRight, at, Voice.BLOCK);
        }
    }

    /** Returns false while a panic waits for the fade, and later messages for the panic. */
    private boolean passMessages() {
        for (int i = 0; i < MAX_MESSAGES_PER_BLOCK && input.peek() != PluginInput.NONE; i++) {
            int next = input.peek();
            if (next != PluginInput.PANIC) {
                pass(next);
                input.advance();
            } else if (gain > 0) {
                return false;
            } else {
                endNotes();
                open = false;
                input.advance();
                // Some plug-ins stop their voices only at the end of the block, and would stop a new one with them.
                return true;
            }
        }
        return true;
    }

    private void pass(int message) {
        int status = message >> 16;
        int first = message >> 8 & MidiData.MAX;
        if (status != PluginInput.BEND) {
            // A key that is struck twice is released once, and some plug-ins count.
            if (down[first]) {
                plugin.midi(PluginInput.NOTE_OFF, first, 0);
            }
            down[first] = status == PluginInput.NOTE_ON;
            open |= down[first];
        }
        if (status != PluginInput.NOTE_OFF) {
            plugin.midi(status, first, message & MidiData.MAX);
        }
    }

    private void endNotes() {
        for (int key = 0; key < down.length; key++) {
            pass(PluginInput.message(PluginInput.NOTE_OFF, key, 0));
        }
        plugin.midi(PluginInput.CONTROL, ALL_NOTES_OFF, 0);
        plugin.midi(PluginInput.CONTROL, ALL_SOUND_OFF, 0);
    }

    private void fade(boolean up) {
        float sum = 0;
        for (int i = 0; i < BLOCK; i++) {
            gain = up ? Math.min(1, gain + RISE_STEP) : Math.max(0, gain - FADE_STEP);
            blockLeft[i] *= gain * level;
            blockRight[i] *= gain * level;
            sum += blockLeft[i] + blockRight[i];
        }
        if (!Float.isFinite(sum)) {
            unplayable = true;
            gain = 0;
            silence();
        }
        audible = gain > 0;
    }

    private void silence() {
        Arrays.fill(blockLeft, 0);
        Arrays.fill(blockRight, 0);
    }
}
