package presetatlas.ui.perform.areas;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import presetatlas.perform.areas.Area;
import presetatlas.perform.areas.Mix;
import presetatlas.perform.areas.Outline;
import presetatlas.space.Point;
import presetatlas.ui.kit.Canvas;
import presetatlas.ui.kit.Drawing;
import presetatlas.ui.kit.Theme;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.perform.AreaEditing;
import presetatlas.workbench.perform.AreaPlayer;

/** Draws the areas, each fading from its centre to its border as its weight does, with the path and the cursors. */
final class AreasView extends Canvas {
    private final Workbench bench;
    private final AreaEditing editor;
    private final AreaPlayer cursors;
    private final AreaShading shading = new AreaShading();
    private AreaTool tool = AreaTool.PLAY;
    private @Nullable Point pen;

    AreasView(Workbench bench, AreaEditing editor, AreaPlayer cursors) {
        super("Areas");
        this.bench = bench;
        this.editor = editor;
        this.cursors = cursors;
    }

    AreaTool tool() {
        return tool;
    }

    void setTool(AreaTool next) {
        tool = next;
        repaint();
    }

    /** Where the next corner would go. */
    Point pen() {
        return pen == null ? new Point(0.5, 0.5) : pen;
    }

    void setPen(Point at) {
        pen = Outline.onSurface(at);
        if (tool == AreaTool.DRAW) {
            repaint();
        }
    }

    @Override
    protected void draw(Graphics2D g) {
        g.setColor(Theme.canvas());
        g.fill(area());
        List<Area> areas = editor.areas();
        g.setFont(Theme.font());
        if (areas.isEmpty() && editor.draft().isEmpty()) {
            g.setColor(Theme.muted());
            Drawing.centred(g, "No areas yet. Press Fill, or draw your own.", getWidth() / 2.0, getHeight() * 0.45);
        }
        shading.paint(g, areas, bench.analysis(), getWidth(), getHeight());
        Optional<Mix> mix = cursors.mix();
        for (Area area : areas) {
            boolean heard = tool == AreaTool.PLAY && share(mix, area) > 0;
            g.setColor(heard ? Theme.text() : Theme.faded(shading.colour(area), 0.8));
            g.setStroke(Drawing.solid(heard ? 1.5f : 1));
            g.draw(line(area.outline().corners(), true));
        }
        if (tool == AreaTool.PLAY) {
            path(g);
        }
        g.setFont(Theme.smallFont());
        editing(g);
        areas.forEach(area -> label(g, area, share(mix, area)));
        List<Point> refused = editor.refused();
        for (int i = 0; i < refused.size(); i++) {
            // The hint names a corner by its number.
            Point2D at = pixel(refused.get(i));
            Drawing.tag(
                    g, Integer.toString(i + 1), new Point2D.Double(at.getX(), at.getY() - Theme.scale(20f)), area());
        }
        cursors.cursors().forEach(at -> dot(g, at, 7, mix.isPresent() ? Theme.text() : Theme.muted()));
        if (!editor.refusal().isEmpty()) {
            String cause = editor.refusal().replaceFirst("\\. .*", ".");
            Drawing.tag(g, cause, new Point2D.Double(getWidth() / 2.0, Theme.scale(20f)), area());
        }
        g.setColor(isFocusOwner() ? Theme.accent() : Theme.line());
        Drawing.border(g, area(), 1);
    }

    private static double share(Optional<Mix> mix, Area area) {
        return mix.map(shares -> shares.share(area.preset())).orElse(0.0);
    }

    private void label(Graphics2D g, Area area, double share) {
        Point2D centre = pixel(area.outline().centre());
        dot(g, area.outline().centre(), 2.5f, Theme.ink());
        double room = line(area.outline().corners(), true).getBounds2D().getWidth() * 0.7;
        String name = Drawing.shortened(area.preset().name(), g.getFontMetrics(), Math.max(room, Theme.scale(60f)));
        Drawing.tag(
                g,
                share > 0 ? name + "  " + Math.round(100 * share) + "%" : name,
                new Point2D.Double(centre.getX(), centre.getY() + Theme.scale(20f)),
                area());
    }

    private void path(Graphics2D g) {
        Color colour = cursors.isRecording() ? Theme.problem() : Theme.accent();
        for (List<Point> stroke : cursors.strokes()) {
            if (!stroke.isEmpty()) {
                g.setColor(Theme.faded(Theme.canvas(), 0.7));
                g.setStroke(Drawing.solid(5));
                g.draw(line(stroke, false));
                g.setColor(colour);
                g.setStroke(cursors.isLooping() || cursors.isRecording() ? Drawing.solid(2) : Drawing.dotted(2));
                g.draw(line(stroke, false));
                dot(g, stroke.get(0), 4, colour);
            }
        }
    }

    private void editing(Graphics2D g) {
        if (tool != AreaTool.PLAY) {
            editor.selected().ifPresent(area -> handles(g, area.outline()));
        }
        List<Point> draft = editor.draft();
        if (tool == AreaTool.DRAW) {
            List<Point> ahead = new ArrayList<>(draft);
            ahead.add(pen());
            g.setColor(Theme.text());
            g.setStroke(Drawing.dotted(1));
            g.draw(line(ahead, true));
            g.setStroke(Drawing.solid(2));
            g.draw(line(draft, false));
            g.draw(Drawing.circle(pixel(pen()), 5));
            draft.forEach(corner -> dot(g, corner, corner.equals(draft.get(0)) ? 7 : 4, Theme.accent()));
        }
        g.setColor(Theme.problem());
        g.setStroke(Drawing.dotted(2.5f));
        g.draw(line(editor.refused(), true));
    }

    private void handles(Graphics2D g, Outline outline) {
        g.setColor(Theme.text());
        g.setStroke(Drawing.solid(2.5f));
        g.draw(line(outline.corners(), true));
        for (int i = 0; tool == AreaTool.SHAPE && i < outline.corners().size(); i++) {
            dot(g, outline.middle(i), 3.5f, Theme.muted());
            boolean chosen = editor.corner().orElse(-1) == i;
            Point2D at = pixel(outline.corners().get(i));
            double half = Theme.scale(chosen ? 8f : 5f);
            g.setColor(chosen ? Theme.accent() : Theme.text());
            g.fill(new Rectangle2D.Double(at.getX() - half, at.getY() - half, 2 * half, 2 * half));
        }
    }

    private void dot(Graphics2D g, Point at, float radius, Color colour) {
        if (radius > 3) {
            g.setColor(Theme.canvas());
            g.fill(Drawing.circle(pixel(at), radius + 2));
        }
        g.setColor(colour);
        g.fill(Drawing.circle(pixel(at), radius));
    }

    private Point2D pixel(Point at) {
        return new Point2D.Double(at.x() * getWidth(), (1 - at.y()) * getHeight());
    }

    private Shape line(List<Point> points, boolean closed) {
        Path2D path = new Path2D.Double();
        for (int i = 0; i < points.size() + (closed && !points.isEmpty() ? 1 : 0); i++) {
            Point2D at = pixel(points.get(i % points.size()));
            if (i == 0) {
                path.moveTo(at.getX(), at.getY());
            }
            path.lineTo(at.getX(), at.getY());
        }
        return path;
    }
}
