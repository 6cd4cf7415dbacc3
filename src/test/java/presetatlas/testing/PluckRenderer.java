package presetatlas.testing;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import presetatlas.preset.Library;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.synth.Audio;
import presetatlas.synth.Note;
import presetatlas.synth.RenderException;
import presetatlas.synth.Renderer;

/** A synth that the program knows nothing of: eight decaying harmonics. Its parameter "unused" makes no sound. */
public final class PluckRenderer implements Renderer {
    public static final Schema SCHEMA = Schema.of(
            "pluck",
            "Pluck",
            List.of(
                    Parameter.continuous("tone", 0, 1).build(),
                    Parameter.continuous("decay", 1, 9).build(),
                    Parameter.continuous("unused", 0, 1).build()));

    private final String version;
    private final Predicate<Preset> refused;
    private final AtomicInteger renders = new AtomicInteger();

    /** {@code refused} tells the presets on which it fails. */
    public PluckRenderer(String version, Predicate<Preset> refused) {
        this.version = version;
        this.refused = refused;
    }

    public PluckRenderer() {
        this("1", preset -> false);
    }

    /** "Pluck 1" to "Pluck 12": four tones, from dull to bright, at each of three decays. */
    public static Library library() {
        return Library.of(
                SCHEMA,
                IntStream.range(0, 12)
                        .mapToObj(i -> Preset.of(SCHEMA, "Pluck " + (i + 1), new double[] {
                            0.1 + 0.25 * (i % 4), 2 + 3 * (i / 4), i * 5 % 12 / 12.0
                        }))
                        .toList());
    }

    /** How many notes it has been asked for. */
    public int renders() {
        return renders.get();
    }

    @Override
    public Schema schema() {
        return SCHEMA;
    }

    @Override
    public String identity() {
        return "pluck " + version;
    }

    @Override
    public Audio render(Preset preset, Note note, int sampleRate) {
        renders.incrementAndGet();
        if (refused.test(preset)) {
            throw new RenderException(this, preset, "a string broke");
        }
        float[] samples = new float[note.frames(sampleRate)];
        double step = 2 * Math.PI * 440 * Math.pow(2, (note.key() - 69) / 12.0) / sampleRate;
        double fade = Math.exp(-preset.value("decay") / sampleRate);
        for (int harmonic = 1; harmonic <= 8 && harmonic * step < Math.PI; harmonic++) {
            double pull = 2 * fade * Math.cos(harmonic * step);
            double before = 0;
            double now = 0.1 * Math.pow(preset.value("tone"), harmonic - 1) * Math.sin(harmonic * step);
            for (int t = 1; t < samples.length; t++) {
                samples[t] += (float) now;
                double next = pull * now - fade * fade * before;
                before = now;
                now = next;
            }
        }
        return Audio.of(sampleRate, samples, samples);
    }
}
