package presetatlas.ui.perform.canvas;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.Timer;
import presetatlas.perform.canvas.Gesture;
import presetatlas.perform.canvas.Grip;
import presetatlas.perform.canvas.Oscillator;
import presetatlas.perform.canvas.Stage;
import presetatlas.perform.canvas.Trait;
import presetatlas.synth.polygon.PolygonShapes;
import presetatlas.ui.kit.Canvas;
import presetatlas.ui.kit.Drawing;
import presetatlas.ui.kit.Theme;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.perform.PolygonPlayer;

/** Draws the timeline with its polygons, their touch areas and the gestures on them. */
final class CanvasView extends Canvas {
    private static final int FRAME_MILLIS = 33;
    private static final List<String> GUIDE = List.of(
            "Double-click or double-tap to add an oscillator",
            "Pitch: hold one finger still, then draw circles",
            "Order and level: turn and spread two fingers, or Shift-drag",
            "Phase and teeth: turn and spread three fingers, or Alt-drag",
            "Arrow keys do the same. Page Up and Page Down select.");

    private final PolygonPlayer canvas;
    private final Timer frames = new Timer(FRAME_MILLIS, event -> refresh());

    CanvasView(PolygonPlayer canvas) {
        super("Polygon canvas");
        this.canvas = canvas;
        frames.setRepeats(false);
        Widgets.onFocusLost(this, () -> {});
    }

    Stage stage() {
        return new Stage(getWidth() / (double) Math.max(1, getHeight()));
    }

    /** Repaints, and goes on doing so for as long as anything moves or sounds. */
    void refresh() {
        repaint();
        if (isShowing()
                && (canvas.isPlaying() || canvas.score().oscillators().stream().anyMatch(canvas::isSounding))) {
            frames.restart();
        }
    }

    @Override
    protected void draw(Graphics2D g) {
        g.setColor(Theme.canvas());
        g.fill(area());
        StageBackground backdrop = new StageBackground(stage(), getHeight(), canvas.score());
        backdrop.pitches(g);
        backdrop.beats(g);
        backdrop.bin(g, canvas.grips().stream().anyMatch(grip -> grip.gesture() == Gesture.DISCARD));
        if (canvas.isPlaying()) {
            backdrop.playhead(g, canvas.beat());
        }
        canvas.score().oscillators().forEach(each -> oscillator(g, backdrop, each));
        for (Grip grip : canvas.grips()) {
            canvas.score().find(grip.id()).ifPresent(held -> grip(g, backdrop, grip, held));
        }
        if (canvas.score().oscillators().isEmpty()) {
            guide(g);
        }
        g.setColor(isFocusOwner() ? Theme.accent() : Theme.line());
        g.setStroke(Drawing.solid(1));
        double inset = Theme.scale(0.5f);
        g.draw(new Rectangle2D.Double(inset, inset, getWidth() - 2 * inset, getHeight() - 2 * inset));
    }

    private void guide(Graphics2D g) {
        float line = Theme.scale(24f);
        int width = Theme.scale(420);
        int height = (int) (line * (GUIDE.size() + 1));
        int top = (getHeight() - height) / 2;
        g.setColor(Theme.panel());
        g.fillRoundRect((getWidth() - width) / 2, top, width, height, Theme.scale(12), Theme.scale(12));
        for (int i = 0; i < GUIDE.size(); i++) {
            g.setFont(i == 0 ? Theme.strongFont() : Theme.font());
            g.setColor(i == 0 ? Theme.text() : Theme.muted());
            Drawing.centred(g, GUIDE.get(i), getWidth() / 2.0, top + (i + 1) * line);
        }
    }

