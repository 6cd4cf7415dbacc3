package presetatlas.synth.additive;

import java.util.function.Supplier;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.synth.Instrument;
import presetatlas.synth.parts.Articulation;

/** The timbre model, with 32 partials. The equations are in docs/additive.md. */
public final class Additive {
    static final int PARTIALS = 32;

    private Additive() {}

    /** @throws IllegalArgumentException if {@code schema} lacks one of the engine's parameters */
    public static Instrument instrument(Schema schema) {
        Supplier<Articulation> articulation = Articulation.in(schema);
        AdditiveIndices layout = new AdditiveIndices(schema);
        return Instrument.of(schema, sampleRate -> new AdditiveVoice(articulation.get(), layout, sampleRate));
    }

    /** The frequency of each partial, over the fundamental's. */
    public static double[] ratios(Preset preset) {
        return spectrum(preset).ratios;
    }

    /** The amplitude of each partial at the full brightness, before lag and damping. Their squares sum to 1. */
    public static double[] amplitudes(Preset preset, double hertz) {
        Spectrum spectrum = spectrum(preset);
        spectrum.shape(preset.value("brightness"), hertz);
        return spectrum.amplitudes;
    }

    private static Spectrum spectrum(Preset preset) {
        Spectrum spectrum = new Spectrum(new AdditiveIndices(preset.schema()));
        spectrum.change(preset.toArray());
        return spectrum;
    }
}
