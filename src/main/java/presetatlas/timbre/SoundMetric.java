package presetatlas.timbre;

import java.util.function.ToDoubleBiFunction;
import presetatlas.preset.Metric;
import presetatlas.preset.Preset;
import presetatlas.preset.ValueCache;
import presetatlas.synth.FallibleRenderer;
import presetatlas.synth.Instrument;
import presetatlas.synth.Note;
import presetatlas.synth.Renderer;

/**
 * How far apart two presets sound, in dB, by the {@link SoundPrint prints} of one short note of each. It repeats
 * exactly, and any number of threads may use it. The method and its limits are in docs/metrics.md.
 */
public final class SoundMetric implements Metric {
    /** The C below middle C, whose first 91 harmonics lie below half the rate: 16 frames held and 8 released. */
    static final Note NOTE = Note.of(48, 100, 0.512, 0.768);

    static final int RATE = 24_000;

    /** About 5 kB each. More are kept of a plug-in, whose notes cost more. */
    private static final int REMEMBERED = 2048;

    private final ValueCache<SoundPrint> prints;
    private final ToDoubleBiFunction<SoundPrint, SoundPrint> measure;

    private SoundMetric(Renderer renderer, ToDoubleBiFunction<SoundPrint, SoundPrint> measure) {
        this.measure = measure;
        prints = ValueCache.of(
                renderer instanceof FallibleRenderer ? 4 * REMEMBERED : REMEMBERED,
                preset -> SoundPrint.of(renderer.render(preset, NOTE, RATE).mono(), RATE));
    }

    /** By {@link SoundPrint#distance}. */
    public static SoundMetric logMel(Renderer renderer) {
        return new SoundMetric(renderer, SoundPrint::distance);
    }

    /** By {@link SoundPrint#mfccDistance}. */
    public static SoundMetric mfcc(Renderer renderer) {
        return new SoundMetric(renderer, SoundPrint::mfccDistance);
    }

    /** As for any other {@link Renderer}. */
    public static SoundMetric logMel(Instrument instrument) {
        return logMel((Renderer) instrument);
    }

    /** As for any other {@link Renderer}. */
    public static SoundMetric mfcc(Instrument instrument) {
        return mfcc((Renderer) instrument);
    }

    /** The print that is compared. Recent ones are remembered. */
    public SoundPrint print(Preset preset) {
        return prints.get(preset);
    }

    @Override
    public double distance(Preset a, Preset b) {
        return measure.applyAsDouble(print(a), print(b));
    }
}
