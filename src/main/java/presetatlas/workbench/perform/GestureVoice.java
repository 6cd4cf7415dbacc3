package presetatlas.workbench.perform;

import java.util.function.DoubleFunction;
import presetatlas.perform.gestures.SoundModel;
import presetatlas.perform.gestures.Vibrato;
import presetatlas.preset.Preset;
import presetatlas.workbench.playback.VoiceAllocator;

/** A sounding note of the gesture square. Its vibrato is made here, so that it is smooth however seldom a tracker reports. */
final class GestureVoice {
    private static final double DEPTH_SECONDS = 0.06;

    private final SoundModel model;
    private final int key;
    private final double level;
    private final double start;
    private final DoubleFunction<Vibrato> vibrato;
    private final VoiceAllocator.Handle handle;
    private Preset sound;
    private double until = Double.POSITIVE_INFINITY;
    private double last;
    private double phase;
    private double hertz;
    private double depth;

    /** {@code vibrato} is asked with the note's age in seconds. */
    GestureVoice(
            VoiceAllocator voices,
            SoundModel model,
            Preset sound,
            int key,
            double level,
            double now,
            DoubleFunction<Vibrato> vibrato) {
        this.model = model;
        this.sound = sound;
        this.key = key;
        this.level = level;
        this.vibrato = vibrato;
        start = now;
        last = now;
        handle = voices.start(model.forNote(sound, key, level), model.pitch(key), level);
    }

    GestureVoice until(double seconds) {
        until = seconds;
        return this;
    }

    /** Moves on to {@code now} with the model's present sound, and returns whether the note is still held. */
    boolean advance(double now, Preset present) {
        if (now >= until) {
            release();
        }
        Vibrato wanted = vibrato.apply(now - start);
        boolean moving = depth != 0 || wanted.semitones() != 0;
        hertz = wanted.semitones() == 0 ? hertz : wanted.hertz();
        phase += 2 * Math.PI * hertz * (now - last);
        depth += (wanted.semitones() - depth) * (1 - Math.exp((last - now) / DEPTH_SECONDS));
        if (wanted.semitones() == 0 && Math.abs(depth) < 0.002) {
            depth = 0;
        }
        last = now;
        double pitch = model.pitch(key) + depth * Math.sin(phase);
        if (!present.sameValues(sound)) {
            sound = present;
            handle.change(model.forNote(sound, key, level), pitch, level);
        } else if (moving) {
            handle.change(pitch, level);
        }
        return handle.isHeld();
    }

    void release() {
        handle.release();
    }
}
