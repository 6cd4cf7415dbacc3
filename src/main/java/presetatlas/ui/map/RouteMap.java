package presetatlas.ui.map;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import org.jspecify.annotations.Nullable;
import presetatlas.preset.Preset;
import presetatlas.space.Point;
import presetatlas.ui.kit.Canvas;
import presetatlas.ui.kit.Drawing;
import presetatlas.ui.kit.Plane;
import presetatlas.ui.kit.Theme;
import presetatlas.workbench.Analysis;
import presetatlas.workbench.Highlight;
import presetatlas.workbench.Workbench;

/** The whole map, only to look at, with the way that a sound has come towards a goal. */
public final class RouteMap extends Canvas {
    /** A longer route is drawn through this many of its sounds, since each must be placed anew at every frame. */
    private static final int MAX_POINTS = 200;

    private final Workbench bench;
    private final CellLayer cells;
    private List<Preset> route = List.of();
    private @Nullable Preset goal;

    public RouteMap(Workbench bench, String name) {
        super(name);
        this.bench = bench;
        cells = new CellLayer(this::repaint, bench.notices()::problem);
        bench.watch(bench::analysis, analysis -> repaint());
    }

    /** Shows {@code sounds}, which are not empty, from the start to the present one. */
    public void display(List<Preset> sounds, Preset towards) {
        route = sounds;
        goal = towards;
        repaint();
    }

    @Override
    protected void draw(Graphics2D g) {
        Analysis analysis = bench.analysis();
        cells.draw(
                g,
                MapScene.of(
                        analysis.map(),
                        Highlight.ALL,
                        List.of(),
                        area(),
                        g.getTransform().getScaleX()),
                Viewport.WHOLE);
        if (goal == null || !goal.schema().equals(analysis.library().schema())) {
            return;
        }
        Plane plane = Viewport.WHOLE.plane(area());
        Point2D start = plane.toPixel(analysis.place(route.get(0)));
        Point2D now = plane.toPixel(analysis.place(route.get(route.size() - 1)));
        Path2D line = new Path2D.Double();
        line.moveTo(start.getX(), start.getY());
        int stride = 1 + route.size() / MAX_POINTS;
        for (int i = stride; i < route.size() - 1; i += stride) {
            Point place = analysis.place(route.get(i));
            line.lineTo(plane.toPixel(place).getX(), plane.toPixel(place).getY());
        }
        line.lineTo(now.getX(), now.getY());
        outline(g, line);
        Point2D end = plane.toPixel(analysis.place(goal));
        outline(g, Drawing.circle(start, 3));
        outline(g, Drawing.circle(end, 13));
        Drawing.tag(g, "Start", new Point2D.Double(start.getX(), start.getY() + Theme.scale(26)), area());
        Drawing.tag(g, "Goal", new Point2D.Double(end.getX(), end.getY() - Theme.scale(28)), area());
        g.setColor(Theme.of(analysis.colour(route.get(route.size() - 1))));
        g.fill(Drawing.circle(now, 8));
        outline(g, Drawing.circle(now, 8));
    }

    private static void outline(Graphics2D g, Shape shape) {
        g.setColor(Theme.ink());
        g.setStroke(Drawing.solid(4));
        g.draw(shape);
        g.setColor(Color.WHITE);
        g.setStroke(Drawing.solid(2));
        g.draw(shape);
    }
}