    private void oscillator(Graphics2D g, StageBackground backdrop, Oscillator each) {
        boolean selected = canvas.selected().filter(each::equals).isPresent();
        boolean sounding = canvas.isSounding(each);
        Color colour = selected ? Theme.accent() : Theme.text();
        Point2D centre =
                backdrop.pixel(backdrop.stage().centre(each, canvas.score().meter()));
        g.setColor(Theme.faded(colour, selected ? 0.12 : 0.05));
        g.fill(ring(centre, Stage.TOUCH));
        g.setColor(Theme.faded(colour, selected ? 0.8 : 0.25));
        g.setStroke(selected ? Drawing.solid(1) : Drawing.dotted(1));
        g.draw(ring(centre, Stage.TOUCH));
        tail(g, backdrop, each, centre, colour);
        Shape polygon = polygon(each, centre);
        g.setColor(Theme.canvas());
        g.fill(polygon);
        g.setColor(Theme.faded(colour, sounding ? 0.8 : 0.18));
        g.fill(polygon);
        g.setColor(colour);
        // An outline that takes several turns to close would blot at the usual width.
        float width = PolygonShapes.turns(each.get(Trait.ORDER)) > 2 ? 0.8f : 1.5f;
        g.setStroke(Drawing.solid(sounding ? 1.5f * width : width));
        g.draw(polygon);
        Shape handle = Drawing.circle(
                backdrop.pixel(backdrop.stage().end(each, canvas.score().meter())), 4);
        g.setColor(Theme.canvas());
        g.fill(handle);
        g.setColor(colour);
        g.setStroke(Drawing.solid(1.5f));
        g.draw(handle);
    }

    private void tail(Graphics2D g, StageBackground backdrop, Oscillator of, Point2D centre, Color colour) {
        double end = of.get(Trait.TIME) + of.get(Trait.LENGTH);
        int beats = canvas.score().meter().beats();
        g.setColor(Theme.faded(colour, 0.5));
        g.setStroke(Drawing.solid(3));
        g.draw(new Line2D.Double(centre.getX(), centre.getY(), backdrop.x(Math.min(end, beats)), centre.getY()));
        if (end > beats) {
            g.draw(new Line2D.Double(backdrop.x(0), centre.getY(), backdrop.x(end - beats), centre.getY()));
        }
    }

    private Shape polygon(Oscillator of, Point2D centre) {
        double radius = Stage.radius(of.get(Trait.LEVEL)) * getHeight();
        return path(PolygonShapes.outline(of.get(Trait.ORDER), of.get(Trait.TEETH), of.get(Trait.PHASE)).stream()
                .<Point2D>map(corner ->
                        new Point2D.Double(centre.getX() + radius * corner.x(), centre.getY() - radius * corner.y()))
                .toList());
    }

    private void grip(Graphics2D g, StageBackground backdrop, Grip grip, Oscillator held) {
        Point2D centre =
                backdrop.pixel(backdrop.stage().centre(held, canvas.score().meter()));
        List<Point2D> fingers = grip.fingers().stream().map(backdrop::pixel).toList();
        g.setColor(Theme.faded(Theme.accent(), 0.6));
        g.setStroke(Drawing.dotted(1));
        g.draw(ring(centre, Stage.REACH));
        if (grip.gesture() == Gesture.ANCHOR) {
            g.draw(ring(centre, Stage.radius(1)));
        }
        g.setStroke(Drawing.solid(1.5f));
        if (fingers.size() > 1) {
            Path2D figure = path(fingers);
            figure.closePath();
            g.draw(figure);
        } else if (grip.gesture() != Gesture.MOVE) {
            g.draw(new Line2D.Double(centre, fingers.get(0)));
        }
        String text = grip.gesture().traits().stream()
                .map(trait -> TraitText.state(canvas.score(), held, trait))
                .collect(Collectors.joining("  ·  "));
        if (!text.isEmpty()) {
            double away = Stage.TOUCH * getHeight() + Theme.scale(16f);
            double y = centre.getY() < away + Theme.scale(16f) ? centre.getY() + away : centre.getY() - away;
            String shown = grip.gesture() == Gesture.TRAJECTORY ? text + "  ·  draw circles" : text;
            Drawing.tag(g, shown, new Point2D.Double(centre.getX(), y), area());
        }
    }

    private Shape ring(Point2D centre, double heights) {
        double radius = heights * getHeight();
        return new Ellipse2D.Double(centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius);
    }

    private static Path2D path(List<Point2D> points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points.get(0).getX(), points.get(0).getY());
        points.stream().skip(1).forEach(point -> path.lineTo(point.getX(), point.getY()));
        return path;
    }
}
