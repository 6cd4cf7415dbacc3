package presetatlas.ui.blend;

import static presetatlas.math.Bounds.clamp;

import java.awt.Color;
import java.awt.Cursor;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import presetatlas.blend.Pad;
import presetatlas.blend.Tuning;
import presetatlas.preset.ParameterSet;
import presetatlas.space.Point;
import presetatlas.space.Projection;
import presetatlas.ui.kit.Canvas;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.Drawing;
import presetatlas.ui.kit.Theme;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.Job;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.playback.PresetPlayer;

/** The triangle on its coloured ground: move to hear a blend, click to keep it. Arrow keys and Enter do the same. */
public abstract class PadSurface extends Canvas {
    private static final List<Point> CORNERS = List.of(Pad.A, Pad.B, Pad.C);
    private static final String LEGEND = "Silent or broken";
    private static final double KEY_STEP = 0.125;

    /** The pad fills its view up to this ratio of its sides, beyond which the triangle would look squashed. */
    private static final double MAX_STRETCH = 1.25;

    private final Workbench bench;
    private final PresetPlayer player;
    private final CachedBackground backdrop = new CachedBackground();
    private final boolean magnified;
    private @Nullable PadGround painted;
    private @Nullable Job colouring;
    private @Nullable Point cursor;

    /** A pad that is not {@code playable} only shows what it is given. */
    protected PadSurface(Context context, String name, boolean playable) {
        this(context, name, playable, false);
    }

    /** A {@code magnified} pad gives its triangle more room. A study's pad is not, so that all trials meet the same. */
    PadSurface(Context context, String name, boolean playable, boolean magnified) {
        super(name);
        this.magnified = magnified;
        bench = context.bench();
        player = context.playback();
        if (playable) {
            setCursor(Cursor.getPredefinedCursor(Cursor.CROSSHAIR_CURSOR));
            Mouse mouse = new Mouse();
            addMouseListener(mouse);
            addMouseMotionListener(mouse);
            bindKeys();
        }
    }

    protected abstract Optional<Pad> pad();

    /** What to call A, B and C. */
    protected abstract List<String> cornerNames(Pad pad);

    /** The same, for a pad whose names can be made as long as {@code fits} allows. */
    List<String> cornerNames(Pad pad, Predicate<String> fits) {
        return cornerNames(pad);
    }

    /** Plays what is now under the cursor, after the corners have changed. */
    final void hoverAgain() {
        if (cursor != null) {
            moveTo(cursor);
        }
    }

    final Optional<Point> cursor() {
        return Optional.ofNullable(cursor);
    }

    /** The corner whose disc or name is at a pixel. */
    final OptionalInt cornerAt(Point2D pixel) {
        return IntStream.range(0, CORNERS.size())
                .filter(corner -> {
                    Point2D disc = plane().toPixel(CORNERS.get(corner));
                    Point2D label = label(disc, corner);
                    return disc.distance(pixel) <= Theme.scale(12)
                            || (Math.abs(label.getX() - pixel.getX()) <= Theme.scale(48)
                                    && Math.abs(label.getY() - pixel.getY()) <= Theme.scale(12));
                })
                .findFirst();
    }

    /** The cursor has moved on a playable pad. */
    protected void hovered(Point point) {}

    /** A playable pad was clicked. */
    protected void kept(Point point) {}

    /** The cursor has left a playable pad, or was used to click. */
    protected void left() {}

    /** Plays the sound at the cursor, or else A. */
    protected void hear() {
        player.audition();
    }

    /** Draws the cursor at a place, or nowhere. */
    protected final void showCursor(@Nullable Point point) {
        cursor = point;
        repaint();
    }

    /** Colours the ground for a pad with nothing frozen. */
    protected final void recolour(Pad pad, Projection projection) {
        recolour(Optional.of(new PadColours(pad, ParameterSet.NONE, Tuning.KEPT, projection)));
    }

