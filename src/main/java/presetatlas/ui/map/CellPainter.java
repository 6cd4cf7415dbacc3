package presetatlas.ui.map;

import com.formdev.flatlaf.util.ColorFunctions;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.report.map.Label;
import presetatlas.space.Cell;
import presetatlas.space.Point;
import presetatlas.space.PresetMap;
import presetatlas.ui.kit.Plane;
import presetatlas.ui.kit.Star;
import presetatlas.ui.kit.Theme;

/** Paints the cells that are in view into one picture. This is slow, and runs off the Swing thread. */
final class CellPainter {
    /** With more cells than this, a diagram for each frame would stutter, so the sites travel as dots. */
    private static final int MAX_MORPHED = 600;

    private static final int MIN_FONT = 9;
    private static final int MIN_NAME_WIDTH = 20;
    private static final int STAR_RADIUS = 6;
    /** Borders round cells that are typically fewer pixels across than this would hide their colours. */
    private static final int MIN_BORDERED_SIZE = 6;
    /** How much of its colour a cell keeps when others are highlighted. */
    private static final double DIMMED = 0.2;

    private final MapScene scene;
    private final Viewport viewport;
    private final Plane plane;
    private final BufferedImage image;
    private final Graphics2D g;
    private final double typicalCell;

    private CellPainter(MapScene scene, Viewport viewport) {
        this.scene = scene;
        this.viewport = viewport;
        plane = viewport.plane(scene.area());
        typicalCell = viewport.zoom()
                * Math.sqrt((double) scene.width()
                        * scene.height()
                        / scene.map().cells().size());
        image = new BufferedImage(
                (int) Math.ceil(scene.width() * scene.density()),
                (int) Math.ceil(scene.height() * scene.density()),
                BufferedImage.TYPE_INT_RGB);
        g = image.createGraphics();
        g.setColor(scene.canvas());
        g.fillRect(0, 0, image.getWidth(), image.getHeight());
        g.scale(scene.density(), scene.density());
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    }

    /** The picture of this moment of {@code journey}, or of the scene at rest once that is over. */
    static CellImage paint(MapScene scene, Viewport viewport, @Nullable CellTransition journey) {
        double progress = journey == null ? 1 : journey.progress();
        CellPainter painter = new CellPainter(scene, viewport);
        try {
            return journey == null || progress >= 1 ? painter.still() : painter.moving(journey, progress);
        } finally {
            painter.g.dispose();
        }
    }

    private CellImage still() {
        List<Tile> tiles = scene.map().cells().stream()
                .filter(cell -> viewport.touches(cell.outline()))
                .map(cell -> new Tile(cell, plane.polygon(cell.outline()), Theme.of(cell.colour()), scene.lit(cell)))
                .toList();
        return new CellImage(scene, viewport, image, paint(tiles, Function.identity()), Cell::site, false);
    }

    private CellImage moving(CellTransition journey, double progress) {
        List<Cell> cells = scene.map().cells();
        Function<Cell, Point> sites = cell -> journey.site(cell, progress);
        Map<Cell, CellImage.Name> names = Map.of();
        if (cells.size() > MAX_MORPHED) {
            int side = (int) Math.max(2, typicalCell * 0.7);
            for (Cell cell : cells) {
                Point2D at = plane.toPixel(sites.apply(cell));
                g.setColor(journey.colour(cell, progress));
                g.fillRect((int) at.getX() - side / 2, (int) at.getY() - side / 2, side, side);
            }
        } else {
            Map<Preset, Cell> real = new HashMap<>();
            cells.forEach(cell -> real.put(cell.preset(), cell));
            UnaryOperator<Cell> target = passing -> Objects.requireNonNull(real.get(passing.preset()));
            PresetMap between = PresetMap.of(
                    Library.of(
                            cells.get(0).preset().schema(),
                            cells.stream().map(Cell::preset).toList()),
                    scene.map().projection(),
                    preset -> sites.apply(Objects.requireNonNull(real.get(preset))));
            List<Tile> tiles = between.cells().stream()
                    .map(cell -> new Tile(
                            cell,
                            plane.polygon(cell.outline()),
                            journey.colour(target.apply(cell), progress),
                            scene.lit(target.apply(cell))))
                    .toList();
            names = paint(tiles, target);
        }
        return new CellImage(scene, viewport, image, names, sites, true);
    }

