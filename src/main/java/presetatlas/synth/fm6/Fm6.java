package presetatlas.synth.fm6;

import java.util.Optional;
import presetatlas.preset.Schema;
import presetatlas.synth.Abreast;
import presetatlas.synth.Instrument;
import presetatlas.synth.Voice;

/** Six sine operators, each of which can modulate the phase of all six. The equations are in docs/synth.md. */
public final class Fm6 {
    static final int OPERATORS = 6;

    private Fm6() {}

    /** @throws IllegalArgumentException if {@code schema} lacks one of the engine's parameters */
    public static Instrument instrument(Schema schema) {
        Fm6Indices layout = new Fm6Indices(schema);
        return Instrument.of(schema, new Voice.Factory() {
            @Override
            public Voice create(int sampleRate) {
                KernelLoader.warmUpWhenUsed();
                return new Fm6Voice(layout, sampleRate);
            }

            @Override
            public Optional<Abreast> abreast() {
                return Optional.of(new VoiceLanes());
            }
        });
    }

    /**
     * Waits until the vector code is compiled, which otherwise happens in the background soon after the first note.
     *
     * @return how many voices are computed at once: 1 where there is only scalar code
     */
    public static int awaitLanes() {
        KernelLoader.warmUp();
        Kernel kernel = KernelLoader.voices();
        return kernel == null ? 1 : kernel.lanes();
    }
}
