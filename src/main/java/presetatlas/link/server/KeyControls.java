package presetatlas.link.server;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** What every served synth does, whatever makes its sound. */
@API(status = INTERNAL)
public interface KeyControls {
    /** Velocity 0 releases the key. Both are within MIDI's range. */
    void note(int key, int velocity);

    void bend(double semitones);

    void volume(double decibels);

    void panic();
}
