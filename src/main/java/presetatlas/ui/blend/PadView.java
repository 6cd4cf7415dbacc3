package presetatlas.ui.blend;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import presetatlas.blend.Blend;
import presetatlas.blend.Pad;
import presetatlas.space.Point;
import presetatlas.ui.kit.Context;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.playback.PresetPlayer;

/** The workspace's pad. */
final class PadView extends PadSurface {
    private final Workbench bench;
    private final PresetPlayer player;
    private final WeightsView weights;

    PadView(Context context, WeightsView weights) {
        super(context, "Blending pad", true);
        bench = context.bench();
        player = context.playback();
        this.weights = weights;
        bench.watch(
                () -> pad().map(pad -> new PadColours(
                        pad,
                        bench.workspace().frozen(),
                        bench.workspace().tuning(),
                        bench.analysis().map().projection())),
                colours -> {
                    // The old ground stays until the corners come, rather than flash to A's one colour.
                    if (bench.blender().isAwaitingCorners()) {
                        repaint();
                    } else {
                        recolour(colours);
                    }
                });
        bench.watch(bench.blender()::isAwaitingCorners, awaiting -> {
            if (!awaiting) {
                hoverAgain();
            }
        });
        bench.watch(context.remoteControl()::padCursor, cursor -> {
            showCursor(cursor.orElse(null));
            weights.display(
                    cursor.flatMap(bench.blender()::at).map(Blend::weights).orElse(WeightsView.AT_REST));
        });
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
        bench.blender().at(point).ifPresent(blend -> {
            player.glide(blend.preset());
            weights.display(blend.weights());
        });
    }

    @Override
    protected void kept(Point point) {
        bench.blender().click(point);
    }

    @Override
    protected void left() {
        weights.display(WeightsView.AT_REST);
        player.endPreview();
    }
}
