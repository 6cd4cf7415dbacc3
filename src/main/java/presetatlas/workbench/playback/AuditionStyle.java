package presetatlas.workbench.playback;

import static org.apiguardian.api.API.Status.INTERNAL;
import static presetatlas.math.Bounds.clamp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apiguardian.api.API;
import presetatlas.workbench.Settings;

/** When and how a sound is played without the user touching a key. It is kept in the settings. */
@API(status = INTERNAL)
public final class AuditionStyle {
    /** The lowest choice of {@link #pitch()}, C1. */
    public static final int MIN_PITCH = 24;

    /** The highest choice of {@link #pitch()}, C7. */
    public static final int MAX_PITCH = 96;

    private static final int MIDDLE_C = 60;
    private static final int HOLD_MILLIS = 2000;
    private static final int STEP_MILLIS = 240;
    private static final List<Integer> TRIAD = List.of(0, 4, 7);

    /** Semitones above the pitch. The last is held, so that slow sounds are heard too. */
    private static final List<Integer> TUNE = List.of(0, 7, 12, 10, 7, 0);

    private static final List<Integer> ACCENTS = List.of(100, 70, 115, 60, 85, 100);

    /** What starts an audition. */
    public enum Trigger {
        HOVER,
        CLICK,
        OFF
    }

    /** What an audition plays. */
    public enum Pattern {
        NOTE,
        CHORD,
        PHRASE
    }

    /** A key struck or, at velocity 0, released. */
    record Event(int millis, int key, int velocity) {}

    private final Settings settings;

    AuditionStyle(Settings settings) {
        this.settings = settings;
    }

    public Trigger trigger() {
        return settings.option("audition.trigger", Trigger.HOVER);
    }

    public void setTrigger(Trigger trigger) {
        settings.put("audition.trigger", trigger);
    }

    public Pattern pattern() {
        return settings.option("audition.pattern", Pattern.NOTE);
    }

    public void setPattern(Pattern pattern) {
        settings.put("audition.pattern", pattern);
    }

    /** The MIDI key of the note, or the root of the chord or phrase. */
    public int pitch() {
        return (int) clamp(settings.number("audition.pitch", MIDDLE_C), MIN_PITCH, MAX_PITCH);
    }

    public void setPitch(int key) {
        settings.put("audition.pitch", clamp(key, MIN_PITCH, MAX_PITCH));
    }

    /** One audition, in order of time. */
    List<Event> events() {
        List<Event> events = new ArrayList<>();
        switch (pattern()) {
            case NOTE -> add(events, 0, 100, 0, HOLD_MILLIS);
            case CHORD -> TRIAD.forEach(interval -> add(events, interval, 80, 0, HOLD_MILLIS));
            case PHRASE -> {
                for (int i = 0; i < TUNE.size(); i++) {
                    int length = i == TUNE.size() - 1 ? HOLD_MILLIS / 2 : STEP_MILLIS * 5 / 6;
                    add(events, TUNE.get(i), ACCENTS.get(i), i * STEP_MILLIS, length);
                }
            }
        }
        events.sort(Comparator.comparingInt(Event::millis));
        return events;
    }

    private void add(List<Event> events, int interval, int velocity, int start, int length) {
        events.add(new Event(start, pitch() + interval, velocity));
        events.add(new Event(start + length, pitch() + interval, 0));
    }
}
