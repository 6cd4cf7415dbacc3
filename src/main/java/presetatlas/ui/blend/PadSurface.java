package presetatlas.ui.blend;

import static presetatlas.math.Bounds.clamp;

import java.awt.Color;
import java.awt.Cursor;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Area;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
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
import presetatlas.ui.kit.Plane;
import presetatlas.ui.kit.Theme;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.Job;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.playback.PresetPlayer;

/** The triangle on its coloured ground: move to hear a blend, click to keep it. Arrow keys and Enter do the same. */
public abstract class PadSurface extends Canvas {
    private static final List<Point> CORNERS = List.of(Pad.A, Pad.B, Pad.C);
    private static final double KEY_STEP = 0.125;

    /** The pad fills its view up to this ratio of its sides, beyond which the triangle would look squashed. */
    private static final double MAX_STRETCH = 1.25;

    private final Workbench bench;
    private final PresetPlayer player;
    private final CachedBackground backdrop = new CachedBackground();
    private @Nullable BufferedImage colours;
    private @Nullable Job colouring;
    private @Nullable Point cursor;

    /** A pad that is not {@code playable} only shows what it is given. */
    protected PadSurface(Context context, String name, boolean playable) {
        super(name);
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

    final void recolour(Optional<PadColours> wanted) {
        if (colouring != null) {
            colouring.cancel();
        }
        if (wanted.isEmpty()) {
            colours = null;
        }
        wanted.ifPresent(source ->
                colouring = bench.jobs().run("Colouring the pad", progress -> source.paint(), image -> {
                    colours = image;
                    repaint();
                }));
        repaint();
    }

    private Plane plane() {
        int width = (int) Math.min(getWidth(), getHeight() * MAX_STRETCH);
        int height = (int) Math.min(getHeight(), getWidth() * MAX_STRETCH);
        return new Plane(new Rectangle((getWidth() - width) / 2, (getHeight() - height) / 2, width, height), Pad.REACH);
    }

    @Override
    protected final void draw(Graphics2D g) {
        Plane plane = plane();
        double widest = Math.min(plane.pixels().getWidth() / 2 - Theme.scale(24), Theme.scale(320));
        FontMetrics metrics = g.getFontMetrics(Theme.font());
        Optional<List<String>> names = pad().map(pad -> cornerNames(pad, name -> metrics.stringWidth(name) <= widest));
        backdrop.draw(
                g,
                this,
                List.of(names, Optional.ofNullable(colours), isFocusOwner()),
                it -> drawGround(it, plane, names));
        if (names.isPresent() && cursor != null) {
            drawCursor(g, plane, cursor);
        }
    }

    private void drawGround(Graphics2D g, Plane plane, Optional<List<String>> names) {
        Rectangle ground = plane.pixels().getBounds();
        RoundedGround.fill(g, ground);
        if (names.isEmpty()) {
            g.setColor(Theme.muted());
            Drawing.centred(g, "Pick three presets, then press New blend.", getWidth() / 2.0, getHeight() / 2.0);
        } else {
            if (colours != null) {
                g.drawImage(colours, ground.x, ground.y, ground.width, ground.height, null);
                Area corners = new Area(area());
                corners.subtract(new Area(RoundedGround.rounded(ground)));
                g.setColor(getBackground());
                g.fill(corners);
            }
            drawTriangle(g, plane);
            drawCorners(g, plane, names.get());
        }
        RoundedGround.focus(g, this, ground);
    }

    private static void drawTriangle(Graphics2D g, Plane plane) {
        // Each ray shows the way to "more of this corner than the corner itself".
        g.setColor(Theme.faded(Theme.ink(), 0.3));
        g.setStroke(Drawing.dotted(1.5f));
        for (Point corner : CORNERS) {
            Point far = new Point(corner.x() * (Pad.REACH - 0.2), corner.y() * (Pad.REACH - 0.2));
            g.draw(new Line2D.Double(plane.toPixel(corner), plane.toPixel(far)));
        }
        g.setColor(Theme.faded(Color.WHITE, 0.14));
        g.fill(plane.polygon(CORNERS));
        g.setColor(Theme.faded(Theme.ink(), 0.75));
        g.setStroke(Drawing.solid(1.5f));
        g.draw(plane.polygon(CORNERS));
    }

    private static void drawCorners(Graphics2D g, Plane plane, List<String> names) {
        Rectangle2D all = plane.pixels();
        double half = all.getWidth() / 2;
        for (int corner = 0; corner < CORNERS.size(); corner++) {
            Point2D pixel = plane.toPixel(CORNERS.get(corner));
            Drawing.corner(g, pixel, corner);
            Point2D label = new Point2D.Double(pixel.getX(), pixel.getY() + Theme.scale(corner == 0 ? 28 : -28));
            Rectangle2D room = corner == 0
                    ? all
                    : new Rectangle2D.Double(all.getX() + (corner - 1) * half, all.getY(), half, all.getHeight());
            Drawing.tag(g, names.get(corner), label, room);
        }
    }

    private static void drawCursor(Graphics2D g, Plane plane, Point at) {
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
