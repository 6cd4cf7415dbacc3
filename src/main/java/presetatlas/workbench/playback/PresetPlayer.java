package presetatlas.workbench.playback;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.catalog.Renderers;
import presetatlas.link.MidiPorts;
import presetatlas.link.SynthLink;
import presetatlas.link.SynthServer;
import presetatlas.link.Target;
import presetatlas.preset.Preset;
import presetatlas.workbench.MacroSettler;
import presetatlas.workbench.Workbench;

/**
 * Decides what the synth plays: the current sound, or whatever the pointer is previewing.
 *
 * <p>While the user holds no key, a sound is heard through an {@link AuditionStyle}. While they do, their notes take on
 * each sound. {@link #preview} and {@link #glide} are hovering; {@link #audition} and {@link #sustain} are deliberate.
 */
@API(status = INTERNAL)
public final class PresetPlayer {
    /** During a sweep the note is struck again this often, or a plucked sound would be heard only once. */
    private static final int RESTRIKE_MILLIS = 900;

    private final Workbench bench;
    private final SynthConnection connection;
    private final HeldKeys notes;
    private final AuditionStyle style;
    private final CachedNotes cached;
    private final SynthOutput output;
    private final MidiBindings midiLearn;
    private final MidiKeyboard midiInput;

    private @Nullable Preset previewed;
    private boolean previewHeard;

    /** The audition that a sweep should not start again yet. */
    private int fresh = -1;

    PresetPlayer(Workbench bench, SynthLink link, MidiPorts ports, Executor midiThread) {
        this(
                bench,
                new SynthConnection(bench, link, Target.BUNDLED, null, midiThread, SynthServer.local()),
                ports,
                midiThread);
    }

    private PresetPlayer(Workbench bench, SynthConnection connection, MidiPorts ports, Executor midiThread) {
        this.bench = bench;
        this.connection = connection;
        SynthLink link = connection.link();
        notes = new HeldKeys(link, bench.workspace().current());

        style = new AuditionStyle(bench.settings());
        cached = new CachedNotes(bench, connection, style);
        output = new SynthOutput(bench, link);
        midiLearn = new MidiBindings(bench, this::sustain);
        midiInput = new MidiKeyboard(bench, notes, midiLearn, ports, midiThread);
        bench.watch(() -> bench.workspace().current(), current -> {
            previewed = null;
            notes.sound(current, true);
        });
        bench.watch(() -> bench.workspace().current().schema(), schema -> notes.releaseWindow());
        bench.watch(style::trigger, trigger -> notes.endAudition());
    }

    /** A player that follows {@code bench} and plays through {@code link}. */
    public static PresetPlayer of(Workbench bench, SynthLink link) {
        return new PresetPlayer(bench, link, MidiPorts.system(), MidiKeyboard.newThread());
    }

    /**
     * A player whose {@code link} leads to {@code linked}.
     *
     * @param first the synth to begin on, or null for the one remembered
     */
    public static PresetPlayer of(Workbench bench, SynthLink link, Target linked, @Nullable Target first) {
        return of(bench, link, linked, first, SynthServer.local());
    }

    /** @param output sets up the sound of a plug-in */
    public static PresetPlayer of(
            Workbench bench, SynthLink link, Target linked, @Nullable Target first, SynthServer.Builder output) {
        Executor thread = MidiKeyboard.newThread();
        return new PresetPlayer(
                bench, new SynthConnection(bench, link, linked, first, thread, output), MidiPorts.system(), thread);
    }

    public SynthConnection connection() {
        return connection;
    }

    /** The voices that belong to no key. */
    public VoiceAllocator voices() {
        return notes.voices();
    }

    public AuditionStyle auditionStyle() {
        return style;
    }

    public SynthOutput output() {
        return output;
    }

    public MidiKeyboard midiInput() {
        return midiInput;
    }

    public MidiBindings midiLearn() {
        return midiLearn;
    }

    /** The sound that a key would play: the preview, if that is being heard, or else the current one. */
    public Preset sounding() {
        return previewed != null && previewHeard ? previewed : bench.workspace().current();
    }

    /** The sound under the pointer, whether or not hovering plays it. */
    public Optional<Preset> previewed() {
        return Optional.ofNullable(previewed);
    }

