package presetatlas.ui.perform.ribbon;

import java.awt.Cursor;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import presetatlas.perform.ribbon.Span;
import presetatlas.space.Point;
import presetatlas.ui.kit.Canvas;
import presetatlas.ui.kit.Drawing;
import presetatlas.ui.kit.Theme;
import presetatlas.ui.play.Pitches;
import presetatlas.workbench.perform.RibbonPlayer;

/** The ribbon itself: its keys and marks, and for each finger a dot where it is and a line at what it plays. */
final class RibbonStrip extends Canvas {
    private static final int DECIBELS_PER_LINE = 6;

    private final transient RibbonPlayer ribbon;
    private final transient KeyFinger keys;

    RibbonStrip(RibbonPlayer ribbon, KeyFinger keys) {
        super("Ribbon");
        this.ribbon = ribbon;
        this.keys = keys;
        keys.install(this);
        setCursor(Cursor.getPredefinedCursor(Cursor.CROSSHAIR_CURSOR));
        getAccessibleContext()
                .setAccessibleDescription("Left and Right move by a key, or with Shift by ten cents. Up and Down set"
                        + " the loudness. Space plays, and Enter holds.");
    }

    /** A key's name without its octave. */
    static String letter(int key) {
        return Pitches.name(key).replaceAll("[-\\d]", "");
    }

    @Override
    protected void draw(Graphics2D g) {
        g.setColor(Theme.canvas());
        g.fill(area());
        g.setFont(Theme.smallFont());
        Span span = ribbon.span();
        for (int key = span.lowest(); key <= span.highest(); key++) {
            drawKey(g, key, getWidth() / (double) span.keys());
        }
        for (int down = DECIBELS_PER_LINE; down < RibbonPlayer.DECIBELS; down += DECIBELS_PER_LINE) {
            double y = getHeight() * down / (double) RibbonPlayer.DECIBELS;
            g.setColor(Theme.faded(Theme.muted(), 0.25));
            g.setStroke(Drawing.solid(1));
            g.draw(new Line2D.Double(0, y, getWidth(), y));
            g.setColor(Theme.muted());
            g.drawString("−" + down + " dB", Theme.scale(5f), (float) y - Theme.scale(4f));
        }
        if (hasFocus() && keys.isUsed()) {
            Point at = keys.at();
            g.setColor(Theme.text());
            g.setStroke(Drawing.dotted(1.5f));
            g.draw(Drawing.circle(new Point2D.Double(at.x() * getWidth(), y(at.y())), 11));
        }
        ribbon.notes().forEach(note -> drawNote(g, note));
        g.setColor(hasFocus() ? Theme.accent() : Theme.line());
        Drawing.border(g, area(), hasFocus() ? 1.5f : 1);
    }

    private void drawKey(Graphics2D g, int key, double width) {
        double middle = x(key);
        boolean root = Math.floorMod(key - ribbon.root(), Span.OCTAVE) == 0;
        if (ribbon.scale().has(key - ribbon.root())) {
            g.setColor(root ? Theme.faded(Theme.accent(), 0.2) : Theme.faded(Theme.text(), 0.08));
            g.fill(new Rectangle2D.Double(middle - width / 2, 0, width, getHeight()));
            g.setColor(Theme.faded(Theme.text(), 0.25));
            g.setStroke(Drawing.solid(1));
            g.draw(new Line2D.Double(middle, 0, middle, Theme.scale(8)));
            g.setColor(root ? Theme.text() : Theme.muted());
            String full = Pitches.name(key);
            boolean fits = g.getFontMetrics().stringWidth(full) < width;
            Drawing.centred(g, root && fits ? full : letter(key), middle, getHeight() - Theme.scale(13));
        }
        g.setColor(Theme.line());
        g.setStroke(Drawing.solid(1));
        g.draw(new Line2D.Double(middle - width / 2, 0, middle - width / 2, getHeight()));
    }

    private void drawNote(Graphics2D g, RibbonPlayer.Note note) {
        double heard = x(note.finger().pitch());
        Point2D at = new Point2D.Double(x(note.finger().place()), y(note.height()));
        g.setColor(Theme.accent());
        g.setStroke(Drawing.solid(2));
        g.draw(new Line2D.Double(heard, at.getY(), heard, getHeight() - Theme.scale(24)));
        g.draw(new Line2D.Double(heard, at.getY(), at.getX(), at.getY()));
        g.fill(Drawing.circle(at, 6));
        float gap = Theme.scale(at.getY() < Theme.scale(48) ? 32f : -32f);
        String text = RibbonSurface.pitchText(note.finger().pitch());
        Drawing.tag(g, text, new Point2D.Double(at.getX(), at.getY() + gap), area());
    }

    private double x(double place) {
        return ribbon.span().across(place) * getWidth();
    }

    private double y(double height) {
        return (1 - height) * getHeight();
    }
}
