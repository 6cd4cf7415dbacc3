package presetatlas.ui.picture;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import presetatlas.preset.Preset;
import presetatlas.synth.parts.Irregularity;
import presetatlas.ui.kit.Theme;
import presetatlas.ui.kit.Trace;

/** Half a second of shimmer or jitter on two partials, whose traces part where the noise is not shared. */
final class IrregularityTile extends Tile {
    private static final int POINTS = 300;
    private static final double SECONDS = 0.5;

    private final String id;
    private final Irregularity noise;

    IrregularityTile(String title, IntFunction<Irregularity> kind, Supplier<Preset> sound) {
        super(title, sound);
        id = title.toLowerCase(Locale.ROOT);
        noise = kind.apply(2);
    }

    private double strength(Preset preset) {
        return Math.hypot(preset.value(id), preset.value(id + "High"));
    }

    private static double shared(Preset preset, String band) {
        return preset.schema().has(band + "Shared") ? preset.value(band + "Shared") : 1;
    }

    @Override
    String figure(Preset preset) {
        double percent = 100 * noise.deviation() * strength(preset);
        return percent == 0 ? "off" : String.format(Locale.ROOT, percent < 1 ? "%.2f%%" : "%.1f%%", percent);
    }

    @Override
    String explain(Preset preset, Point2D pixel) {
        return preset.schema().parameters().stream()
                .filter(parameter -> parameter.id().startsWith(id))
                .map(parameter -> reading(preset, parameter.id()))
                .collect(Collectors.joining(", ", "", ". The figure is the standard deviation."));
    }

    @Override
    void plot(Graphics2D g, Rectangle2D plot, Preset preset) {
        String high = id + "High";
        noise.set(preset.value(id), shared(preset, id), preset.value(high), shared(preset, high));
        noise.start(1);
        // The height follows the root of the strength, so that a slight irregularity still shows.
        double scale = 0.45 / (noise.deviation() * Math.sqrt(Math.max(1e-6, strength(preset))));
        double[][] traces = new double[2][POINTS];
        for (int t = 0; t < POINTS; t++) {
            noise.advance(SECONDS / POINTS, PartialsTile.fundamental(preset));
            traces[0][t] = scale * (noise.factor(0) - 1);
            traces[1][t] = scale * (noise.factor(1) - 1);
        }
        wave(g, plot, traces[1], false);
        g.setColor(strength(preset) > 0 ? Theme.accent() : Theme.line());
        Trace.of(plot, traces[0], -1, 1).line(g, TRACE_WIDTH);
    }
}
