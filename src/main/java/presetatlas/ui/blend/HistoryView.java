package presetatlas.ui.blend;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import presetatlas.blend.History;
import presetatlas.preset.Preset;
import presetatlas.ui.kit.Canvas;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.Drawing;
import presetatlas.ui.kit.Theme;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.Selection;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.playback.PresetPlayer;

/**
 * The clicks of the pad joined head to tail. The way to the active node is drawn bold, a node where corners were set is
 * square, and the active one has a ring.
 */
final class HistoryView extends Canvas {
    private final Workbench bench;
    private final PresetPlayer player;
    private final Runnable changed;
    private final List<Integer> picks = new ArrayList<>();
    private final Map<Preset, Color> colours = new HashMap<>();
    private List<History.Node> nodes = List.of();
    private List<Integer> path = List.of();
    private int selected;
    private @Nullable HistoryLayout placed;
    private Rectangle2D placedIn = new Rectangle();

    /** {@code changed} is told when the selected node or the picks change. */
    HistoryView(Context context, Runnable changed) {
        super("Blend history");
        bench = context.bench();
        player = context.playback();
        this.changed = changed;
        setToolTipText("");
        Widgets.onFocusLost(this, this::stopHearing);
        Widgets.onKey(this, () -> hear(selected - 1), "LEFT");
        Widgets.onKey(this, () -> hear(selected + 1), "RIGHT");
        Widgets.onKey(
                this, () -> hear(nodes.isEmpty() ? -1 : nodes.get(selected).parent()), "DOWN");
        Widgets.onKey(this, () -> hear(newestChild()), "UP");
        Widgets.onKey(this, () -> hear(0), "HOME");
        Widgets.onKey(this, () -> hear(nodes.size() - 1), "END");
        Widgets.onKey(this, this::togglePick, "SPACE");
        Widgets.onKey(this, this::resume, "ENTER");
        addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                requestFocusInWindow();
                if (SwingUtilities.isLeftMouseButton(event)) {
                    nodeAt(event).ifPresent(node -> press(node, event));
                }
            }
        });
    }

    /** Starts to follow the workbench. */
    void follow() {
        bench.watch(() -> bench.workspace().history(), history -> {
            List<History.Node> next = history.map(History::nodes).orElse(List.of());
            picks.removeIf(pick -> pick >= next.size()
                    || !next.get(pick).preset().equals(nodes.get(pick).preset()));
            List<Integer> nextPath = history.map(History::path).orElse(List.of());
            // When only the corners on offer have changed, the user keeps their place.
            if (next.size() != nodes.size() || !nextPath.equals(path)) {
                selected = history.map(History::active).orElse(0);
            }
            nodes = next;
            colours.keySet().retainAll(next.stream().map(History.Node::preset).collect(Collectors.toSet()));
            path = nextPath;
            placed = null;
            refresh();
        });
        bench.watch(() -> bench.analysis().map(), map -> {
            colours.clear();
            repaint();
        });
    }

    private void press(int node, MouseEvent event) {
        hear(node);
        if (event.isShiftDown()) {
            togglePick();
        } else if (event.getClickCount() == 2) {
            resume();
        }
    }

    private int newestChild() {
        return IntStream.range(0, nodes.size())
                .filter(node -> nodes.get(node).parent() == selected)
                .max()
                .orElse(-1);
    }

    private void hear(int node) {
        if (node >= 0 && node < nodes.size()) {
            selected = node;
            player.preview(sound(node));
            refresh();
        }
    }

    private void stopHearing() {
        if (!nodes.isEmpty() && player.previewed().equals(Optional.of(sound(selected)))) {
            player.endPreview();
        }
    }

    private Preset sound(int node) {
        return bench.workspace().history().orElseThrow().soundOf(node);
    }

    /** Picks the selected node as a corner, in place of the oldest of three, or lets it go. */
    void togglePick() {
        if (!nodes.isEmpty() && !picks.remove(Integer.valueOf(selected))) {
            picks.add(selected);
            if (picks.size() > Selection.CORNERS) {
                picks.remove(0);
            }
        }
        refresh();
    }

    void resume() {
        if (!nodes.isEmpty()) {
            bench.blender().resume(selected);
            player.endPreview();
            player.audition();
        }
    }

    void useAsCorners() {
        List<Integer> corners = List.copyOf(picks);
        picks.clear();
        player.endPreview();
        bench.blender().useAsCorners(corners.get(0), corners.get(1), corners.get(2));
    }

    int pickCount() {
        return picks.size();
    }

    boolean isSelectedPicked() {
        return picks.contains(selected);
    }

    /** The selected node in words. */
    String selection() {
        return nodes.isEmpty() ? "No clicks yet" : describe(selected);
    }

    private String describe(int node) {
        History.Node it = nodes.get(node);
        String where = it.isStart()
                ? "Corners: " + it.pad().a().name() + ", " + it.pad().b().name() + ", "
                        + it.pad().c().name()
                : "Step " + node + ", from " + (it.parent() == 0 ? "the start" : "step " + it.parent());
        return path.get(path.size() - 1) == node ? "On the pad · " + where : where;
    }

    private void refresh() {
        getAccessibleContext().setAccessibleDescription(selection());
        changed.run();
        repaint();
    }

    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
        return nodeAt(event).map(this::describe).orElse(null);
    }

    private Optional<Integer> nodeAt(MouseEvent event) {
        return nodes.isEmpty() ? Optional.empty() : placement().nodeAt(event.getPoint(), Theme.scale(16));
    }

    HistoryLayout placement() {
        int margin = Theme.scale(24);
        Rectangle2D room = new Rectangle(
                margin, margin, Math.max(1, getWidth() - 2 * margin), Math.max(1, getHeight() - 2 * margin));
        if (placed == null || !room.equals(placedIn)) {
            placedIn = room;
            placed = new HistoryLayout(nodes, room, Theme.scale(28));
        }
        return placed;
    }

    private Color colour(int node) {
        return colours.computeIfAbsent(
                nodes.get(node).preset(), it -> Theme.of(bench.analysis().colour(it)));
    }

    @Override
    protected void draw(Graphics2D g) {
        RoundedGround.fill(g, area());
        if (nodes.size() < 2) {
            g.setFont(Theme.smallFont());
            g.setColor(Theme.muted());
            Drawing.centred(g, "Each click on the pad adds a step.", getWidth() / 2.0, Theme.scale(24));
        }
        if (!nodes.isEmpty()) {
            HistoryLayout layout = placement();
            float radius = (float) (0.36 * layout.spacing() / Theme.scale(1f));
            for (int node = 1; node < nodes.size(); node++) {
                drawEdge(g, node, radius < 6 ? 0.3 : 0.7, radius < 6 ? 1 : 1.5f);
            }
            path.stream().skip(1).forEach(node -> drawEdge(g, node, 1, Math.max(1.5f, radius * 0.35f)));
            for (int node = 0; node < nodes.size(); node++) {
                drawNode(g, node, radius);
            }
            g.setColor(Theme.text());
            g.setStroke(Drawing.solid(2));
            g.draw(Drawing.circle(layout.place(path.get(path.size() - 1)), radius + 3.5f));
            g.setColor(Theme.accent());
            g.setStroke(Drawing.dotted(2));
            g.draw(Drawing.circle(layout.place(selected), radius + 7.5f));
            for (int corner = 0; corner < picks.size(); corner++) {
                Drawing.corner(g, layout.place(picks.get(corner)), corner);
            }
        }
        RoundedGround.focus(g, this, area());
    }

    private void drawEdge(Graphics2D g, int node, double opacity, float width) {
        History.Node it = nodes.get(node);
        g.setColor(Theme.faded(it.isStart() ? Theme.muted() : colour(node), opacity));
        g.setStroke(it.isStart() ? Drawing.dotted(2) : Drawing.solid(width));
        g.draw(new Line2D.Double(placement().place(it.parent()), placement().place(node)));
    }

    private void drawNode(Graphics2D g, int node, float radius) {
        Point2D place = placement().place(node);
        Shape disc = Drawing.circle(place, radius);
        Shape shape = nodes.get(node).isStart() ? disc.getBounds2D() : disc;
        g.setColor(colour(node));
        g.fill(shape);
        g.setColor(Theme.faded(Theme.ink(), 0.6));
        g.setStroke(Drawing.solid(1));
        g.draw(shape);
        g.setFont(Theme.smallFont());
        String number = String.valueOf(node);
        if (radius >= 7 && g.getFontMetrics().stringWidth(String.valueOf(nodes.size() - 1)) < Theme.scale(2 * radius)) {
            g.setColor(Theme.ink());
            Drawing.centred(g, number, place.getX(), place.getY());
        }
    }
}
