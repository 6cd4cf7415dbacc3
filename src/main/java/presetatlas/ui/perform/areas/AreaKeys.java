package presetatlas.ui.perform.areas;

import java.util.List;
import presetatlas.space.Point;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.perform.AreaEditing;
import presetatlas.workbench.perform.AreaPlayer;

/** The keys of the surface, which docs/areas.md lists. */
final class AreaKeys {
    private static final double STEP = 0.03;
    private static final double FINE_STEP = 0.005;
    private static final double GROWTH = 1.05;

    private final AreasView view;
    private final AreaEditing editor;
    private final AreaPlayer cursors;

    /** The area that the Page keys last jumped to. */
    private int visited = -1;

    AreaKeys(AreasView view, AreaEditing editor, AreaPlayer cursors) {
        this.view = view;
        this.editor = editor;
        this.cursors = cursors;
    }

    void install() {
        arrow("LEFT", -1, 0);
        arrow("RIGHT", 1, 0);
        arrow("UP", 0, 1);
        arrow("DOWN", 0, -1);
        byTool(cursors::keep, editor::close, editor::assign, "ENTER");
        byTool(this::space, () -> editor.place(view.pen()), editor::stepCorner, "SPACE");
        byTool(() -> visit(1), () -> {}, () -> editor.stepArea(1), "PAGE_DOWN");
        byTool(() -> visit(-1), () -> {}, () -> editor.stepArea(-1), "PAGE_UP");
        byTool(() -> cursors.setRecording(!cursors.isRecording()), () -> {}, editor::addCorner, "shift SPACE");
        byTool(() -> {}, editor::delete, editor::delete, "DELETE", "BACK_SPACE");
        byTool(() -> {}, () -> {}, () -> editor.scale(GROWTH), "EQUALS", "shift EQUALS", "PLUS", "ADD");
        byTool(() -> {}, () -> {}, () -> editor.scale(1 / GROWTH), "MINUS", "SUBTRACT");
        byTool(cursors::silence, editor::reset, editor::reset, "ESCAPE");
        for (int digit = 1; digit <= 9; digit++) {
            int index = digit - 1;
            byTool(() -> jump(index), () -> {}, () -> {}, Integer.toString(digit));
        }
    }

    private void byTool(Runnable play, Runnable draw, Runnable shape, String... keys) {
        Widgets.onKey(
                view,
                () -> {
                    switch (view.tool()) {
                        case PLAY -> play.run();
                        case DRAW -> draw.run();
                        case SHAPE -> shape.run();
                    }
                },
                keys);
    }

    private void arrow(String key, int across, int up) {
        for (boolean fine : List.of(false, true)) {
            double dx = across * (fine ? FINE_STEP : STEP);
            double dy = up * (fine ? FINE_STEP : STEP);
            byTool(
                    () -> cursors.moveTo(
                            plus(cursors.cursors().stream().findFirst().orElse(new Point(0.5, 0.5)), dx, dy)),
                    () -> view.setPen(plus(view.pen(), dx, dy)),
                    () -> editor.nudge(dx, dy),
                    fine ? "shift " + key : key);
        }
    }

    private static Point plus(Point from, double dx, double dy) {
        return new Point(from.x() + dx, from.y() + dy);
    }

    private void space() {
        cursors.setLooping(!cursors.isLooping());
    }

    private void visit(int step) {
        if (!editor.areas().isEmpty()) {
            jump(Math.floorMod(
                    visited < 0 ? Math.min(0, step) : visited + step,
                    editor.areas().size()));
        }
    }

    private void jump(int index) {
        if (index < editor.areas().size()) {
            visited = index;
            cursors.jumpTo(editor.areas().get(index).outline().centre());
        }
    }
}
