package presetatlas.link.profile;

import java.util.List;
import presetatlas.preset.Preset;

/** A profile fitted to a schema, for one thread. It remembers what the synth was told, so as to say only the rest. */
public abstract class Wording {
    Wording() {}

    /** Forgets what the synth was told, and gives the messages that prepare it. */
    public abstract List<Message> start();

    /** The messages that take the synth from the last preset to this one. They may silence it. */
    public abstract List<Message> preset(Preset preset);

    /**
     * As {@link #preset}, as far as that can go without harm to what sounds. A later {@code preset} does the rest.
     *
     * @param keysDown whether notes are held, and not just ringing out
     */
    List<Message> presetGently(Preset preset, boolean keysDown) {
        return preset(preset);
    }

    /** A key pressed or, at velocity 0, released. */
    public abstract List<Message> note(int key, int velocity);

    public abstract List<Message> bend(double semitones);

    /** The semitones that {@link #bend} reaches either way. */
    public abstract double bendRange();

    public abstract List<Message> panic();

    /** The ids of the parameters that are never sent. */
    public abstract List<String> unsent();
}
