package presetatlas.synth;

import java.util.Optional;

/**
 * One note of an engine, and all that an engine has to implement. Allocation, stealing, velocity, the smoothing of
 * parameters, DC removal and limiting are done for it.
 *
 * <p>A voice is reused for many notes. Its methods run on the audio thread, so none may allocate, lock or wait. The
 * {@code values} that they are given are in schema order, and are to be read, not changed or kept.
 */
public interface Voice {
    /** The frames in one call of {@link #render}. Parameters change only between calls. */
    int BLOCK = 32;

    /**
     * Forgets the last note and begins another.
     *
     * @param velocity 1 to 127, for engines whose timbre depends on it; for the gain, see {@link #appliesVelocity}
     * @param seed the only source of randomness, so that renders repeat
     */
    void start(double[] values, int key, int velocity, long seed);

    /** Takes new values in mid-note. Continuous parameters arrive in small steps, the others at once. */
    void change(double[] values);

    /** The key has been let go. */
    void release();

    /**
     * Overwrites both arrays with the next {@link #BLOCK} frames. An ordinary note stays within ±0.75, which the
     * limiter leaves alone.
     *
     * @param hertz the pitch of the key, bend included
     * @return false if the block is silent, in which case the arrays need not be written
     */
    boolean render(double hertz, float[] left, float[] right);

    /** Whether the note has been released and has died away. */
    boolean finished();

    /** Whether the engine has its own law for how velocity sets loudness, so that the caller applies no gain. */
    default boolean appliesVelocity() {
        return false;
    }

    /** Makes the voices of one engine. It is called off the audio thread, and from any number of threads. */
    @FunctionalInterface
    interface Factory {
        Voice create(int sampleRate);

        /** A way to render several of this factory's voices at once. It is called off the audio thread. */
        default Ensemble ensemble() {
            return Ensemble.ONE_BY_ONE;
        }

        /** A still quicker way, which is preferred where there is one. It is called off the audio thread. */
        default Optional<Abreast> abreast() {
            return Optional.empty();
        }
    }
}
