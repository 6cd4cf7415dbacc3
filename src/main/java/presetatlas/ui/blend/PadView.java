package presetatlas.ui.blend;

import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import javax.swing.ToolTipManager;
import org.jspecify.annotations.Nullable;
import presetatlas.blend.Pad;
import presetatlas.space.Point;
import presetatlas.space.Projection;
import presetatlas.ui.kit.Context;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.Workspace;
import presetatlas.workbench.playback.PresetPlayer;

/** The workspace's pad. */
final class PadView extends PadSurface {
    private final Workbench bench;
    private final PresetPlayer player;
    private final WeightsView weights;

    /** Whether the preview plays on for a click that is still being heard. */
    private boolean standingIn;

    PadView(Context context, WeightsView weights) {
        super(context, "Blending pad", true, true);
        bench = context.bench();
        player = context.playback();
        this.weights = weights;
        ToolTipManager.sharedInstance().registerComponent(this);
        addHierarchyListener(event -> listen());
        bench.watch(this::painter, painter -> {
            // The old ground stays until the corners come, rather than flash to A's one colour.
            if (bench.blender().isAwaitingCorners()) {
                repaint();
            } else {
                recolour(painter);
            }
        });
        bench.watch(
                () -> List.of(
                        painter(), bench.workspace().history(), bench.blender().isClickWaiting()),
                ignored -> listen());
        bench.watch(bench.blender()::hasMoreToHear, ignored -> repaint());
        bench.watch(bench.blender()::isAwaitingCorners, awaiting -> {
            if (!awaiting) {
                hoverAgain();
            }
        });
        bench.watch(bench.blender()::heard, heard -> {
            // A guess under a resting cursor gives way to what a click there would keep.
            if (heard.isPresent()
                    && context.remoteControl().padCursor().isEmpty()
                    && player.previewed().isPresent()
                    && !cursor().flatMap(bench.blender()::sketch).equals(player.previewed())) {
                hoverAgain();
            }
        });
        bench.watch(bench.blender()::isClickWaiting, waiting -> {
            if (!waiting && standingIn) {
                standingIn = false;
                if (cursor().isEmpty()) {
                    player.endPreview();
                }
            }
        });
        bench.watch(context.remoteControl()::padCursor, cursor -> {
            showCursor(cursor.orElse(null));
            weights.display(cursor.map(Pad::weightsAt).orElse(WeightsView.AT_REST));
        });
    }

    private Optional<PadGround.Painter> painter() {
        Workspace now = bench.workspace();
        Projection projection = bench.analysis().map().projection();
        return pad().map(pad -> now.isPlain()
                ? new PadColours(pad, now.frozen(), now.tuning(), projection)
                : new EvenColours(pad, now.frozen(), bench.blender().heard(), projection));
    }

    private void listen() {
        if (isShowing()) {
            bench.blender().listen();
        }
    }

    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
        OptionalInt corner = cornerAt(event.getPoint());
        return corner.isPresent() ? WeightsView.tip(bench, corner.getAsInt()) : null;
    }

    @Override
    protected Optional<Pad> pad() {
        return bench.blender().pad();
    }

    @Override
    protected List<String> cornerNames(Pad pad) {
        return cornerNames(pad, name -> true);
    }

    @Override
    List<String> cornerNames(Pad pad, Predicate<String> fits) {
        return WeightsView.cornerNames(bench, pad, fits);
    }

    @Override
    protected void hovered(Point point) {
        bench.blender().sketch(point).ifPresent(blend -> {
            player.glide(blend);
            weights.display(Pad.weightsAt(point));
        });
    }

    @Override
    protected void kept(Point point) {
        bench.blender().clickInTurn(point);
        standingIn = bench.blender().isClickWaiting();
    }

    @Override
    protected void left() {
        weights.display(WeightsView.AT_REST);
        if (!standingIn) {
            player.endPreview();
        }
    }
}
