package presetatlas.synth;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;

/** Changes a preset's level through its own parameters, and its timbre as little as they allow. */
@API(status = INTERNAL)
@FunctionalInterface
public interface Amplifier {
    /** The preset about {@code decibels} louder, or as near as it gets without moving a {@code frozen} parameter. */
    Preset amplified(Preset preset, double decibels, ParameterSet frozen);

    /** One that goes on when this has no room left, at the cost of the shape of the sound. */
    default Amplifier forcing() {
        return this;
    }
}
