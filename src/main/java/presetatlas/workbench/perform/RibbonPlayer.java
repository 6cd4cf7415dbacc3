package presetatlas.workbench.perform;

import static org.apiguardian.api.API.Status.INTERNAL;
import static presetatlas.math.Bounds.clamp;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import presetatlas.perform.Touch;
import presetatlas.perform.ribbon.Correction;
import presetatlas.perform.ribbon.Finger;
import presetatlas.perform.ribbon.Scale;
import presetatlas.perform.ribbon.Span;
import presetatlas.workbench.Settings;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.playback.PresetPlayer;
import presetatlas.workbench.playback.VoiceAllocator;

/** Plays the current sound from touches: across is pitch, and height is loudness. Its options are preferences. */
@API(status = INTERNAL)
public final class RibbonPlayer {
    /** From the top of the ribbon to its foot. */
    public static final int DECIBELS = 24;

    /** The ribbon starts on the C of an octave from 0 to this. */
    public static final int MAX_START = 6;

    public static final int MAX_OCTAVES = 3;

    private static final String CORRECTION = "ribbon.correction";
    private static final String START = "ribbon.start";
    private static final String OCTAVES = "ribbon.octaves";
    private static final String SCALE = "ribbon.scale";
    private static final String ROOT = "ribbon.root";

    /** A finger that is sounding, at a height from 0 to 1. */
    public record Note(Finger finger, double height) {
        public double decibels() {
            return DECIBELS * (height - 1);
        }

        double level() {
            return Math.pow(10, decibels() / 20);
        }
    }

    private record Held(Note note, VoiceAllocator.Handle voice) {}

    private final Workbench bench;
    private final Settings settings;
    private final VoiceAllocator voices;
    private final Map<Long, Held> held = new LinkedHashMap<>();

    private RibbonPlayer(Workbench bench, VoiceAllocator voices) {
        this.bench = bench;
        this.voices = voices;
        settings = bench.settings();
    }

    public static RibbonPlayer of(Workbench bench, PresetPlayer player) {
        RibbonPlayer ribbon = new RibbonPlayer(bench, player.voices());
        bench.watch(
                () -> bench.workspace().current(), sound -> ribbon.held.values().forEach(ribbon::sound));
        bench.watch(() -> List.of(ribbon.span(), ribbon.correction()), mapping -> ribbon.silence());
        return ribbon;
    }

    public void touch(Touch touch) {
        double place = span().place(touch.at().x());
        Held old = held.get(touch.id());
        if (touch.phase() == Touch.Phase.MOVE) {
            if (old != null) {
                Held moved = new Held(
                        new Note(old.note().finger().movedTo(place), touch.at().y()), old.voice());
                held.put(touch.id(), moved);
                sound(moved);
            }
            return;
        }
        if (old != null) {
            held.remove(touch.id());
            old.voice().release();
        }
        if (touch.phase() == Touch.Phase.DOWN) {
            Note note = new Note(Finger.landing(correction(), place), touch.at().y());
            VoiceAllocator.Handle voice =
                    voices.start(bench.workspace().current(), note.finger().pitch(), note.level());
            held.put(touch.id(), new Held(note, voice));
        }
    }

    private void sound(Held one) {
        one.voice()
                .change(
                        bench.workspace().current(),
                        one.note().finger().pitch(),
                        one.note().level());
    }

    /** Releases every finger. One that is still down stays silent until it lands again. */
    public void silence() {
        held.values().forEach(one -> one.voice().release());
        held.clear();
    }

    /** The fingers that sound, in the order in which they landed. */
    public List<Note> notes() {
        return held.values().stream()
                .filter(one -> one.voice().isHeld())
                .map(Held::note)
                .toList();
    }

    /** Whether the pointer with this id is sounding. */
    public boolean holds(long id) {
        Held one = held.get(id);
        return one != null && one.voice().isHeld();
    }

    public Correction correction() {
        return settings.option(CORRECTION, Correction.ADAPTIVE);
    }

    public void correct(Correction correction) {
        settings.put(CORRECTION, correction);
    }

    public Span span() {
        return new Span(Span.OCTAVE * (start() + 1), whole(OCTAVES, 2, 1, MAX_OCTAVES));
    }

    /** The octave of the lowest C, where middle C is in octave 4. */
    public int start() {
        return whole(START, 3, 0, MAX_START);
    }

    public void startAt(int octave) {
        settings.put(START, clamp(octave, 0, MAX_START));
    }

    public void cover(int octaves) {
        settings.put(OCTAVES, octaves);
    }

    public Scale scale() {
        return settings.option(SCALE, Scale.MAJOR);
    }

    /** The scale's root, in semitones above C. */
    public int root() {
        return whole(ROOT, 0, 0, Span.OCTAVE - 1);
    }

    public void mark(int root, Scale scale) {
        settings.put(ROOT, root);
        settings.put(SCALE, scale);
    }

    private int whole(String key, int absent, int least, int most) {
        return (int) clamp(settings.number(key, absent), least, most);
    }
}
