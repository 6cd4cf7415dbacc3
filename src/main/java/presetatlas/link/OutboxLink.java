package presetatlas.link;

import presetatlas.link.outbox.Outbox;
import presetatlas.link.outbox.Playable;
import presetatlas.link.outbox.VoiceTone;
import presetatlas.preset.Preset;

/** A link whose callers only note their wishes in an {@link Outbox}, and wake a thread that sends what is due. */
abstract class OutboxLink implements SynthLink {
    final Outbox outbox = new Outbox();

    /** Once false, wishes are ignored, and the thread sends its last. */
    volatile boolean open = true;

    /** The outbox, or what fills it for a synth that cannot take every wish as it is. */
    abstract Playable player();

    /** Tells the thread that something is due. */
    abstract void wake();

    final void post(Runnable wish) {
        if (open) {
            wish.run();
            wake();
        }
    }

    @Override
    public void preset(Preset preset) {
        post(() -> player().preset(preset));
    }

    @Override
    public void note(int key, int velocity) {
        post(() -> player().note(key, velocity));
    }

    @Override
    public void voice(int id, Preset preset, double pitch, double level) {
        VoiceTone tone = VoiceTone.checked(id, preset, pitch, level);
        if (tone != null) {
            post(() -> player().voice(id, tone));
        }
    }

    @Override
    public void voiceOff(int id) {
        post(() -> player().voiceOff(id));
    }

    @Override
    public void bend(double semitones) {
        post(() -> player().bend(semitones));
    }

    @Override
    public void panic() {
        post(player()::panic);
    }

    @Override
    public void repeat() {
        post(outbox::repeatAll);
    }
}