    /** Plays another sound from its start without choosing it, as when the pointer enters a cell. */
    public void preview(Preset preset) {
        hover(preset, () -> {
            if (notes.held().isEmpty() && cached.play(preset)) {
                notes.endAudition();
                notes.sound(preset, false);
            } else {
                play();
            }
        });
    }

    /** Lets the note that is sounding turn into {@code preset}, as when the pointer sweeps the pad. */
    public void glide(Preset preset) {
        hover(preset, this::sustain);
    }

    private void hover(Preset preset, Runnable hear) {
        previewed = preset;
        previewHeard = style.trigger() == AuditionStyle.Trigger.HOVER;
        if (previewHeard) {
            hear.run();
        } else {
            notes.sound(sounding(), false);
        }
        bench.changed();
    }

    /** Goes back to the current sound. A released note rings out as the sound that it was. */
    public void endPreview() {
        if (previewed != null) {
            previewed = null;
            if (previewHeard) {
                notes.endAudition();
            }
            notes.sound(sounding(), false);
            bench.changed();
        }
    }

    /** Plays the previewed or else the current sound from its start, unless auditions are off. */
    public void audition() {
        hear();
        if (style.trigger() != AuditionStyle.Trigger.OFF) {
            play();
        }
    }

    /** Keeps the previewed or else the current sound audible while a control moves, unless auditions are off. */
    public void sustain() {
        hear();
        if (!notes.isAudition(fresh)) {
            audition();
        }
    }

    private void hear() {
        boolean news = previewed != null && !previewHeard;
        previewHeard = true;
        notes.sound(sounding(), true);
        if (news) {
            bench.changed();
        }
    }

    /** Auditions the sounding preset, even if auditions are off. */
    public void play() {
        int number = notes.endAudition();
        notes.sound(sounding(), true);
        if (!notes.held().isEmpty()) {
            return;
        }
        List<AuditionStyle.Event> events = style.events();
        step(number, events, 0);
        fresh = number;
        int phrase = events.get(events.size() - 1).millis();
        bench.loop().after(style.pattern() == AuditionStyle.Pattern.PHRASE ? phrase : RESTRIKE_MILLIS, () -> {
            if (fresh == number) {
                fresh = -1;
            }
        });
    }

    /** Each step starts the next one's timer, so a release cannot overtake its strike on a busy loop. */
    private void step(int number, List<AuditionStyle.Event> events, int millis) {
        for (AuditionStyle.Event event : events) {
            if (event.millis() == millis) {
                notes.audition(number, event.key(), event.velocity());
            } else if (event.millis() > millis && notes.isAudition(number)) {
                bench.loop().after(event.millis() - millis, () -> step(number, events, event.millis()));
                return;
            }
        }
    }

    public void keyDown(int key, int velocity) {
        notes.windowKey(key, velocity);
        bench.changed();
    }

    public void keyUp(int key) {
        keyDown(key, 0);
    }

    /** The MIDI keys that the user is holding, on any keyboard or by the pedal. */
    public Set<Integer> heldKeys() {
        return notes.held();
    }

    /** Lets the window's notes go, as when it loses focus. A MIDI keyboard's notes wait for their own release. */
    public void releaseAll() {
        notes.releaseWindow();
        bench.changed();
    }

    /** Silences everything at once, lifts the pedal and centres the bend. */
    public void panic() {
        notes.panic();
        bench.changed();
    }

    /** How many panics there have been, from the window or from MIDI. Whatever loops should watch it, and stop. */
    public int panics() {
        return notes.panics();
    }

    /** Whether a renderer plays the current sound. */
    public boolean canExport() {
        return bench.capabilities().canRender();
    }

    /** Writes one audition of the current sound to a WAV file, in the background. */
    public void export(Path file) {
        Preset preset = bench.workspace().current();
        MacroSettler settler = bench.macros().settler();
        Renderers renderers = bench.renderers();
        List<AuditionStyle.Event> events = style.events();
        bench.jobs()
                .run(
                        "Exporting the sound",
                        progress -> SoundExport.write(renderers, settler.settled(preset), events, file, progress),
                        bench.notices()::say);
    }
}
