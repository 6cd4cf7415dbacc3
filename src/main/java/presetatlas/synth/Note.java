package presetatlas.synth;

/** One key press to render offline. */
public final class Note {
    /** The highest MIDI key and velocity. */
    static final int MIDI_MAX = 127;

    private final int key;
    private final int velocity;
    private final double holdSeconds;
    private final double lengthSeconds;

    private Note(int key, int velocity, double holdSeconds, double lengthSeconds) {
        this.key = key;
        this.velocity = velocity;
        this.holdSeconds = holdSeconds;
        this.lengthSeconds = lengthSeconds;
    }

    /**
     * @param key 0 to 127; 69 is 440 Hz
     * @param velocity 1 to 127
     * @param holdSeconds when the key is let go, which may be after the end
     * @param lengthSeconds how much to render
     * @throws IllegalArgumentException naming the argument that is out of range
     */
    public static Note of(int key, int velocity, double holdSeconds, double lengthSeconds) {
        require(key >= 0 && key <= MIDI_MAX, "note must be a MIDI key from 0 to 127", key);
        require(velocity >= 1 && velocity <= MIDI_MAX, "velocity must be from 1 to 127", velocity);
        require(Double.isFinite(holdSeconds) && holdSeconds >= 0, "hold must be 0 seconds or more", holdSeconds);
        require(Double.isFinite(lengthSeconds) && lengthSeconds > 0, "length must be above 0 seconds", lengthSeconds);
        return new Note(key, velocity, holdSeconds, lengthSeconds);
    }

    private static void require(boolean holds, String rule, Object given) {
        if (!holds) {
            throw new IllegalArgumentException(rule + ", not " + given);
        }
    }

    public int key() {
        return key;
    }

    public int velocity() {
        return velocity;
    }

    public double holdSeconds() {
        return holdSeconds;
    }

    public double lengthSeconds() {
        return lengthSeconds;
    }

    /**
     * Its length in frames, at least 1.
     *
     * @throws IllegalArgumentException if the rate is out of range, or the note too long for an array
     */
    public int frames(int sampleRate) {
        long frames = Math.max(1, Math.round(lengthSeconds * Audio.checkedRate(sampleRate)));
        if (frames > Integer.MAX_VALUE / 2) {
            throw new IllegalArgumentException("length of " + lengthSeconds + " seconds is too long to render");
        }
        return (int) frames;
    }
}
