package presetatlas.ui.perform.ribbon;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.ToDoubleFunction;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import presetatlas.perform.Touch;
import presetatlas.perform.ribbon.Correction;
import presetatlas.perform.ribbon.Finger;
import presetatlas.ui.kit.Canvas;
import presetatlas.ui.kit.Drawing;
import presetatlas.ui.kit.Theme;
import presetatlas.ui.play.Pitches;
import presetatlas.workbench.perform.RibbonPlayer;

/**
 * The newest finger's mapping from place to pitch, beside its pitch over time, on one axis of three keys. After the
 * finger lifts, the picture stays to be looked at.
 */
final class PitchView extends Canvas {
    private static final double REACH = 1.5;
    private static final int SECONDS = 3;
    private static final int FRAME_MILLIS = 33;
    private static final int CURVE_STEPS = 600;

    /** Where the example lands that is shown until the first touch. */
    private static final double EXAMPLE = 60.3;

    private record Moment(double seconds, Finger finger) {}

    private final transient RibbonPlayer ribbon;
    private final transient Deque<Moment> trace = new ArrayDeque<>();
    private final Timer frames = new Timer(FRAME_MILLIS, event -> follow());
    private @Nullable Correction traced;

    PitchView(RibbonPlayer ribbon) {
        super("Mapping and pitch of the newest finger");
        this.ribbon = ribbon;
    }

    /** Takes note of the newest finger, and goes on doing so while any is down. */
    void follow() {
        List<RibbonPlayer.Note> notes = ribbon.notes();
        if (traced != ribbon.correction()) {
            traced = ribbon.correction();
            trace.clear();
        }
        if (notes.isEmpty()) {
            frames.stop();
        } else {
            double now = Touch.now();
            trace.addLast(new Moment(now, notes.get(notes.size() - 1).finger()));
            while (trace.getFirst().seconds() < now - SECONDS) {
                trace.removeFirst();
            }
            frames.start();
        }
        repaint();
    }

    @Override
    protected void draw(Graphics2D g) {
        Finger finger = trace.isEmpty()
                ? Finger.landing(ribbon.correction(), EXAMPLE)
                : trace.getLast().finger();
        int key = (int) Math.round(finger.isCurved() ? finger.contact() : finger.place());
        double left = Theme.scale(34);
        double top = Theme.scale(22);
        double height = Math.max(1, getHeight() - top - Theme.scale(18));
        double side = Math.min(height * 1.2, getWidth() * 0.4);
        Rectangle2D mapping = new Rectangle2D.Double(left, top, side, height);
        double from = mapping.getMaxX() + Theme.scale(12);
        Rectangle2D time = new Rectangle2D.Double(from, top, getWidth() - from - Theme.scale(48), height);
        g.setFont(Theme.smallFont());
        drawAxes(g, mapping, time, key);
        drawMapping(g, mapping, finger, key);
        g.setColor(Theme.muted());
        float baseline = (float) top - Theme.scale(7f);
        String state = trace.isEmpty() ? ": an example" : finger.isCurved() ? ": curved to your contact" : "";
        g.drawString("Place to pitch" + state, (float) left, baseline);
        g.drawString("Pitch (solid) and finger (dotted)", (float) from, baseline);
        if (!trace.isEmpty()) {
            drawTrace(g, time, key);
            String text = RibbonSurface.pitchText(finger.pitch());
            g.setFont(Theme.strongFont());
            g.setColor(Theme.text());
            g.drawString(text, (float) time.getMaxX() - g.getFontMetrics().stringWidth(text), baseline);
        }
    }

