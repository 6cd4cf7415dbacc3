package presetatlas.ui.picture;

import static presetatlas.math.Bounds.clamp;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import presetatlas.preset.Preset;
import presetatlas.ui.kit.Drawing;
import presetatlas.ui.kit.Theme;

/**
 * The six operators in a row, each filled as far as it is heard. Arrows show modulation, thicker for more: rightwards
 * above, leftwards below, and feedback as a loop. Unlike a stack, this can draw every matrix, and never jumps in a blend.
 */
final class RoutingTile extends Tile {
    private static final int OPERATORS = Fm6Routing.OPERATORS;

    /** The modulation, in radians, that gets the thickest arrow. */
    private static final double STRONG = 10;

    RoutingTile(Supplier<Preset> sound) {
        super("Operator routing", sound);
    }

    @Override
    String figure(Preset preset) {
        return "filled: heard";
    }

    @Override
    String explain(Preset preset, Point2D pixel) {
        Rectangle2D plot = plotArea();
        int operator = clamp(1 + (int) ((pixel.getX() - plot.getX()) / plot.getWidth() * OPERATORS), 1, OPERATORS);
        Fm6Routing routing = new Fm6Routing(preset);
        StringBuilder text = new StringBuilder(reading(preset, "level." + operator))
                .append(String.format(Locale.ROOT, ", ratio %.3f", routing.ratio(operator)));
        for (int into = 1; into <= OPERATORS; into++) {
            if (routing.modulation(operator, into) != 0) {
                text.append(
                        String.format(Locale.ROOT, ", into %d by %.2f rad", into, routing.modulation(operator, into)));
            }
        }
        return text.toString();
    }

    private static boolean roomy(Rectangle2D plot) {
        return plot.getHeight() > Theme.scale(72);
    }

    private static Rectangle2D box(Rectangle2D plot, int operator) {
        double width = Theme.scale(roomy(plot) ? 36 : 26);
        double height = Theme.scale(roomy(plot) ? 30 : 16);
        double x = plot.getX() + (operator - 0.5) / OPERATORS * plot.getWidth();
        return new Rectangle2D.Double(x - width / 2, plot.getCenterY() - height / 2, width, height);
    }

    @Override
    void plot(Graphics2D g, Rectangle2D plot, Preset preset) {
        Fm6Routing routing = new Fm6Routing(preset);
        Set<Integer> sounding = routing.sounding();
        for (int from = 1; from <= OPERATORS; from++) {
            for (int into = 1; into <= OPERATORS; into++) {
                double strength = Math.sqrt(Math.min(1, Math.abs(routing.modulation(from, into)) / STRONG));
                if (strength > 0) {
                    Color colour = sounding.contains(into) ? Theme.accent() : Theme.muted();
                    g.setColor(Theme.faded(colour, Math.min(1, 0.15 + 1.6 * strength)));
                    g.setStroke(Drawing.solid((float) (0.6 + 2 * strength)));
                    drawArrow(g, plot, from, into);
                }
            }
        }
        for (int operator = 1; operator <= OPERATORS; operator++) {
            drawOperator(g, plot, routing, operator, sounding.contains(operator));
        }
    }

    private static void drawArrow(Graphics2D g, Rectangle2D plot, int from, int into) {
        Rectangle2D source = box(plot, from);
        double down = into < from ? 1 : -1;
        double y = source.getCenterY() + down * source.getHeight() / 2;
        double room = (plot.getHeight() - source.getHeight()) / 2;
        double head = Theme.scale(3.5f);
        double lift = into == from ? Theme.scale(11) : room * (0.62 + 0.14 * Math.abs(into - from));
        double inset = Theme.scale(into == from ? 3.5f : 9f) * Math.signum(into - from + 0.5);
        double start = source.getCenterX() + (into == from ? -inset : inset);
        double end = box(plot, into).getCenterX() + (into == from ? inset : -inset);
        Path2D arrow = new Path2D.Double();
        arrow.moveTo(start, y);
        arrow.curveTo(start, y + down * lift, end, y + down * lift, end, y + down * head);
        g.draw(arrow);
        Path2D tip = new Path2D.Double();
        tip.moveTo(end, y);
        tip.lineTo(end - head, y + down * head * 1.4);
        tip.lineTo(end + head, y + down * head * 1.4);
        g.fill(tip);
    }

    private static void drawOperator(Graphics2D g, Rectangle2D plot, Fm6Routing routing, int operator, boolean sounds) {
        Rectangle2D box = box(plot, operator);
        g.setColor(Theme.faded(Theme.accent(), 0.35));
        operatorBox(g, box, Math.min(1, Math.abs(routing.level(operator))), sounds);
        double apart = roomy(plot) ? Theme.scale(6.5f) : 0;
        Drawing.centred(g, String.valueOf(operator), box.getCenterX(), box.getCenterY() - apart);
        if (roomy(plot)) {
            String ratio = String.format(
                    Locale.ROOT, routing.ratio(operator) < 10 ? "×%.1f" : "×%.0f", routing.ratio(operator));
            Drawing.centred(g, ratio.replace(".0", ""), box.getCenterX(), box.getCenterY() + apart);
        }
    }
}
