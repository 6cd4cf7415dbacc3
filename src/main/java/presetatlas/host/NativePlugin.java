package presetatlas.host;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * One running instance of a plug-in, of any format. It lives only in a child process.
 *
 * <p>{@link #set}, {@link #midi} and {@link #process} are the audio side: they never allocate, lock or wait, and may be
 * called from another thread than the rest, which belong to the control thread. The caller never uses both sides at
 * once, except for {@link #idle}.
 */
@API(status = INTERNAL)
public interface NativePlugin extends AutoCloseable {
    /** Those that shape the sound: no meters, bypass or program switches, or stand-ins for MIDI controllers. */
    List<PluginParameter> parameters();

    /** The present value of one of the {@link #parameters}, by its position. */
    double get(int parameter);

    /** Takes effect with the next {@link #process}. The latest value is never lost, however many are set. */
    void set(int parameter, double value);

    /** A channel message for the start of the next {@link #process}. At least 512 can wait; more are dropped. */
    void midi(int status, int first, int second);

    /** Overwrites the start of both arrays with the main output, as it comes. A mono one goes to both. */
    void process(float[] left, float[] right, int frames);

    /**
     * Its state, or nothing if it has none beyond its parameters. Where a format wraps the bytes that the synth itself
     * saves, as JUCE's LV2 wrapper does, these are the synth's own.
     */
    byte[] state() throws IOException;

    /** Hands over what {@link #state} gives. A plug-in may ignore it and still report success. */
    void restore(byte[] state) throws IOException;

    /** Its own programs and installed presets. */
    List<PluginProgram> programs() throws IOException;

    /** Loads one of its {@link #programs}. It may take a {@link #process} to show in the parameters. */
    void load(PluginProgram program) throws IOException;

    /**
     * The present sound in a form that a DAW loads: one file, or the files of an LV2 bundle.
     *
     * @return the contents by path, where a single file's is empty and a bundle's are relative to its folder
     */
    Map<String, byte[]> presetFiles(String name) throws IOException;

    /** Does what the plug-in has asked of its control thread. Call it now and then. */
    default void idle() {}

    @Override
    void close();
}
