package presetatlas.ui.map;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.accessibility.AccessibleState;
import javax.swing.Timer;
import presetatlas.preset.Preset;
import presetatlas.space.Cell;
import presetatlas.space.Point;
import presetatlas.space.PresetMap;
import presetatlas.ui.kit.Canvas;
import presetatlas.ui.kit.Drawing;
import presetatlas.ui.kit.Plane;
import presetatlas.ui.kit.Theme;
import presetatlas.workbench.Highlight;
import presetatlas.workbench.Marker;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.Workspace;

/** The Voronoi map with its markers, at some zoom. {@link MapInput} gives it the mouse and the keys. */
final class MapView extends Canvas {
    static final double ZOOM_STEP = 1.5;

    private static final int FRAME_MILLIS = 15;
    /** Any map zooms this far, and a large one until a typical cell fills the view. */
    private static final double MAX_ZOOM = 8;

    private final Workbench bench;
    private final boolean filtered;
    private final CellLayer cells;
    private final MarkerMotion motion = new MarkerMotion();
    private final Timer nextFrame = new Timer(FRAME_MILLIS, event -> repaint());
    private boolean drawn;
    private Viewport viewport = Viewport.WHOLE;
    private Consumer<Double> zoomListener = zoom -> {};

    /** A view that is not {@code filtered} shows the whole library, whatever the search. */
    MapView(String name, Workbench bench, boolean filtered) {
        super(name);
        this.bench = bench;
        this.filtered = filtered;
        cells = new CellLayer(this::repaint, bench.notices()::problem);
        nextFrame.setRepeats(false);
        bench.watch(() -> bench.workspace().schema(), schema -> fit());
        bench.watch(
                () -> bench.workspace().current(),
                current -> show(viewport.showing(bench.analysis().place(current))));
        bench.watch(
                () -> List.of(
                        bench.workspace(),
                        bench.analysis(),
                        map(),
                        highlight(),
                        bench.browsing().hovered()),
                ignored -> repaint());
        bench.watch(
                () -> bench.workspace().current().name(),
                sound ->
                        getAccessibleContext().setAccessibleDescription("On " + sound + ". Arrows move, Enter picks."));
    }

    private PresetMap map() {
        return filtered ? bench.browsing().map() : bench.analysis().map();
    }

    private Highlight highlight() {
        return filtered ? bench.browsing().highlight() : Highlight.ALL;
    }

    private Plane plane() {
        return viewport.plane(area());
    }

    private void show(Viewport next) {
        viewport = next;
        zoomListener.accept(next.zoom());
        repaint();
    }

    void onZoom(Consumer<Double> listener) {
        zoomListener = listener;
        listener.accept(viewport.zoom());
    }

    void fit() {
        show(Viewport.WHOLE);
    }

    /** Zooms about the current sound if that is in view, and otherwise about the middle. */
    void zoom(double factor) {
        Point current = bench.analysis().place(bench.workspace().current());
        zoom(factor, plane().toPixel(viewport.shows(current) ? current : new Point(viewport.x(), viewport.y())));
    }

    void zoom(double factor, Point2D pixel) {
        double deepest =
                Math.max(MAX_ZOOM, Math.sqrt(bench.analysis().map().cells().size()));
        show(viewport.zoomed(Math.min(deepest, viewport.zoom() * factor), plane().toPoint(pixel)));
    }

    /** Drags the map right and down by these fractions of the view. */
    void drag(double right, double down) {
        show(viewport.dragged(right, down));
    }

    boolean isZoomed() {
        return viewport.zoom() > 1;
    }

    /** The marker at a pixel, or else the preset of the cell there. */
    Optional<Preset> soundAt(Point2D pixel) {
        return bench.workspace().markers().stream()
                .map(Marker::preset)
                .filter(sound -> motion.place(sound)
                        .filter(place -> MapOverlay.markerPixel(plane(), place).distance(pixel)
                                <= Theme.scale(MapOverlay.MARKER_RADIUS + 3))
                        .isPresent())
                .reduce((under, over) -> over)
                .or(() -> map().cellAt(plane().toPoint(pixel)).map(this::soundOf));
    }

    /** Of duplicates: the one that is current, else one that is picked, else one that is highlighted. */
    private Preset soundOf(Cell cell) {
        Workspace now = bench.workspace();
        return Stream.concat(Stream.of(now.current()), now.picks().stream())
                .filter(cell.presets()::contains)
                .findFirst()
                .or(() -> litIn(cell))
                .orElse(cell.preset());
    }

    private Optional<Preset> litIn(Cell cell) {
        return cell.presets().stream().filter(highlight()::matches).findFirst();
    }

    /** The next highlighted cell or marker from the current sound. */
    Optional<Preset> neighbour(Point heading) {
        Preset current = bench.workspace().current();
        ArrowNavigation walk = new ArrowNavigation(
                map().cellOf(current)
                        .map(Cell::site)
                        .orElseGet(() -> bench.analysis().place(current)),
                heading);
        map().cells().forEach(cell -> walk.offer(cell.site(), () -> litIn(cell)));
        for (Marker marker : bench.workspace().markers()) {
            Preset sound = marker.preset();
            walk.offer(bench.analysis().place(sound), () -> Optional.of(sound).filter(highlight()::matches));
        }
        return walk.end();
    }

    Point2D pixelOfCurrent() {
        return plane().toPixel(bench.analysis().place(bench.workspace().current()));
    }

    @Override
    protected Optional<AccessibleState> state() {
        return drawn ? Optional.empty() : Optional.of(AccessibleState.BUSY);
    }

    @Override
    protected void draw(Graphics2D g) {
        Workspace now = bench.workspace();
        if (motion.step(now.markers(), bench.analysis()::place, System.nanoTime())) {
            nextFrame.restart();
        }
        MapScene scene = MapScene.of(
                map(), highlight(), now.favourites(), area(), g.getTransform().getScaleX());
        Optional<CellImage> shown = cells.draw(g, scene, viewport);
        drawn = shown.isPresent();
        shown.ifPresent(picture -> new MapOverlay(now, bench.analysis(), picture, motion, plane(), area())
                .draw(g, bench.browsing().hovered(), isFocusOwner()));
        if (isZoomed()) {
            drawLocator(g, scene.locator());
        }
        if (isFocusOwner()) {
            g.setColor(Theme.accent());
            Drawing.border(g, area(), 2);
        }
    }

    /** A small plan in the corner of which part is in view. */
    private void drawLocator(Graphics2D g, Rectangle2D whole) {
        Point2D middle = new Plane(whole, 1).toPixel(new Point(viewport.x(), viewport.y()));
        double half = Math.max(1.5, whole.getWidth() / viewport.zoom() / 2);
        g.setColor(Theme.faded(Theme.ink(), 0.7));
        g.fill(whole);
        g.setColor(Color.WHITE);
        g.setStroke(Drawing.solid(1));
        g.draw(new Rectangle2D.Double(middle.getX() - half, middle.getY() - half, 2 * half, 2 * half));
    }
}
