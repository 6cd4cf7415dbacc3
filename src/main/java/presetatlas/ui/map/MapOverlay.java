package presetatlas.ui.map;

import static presetatlas.math.Bounds.clamp;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import presetatlas.preset.Preset;
import presetatlas.space.Cell;
import presetatlas.space.Point;
import presetatlas.ui.kit.Drawing;
import presetatlas.ui.kit.Plane;
import presetatlas.ui.kit.Star;
import presetatlas.ui.kit.Theme;
import presetatlas.workbench.Analysis;
import presetatlas.workbench.Marker;
import presetatlas.workbench.Workspace;

/** One frame of what lies over the cells: markers and their lines, outlines, corner badges and tags. */
final class MapOverlay {
    static final float MARKER_RADIUS = 8;

    private static final float BADGE_RADIUS = 12;
    private static final int MAX_TAGS = 6;
    private static final int TAG_PITCH = 25;
    private static final int RINGS = 8;
    private static final int SPOKES = 12;

    private final Workspace now;
    private final Analysis analysis;
    private final CellImage picture;
    private final MarkerMotion motion;
    private final Plane plane;
    private final Rectangle2D area;
    /** Names, markers and the badges drawn so far, which a badge keeps off. */
    private final List<Rectangle2D> taken = new ArrayList<>();

    MapOverlay(
            Workspace now, Analysis analysis, CellImage picture, MarkerMotion motion, Plane plane, Rectangle2D area) {
        this.now = now;
        this.analysis = analysis;
        this.picture = picture;
        this.motion = motion;
        this.plane = plane;
        this.area = area;
    }

    void draw(Graphics2D g, Optional<Preset> hovered, boolean focused) {
        hovered.flatMap(this::shapeOf).ifPresent(shape -> {
            g.setColor(Theme.faded(Color.WHITE, 0.3));
            g.fill(shape);
            outline(g, shape, 1);
        });
        hovered.flatMap(this::cellOf).map(picture.names()::get).ifPresent(name -> redraw(g, name));
        now.markers().forEach(marker -> drawLines(g, marker));
        shapeOf(now.current()).ifPresent(shape -> outline(g, shape, 2.5f));
        now.markers().forEach(marker -> drawMarker(g, marker));
        if (!now.picks().isEmpty()) {
            picture.names().keySet().forEach(cell -> nameBox(cell).ifPresent(taken::add));
        }
        for (int corner = 0; corner < now.picks().size(); corner++) {
            drawBadge(g, now.picks().get(corner), corner);
        }
        hovered.or(() -> Optional.of(now.current()).filter(sound -> focused || isMarker(sound)))
                .ifPresent(sound -> drawTags(g, sound));
    }

    /** Puts back a name that the wash of the pointer has faded. */
    private void redraw(Graphics2D g, CellImage.Name name) {
        Graphics2D copy = (Graphics2D) g.create();
        copy.transform(picture.onto(plane));
        copy.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        copy.setColor(Theme.ink());
        name.label().paint(copy);
        copy.dispose();
    }

    /** Where a marker is drawn: at its place, but never cut off by the edge of the map. */
    static Point2D markerPixel(Plane plane, Point place) {
        Point2D at = plane.toPixel(place);
        Rectangle2D map = plane.pixels();
        double margin = Theme.scale(MARKER_RADIUS + 2);
        return new Point2D.Double(
                clamp(at.getX(), map.getMinX() + margin, map.getMaxX() - margin),
                clamp(at.getY(), map.getMinY() + margin, map.getMaxY() - margin));
    }

    private boolean isMarker(Preset sound) {
        return now.markerOf(sound).isPresent();
    }

    private Optional<Cell> cellOf(Preset sound) {
        return isMarker(sound) ? Optional.empty() : picture.scene().map().cellOf(sound);
    }

    private Point2D pixelOf(Preset sound) {
        Optional<Point> drawn =
                isMarker(sound) ? motion.place(sound) : cellOf(sound).map(picture.sites());
        Point place = drawn.orElseGet(() -> analysis.place(sound));
        return isMarker(sound) ? markerPixel(plane, place) : plane.toPixel(place);
    }

    /** A cell's outline, or a ring round a marker or a cell that is too small to see. */
    private Optional<Shape> shapeOf(Preset sound) {
        Shape ring = Drawing.circle(pixelOf(sound), MARKER_RADIUS + 5);
        if (isMarker(sound)) {
            return Optional.of(ring);
        }
        return cellOf(sound)
                .filter(cell -> !picture.moving())
                .<Shape>map(cell -> plane.polygon(cell.outline()))
                .map(shape ->
                        shape.getBounds2D().getWidth() + shape.getBounds2D().getHeight() < Theme.scale(20)
                                ? Drawing.circle(pixelOf(sound), MARKER_RADIUS - 1)
                                : shape);
    }

    private Optional<Rectangle2D> nameBox(Cell cell) {
        return Optional.ofNullable(picture.names().get(cell))
                .map(name -> picture.onto(plane)
                        .createTransformedShape(name.label().box())
                        .getBounds2D());
    }

    /** White within dark, which shows on any cell, lit or dimmed, in either theme. */
    private static void outline(Graphics2D g, Shape shape, float width) {
        g.setColor(Theme.ink());
        g.setStroke(Drawing.solid(width + 2));
        g.draw(shape);
        g.setColor(Color.WHITE);
        g.setStroke(Drawing.solid(width));
        g.draw(shape);
    }

