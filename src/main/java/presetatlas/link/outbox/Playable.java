package presetatlas.link.outbox;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import presetatlas.preset.Preset;

/** Takes note of what a player does. Any thread may call it, and none waits for the synth. */
@API(status = INTERNAL)
public interface Playable {
    void preset(Preset preset);

    /** Velocity 0 releases the key. */
    void note(int key, int velocity);

    void voice(int id, VoiceTone tone);

    void voiceOff(int id);

    void bend(double semitones);

    void panic();
}