    private static void drawAxes(Graphics2D g, Rectangle2D mapping, Rectangle2D time, int key) {
        double below = mapping.getMaxY() + Theme.scale(10);
        g.setStroke(Drawing.solid(1));
        for (Rectangle2D plot : List.of(mapping, time)) {
            g.setColor(Theme.canvas());
            g.fill(plot);
            g.setColor(Theme.line());
            g.draw(plot);
            for (int step = -1; step <= 1; step++) {
                g.draw(new Line2D.Double(plot.getX(), y(plot, step), plot.getMaxX(), y(plot, step)));
            }
        }
        g.setColor(Theme.faded(Theme.text(), 0.06));
        g.fill(new Rectangle2D.Double(x(mapping, -0.5), mapping.getY(), mapping.getWidth() / 3, mapping.getHeight()));
        g.setColor(Theme.muted());
        for (int step = -1; step <= 1; step++) {
            Drawing.centred(g, Pitches.name(key + step), mapping.getX() / 2, y(mapping, step));
            Drawing.centred(g, Pitches.name(key + step), x(mapping, step), below);
            String cents = step == 0 ? "0 ¢" : step > 0 ? "+100 ¢" : "−100 ¢";
            Drawing.centred(g, cents, time.getMaxX() + Theme.scale(25), y(time, step));
        }
        for (int ago = 0; ago < SECONDS; ago++) {
            double x = time.getMaxX() - time.getWidth() * ago / SECONDS;
            Drawing.centred(g, ago == 0 ? "0 s" : "−" + ago + " s", x, below);
        }
    }

    private static void drawMapping(Graphics2D g, Rectangle2D plot, Finger finger, int key) {
        g.setColor(Theme.muted());
        g.setStroke(Drawing.dotted(1));
        g.draw(new Line2D.Double(plot.getX(), plot.getMaxY(), plot.getMaxX(), plot.getY()));
        Path2D curve = new Path2D.Double();
        for (int i = 0; i < CURVE_STEPS; i++) {
            double place = REACH * (2 * (i + 0.5) / CURVE_STEPS - 1);
            extend(curve, i > 0, x(plot, place), y(plot, finger.pitchAt(key + place) - key));
        }
        g.setColor(Theme.accent());
        g.setStroke(Drawing.solid(2));
        g.draw(curve);
        if (finger.isCurved()) {
            g.draw(Drawing.circle(new Point2D.Double(x(plot, finger.contact() - key), y(plot, 0)), 7));
        }
        g.setColor(Theme.text());
        g.fill(Drawing.circle(new Point2D.Double(x(plot, finger.place() - key), y(plot, finger.pitch() - key)), 4));
    }

    private void drawTrace(Graphics2D g, Rectangle2D plot, int key) {
        Graphics2D inside = (Graphics2D) g.create();
        inside.clip(plot);
        inside.setColor(Theme.muted());
        inside.setStroke(Drawing.dotted(1));
        inside.draw(line(plot, finger -> finger.place() - key));
        inside.setColor(Theme.accent());
        inside.setStroke(Drawing.solid(2));
        inside.draw(line(plot, finger -> finger.pitch() - key));
        inside.dispose();
    }

    /** It breaks between one contact and the next. */
    private Path2D line(Rectangle2D plot, ToDoubleFunction<Finger> semitones) {
        Path2D line = new Path2D.Double();
        double contact = Double.NaN;
        for (Moment moment : trace) {
            double x = plot.getMaxX() - plot.getWidth() * (trace.getLast().seconds() - moment.seconds()) / SECONDS;
            extend(line, moment.finger().contact() == contact, x, y(plot, semitones.applyAsDouble(moment.finger())));
            contact = moment.finger().contact();
        }
        return line;
    }

    private static void extend(Path2D path, boolean joined, double x, double y) {
        if (joined) {
            path.lineTo(x, y);
        } else {
            path.moveTo(x, y);
        }
    }

    private static double x(Rectangle2D plot, double semitones) {
        return plot.getCenterX() + plot.getWidth() * semitones / (2 * REACH);
    }

    private static double y(Rectangle2D plot, double semitones) {
        return plot.getCenterY() - plot.getHeight() * semitones / (2 * REACH);
    }
}