    /** {@code target} gives the cell of the scene's map for which a tile's cell stands. */
    private Map<Cell, CellImage.Name> paint(List<Tile> tiles, Function<Cell, Cell> target) {
        // Smoothed fills would let the background show between small cells. The borders smooth the edges instead.
        for (Tile tile : tiles) {
            g.setColor(tile.lit().isEmpty() ? mixed(scene.canvas(), tile.colour(), DIMMED) : tile.colour());
            g.fill(tile.shape());
        }
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setStroke(new BasicStroke((float) Math.min(1.25 * scene.scale(), typicalCell / 40)));
        Set<Cell> starred = scene.favourites().stream()
                .flatMap(favourite ->
                        scene
                                .map()
                                .cellOf(favourite)
                                .filter(cell -> cell.presets().contains(favourite))
                                .stream())
                .collect(Collectors.toSet());
        Map<Cell, CellImage.Name> names = new HashMap<>();
        for (Tile tile : typicalCell < MIN_BORDERED_SIZE ? List.<Tile>of() : tiles) {
            g.setColor(tile.lit().isEmpty() ? scene.canvas() : scene.ink());
            g.draw(tile.shape());
        }
        for (Tile tile : tiles) {
            if (!tile.lit().isEmpty()) {
                Cell cell = target.apply(tile.cell());
                Rectangle2D mark = mark(tile, starred.contains(cell));
                name(tile, mark).ifPresent(name -> {
                    g.setColor(scene.ink());
                    name.label().paint(g);
                    names.put(cell, name);
                });
            }
        }
        return names;
    }

    /** Marks a site with a star or, where there is room, a dot. The result is what a name must keep clear of. */
    private Rectangle2D mark(Tile tile, boolean favourite) {
        Point2D site = plane.toPixel(tile.cell().site());
        double radius = favourite ? STAR_RADIUS * scene.scale() : Math.min(1.75 * scene.scale(), typicalCell / 40);
        Rectangle2D box = new Rectangle2D.Double(site.getX() - radius, site.getY() - radius, 2 * radius, 2 * radius);
        if (favourite) {
            g.setColor(scene.ink());
            g.fill(Star.shape(site, radius * 1.2));
        } else if (radius >= 1) {
            g.setColor(Theme.faded(scene.ink(), 0.5));
            g.fill(new Ellipse2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight()));
        } else {
            return new Rectangle2D.Double();
        }
        return box;
    }

    /** Every name of a cell if they fit, or else the first and how many more there are. */
    private Optional<CellImage.Name> name(Tile tile, Rectangle2D mark) {
        if (tile.shape().getBounds2D().getWidth() < MIN_NAME_WIDTH * scene.scale()) {
            return Optional.empty();
        }
        List<String> names = tile.lit().stream().map(Preset::name).distinct().toList();
        return fit(String.join(" / ", names), tile, mark)
                .map(label -> new CellImage.Name(label, true))
                .or(() -> names.size() == 1
                        ? Optional.empty()
                        : fit(names.get(0) + " +" + (names.size() - 1), tile, mark)
                                .map(label -> new CellImage.Name(label, false)));
    }

    private Optional<Label> fit(String text, Tile tile, Rectangle2D mark) {
        float size = (float) Math.min(scene.font().getSize(), typicalCell / 6);
        Shape room = tile.shape();
        Point2D middle = plane.toPixel(tile.cell().centre());
        if (viewport.zoom() > 1 && (!scene.area().contains(room.getBounds2D()) || room.intersects(scene.locator()))) {
            Area visible = new Area(room);
            visible.intersect(new Area(scene.area()));
            visible.subtract(new Area(scene.locator()));
            room = visible;
            middle = new Point2D.Double(
                    visible.getBounds2D().getCenterX(), visible.getBounds2D().getCenterY());
        }
        return Label.fit(text, room, middle, mark, scene.font().deriveFont(size), Math.round(MIN_FONT * scene.scale()));
    }

    static Color mixed(Color a, Color b, double share) {
        return ColorFunctions.mix(b, a, (float) share);
    }

    private record Tile(Cell cell, Shape shape, Color colour, List<Preset> lit) {}
}
