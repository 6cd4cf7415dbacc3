package presetatlas.ui.picture;

import static presetatlas.math.Bounds.clamp;

import java.util.Locale;
import java.util.stream.IntStream;
import presetatlas.preset.Preset;
import presetatlas.synth.fm6.Fm6Shapes;

/** The three things in fm6 that move in cycles, each as the engine computes it from the start of a note. */
enum Fm6Wave {
    LFO_A("LFO A", "lfoA."),
    LFO_B("LFO B", "lfoB."),
    VIBRATO("Vibrato", "vibrato.");

    final String title;
    final String prefix;

    Fm6Wave(String title, String prefix) {
        this.title = title;
        this.prefix = prefix;
    }

    /** How long a stretch to show: a second, or enough for a slow cycle or the vibrato's ramp. */
    double seconds(Preset preset) {
        return this == VIBRATO
                ? Math.max(1, 1.25 * preset.value("vibrato.time"))
                : clamp(Math.ceil(1 / preset.value(prefix + "rate")), 1, 8);
    }

    /** The wave at {@code count} even times from 0 to {@link #seconds}: within ±1 for an LFO, and else in semitones. */
    double[] samples(Preset preset, int count) {
        double[] samples = new double[count];
        double step = seconds(preset) / (count - 1);
        double cycles = 0;
        for (int i = 0; i < count; i++) {
            double time = i * step;
            samples[i] = switch (this) {
                case LFO_A -> preset.value("lfoA.amp") * Fm6Shapes.lfoA(cycles);
                case LFO_B -> preset.value("lfoB.amp") * Fm6Shapes.lfoB(cycles, preset.value("lfoB.width"));
                case VIBRATO -> ramp(preset, "Depth", time) * Math.sin(2 * Math.PI * cycles);
            };
            cycles += step * (this == VIBRATO ? ramp(preset, "Rate", time + step / 2) : preset.value(prefix + "rate"));
        }
        return samples;
    }

    private static double ramp(Preset preset, String what, double time) {
        return Fm6Shapes.vibratoRamp(
                preset.value("vibrato.start" + what),
                preset.value("vibrato.end" + what),
                preset.value("vibrato.time"),
                time);
    }

    /** Whether it reaches the sound at all. An LFO needs an amount, and an operator with some depth. */
    boolean acts(Preset preset) {
        if (this == VIBRATO) {
            return depth(preset) > 0;
        }
        String depths = prefix.replace(".", "Depth.");
        return preset.value(prefix + "amp") != 0
                && (this == LFO_A || (preset.value("lfoB.width") > 0 && preset.value("lfoB.width") < 1))
                && IntStream.rangeClosed(1, Fm6Routing.OPERATORS).anyMatch(i -> preset.value(depths + i) != 0);
    }

    private static double depth(Preset preset) {
        return Math.max(ramp(preset, "Depth", 0), preset.value("vibrato.endDepth"));
    }

    /** An LFO's rate, or the vibrato's greatest depth in cents. */
    String figure(Preset preset) {
        if (!acts(preset)) {
            return "off";
        }
        return this == VIBRATO
                ? Math.round(100 * depth(preset)) + " ct"
                : String.format(Locale.ROOT, "%.1f Hz", preset.value(prefix + "rate"));
    }
}
