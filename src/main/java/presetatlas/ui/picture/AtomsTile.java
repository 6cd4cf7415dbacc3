package presetatlas.ui.picture;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Locale;
import java.util.function.Supplier;
import presetatlas.format.Builtins;
import presetatlas.preset.Preset;
import presetatlas.synth.atoms.Atoms;
import presetatlas.ui.kit.Drawing;
import presetatlas.ui.kit.Theme;

/** The atoms of a middle C in time and frequency: a tick is a tall mark, and a ringing atom a long one. */
final class AtomsTile extends Tile {
    private static final double MIN_HERTZ = 40;
    private static final double MAX_HERTZ = 20_000;
    private static final double MAX_SECONDS = 2;
    private static final double MAX_ATOMS = 600;
    private static final double MAX_PULSES = 12;

    AtomsTile(Supplier<Preset> sound) {
        // A library may have wider bounds than the engine plays.
        super("Atoms", () -> sound.get().in(Builtins.schema("atoms")));
    }

    /** As long a stretch as leaves the atoms and their pulses apart. */
    private static double seconds(Preset preset) {
        double seconds = Math.min(MAX_SECONDS, MAX_ATOMS / Atoms.perSecond(preset));
        return preset.value("time.periodicity") > 0.5
                ? Math.min(seconds, MAX_PULSES / preset.value("time.rate"))
                : seconds;
    }

    @Override
    String figure(Preset preset) {
        return String.format(
                Locale.ROOT, "%,.0f a second, %,.0f ms shown", Atoms.perSecond(preset), 1000 * seconds(preset));
    }

    @Override
    String explain(Preset preset, Point2D pixel) {
        return String.format(
                Locale.ROOT,
                "Each mark is an atom of a middle C, up to %.1f ms wide. Time runs to the right and frequency upwards.",
                Math.pow(10, preset.value("width")));
    }

    @Override
    void plot(Graphics2D g, Rectangle2D area, Preset preset) {
        double margin = g.getFontMetrics().stringWidth("100 Hz") + Theme.scale(6);
        Rectangle2D plot =
                new Rectangle2D.Double(area.getX() + margin, area.getY(), area.getWidth() - margin, area.getHeight());
        g.setStroke(Drawing.solid(1));
        for (int hertz = 100; hertz < MAX_HERTZ; hertz *= 10) {
            double y = y(plot, hertz);
            g.setColor(Theme.line());
            g.draw(new Line2D.Double(plot.getX(), y, plot.getMaxX(), y));
            g.setColor(Theme.muted());
            g.drawString(
                    hertz < 1000 ? hertz + " Hz" : hertz / 1000 + " kHz",
                    (float) area.getX(),
                    (float) y + Theme.scale(4f));
        }
        g.clip(plot);
        double seconds = seconds(preset);
        double least = Theme.scale(1.6f);
        g.setColor(Theme.faded(Theme.accent(), Atoms.perSecond(preset) * seconds > 200 ? 0.55 : 0.9));
        Atoms.score(preset, seconds, 1, (time, hertz, width, amplitude, pan) -> {
            double length = Math.max(least, 2 * width / seconds * plot.getWidth());
            double bandwidth = 1 / (Math.PI * width);
            double top = y(plot, hertz + bandwidth);
            double height = Math.max(least, y(plot, hertz * hertz / (hertz + bandwidth)) - top);
            g.fill(new Rectangle2D.Double(
                    plot.getX() + time / seconds * plot.getWidth() - length / 2, top, length, height));
        });
    }

    private static double y(Rectangle2D plot, double hertz) {
        return plot.getMaxY() - plot.getHeight() * Math.log(hertz / MIN_HERTZ) / Math.log(MAX_HERTZ / MIN_HERTZ);
    }
}
