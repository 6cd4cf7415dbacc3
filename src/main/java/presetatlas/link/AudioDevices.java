package presetatlas.link;

import java.util.List;
import java.util.Optional;

/** The audio devices that a synth can play on, and the one that it does. */
public final class AudioDevices {
    /** The name that stands for the system's default device. */
    public static final String DEFAULT = "";

    private final Optional<String> playing;
    private final List<String> names;

    private AudioDevices(Optional<String> playing, List<String> names) {
        this.playing = playing;
        this.names = List.copyOf(names);
    }

    public static AudioDevices of(Optional<String> playing, List<String> names) {
        return new AudioDevices(playing, names);
    }

    /** The device in use, which may be {@link #DEFAULT}; nothing if the synth runs without sound. */
    public Optional<String> playing() {
        return playing;
    }

    public List<String> names() {
        return names;
    }
}
