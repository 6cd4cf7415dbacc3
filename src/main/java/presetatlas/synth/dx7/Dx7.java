package presetatlas.synth.dx7;

import presetatlas.preset.Schema;
import presetatlas.synth.Instrument;

/** Six sine operators, wired by one of the Yamaha DX7's 32 algorithms. The laws are in docs/dx7.md. */
public final class Dx7 {
    static final int OPERATORS = 6;

    private Dx7() {}

    /** @throws IllegalArgumentException if {@code schema} lacks one of the engine's parameters */
    public static Instrument instrument(Schema schema) {
        Dx7Indices layout = new Dx7Indices(schema);
        return Instrument.of(schema, sampleRate -> new Dx7Voice(new Patch(layout), sampleRate));
    }
}
