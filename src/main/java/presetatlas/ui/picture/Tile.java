package presetatlas.ui.picture;

import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.event.MouseEvent;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.function.Supplier;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.ui.kit.Canvas;
import presetatlas.ui.kit.Drawing;
import presetatlas.ui.kit.Readout;
import presetatlas.ui.kit.Theme;
import presetatlas.ui.kit.Trace;

/** A small picture with a title on the left and a figure on the right. It reads its sound when painted. */
abstract class Tile extends Canvas {
    static final float TRACE_WIDTH = 1.2f;

    private final Supplier<Preset> sound;

    Tile(String title, Supplier<Preset> sound) {
        super(title);
        this.sound = sound;
        setOpaque(false);
        setToolTipText("");
    }

    abstract String figure(Preset preset);

    abstract void plot(Graphics2D g, Rectangle2D plot, Preset preset);

    /** The tool tip at a pixel. */
    abstract String explain(Preset preset, Point2D pixel);

    /** The label and value of a parameter. */
    static String reading(Preset preset, String id) {
        Parameter parameter = preset.schema().parameter(preset.schema().indexOf(id));
        return parameter.label() + " " + Readout.of(parameter, preset.value(id));
    }

    /** Fills a share of a box in the current colour and outlines it, leaving the colour set for its text. */
    static void operatorBox(Graphics2D g, Rectangle2D box, double share, boolean sounds) {
        float arc = Theme.scale(6f);
        Shape outline = new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight(), arc, arc);
        double height = box.getHeight() * share;
        Graphics2D lower = (Graphics2D) g.create();
        lower.clip(new Rectangle2D.Double(box.getX() - 1, box.getMaxY() - height, box.getWidth() + 2, height));
        lower.fill(outline);
        lower.dispose();
        g.setColor(Theme.muted());
        g.setStroke(sounds ? Drawing.solid(1) : Drawing.dotted(1));
        g.draw(outline);
        g.setColor(sounds ? Theme.text() : Theme.muted());
    }

    /** Draws samples about a centre line, in grey unless they act on the sound. */
    static void wave(Graphics2D g, Rectangle2D plot, double[] samples, boolean acts) {
        g.setStroke(Drawing.solid(1));
        g.setColor(Theme.line());
        g.draw(new Line2D.Double(plot.getX(), plot.getCenterY(), plot.getMaxX(), plot.getCenterY()));
        g.setColor(acts ? Theme.accent() : Theme.faded(Theme.muted(), 0.5));
        Trace.of(plot, samples, -1, 1).line(g, TRACE_WIDTH);
    }

    @Override
    public final String getToolTipText(MouseEvent event) {
        return explain(sound.get(), event.getPoint());
    }

    final Rectangle2D plotArea() {
        float side = Theme.scale(8f);
        float top = Theme.scale(21f);
        return new Rectangle2D.Double(
                side, top, Math.max(1, getWidth() - 2 * side), Math.max(1, getHeight() - top - Theme.scale(6f)));
    }

    @Override
    protected final void draw(Graphics2D g) {
        Preset preset = sound.get();
        Rectangle2D plot = plotArea();
        g.setColor(Theme.canvas());
        g.fill(new RoundRectangle2D.Double(0, 0, getWidth(), getHeight(), Theme.scale(8), Theme.scale(8)));
        g.setFont(Theme.smallFont());
        g.setColor(Theme.muted());
        FontMetrics metrics = g.getFontMetrics();
        g.drawString(getName(), (float) plot.getX(), Theme.scale(15f));
        String figure = figure(preset);
        if (metrics.stringWidth(getName() + " " + figure) <= plot.getWidth()) {
            g.drawString(figure, (float) plot.getMaxX() - metrics.stringWidth(figure), Theme.scale(15f));
        }
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        plot(g, plot, preset);
    }
}
