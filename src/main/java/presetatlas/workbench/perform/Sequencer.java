package presetatlas.workbench.perform;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;
import presetatlas.perform.canvas.Oscillator;
import presetatlas.perform.canvas.Score;
import presetatlas.perform.canvas.Trait;
import presetatlas.preset.Preset;
import presetatlas.workbench.EventLoop;
import presetatlas.workbench.playback.VoiceAllocator;

/**
 * Plays a score, each oscillator through a free voice. The place in the loop is worked out from the clock and never
 * counted in ticks, so a late timer delays one note and none after it.
 */
final class Sequencer {
    /** A note that is later than this, as after the computer has slept, is left out. */
    private static final double TOO_LATE_SECONDS = 0.2;

    private static final double MAX_WAIT_SECONDS = 1;

    /** A held oscillator sustains at least at this level, or a plucked sound would die under the fingers. */
    private static final double HELD_SUSTAIN = 0.7;

    private static final String SUSTAIN = "ampEnv.sustain";

    private final EventLoop loop;
    private final VoiceAllocator voices;
    private final DoubleSupplier clock;
    private final Map<Integer, Note> notes = new HashMap<>();
    private Score score = Score.EMPTY;
    private Set<Integer> held = Set.of();
    private boolean running;

    /** The loop was at beat {@link #origin} when the clock read this. */
    private double since;

    private double origin;

    /** The beat up to which notes have been struck. Like the origin, it counts on through the turns of the loop. */
    private double done;

    /** The number of the one timer that still counts. */
    private int timer;

    /** @param end by the clock, or infinite while the oscillator is held */
    private record Note(VoiceAllocator.Handle voice, double end) {}

    Sequencer(EventLoop loop, VoiceAllocator voices, DoubleSupplier clock) {
        this.loop = loop;
        this.voices = voices;
        this.clock = clock;
    }

    boolean isRunning() {
        return running;
    }

    /** The place in the loop, in beats. */
    double beat() {
        return running ? position(clock.getAsDouble()) % score.meter().beats() : 0;
    }

    boolean isSounding(int id) {
        Note note = notes.get(id);
        return note != null && note.voice().isHeld();
    }

    void start() {
        running = true;
        since = clock.getAsDouble();
        origin = 0;
        done = -1e-9;
        tick();
    }

    /** Stops the loop. Oscillators that are held go on. */
    void stop() {
        running = false;
        List.copyOf(notes.keySet()).stream().filter(id -> !held.contains(id)).forEach(this::release);
    }

    /** Takes on a changed score without losing the beat. Notes that are sounding change with it. */
    void follow(Score next) {
        if (running && !next.meter().equals(score.meter())) {
            double now = clock.getAsDouble();
            origin = position(now);
            since = now;
            if (next.meter().beats() != score.meter().beats()) {
                double shift = origin - origin % score.meter().beats();
                origin -= shift;
                done -= shift;
            }
        }
        Score before = score;
        // Whatever was due is struck where it was, so that an edit neither swallows a note nor doubles it.
        if (running && next.meter().equals(before.meter())) {
            strikeDue(clock.getAsDouble());
        }
        score = next;
        Map.copyOf(notes).forEach((id, note) -> {
            if (next.find(id).isEmpty()) {
                release(id);
            } else if (!next.find(id).equals(before.find(id))) {
                Oscillator each = next.find(id).orElseThrow();
                note.voice().change(sound(each), each.get(Trait.PITCH), each.get(Trait.LEVEL));
            }
        });
        tick();
    }

    /** Keeps these oscillators sounding, and lets go of those that were held before. */
    void hold(Set<Integer> ids) {
        Set<Integer> before = held;
        held = ids;
        before.stream().filter(id -> !ids.contains(id)).forEach(this::release);
        for (Oscillator each : score.oscillators()) {
            if (ids.contains(each.id()) && !before.contains(each.id())) {
                strike(each, Double.POSITIVE_INFINITY);
            }
        }
    }

    /** Plays an oscillator's note once, unless it is held. */
    void audition(Oscillator oscillator) {
        if (!held.contains(oscillator.id())) {
            strike(oscillator, clock.getAsDouble() + score.meter().seconds(oscillator.get(Trait.LENGTH)));
            tick();
        }
    }

    private double position(double now) {
        return origin + (now - since) / score.meter().seconds(1);
    }

    private void tick() {
        double now = clock.getAsDouble();
        Map.copyOf(notes).forEach((id, note) -> {
            if (note.end() <= now) {
                release(id);
            }
        });
        double wait = running ? strikeDue(now) : Double.POSITIVE_INFINITY;
        for (Note note : notes.values()) {
            wait = Math.min(wait, note.end() - now);
        }
        int mine = ++timer;
        if (Double.isFinite(wait)) {
            loop.after((int) Math.max(1, Math.ceil(1000 * Math.min(wait, MAX_WAIT_SECONDS))), () -> {
                if (timer == mine) {
                    tick();
                }
            });
        }
    }

    /** Returns the seconds until the next onset. */
    private double strikeDue(double now) {
        double position = position(now);
        int beats = score.meter().beats();
        double wait = Double.POSITIVE_INFINITY;
        for (Oscillator each : score.oscillators()) {
            double time = each.get(Trait.TIME);
            double turn = Math.floor((position - time) / beats);
            double late = score.meter().seconds(position - time - turn * beats);
            if (turn > Math.floor((done - time) / beats) && late < TOO_LATE_SECONDS && !held.contains(each.id())) {
                strike(each, now + Math.max(0.01, score.meter().seconds(each.get(Trait.LENGTH)) - late));
            }
            wait = Math.min(wait, score.meter().seconds(beats) - late);
        }
        done = position;
        return wait;
    }

    private void strike(Oscillator each, double end) {
        release(each.id());
        notes.put(each.id(), new Note(voices.start(sound(each), each.get(Trait.PITCH), each.get(Trait.LEVEL)), end));
    }

    private Preset sound(Oscillator of) {
        // The place on the canvas is the pitch that is heard, whatever octave the preset asks for.
        Preset sound = of.sound().with("octave", 0);
        return held.contains(of.id()) ? sound.with(SUSTAIN, Math.max(HELD_SUSTAIN, sound.value(SUSTAIN))) : sound;
    }

    private void release(int id) {
        Note note = notes.remove(id);
        if (note != null) {
            note.voice().release();
        }
    }
}
