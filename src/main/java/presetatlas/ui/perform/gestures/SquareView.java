package presetatlas.ui.perform.gestures;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import presetatlas.perform.gestures.Gesture;
import presetatlas.perform.gestures.Graph;
import presetatlas.perform.gestures.SoundModel;
import presetatlas.perform.gestures.Square;
import presetatlas.perform.gestures.Stroke;
import presetatlas.preset.Preset;
import presetatlas.space.Point;
import presetatlas.ui.kit.Canvas;
import presetatlas.ui.kit.Drawing;
import presetatlas.ui.kit.Theme;
import presetatlas.ui.play.Pitches;
import presetatlas.workbench.perform.GesturePlayer;

/** The square and its margin. Each side says what coming in from it does, and each stroke what it was taken to mean. */
final class SquareView extends Canvas {
    private static final double KEY_DEPTH = 0.04;

    private final GesturePlayer square;
    private final SquareKeys keys;

    SquareView(GesturePlayer square, Runnable changed) {
        super("Gesture square");
        this.square = square;
        keys = new SquareKeys(square, this, changed);
        getAccessibleContext()
                .setAccessibleDescription("Left and Right choose a key, Space plays it and Enter loops the notes."
                        + " 1 to 4 choose a graph, which Shift and the arrows move.");
    }

    private Point2D pixel(double x, double y) {
        Point pad = Square.toPad(new Point(x, y));
        return new Point2D.Double(pad.x() * getWidth(), (1 - pad.y()) * getHeight());
    }

    private Point2D pixel(Point point) {
        return pixel(point.x(), point.y());
    }

    private Rectangle2D box(double x, double y, double width, double height) {
        Rectangle2D box = new Rectangle2D.Double();
        box.setFrameFromDiagonal(pixel(x, y), pixel(x + width, y + height));
        return box;
    }

    private boolean isMaking(Gesture gesture) {
        return square.strokes().stream().anyMatch(stroke -> stroke.gesture() == gesture);
    }

    @Override
    protected void draw(Graphics2D g) {
        SoundModel model = square.sounds().model();
        g.setColor(Theme.faded(Theme.canvas(), 0.45));
        g.fill(area());
        g.setColor(Theme.canvas());
        g.fill(box(0, 0, 1, 1));
        boolean drawing = isMaking(Gesture.SPECTRAL_ENVELOPE) || isMaking(Gesture.TEMPORAL_ENVELOPE);
        if (drawing && !isMaking(Gesture.TIMBRE)) {
            axes(g);
        } else {
            for (int i = 0; i < model.graphs().size(); i++) {
                graph(g, model.graphs().get(i), square.sounds().sound(model), keys.marksGraph(i));
            }
        }
        boolean pitched = model.inPlaceOfPitch().isEmpty();
        keyStrip(g, pitched);
        g.setColor(Theme.muted());
        g.setStroke(Drawing.solid(1));
        g.draw(box(0, 0, 1, 1));
        side(g, Gesture.NOTE, 0, pitched ? "Note" : "Noise, sparse to dense", "faster is louder · wobble for vibrato");
        side(
                g,
                Gesture.SPECTRAL_ENVELOPE,
                -1,
                "Spectral envelope",
                "draw low to high · double back for " + (pitched ? "jitter" : "spread"));
        side(
                g,
                Gesture.TEMPORAL_ENVELOPE,
                1,
                "Temporal envelope",
                "draw start to end · double back for " + (pitched ? "shimmer" : "pulses"));
        side(g, Gesture.END_OF_SEQUENCE, 2, "End of sequence", "loops the notes just played · again to stop");
        if (square.strokes().isEmpty()) {
            square.finished().ifPresent(stroke -> stroke(g, stroke, 0.4));
        }
        square.strokes().forEach(stroke -> stroke(g, stroke, 1));
        g.setColor(Theme.accent());
        square.pointers().forEach(at -> g.fill(Drawing.circle(pixel(at), 4)));
        g.setColor(hasFocus() ? Theme.accent() : Theme.line());
        g.setStroke(Drawing.solid(1));
        g.draw(new Rectangle2D.Double(0.5, 0.5, getWidth() - 1, getHeight() - 1));
    }

    /** A side's words, and arrows that point into the square. {@code turns} counts quarter turns from the top. */
    private void side(Graphics2D base, Gesture gesture, int turns, String title, String advice) {
        Graphics2D g = (Graphics2D) base.create();
        double middle = getWidth() / 2.0;
        double centre = Square.MARGIN * getHeight() * (turns == 0 ? 0.38 : 0.5);
        g.rotate(turns * Math.PI / 2, middle, middle);
        boolean active = isMaking(gesture);
        g.setColor(active ? Theme.accent() : Theme.muted());
        g.setStroke(Drawing.solid(active ? 2.5f : 1.5f));
        for (double x : new double[] {pixel(0.04, 0).getX(), pixel(0.96, 0).getX()}) {
            double tip = centre + Theme.scale(9f);
            double barb = Theme.scale(5f);
            g.draw(new Line2D.Double(x, centre - Theme.scale(9f), x, tip));
            g.draw(new Line2D.Double(x - barb, tip - barb, x, tip));
            g.draw(new Line2D.Double(x + barb, tip - barb, x, tip));
        }
        if (turns == 2) {
            g.rotate(Math.PI, middle, centre);
        }
        g.setFont(Theme.strongFont());
        g.setColor(active ? Theme.accent() : Theme.text());
        Drawing.centred(g, title, middle, centre - Theme.scale(8f));
        g.setFont(Theme.smallFont());
        g.setColor(Theme.muted());
        Drawing.centred(
                g, Drawing.shortened(advice, g.getFontMetrics(), 0.62 * getWidth()), middle, centre + Theme.scale(8f));
        g.dispose();
    }