    private void drawLines(Graphics2D g, Marker marker) {
        Point2D at = pixelOf(marker.preset());
        for (Preset parent : marker.parents()) {
            Line2D line = new Line2D.Double(at, pixelOf(parent));
            g.setColor(Theme.faded(Color.WHITE, 0.4));
            g.setStroke(Drawing.solid(3.5f));
            g.draw(line);
            g.setColor(Theme.ink());
            g.setStroke(marker.isBlend() ? Drawing.dotted(2) : Drawing.solid(1.5f));
            g.draw(line);
            g.fill(Drawing.circle(line.getP2(), 3));
        }
    }

    private void drawMarker(Graphics2D g, Marker marker) {
        Preset sound = marker.preset();
        Point2D at = pixelOf(sound);
        boolean lit = sound.equals(now.current()) || picture.scene().highlight().matches(sound);
        Shape disc = Drawing.circle(at, lit ? MARKER_RADIUS : MARKER_RADIUS / 2);
        g.setColor(Theme.of(analysis.colour(sound)));
        g.fill(disc);
        g.setColor(Theme.ink());
        g.setStroke(Drawing.solid(2));
        g.draw(disc);
        if (lit && now.favourites().contains(sound)) {
            g.fill(Star.shape(at, Theme.scale(MARKER_RADIUS - 2)));
        }
        taken.add(Drawing.circle(at, MARKER_RADIUS + 3).getBounds2D());
    }

    private void drawBadge(Graphics2D g, Preset pick, int corner) {
        Point2D site = pixelOf(pick);
        Optional<Shape> home = cellOf(pick).map(cell -> plane.polygon(cell.outline()));
        // A pick that is not among those shown alone would seem to belong to the cell that took its place.
        if (area.contains(site) && (home.isPresent() || isMarker(pick))) {
            taken.add(Drawing.circle(site, 5).getBounds2D());
            Point2D at = freeSpot(site, home.orElse(area), area, taken);
            if (home.isEmpty() || !home.get().contains(at)) {
                outline(g, new Line2D.Double(site, at), 1);
            }
            Drawing.corner(g, at, corner);
            taken.add(Drawing.circle(at, BADGE_RADIUS).getBounds2D());
        }
    }

    /** The spot for a badge near {@code site} that covers least of what is {@code taken}, at {@code home} if it can. */
    static Point2D freeSpot(Point2D site, Shape home, Rectangle2D area, List<Rectangle2D> taken) {
        double step = Theme.scale(BADGE_RADIUS * 0.7f);
        Rectangle2D reach = Drawing.circle(site, BADGE_RADIUS * (RINGS + 2)).getBounds2D();
        List<Rectangle2D> near = taken.stream().filter(reach::intersects).toList();
        Point2D best = site;
        double lowest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < RINGS * SPOKES; i++) {
            int ring = 2 + i / SPOKES;
            double angle = 2 * Math.PI * i / SPOKES;
            Point2D spot = new Point2D.Double(
                    site.getX() + ring * step * Math.sin(angle), site.getY() - ring * step * Math.cos(angle));
            Rectangle2D box = Drawing.circle(spot, BADGE_RADIUS).getBounds2D();
            // Each fault outweighs all the lesser ones together.
            double cost = (area.contains(box) ? 0 : 1e6)
                    + 100.0 * near.stream().filter(box::intersects).count()
                    + (home.contains(spot) ? 0 : 2 * RINGS)
                    + (home.contains(box) ? 0 : 2)
                    + ring;
            if (cost < lowest) {
                lowest = cost;
                best = spot;
            }
        }
        return best;
    }

    /** Names a sound and its duplicates, unless the cell already shows as much. */
    private void drawTags(Graphics2D g, Preset sound) {
        Optional<Cell> cell = cellOf(sound);
        boolean written = cell.filter(it -> nameBox(it).filter(area::contains).isPresent())
                .map(picture.names()::get)
                .filter(CellImage.Name::complete)
                .isPresent();
        Point2D at = pixelOf(sound);
        if (written
                || (cell.isEmpty() && !isMarker(sound))
                || (!area.contains(at)
                        && shapeOf(sound)
                                .filter(shape -> shape.intersects(area))
                                .isEmpty())) {
            return;
        }
        List<String> names = Stream.concat(Stream.of(sound), cell.stream().flatMap(it -> it.presets().stream()))
                .map(Preset::name)
                .distinct()
                .toList();
        int rows = Math.min(MAX_TAGS, names.size());
        double pitch = Theme.scale(TAG_PITCH);
        double below = Math.max(at.getY(), 0) + 1.2 * pitch;
        double top = below + (rows - 0.5) * pitch < area.getMaxY()
                ? below
                : Math.min(at.getY(), area.getMaxY()) - (rows + 0.2) * pitch;
        for (int row = 0; row < rows; row++) {
            boolean rest = row == rows - 1 && names.size() > rows;
            String text = rest ? "and " + (names.size() - row) + " more with the same values" : names.get(row);
            Drawing.tag(g, text, new Point2D.Double(at.getX(), top + row * pitch), area);
        }
    }
}