    private void bindKeys() {
        getAccessibleContext().setAccessibleDescription("Arrow keys move, 1 to 3 go to a corner, Enter keeps the mix");
        Widgets.onFocusLost(this, this::leave);
        Map.of("LEFT", new Point(-1, 0), "RIGHT", new Point(1, 0), "UP", new Point(0, 1), "DOWN", new Point(0, -1))
                .forEach((key, way) -> {
                    Widgets.onKey(this, () -> step(way, KEY_STEP), key);
                    Widgets.onKey(this, () -> step(way, KEY_STEP / 5), "shift " + key);
                });
        for (int corner = 0; corner < CORNERS.size(); corner++) {
            Point place = CORNERS.get(corner);
            Widgets.onKey(this, () -> moveTo(place), String.valueOf(corner + 1));
        }
        Widgets.onKey(
                this,
                () -> {
                    if (cursor != null) {
                        keep(cursor);
                    }
                },
                "ENTER");
        Widgets.onKey(this, this::hear, "SPACE");
    }

    private void step(Point way, double length) {
        Point from = cursor == null ? Pad.A : cursor;
        moveTo(new Point(onPad(from.x() + way.x() * length), onPad(from.y() + way.y() * length)));
    }

    private static double onPad(double coordinate) {
        return clamp(coordinate, -Pad.REACH, Pad.REACH);
    }

    private void moveTo(Point point) {
        if (pad().isPresent()) {
            showCursor(point);
            hovered(point);
        }
    }

    private void keep(Point point) {
        if (pad().isPresent()) {
            kept(point);
            leave();
            hear();
        }
    }

    private void leave() {
        if (cursor != null) {
            showCursor(null);
            left();
        }
    }

    final void recolour(Optional<? extends PadGround.Painter> wanted) {
        if (colouring != null) {
            colouring.cancel();
        }
        if (wanted.isEmpty()) {
            painted = null;
        }
        wanted.ifPresent(source ->
                colouring = bench.quietJobs().run("Colouring the pad", progress -> source.paint(magnified), ground -> {
                    painted = ground;
                    repaint();
                }));
        repaint();
    }

    private PadPlane plane() {
        int width = (int) Math.min(getWidth(), getHeight() * MAX_STRETCH);
        int height = (int) Math.min(getHeight(), getWidth() * MAX_STRETCH);
        return new PadPlane(
                new Rectangle((getWidth() - width) / 2, (getHeight() - height) / 2, width, height), magnified);
    }

    @Override
    protected final void draw(Graphics2D g) {
        PadPlane plane = plane();
        double widest = Math.min(plane.pixels().getWidth() / 2 - Theme.scale(24), Theme.scale(320));
        FontMetrics metrics = g.getFontMetrics(Theme.font());
        Optional<List<String>> names = pad().map(pad -> cornerNames(pad, name -> metrics.stringWidth(name) <= widest));
        backdrop.draw(
                g,
                this,
                List.of(names, Optional.ofNullable(painted), isFocusOwner()),
                it -> drawGround(it, plane, names));
        if (names.isPresent() && cursor != null) {
            drawCursor(g, plane, cursor);
        }
    }

    private void drawGround(Graphics2D g, PadPlane plane, Optional<List<String>> names) {
        Rectangle ground = plane.pixels().getBounds();
        RoundedGround.fill(g, ground);
        if (names.isEmpty()) {
            g.setColor(Theme.muted());
            Drawing.centred(g, "Pick three presets, then press New blend.", getWidth() / 2.0, getHeight() / 2.0);
        } else {
            Optional<Shape> faulty = Optional.ofNullable(painted).flatMap(PadGround::faulty);
            if (painted != null) {
                g.drawImage(painted.colours(), ground.x, ground.y, ground.width, ground.height, null);
                faulty.ifPresent(shape -> hatch(g, stretched(shape, ground)));
                Area corners = new Area(area());
                corners.subtract(new Area(RoundedGround.rounded(ground)));
                g.setColor(getBackground());
                g.fill(corners);
            }
            drawTriangle(g, plane);
            drawCorners(g, plane, names.get());
            if (faulty.isPresent()) {
                drawLegend(g, ground);
            }
        }
        RoundedGround.focus(g, this, ground);
    }

    private static Shape stretched(Shape samples, Rectangle ground) {
        AffineTransform stretch = AffineTransform.getTranslateInstance(ground.x, ground.y);
        stretch.scale(ground.getWidth() / PadGround.SAMPLES, ground.getHeight() / PadGround.SAMPLES);
        return stretch.createTransformedShape(samples);
    }

