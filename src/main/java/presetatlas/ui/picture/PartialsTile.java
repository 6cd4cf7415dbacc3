package presetatlas.ui.picture;

import static presetatlas.math.Bounds.clamp;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import presetatlas.math.Pitch;
import presetatlas.preset.Preset;
import presetatlas.synth.additive.Additive;
import presetatlas.synth.brightness.Brightness;
import presetatlas.ui.kit.Drawing;
import presetatlas.ui.kit.Theme;

/** The partials of middle C at full brightness, in decibels over log frequency, with their centroid and any formants. */
final class PartialsTile extends Tile {
    private static final double MIN_HERTZ = 50;
    private static final double MAX_HERTZ = 22_500;
    private static final double RANGE_DB = 60;

    /** One line of the spectrum, counted from 1. The strongest has an amplitude of 1. */
    record Partial(int number, double hertz, double amplitude) {}

    private final Function<Preset, List<Partial>> partials;

    PartialsTile(Supplier<Preset> sound, Function<Preset, List<Partial>> partials) {
        super("Partials of middle C", sound);
        this.partials = partials;
    }

    static double fundamental(Preset preset) {
        return Pitch.hertz(60 + 12 * preset.value("octave"));
    }

    static List<Partial> ofBrightness(Preset preset) {
        double[] amplitudes = Brightness.harmonics(preset.value("brightness"), fundamental(preset));
        double[] ratios =
                IntStream.rangeClosed(1, amplitudes.length).asDoubleStream().toArray();
        return lines(preset, ratios, amplitudes);
    }

    static List<Partial> ofAdditive(Preset preset) {
        return lines(preset, Additive.ratios(preset), Additive.amplitudes(preset, fundamental(preset)));
    }

    private static List<Partial> lines(Preset preset, double[] ratios, double[] amplitudes) {
        double strongest = Arrays.stream(amplitudes).max().orElse(1);
        double fundamental = fundamental(preset);
        return IntStream.range(0, ratios.length)
                .mapToObj(i -> new Partial(i + 1, ratios[i] * fundamental, amplitudes[i] / strongest))
                .filter(partial -> partial.hertz() < MAX_HERTZ && partial.amplitude() > 1e-5)
                .toList();
    }

    /** In Hz. */
    static double centroid(List<Partial> lines) {
        return lines.stream().mapToDouble(it -> it.amplitude() * it.hertz()).sum()
                / lines.stream().mapToDouble(Partial::amplitude).sum();
    }

    private static double x(Rectangle2D plot, double hertz) {
        return plot.getX() + plot.getWidth() * Math.log(hertz / MIN_HERTZ) / Math.log(MAX_HERTZ / MIN_HERTZ);
    }

    @Override
    String figure(Preset preset) {
        return String.format(Locale.ROOT, "centroid %.1f", centroid(partials.apply(preset)) / fundamental(preset));
    }

    @Override
    String explain(Preset preset, Point2D pixel) {
        return partials.apply(preset).stream()
                .min(Comparator.comparingDouble(it -> Math.abs(x(plotArea(), it.hertz()) - pixel.getX())))
                .map(it -> String.format(
                        Locale.ROOT,
                        "Partial %d: %.0f Hz, %.1f dB. The triangle marks the centroid at full brightness.",
                        it.number(),
                        it.hertz(),
                        20 * Math.log10(it.amplitude())))
                .orElse("No partial sounds");
    }

    @Override
    void plot(Graphics2D g, Rectangle2D plot, Preset preset) {
        double floor = plot.getMaxY() - Theme.scale(13);
        g.setStroke(Drawing.solid(1));
        g.setColor(Theme.line());
        g.draw(new Line2D.Double(plot.getX(), floor, plot.getMaxX(), floor));
        g.setColor(Theme.muted());
        for (int hertz = 100; hertz <= 10_000; hertz *= 10) {
            centred(g, hertz < 1000 ? hertz + " Hz" : hertz / 1000 + " kHz", x(plot, hertz), plot.getMaxY() + 2);
        }
        List<Partial> lines = partials.apply(preset);
        double top = plot.getY() + (preset.schema().has("formant1.gain") ? Theme.scale(10) : 0);
        g.setColor(Theme.accent());
        for (Partial partial : lines) {
            double height = (floor - top) * (1 + 20 * Math.log10(partial.amplitude()) / RANGE_DB);
            if (height > 0) {
                double at = x(plot, partial.hertz());
                g.setStroke(Drawing.solid(clamp(16f / partial.number(), 0.6f, 2)));
                g.draw(new Line2D.Double(at, floor, at, floor - height));
            }
        }
        formants(g, plot, preset, floor);
        double size = Theme.scale(3.5f);
        double at = x(plot, centroid(lines));
        Path2D marker = new Path2D.Double();
        marker.moveTo(at, floor - size);
        marker.lineTo(at + size, floor + size);
        marker.lineTo(at - size, floor + size);
        g.setColor(Theme.text());
        g.fill(marker);
    }

    private static void formants(Graphics2D g, Rectangle2D plot, Preset preset, double floor) {
        g.setColor(Theme.muted());
        g.setStroke(Drawing.dotted(1));
        for (int f = 1; f <= 2; f++) {
            String stem = "formant" + f;
            if (preset.schema().has(stem + ".gain") && preset.value(stem + ".gain") > 0) {
                double at = x(plot, preset.value(stem + ".frequency"));
                centred(g, "F" + f, at, plot.getY() + Theme.scale(7));
                g.draw(new Line2D.Double(at, plot.getY() + Theme.scale(10), at, floor));
            }
        }
    }

    private static void centred(Graphics2D g, String text, double x, double baseline) {
        g.drawString(text, (float) x - g.getFontMetrics().stringWidth(text) / 2f, (float) baseline);
    }
}
