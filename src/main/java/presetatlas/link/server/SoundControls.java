package presetatlas.link.server;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/** A served synth that also takes its sound and free voices over OSC. */
@API(status = INTERNAL)
public interface SoundControls extends KeyControls {
    /** The ids of its engines. The other methods are given no other. */
    List<String> engines();

    Schema schema(String engine);

    /** That of the engine in use. */
    Schema schema();

    /** Changes to an engine and its defaults. */
    void select(String engine);

    void preset(Preset preset);

    void parameter(int index, double value);

    void voice(int id, double pitch, double level);

    void voiceSound(int id, String engine, Preset preset);

    void voiceOff(int id);
}
