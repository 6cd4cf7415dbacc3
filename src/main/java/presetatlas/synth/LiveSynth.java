package presetatlas.synth;

import static presetatlas.math.Bounds.clamp;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import presetatlas.preset.Preset;

/**
 * A synth to be played in real time, with 32 voices for keys and 32 free ones.
 *
 * <p>One audio thread calls {@link #render}; any other threads call the rest.
 * They lock only against each other, and a flood of calls neither uses more memory nor loses the last value or a
 * note-off. No change clicks.
 */
public final class LiveSynth {
    /** At this volume and below there is silence. */
    public static final int MUTE_DECIBELS = -40;

    /** The highest volume. */
    public static final int LOUDEST_DECIBELS = 12;

    /** The number of free voices, each of which has its own engine, values, pitch and level. */
    public static final int FREE_VOICES = 32;

    private record Sound(Instrument instrument, Preset preset) {}

    private static final double MAX_BEND_SEMITONES = 48;

    private final int sampleRate;
    private final SynthState controls;
    private final Mailbox mailbox;
    private final MasterStage master;
    private final LiveMixer player;
    private final @Nullable Sound[] voiceSounds = new Sound[FREE_VOICES];
    private final @Nullable Instrument[] voiceEngines = new Instrument[FREE_VOICES];
    private Instrument instrument;
    private long strikes;

    /**
     * Starts silent, with the defaults of {@code first}.
     *
     * @throws IllegalArgumentException if the rate is outside {@link Audio#MIN_RATE} to {@link Audio#MAX_RATE}
     */
    public LiveSynth(int sampleRate, Instrument first) {
        this.sampleRate = Audio.checkedRate(sampleRate);
        instrument = first;
        controls = new SynthState(
                new VoicePool(first, sampleRate), first.schema().defaults().toArray());
        mailbox = new Mailbox(controls);
        master = new MasterStage(sampleRate);
        player = new LiveMixer(mailbox, master);
    }

    /** In Hz. */
    public int sampleRate() {
        return sampleRate;
    }

    /** The instrument selected last. */
    public synchronized Instrument instrument() {
        return instrument;
    }

    /**
     * Fades the keys' notes out and changes to {@code next}, with its defaults. Selecting the current instrument changes
     * nothing.
     */
    public synchronized void select(Instrument next) {
        if (next.equals(instrument)) {
            return;
        }
        controls.pool = new VoicePool(next, sampleRate);
        controls.values = next.schema().defaults().toArray();
        controls.forgetKeys();
        instrument = next;
        mailbox.post(controls);
    }

    /** Sets every value at once. The preset may be of any schema: values carry over by id. */
    public synchronized void preset(Preset preset) {
        controls.values = preset.in(instrument.schema()).toArray();
        mailbox.post(controls);
    }

    /**
     * Sets one parameter to the allowed value nearest to {@code value}. NaN is ignored.
     *
     * @throws IndexOutOfBoundsException if the instrument's schema has no such parameter
     */
    public synchronized void parameter(int index, double value) {
        if (!Double.isNaN(value)) {
            controls.values[index] = instrument.schema().parameter(index).constrain(value);
            mailbox.post(controls);
        }
    }

    /** Strikes a key, or releases it if the velocity is 0 or less. A key outside 0 to 127 is ignored. */
    public synchronized void note(int key, int velocity) {
        if (key < 0 || key >= SynthState.KEYS) {
            return;
        }
        controls.down[key] = velocity > 0;
        if (velocity > 0) {
            controls.strikes[key] = ++strikes;
            controls.velocities[key] = Math.min(velocity, Note.MIDI_MAX);
        }
        mailbox.post(controls);
    }

    /**
     * Sets the sound of a free voice. A held one glides to it, or is struck anew if the engine differs. A released one
     * rings out as it was. An unknown {@code id} is ignored.
     */
    public synchronized void voiceSound(int id, Instrument engine, Preset preset) {
        if (isVoice(id)) {
            voiceSounds[id] = new Sound(engine, preset.in(engine.schema()));
            FreeVoices.Wish wish = controls.voices[id];
            if (wish != null && wish.down()) {
                voice(id, wish.pitch(), wish.level());
            }
        }
    }

    /**
     * Strikes a free voice or, if it is held, lets it glide. Until it is given a sound, it takes that of the keys. The
     * bend does not move it. An unknown {@code id} or a NaN is ignored.
     *
     * @param pitch in MIDI keys, kept within 0 to 127
     * @param gain a factor of amplitude, kept within 0 to 1
     */
    public synchronized void voice(int id, double pitch, double gain) {
        if (!isVoice(id) || Double.isNaN(pitch) || Double.isNaN(gain)) {
            return;
        }
        Sound sound = voiceSounds[id];
        Instrument engine = sound == null ? instrument : sound.instrument();
        FreeVoices.Wish old = controls.voices[id];
        FreeVoices.Wish held = old != null && old.down() && engine.equals(voiceEngines[id]) ? old : null;
        voiceEngines[id] = engine;
        controls.voices[id] = new FreeVoices.Wish(
                held == null ? engine.newSlot(sampleRate) : held.slot(),
                held == null ? ++strikes : held.strike(),
                sound == null ? controls.values.clone() : sound.preset().toArray(),
                clamp(pitch, 0, Note.MIDI_MAX),
                clamp(gain, 0, 1),
                true);
        mailbox.post(controls);
    }

    /** Releases a free voice, if it is held. */
    public synchronized void voiceOff(int id) {
        FreeVoices.Wish wish = isVoice(id) ? controls.voices[id] : null;
        if (wish != null) {
            controls.voices[id] = wish.released();
            mailbox.post(controls);
        }
    }

    private static boolean isVoice(int id) {
        return id >= 0 && id < FREE_VOICES;
    }

    /** Bends all keys, present and future, by up to 48 semitones either way. NaN is ignored. */
    public synchronized void bend(double semitones) {
        if (!Double.isNaN(semitones)) {
            controls.bend = clamp(semitones, -MAX_BEND_SEMITONES, MAX_BEND_SEMITONES);
            mailbox.post(controls);
        }
    }

    /** Sets the gain before the limiter, which is 0 dB at first. NaN is ignored. */
    public void volume(double decibels) {
        master.volume(decibels);
    }

    /** From now on, turns down whatever is much louder than a chord of a built-in preset. */
    public void capLoudness() {
        master.capLoudness();
    }

    /** Fades all notes and free voices out in 20 ms. The values and the bend stay. */
    public synchronized void panic() {
        controls.forgetKeys();
        Arrays.fill(controls.voices, null);
        controls.panics++;
        mailbox.post(controls);
    }

    /**
     * Overwrites the start of both arrays with the next frames, which are finite and within ±0.9. It never allocates,
     * locks or waits, and the sound does not depend on how many frames each call takes.
     */
    public void render(float[] left, float[] right, int frames) {
        Objects.checkFromIndexSize(0, frames, Math.min(left.length, right.length));
        player.render(left, right, frames);
    }
}
