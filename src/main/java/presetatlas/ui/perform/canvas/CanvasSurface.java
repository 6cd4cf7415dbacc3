package presetatlas.ui.perform.canvas;

import java.util.List;
import javax.swing.JComponent;
import javax.swing.JPanel;
import presetatlas.perform.Touch;
import presetatlas.perform.canvas.Gesture;
import presetatlas.perform.canvas.Grip;
import presetatlas.perform.canvas.Trait;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.Widgets;
import presetatlas.ui.perform.Surface;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.perform.PolygonPlayer;

/** The Polygons page of the Perform screen. */
public final class CanvasSurface implements Surface {
    private final PolygonPlayer canvas;
    private final CanvasView pad;
    private final JPanel view =
            Widgets.panel("insets 0, gap 8, fill, wrap", "[fill, 0:0, grow]", "[][fill, 0:0, grow][fill, 56!][]");

    private CanvasSurface(Workbench bench, PolygonPlayer canvas) {
        this.canvas = canvas;
        pad = new CanvasView(canvas);
        TraitGauges gauges = new TraitGauges(canvas);
        CanvasToolbar tools = new CanvasToolbar(bench, canvas, pad::requestFocusInWindow);
        view.add(tools.loop());
        view.add(pad);
        view.add(gauges);
        view.add(tools.commands());
        bindKeys();
        bench.watch(
                () -> List.of(canvas.score(), canvas.selected(), gestures(), canvas.isPlaying(), sounding()), state -> {
                    pad.getAccessibleContext().setAccessibleDescription(gauges.describe());
                    pad.refresh();
                    gauges.repaint();
                });
    }

    public static Surface of(Context context) {
        return new CanvasSurface(context.bench(), PolygonPlayer.of(context.bench(), context.playback()));
    }

    private void bindKeys() {
        Widgets.onKey(pad, canvas::togglePlaying, "SPACE");
        Widgets.onKey(pad, canvas::add, "ENTER", "INSERT");
        Widgets.onKey(pad, canvas::delete, "DELETE", "BACK_SPACE");
        Widgets.onKey(pad, () -> canvas.selectNext(1), "PAGE_DOWN");
        Widgets.onKey(pad, () -> canvas.selectNext(-1), "PAGE_UP");
        bind(Trait.TIME, "LEFT", "RIGHT");
        bind(Trait.PITCH, "DOWN", "UP");
        bind(Trait.ORDER, "shift LEFT", "shift RIGHT");
        bind(Trait.LEVEL, "shift DOWN", "shift UP");
        bind(Trait.PHASE, "alt LEFT", "alt RIGHT");
        bind(Trait.TEETH, "alt DOWN", "alt UP");
        bind(Trait.LENGTH, "menu LEFT", "menu RIGHT");
    }

    private void bind(Trait trait, String less, String more) {
        Widgets.onKey(pad, () -> canvas.step(trait, false), less);
        Widgets.onKey(pad, () -> canvas.step(trait, true), more);
    }

    private boolean sounding() {
        return canvas.selected().filter(canvas::isSounding).isPresent();
    }

    private List<Gesture> gestures() {
        return canvas.grips().stream().map(Grip::gesture).toList();
    }

    @Override
    public JComponent view() {
        return view;
    }

    @Override
    public JComponent pad() {
        return pad;
    }

    @Override
    public String hint() {
        if (canvas.score().oscillators().isEmpty()) {
            return "Double-click or double-tap the canvas, or press Enter, to add an oscillator.";
        }
        if (canvas.grips().isEmpty()) {
            return "Drag to move. Shift-drag: order and level. Alt-drag: phase and teeth. Hold, then circle: pitch.";
        }
        Grip grip = canvas.grips().get(0);
        boolean alone = grip.fingers().size() == 1;
        return switch (grip.gesture()) {
            case REST, MOVE -> "Put a second or third finger inside the wide ring to shape the polygon.";
            case DISCARD -> "Let go to delete the oscillator, or move up to keep it.";
            case STRETCH -> "Drag across to set how long the note lasts.";
            case TRAJECTORY -> "Draw circles anywhere: clockwise raises the pitch.";
            case ANCHOR -> alone ? "Across for order, up for level." : "Turn for order, spread for level.";
            case TRIANGLE -> alone ? "Across for phase, up for teeth." : "Turn for phase, spread for teeth.";
        };
    }

    @Override
    public void touch(Touch touch) {
        canvas.resize(pad.stage());
        canvas.touch(touch);
        pad.refresh();
    }

    @Override
    public void silence() {
        canvas.silence();
    }
}