    private void keyStrip(Graphics2D g, boolean pitched) {
        g.setFont(Theme.smallFont());
        for (int i = 0; i < Square.KEYS; i++) {
            int key = Square.LOWEST_KEY + i;
            Rectangle2D cell = box((i + 0.06) / Square.KEYS, 1, 0.88 / Square.KEYS, KEY_DEPTH);
            boolean held = square.strokes().stream().anyMatch(s -> s.gesture() == Gesture.NOTE && s.key() == key);
            double white = Pitches.name(key).contains("#") ? 0.1 : 0.32;
            g.setColor(held ? Theme.accent() : Theme.faded(Theme.text(), pitched ? white : 0.06 + 0.016 * i));
            g.fill(cell);
            if (pitched && key % 12 == 0) {
                g.setColor(Theme.muted());
                Drawing.centred(g, Pitches.name(key), cell.getCenterX(), cell.getMaxY() + Theme.scale(9f));
            }
            if (keys.marksKey(i)) {
                g.setColor(Theme.accent());
                g.setStroke(Drawing.solid(2));
                g.draw(cell);
            }
        }
    }

    private void graph(Graphics2D g, Graph graph, Preset sound, boolean marked) {
        Rectangle2D box = box(graph.corner().x(), graph.corner().y(), Graph.SIZE, Graph.SIZE);
        g.setColor(marked ? Theme.accent() : Theme.line());
        g.setStroke(Drawing.solid(marked ? 2 : 1));
        g.draw(box);
        Point2D dot = pixel(graph.place(sound));
        g.setColor(Theme.line());
        g.setStroke(Drawing.dotted(1));
        g.draw(new Line2D.Double(box.getMinX(), dot.getY(), box.getMaxX(), dot.getY()));
        g.draw(new Line2D.Double(dot.getX(), box.getMinY(), dot.getX(), box.getMaxY()));
        g.setFont(Theme.font());
        g.setColor(Theme.text());
        Drawing.centred(g, graph.title(), box.getCenterX(), box.getMinY() + Theme.scale(13f));
        g.setFont(Theme.smallFont());
        g.setColor(Theme.muted());
        String across = Drawing.shortened(
                StrokeCaptions.value(graph.across(), sound), g.getFontMetrics(), 1.2 * box.getWidth());
        Drawing.centred(g, across, box.getCenterX(), box.getMaxY() + Theme.scale(10f));
        Graphics2D turned = (Graphics2D) g.create();
        turned.rotate(-Math.PI / 2, box.getCenterX(), box.getCenterY());
        String up =
                Drawing.shortened(StrokeCaptions.value(graph.up(), sound), g.getFontMetrics(), 1.2 * box.getWidth());
        Drawing.centred(turned, up, box.getCenterX(), box.getMinY() - Theme.scale(10f));
        turned.dispose();
        g.setColor(Theme.accent());
        g.fill(Drawing.circle(dot, 5));
    }

    /** While an envelope is drawn, the square is its graph paper. */
    private void axes(Graphics2D g) {
        g.setColor(Theme.line());
        g.setStroke(Drawing.dotted(1));
        for (int i = 1; i < 4; i++) {
            g.draw(new Line2D.Double(pixel(0, i / 4.0), pixel(1, i / 4.0)));
        }
        boolean spectral = isMaking(Gesture.SPECTRAL_ENVELOPE);
        g.setFont(Theme.smallFont());
        g.setColor(Theme.muted());
        label(g, spectral ? "low" : "end", 0.07, 0.04);
        label(g, spectral ? "high" : "start", 0.93, 0.04);
        label(g, spectral ? "strong" : "loud", 0.25, 0.96);
    }

    private void label(Graphics2D g, String text, double x, double y) {
        Drawing.centred(g, text, pixel(x, y).getX(), pixel(x, y).getY());
    }

    private void stroke(Graphics2D g, Stroke stroke, double opacity) {
        if (stroke.gesture() == Gesture.TIMBRE) {
            return;
        }
        List<Point> points = stroke.points();
        Path2D path = new Path2D.Double();
        path.moveTo(pixel(points.get(0)).getX(), pixel(points.get(0)).getY());
        points.stream().map(this::pixel).forEach(at -> path.lineTo(at.getX(), at.getY()));
        g.setColor(Theme.faded(Theme.accent(), opacity));
        g.setStroke(Drawing.solid(stroke.gesture() == Gesture.NOTE ? (float) (1.5 + 4 * stroke.level()) : 2));
        g.draw(path);
        Point2D end = pixel(stroke.last());
        g.setFont(Theme.smallFont());
        Drawing.tag(
                g,
                StrokeCaptions.of(stroke, square),
                new Point2D.Double(end.getX(), end.getY() - Theme.scale(20f)),
                box(0, 0, 1, 1));
    }
}