    private static void hatch(Graphics2D graphics, Shape shape) {
        Graphics2D g = (Graphics2D) graphics.create();
        Rectangle box = shape.getBounds();
        g.setColor(Theme.faded(Theme.ink(), 0.18));
        g.fill(shape);
        g.clip(shape);
        g.setColor(Theme.faded(Theme.ink(), 0.45));
        g.setStroke(Drawing.solid(1));
        for (int x = box.x - box.height; x < box.getMaxX(); x += Theme.scale(6)) {
            g.draw(new Line2D.Double(x, box.getMaxY(), (double) x + box.height, box.y));
        }
        g.dispose();
    }

    private static void drawLegend(Graphics2D g, Rectangle ground) {
        g.setFont(Theme.smallFont());
        FontMetrics metrics = g.getFontMetrics();
        int gap = Theme.scale(6);
        int side = metrics.getHeight();
        int width = side + metrics.stringWidth(LEGEND) + 3 * gap;
        Rectangle box = new Rectangle(ground.x + gap, ground.y + ground.height - side - 2 * gap, width, side + gap);
        g.setColor(Theme.faded(Theme.ink(), 0.9));
        g.fill(RoundedGround.rounded(box));
        Rectangle sample = new Rectangle(box.x + gap, box.y + gap / 2 + 1, side, side - 2);
        g.setColor(Color.WHITE);
        g.fill(sample);
        g.drawString(LEGEND, box.x + side + 2 * gap, box.y + gap / 2 + metrics.getAscent());
        hatch(g, sample);
    }

    private static void drawTriangle(Graphics2D g, PadPlane plane) {
        // Each ray shows the way to "more of this corner than the corner itself".
        g.setColor(Theme.faded(Theme.ink(), 0.3));
        g.setStroke(Drawing.dotted(1.5f));
        for (Point corner : CORNERS) {
            Point far = new Point(corner.x() * (Pad.REACH - 0.2), corner.y() * (Pad.REACH - 0.2));
            g.draw(plane.line(corner, far));
        }
        Path2D triangle = plane.line(Pad.A, Pad.B);
        triangle.append(plane.line(Pad.B, Pad.C), true);
        triangle.closePath();
        g.setColor(Theme.faded(Color.WHITE, 0.14));
        g.fill(triangle);
        g.setColor(Theme.faded(Theme.ink(), 0.75));
        g.setStroke(Drawing.solid(1.5f));
        g.draw(triangle);
    }

    private static void drawCorners(Graphics2D g, PadPlane plane, List<String> names) {
        Rectangle2D all = plane.pixels();
        double half = all.getWidth() / 2;
        for (int corner = 0; corner < CORNERS.size(); corner++) {
            Point2D pixel = plane.toPixel(CORNERS.get(corner));
            Drawing.corner(g, pixel, corner);
            Rectangle2D room = corner == 0
                    ? all
                    : new Rectangle2D.Double(all.getX() + (corner - 1) * half, all.getY(), half, all.getHeight());
            Drawing.tag(g, names.get(corner), label(pixel, corner), room);
        }
    }

    private static Point2D label(Point2D disc, int corner) {
        return new Point2D.Double(disc.getX(), disc.getY() + Theme.scale(corner == 0 ? 28 : -28));
    }

    private static void drawCursor(Graphics2D g, PadPlane plane, Point at) {
        Point2D pixel = plane.toPixel(at);
        g.setColor(Theme.faded(Theme.ink(), 0.45));
        g.setStroke(Drawing.solid(1));
        g.draw(new Line2D.Double(plane.toPixel(Pad.A), pixel));
        g.setColor(Theme.ink());
        g.setStroke(Drawing.solid(4));
        g.draw(Drawing.circle(pixel, 9));
        g.setColor(Color.WHITE);
        g.setStroke(Drawing.solid(2));
        g.draw(Drawing.circle(pixel, 9));
    }

    private final class Mouse extends MouseAdapter {
        @Override
        public void mouseMoved(MouseEvent event) {
            if (plane().pixels().contains(event.getPoint())) {
                moveTo(plane().toPoint(event.getPoint()));
            } else {
                leave();
            }
        }

        @Override
        public void mousePressed(MouseEvent event) {
            requestFocusInWindow();
            if (SwingUtilities.isLeftMouseButton(event) && plane().pixels().contains(event.getPoint())) {
                keep(plane().toPoint(event.getPoint()));
            }
        }

        @Override
        public void mouseExited(MouseEvent event) {
            leave();
        }
    }
}
