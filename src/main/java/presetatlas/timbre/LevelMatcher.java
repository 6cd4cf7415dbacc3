package presetatlas.timbre;

import static org.apiguardian.api.API.Status.INTERNAL;
import static presetatlas.math.Bounds.clamp;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.synth.Amplifier;
import presetatlas.synth.Anatomy;

/**
 * Brings presets to a level through their own parameters: with their engine's {@link Amplifier}, or else with the one
 * parameter that is heard to change the level most and the timbre least.
 */
@API(status = INTERNAL)
public final class LevelMatcher {
    /** Nearer than this in dB, nothing is changed. */
    private static final double NEAR_DB = 0.4;

    /**
     * Further than this after one correction, there is another. That one only aims to come within it, since a preset
     * with no room left is turned up at the cost of its timbre.
     */
    private static final double FAR_DB = 2.4;

    private static final int MAX_CORRECTIONS = 5;

    /** A sound that needs more is as good as silent, and raising it would only raise its noise. */
    private static final double MAX_BOOST_DB = 30;

    private static final double MAX_CUT_DB = 60;
    private static final double PROBE_TRAVEL = 0.1;

    /** The least dB of level for each dB of band distance by which a parameter counts as a volume. */
    private static final double MIN_PURITY = 1;

    /** Of more parameters than this, only those are tried that are named like a volume. */
    private static final int MAX_PROBES = 100;

    private static final Pattern VOLUME_WORDS = Pattern.compile("vol|gain|output", Pattern.CASE_INSENSITIVE);

    private final Preset sample;
    private final ParameterSet frozen;
    private final ParameterSet pitch;
    private volatile @Nullable Amplifier amplifier;

    /** For presets like {@code sample}, on which a volume is looked for if the engine names none. */
    public LevelMatcher(Preset sample, Anatomy anatomy, ParameterSet frozen) {
        this.sample = sample;
        this.frozen = frozen;
        pitch = anatomy.pitch();
        amplifier = anatomy.amplifier().orElse(null);
    }

    /** The preset with a gain that {@link #gain} has found. This renders nothing. */
    public Preset amplified(Preset preset, double gain) {
        Amplifier known = amplifier;
        return gain == 0 || known == null ? preset : known.amplified(preset, gain, frozen);
    }

    /** The gain in dB that brings a preset nearest to {@code level}. This is slow. */
    public double gain(Preset preset, double level, Listener listener) {
        NoteMeasures plain = listener.hear(preset);
        double missing = level - plain.level();
        if (plain.isSilent() || Math.abs(missing) < NEAR_DB) {
            return 0;
        }
        if (amplifier == null) {
            amplifier = volume(listener);
        }
        double gain = 0;
        double slope = 1;
        for (int i = 0; i < MAX_CORRECTIONS && (i == 0 || Math.abs(missing) > FAR_DB); i++) {
            double next = clamp(
                    gain + (i == 0 || missing < 0 ? missing : missing - FAR_DB + NEAR_DB) / slope,
                    -MAX_CUT_DB,
                    MAX_BOOST_DB);
            double left = level - listener.hear(amplified(preset, next)).level();
            double gained = missing - left;
            if (Math.abs(next - gain) < NEAR_DB / 20 || gained / (next - gain) < 0.01) {
                break;
            }
            slope = clamp(gained / (next - gain), 0.15, 20);
            if (Math.abs(left) < Math.abs(missing)) {
                gain = next;
                missing = left;
            }
        }
        return gain;
    }

    private Amplifier volume(Listener listener) {
        NoteMeasures plain = listener.hear(sample);
        int[] all = TravelOffsets.movable(sample, frozen.plus(pitch));
        int[] named = IntStream.of(all)
                .filter(i -> VOLUME_WORDS
                        .matcher(sample.parameter(i).id() + sample.parameter(i).label())
                        .find())
                .toArray();
        int[] free = all.length > MAX_PROBES && named.length > 0 ? named : all;
        IntToDoubleFunction step =
                i -> sample.parameter(i).travel(sample.value(i)) > 2 * PROBE_TRAVEL ? -PROBE_TRAVEL : PROBE_TRAVEL;
        List<NoteMeasures> probes = listener.hearAll(IntStream.of(free)
                .mapToObj(i -> TravelOffsets.of(i, step.applyAsDouble(i)).applyTo(sample))
                .toList());
        Amplifier best = (preset, decibels, held) -> preset;
        double purest = MIN_PURITY;
        for (int k = 0; k < free.length; k++) {
            int index = free[k];
            double change = probes.get(k).level() - plain.level();
            double purity = Math.min(Math.abs(change), 3) / (probes.get(k).distanceTo(plain) + 0.1);
            if (purity > purest) {
                purest = purity;
                double travelPerDb = step.applyAsDouble(index) / change;
                best = (preset, decibels, held) ->
                        TravelOffsets.of(index, decibels * travelPerDb).applyTo(preset);
            }
        }
        return best;
    }
}
