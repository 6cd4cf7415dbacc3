package presetatlas.ui.blend;

import static presetatlas.math.Bounds.clamp;

import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.event.MouseEvent;
import java.awt.geom.Line2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.swing.ToolTipManager;
import org.jspecify.annotations.Nullable;
import presetatlas.blend.History;
import presetatlas.blend.Pad;
import presetatlas.blend.Weights;
import presetatlas.preset.Preset;
import presetatlas.space.Colour;
import presetatlas.ui.kit.Canvas;
import presetatlas.ui.kit.Drawing;
import presetatlas.ui.kit.Theme;
import presetatlas.workbench.HeardPad;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.Workspace;

/** Each corner's share of the mix under the cursor, as a figure and as a bar that runs left when it is negative. */
final class WeightsView extends Canvas {
    /** With no cursor on the pad, the mix is corner A. */
    static final Weights AT_REST = new Weights(1, 0, 0);

    private static final float GAP = 16;

    private final Workbench bench;
    private Weights weights = AT_REST;
    private List<Colour> colours = List.of();

    WeightsView(Workbench bench) {
        super("Weights");
        this.bench = bench;
        bench.watch(
                () -> List.of(
                        bench.blender().pad(),
                        bench.blender().heard(),
                        bench.blender().hasMoreToHear(),
                        bench.workspace().isPlain(),
                        bench.analysis()),
                ignored -> {
                    colours = bench.blender().pad().map(this::colours).orElse(List.of());
                    display(weights);
                });
        ToolTipManager.sharedInstance().registerComponent(this);
        display(AT_REST);
    }

    /** What to call A, B and C: the names of the user's own corners, or what an offer is heard to change. Where nothing listens, it is as much as fits of the parameters that it changes. */
    static List<String> cornerNames(Workbench bench, Pad pad, Predicate<String> fits) {
        if (!isOffer(bench)) {
            return Stream.of(pad.a(), pad.b(), pad.c()).map(Preset::name).toList();
        }
        Optional<List<String>> words = bench.blender().heard().map(HeardPad::words);
        if (words.isPresent()) {
            return List.of("Your choice", words.get().get(0), words.get().get(1));
        }
        return bench.blender().isAwaitingCorners() || bench.blender().hasMoreToHear()
                ? List.of("Your choice", "…", "…")
                : List.of(
                        "Your choice",
                        new CornerChanges(pad.a(), pad.b()).brief(fits),
                        new CornerChanges(pad.a(), pad.c()).brief(fits));
    }

    private static boolean isOffer(Workbench bench) {
        History history = bench.workspace().history().orElseThrow();
        return !history.nodes().get(history.active()).isStart();
    }

    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
        return tip(bench, clamp(3 * event.getX() / Math.max(1, getWidth()), 0, 2));
    }

    /** A corner's whole name, or the parameters that an offer changes, with their values. */
    static @Nullable String tip(Workbench bench, int corner) {
        return bench.blender()
                .pad()
                .map(pad -> corner > 0 && isOffer(bench)
                        ? new CornerChanges(pad.a(), corner == 1 ? pad.b() : pad.c()).inFull()
                        : cornerNames(bench, pad, name -> true).get(corner))
                .orElse(null);
    }

    void display(Weights next) {
        weights = next;
        String names = bench.blender()
                .pad()
                .map(pad -> ". " + String.join("; ", cornerNames(bench, pad, name -> true)))
                .orElse("");
        getAccessibleContext()
                .setAccessibleDescription(
                        "A " + percent(next.a()) + ", B " + percent(next.b()) + ", C " + percent(next.c()) + names);
        repaint();
    }

    private static String percent(double share) {
        return (Math.round(100 * share) + "%").replace('-', '−');
    }

    @Override
    protected void draw(Graphics2D g) {
        bench.blender().pad().ifPresent(pad -> {
            FontMetrics metrics = g.getFontMetrics(Theme.smallFont());
            List<String> names = cornerNames(bench, pad, name -> metrics.stringWidth(name) <= nameWidth());
            drawShare(g, 0, names.get(0), weights.a());
            drawShare(g, 1, names.get(1), weights.b());
            drawShare(g, 2, names.get(2), weights.c());
        });
    }

    /** The corners' colours, as the pad has them. */
    private List<Colour> colours(Pad pad) {
        Workspace now = bench.workspace();
        return now.isPlain()
                ? Stream.of(pad.a(), pad.b(), pad.c())
                        .map(bench.analysis()::colour)
                        .toList()
                : new EvenColours(
                                pad,
                                now.frozen(),
                                Optional.empty(),
                                bench.analysis().map().projection())
                        .tints().stream().map(Tint::colour).toList();
    }

    private float shareWidth() {
        return (getWidth() - 2 * Theme.scale(GAP)) / 3;
    }

    private float nameWidth() {
        return shareWidth() - Theme.scale(62);
    }

    private void drawShare(Graphics2D g, int corner, String name, double share) {
        float width = shareWidth();
        float x = corner * (width + Theme.scale(GAP));
        float base = Theme.scale(15f);
        g.setFont(Theme.strongFont());
        g.setColor(Theme.text());
        int figure = g.getFontMetrics().stringWidth(percent(share));
        g.drawString(Drawing.cornerName(corner), x, base);
        g.drawString(percent(share), x + width - figure, base);
        g.setFont(Theme.smallFont());
        g.setColor(Theme.muted());
        g.drawString(Drawing.shortened(name, g.getFontMetrics(), nameWidth()), x + Theme.scale(15), base);

        // The track runs from −100% to 200%.
        float y = Theme.scale(25f);
        float end = Theme.scale(2f);
        float unit = (width - 2 * end) / 3;
        float zero = x + end + unit;
        g.setStroke(Drawing.solid(4));
        g.setColor(Theme.line());
        g.draw(new Line2D.Double(x + end, y, x + width - end, y));
        g.setColor(Theme.of(colours.get(corner)));
        g.draw(new Line2D.Double(zero, y, zero + unit * clamp(share, -1, 2), y));
        g.setStroke(Drawing.solid(1));
        g.setColor(Theme.muted());
        g.draw(new Line2D.Double(zero, y - 2 * end, zero, y + 2 * end));
    }
}
