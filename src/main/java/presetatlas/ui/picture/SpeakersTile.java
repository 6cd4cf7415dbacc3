package presetatlas.ui.picture;

import static presetatlas.math.Bounds.clamp;

import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Locale;
import java.util.function.Supplier;
import presetatlas.catalog.Speakers;
import presetatlas.preset.Preset;
import presetatlas.ui.kit.Drawing;
import presetatlas.ui.kit.Theme;

/** A routing: the hall from above, with a bar from each speaker as long as its level, and the matrix beside it. */
final class SpeakersTile extends Tile {
    private final Speakers speakers;

    SpeakersTile(Speakers speakers, Supplier<Preset> sound) {
        super("Speakers, front at the top", sound);
        this.speakers = speakers;
    }

    @Override
    String figure(Preset preset) {
        return speakers.inputs() + " in, " + speakers.outputs() + " out";
    }

    /** The amplitude that unrelated inputs at full level would give. */
    private double level(Preset preset, int speaker) {
        double power = 0;
        for (int in = 0; in < speakers.inputs(); in++) {
            power += Math.pow(preset.value(Speakers.id(in, speaker)), 2);
        }
        return Math.sqrt(power);
    }

    /** A point in a speaker's direction, where 1 is the ring. */
    private Point2D place(int speaker, double distance) {
        Rectangle2D plot = plotArea();
        double side = Math.min(plot.getHeight(), plot.getWidth() * 0.68);
        double radius = distance * (side / 2 - Theme.scale(14f));
        double angle = Math.toRadians(speakers.bearing(speaker));
        return new Point2D.Double(
                plot.getX() + side / 2 + radius * Math.sin(angle), plot.getCenterY() - radius * Math.cos(angle));
    }

    @Override
    void plot(Graphics2D g, Rectangle2D plot, Preset preset) {
        int count = speakers.outputs();
        double[] levels = new double[count];
        double full = 1;
        for (int out = 0; out < count; out++) {
            levels[out] = level(preset, out);
            full = Math.max(full, levels[out]);
        }
        Point2D centre = place(0, 0);
        double radius = centre.distance(place(0, 1));
        g.setColor(Theme.line());
        g.draw(new Ellipse2D.Double(centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius));
        float width = clamp(100f / count, 2, 7);
        g.setStroke(Drawing.solid(width));
        for (int out = 0; out < count; out++) {
            boolean sounds = levels[out] > 0.005;
            g.setColor(sounds ? Theme.accent() : Theme.muted());
            g.draw(new Line2D.Double(place(out, 1), place(out, 1 - 0.8 * levels[out] / full)));
            if (count <= 16 || out % 8 < 2) {
                Point2D label = place(out, 1 + Theme.scale(11f) / radius);
                g.setColor(sounds ? Theme.text() : Theme.muted());
                Drawing.centred(g, Integer.toString(out + 1), label.getX(), label.getY());
            }
        }
        matrix(g, preset);
    }

    /** Inputs run across and speakers down. */
    private Rectangle2D crossing(int in, int out) {
        Rectangle2D plot = plotArea();
        double height = Math.min(plot.getHeight() / speakers.outputs(), Theme.scale(18f));
        double room = plot.getWidth() * 0.3;
        double width = Math.min(room / speakers.inputs(), Theme.scale(24f));
        double gap = Math.min(width, height) > Theme.scale(6f) ? Theme.scale(2f) : 0;
        return new Rectangle2D.Double(
                plot.getMaxX() - room / 2 + (in - speakers.inputs() / 2.0) * width,
                plot.getCenterY() + (out - speakers.outputs() / 2.0) * height,
                width - gap,
                height - gap);
    }

    private void matrix(Graphics2D g, Preset preset) {
        for (int in = 0; in < speakers.inputs(); in++) {
            for (int out = 0; out < speakers.outputs(); out++) {
                double gain = clamp(preset.value(Speakers.id(in, out)), 0, 1);
                g.setColor(Theme.faded(Theme.accent(), 0.08 + 0.92 * gain));
                g.fill(crossing(in, out));
            }
        }
    }

    @Override
    String explain(Preset preset, Point2D pixel) {
        int nearest = 0;
        for (int out = 0; out < speakers.outputs(); out++) {
            for (int in = 0; in < speakers.inputs(); in++) {
                if (crossing(in, out).contains(pixel)) {
                    return reading(preset, Speakers.id(in, out));
                }
            }
            nearest = pixel.distance(place(out, 1)) < pixel.distance(place(nearest, 1)) ? out : nearest;
        }
        double level = level(preset, nearest);
        return "Speaker " + (nearest + 1) + ": "
                + (level > 0 ? String.format(Locale.ROOT, "%.1f dB", 20 * Math.log10(level)) : "silent");
    }
}
