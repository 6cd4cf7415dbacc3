package presetatlas.synth.atoms;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Set;
import org.apiguardian.api.API;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.synth.Anatomy;
import presetatlas.synth.Instrument;

/** Atomic noise, from Geiger ticks through cymbals to white noise. The equations are in docs/atoms.md. */
public final class Atoms {
    static final double MIDDLE_C_HERTZ = 261.626;
    private static final int SCORE_RATE = 48_000;

    private Atoms() {}

    /** Takes atoms as they are drawn. */
    @FunctionalInterface
    public interface Sink {
        /**
         * @param time of the atom's centre, in seconds
         * @param width its σ, in seconds
         * @param amplitude about 1 at most, and of either sign
         * @param pan from -1 on the left to 1 on the right
         */
        void accept(double time, double hertz, double width, double amplitude, double pan);
    }

    /** @throws IllegalArgumentException if {@code schema} lacks one of the engine's parameters */
    public static Instrument instrument(Schema schema) {
        AtomsIndices layout = new AtomsIndices(schema);
        return Instrument.of(schema, sampleRate -> new AtomsVoice(layout, sampleRate));
    }

    /** The mean number of atoms a second that the preset's probability asks for. */
    public static double perSecond(Preset preset) {
        return AtomScheduler.SLOTS_PER_SECOND * Math.pow(10, preset.value("probability"));
    }

    /**
     * Gives {@code sink} the atoms that are centred in the first {@code seconds} of a middle C, without the envelopes.
     *
     * @throws IllegalArgumentException if the preset lacks one of the engine's parameters
     */
    public static void score(Preset preset, double seconds, long seed, Sink sink) {
        AtomScheduler scatter = new AtomScheduler(
                new AtomsIndices(preset.schema()), SCORE_RATE, (time, hertz, width, amplitude, pan) -> {
                    if (time >= 0 && time < seconds) {
                        sink.accept(time, hertz, width, amplitude, pan);
                    }
                });
        scatter.aim(preset.toArray(), MIDDLE_C_HERTZ, 1, 0);
        scatter.start(seed);
        scatter.advanceTo(seconds);
    }

    /** Atoms have a pitch where they lie on a comb of frequencies, whose spacing is then their tuning. */
    @API(status = INTERNAL)
    public static Anatomy anatomy(Schema schema) {
        return Anatomy.of(schema).withTuning(schema, Set.of("freq.period", "freq.stretch")::contains);
    }
}
