package presetatlas.ui.kit;

import static presetatlas.math.Bounds.clamp;

import com.formdev.flatlaf.ui.FlatUIUtils;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;

/** Small marks that several views draw alike. Sizes are in pixels before the interface's zoom. */
public final class Drawing {
    private Drawing() {}

    /** A copy of {@code graphics} that draws smooth shapes and text. Dispose of it. */
    public static Graphics2D smooth(Graphics graphics) {
        Graphics2D g = (Graphics2D) graphics.create();
        FlatUIUtils.setRenderingHints(g);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        g.setFont(Theme.font());
        return g;
    }

    public static Stroke solid(float width) {
        // Round joins are slow, and do not show on a thin line.
        int join = width < 1.25f ? BasicStroke.JOIN_BEVEL : BasicStroke.JOIN_ROUND;
        return new BasicStroke(Theme.scale(width), BasicStroke.CAP_ROUND, join);
    }

    public static Stroke dotted(float width) {
        float[] dashes = {0.1f, Theme.scale(width * 2.6f)};
        return new BasicStroke(Theme.scale(width), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, dashes, 0);
    }

    /** Draws a border inside {@code area} in the current colour. A stroke would make Java scan every pixel within. */
    public static void border(Graphics2D g, Rectangle2D area, float width) {
        int w = Math.round(Theme.scale(width));
        Rectangle box = area.getBounds();
        Graphics2D sharp = (Graphics2D) g.create();
        sharp.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        sharp.fillRect(box.x, box.y, box.width, w);
        sharp.fillRect(box.x, box.y + box.height - w, box.width, w);
        sharp.fillRect(box.x, box.y, w, box.height);
        sharp.fillRect(box.x + box.width - w, box.y, w, box.height);
        sharp.dispose();
    }

    public static Shape circle(Point2D centre, float radius) {
        double r = Theme.scale(radius);
        return new Ellipse2D.Double(centre.getX() - r, centre.getY() - r, 2 * r, 2 * r);
    }

    /** Draws {@code text} centred on a point, in the current font and colour. */
    public static void centred(Graphics2D g, String text, double x, double y) {
        FontMetrics metrics = g.getFontMetrics();
        g.drawString(text, (float) (x - metrics.stringWidth(text) / 2.0), (float)
                (y + (metrics.getAscent() - metrics.getDescent()) / 2.0));
    }

    /** The dark disc with a letter that marks corner A, B or C wherever it appears. */
    public static void corner(Graphics2D g, Point2D centre, int corner) {
        g.setColor(Theme.ink());
        g.fill(circle(centre, 11));
        g.setColor(Color.WHITE);
        g.setStroke(solid(1.5f));
        g.draw(circle(centre, 11));
        g.setFont(Theme.strongFont());
        centred(g, cornerName(corner), centre.getX(), centre.getY());
    }

    /** "A", "B" or "C". */
    public static String cornerName(int corner) {
        return String.valueOf((char) ('A' + corner));
    }

    /** Light text on a dark pill centred on a point, moved as far as it must to stay {@code within} an area. */
    public static void tag(Graphics2D g, String text, Point2D centre, Rectangle2D within) {
        g.setFont(Theme.font());
        FontMetrics metrics = g.getFontMetrics();
        String shown = shortened(text, metrics, Math.min(within.getWidth() - Theme.scale(24), Theme.scale(320)));
        double width = metrics.stringWidth(shown) + Theme.scale(16f);
        double height = metrics.getHeight() + Theme.scale(6f);
        double x = clamp(centre.getX() - width / 2, within.getMinX() + 2, within.getMaxX() - width - 2);
        double y = clamp(centre.getY() - height / 2, within.getMinY() + 2, within.getMaxY() - height - 2);
        g.setColor(Theme.faded(Theme.ink(), 0.9));
        g.fill(new RoundRectangle2D.Double(x, y, width, height, height, height));
        g.setColor(Color.WHITE);
        centred(g, shown, x + width / 2, y + height / 2);
    }

    /** {@code text}, cut short with an ellipsis if it is wider than {@code width}. */
    public static String shortened(String text, FontMetrics metrics, double width) {
        if (metrics.stringWidth(text) <= width) {
            return text;
        }
        int end = 0;
        while (end < text.length()
                && metrics.stringWidth(text.substring(0, text.offsetByCodePoints(end, 1)) + "…") <= width) {
            end = text.offsetByCodePoints(end, 1);
        }
        return text.substring(0, end).stripTrailing() + "…";
    }
}
