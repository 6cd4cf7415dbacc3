package presetatlas.ui.map;

import java.awt.Cursor;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import presetatlas.preset.Preset;
import presetatlas.space.Point;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.Theme;
import presetatlas.ui.kit.Widgets;
import presetatlas.ui.library.SoundMenu;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.playback.PresetPlayer;

/** Turns the mouse and keys on a map into hearing, picking, zooming and panning. */
final class MapInput extends MouseAdapter {
    private static final double ZOOM_PER_NOTCH = 1.25;
    private static final double PAN_STEP = 0.15;
    /** A press that strays fewer pixels than this is still a click. */
    private static final int SLACK = 5;

    private final MapView view;
    private final Workbench bench;
    private final PresetPlayer player;
    private final SoundMenu menu;
    private Optional<Preset> hovered = Optional.empty();
    private @Nullable Point2D grip;
    private boolean panning;

    private MapInput(MapView view, Context context) {
        this.view = view;
        bench = context.bench();
        player = context.playback();
        menu = SoundMenu.of(context);
    }

    /** Returns {@code view}, which from now on answers to the mouse and the keys. */
    static MapView attach(MapView view, Context context) {
        MapInput input = new MapInput(view, context);
        view.addMouseListener(input);
        view.addMouseMotionListener(input);
        view.addMouseWheelListener(input);
        Widgets.onFocusLost(view, () -> {});
        input.bindKeys();
        return view;
    }

    private void bindKeys() {
        Map.of("LEFT", new Point(-1, 0), "RIGHT", new Point(1, 0), "UP", new Point(0, 1), "DOWN", new Point(0, -1))
                .forEach((key, heading) -> {
                    Widgets.onKey(view, () -> view.neighbour(heading).ifPresent(this::walkTo), key);
                    Widgets.onKey(
                            view, () -> view.drag(-heading.x() * PAN_STEP, heading.y() * PAN_STEP), "shift " + key);
                });
        Widgets.onKey(view, () -> view.zoom(MapView.ZOOM_STEP), "EQUALS", "shift EQUALS", "PLUS", "ADD");
        Widgets.onKey(view, () -> view.zoom(1 / MapView.ZOOM_STEP), "MINUS", "SUBTRACT");
        Widgets.onKey(view, view::fit, "0", "NUMPAD0");
        menu.bindKeys(view, view::pixelOfCurrent);
    }

    private void walkTo(Preset sound) {
        hover(Optional.empty());
        inLibrary(sound).ifPresent(bench.selection()::choose);
        player.audition();
    }

    /** The map lags the library for a moment, in which a cell may hold a preset that was renamed or deleted. */
    private Optional<Preset> inLibrary(Preset sound) {
        List<Preset> presets = bench.workspace().library().presets();
        return bench.workspace().markerOf(sound).isPresent() || presets.contains(sound)
                ? Optional.of(sound)
                : presets.stream().filter(sound::sameSound).findFirst();
    }

    private void hover(Optional<Preset> under) {
        if (!under.equals(hovered)) {
            hovered = under;
            // The synth first, since the ear notices a delay sooner than the eye.
            under.ifPresentOrElse(player::preview, player::endPreview);
            bench.browsing().hover(under.orElse(null));
        }
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        hover(view.soundAt(event.getPoint()));
    }

    @Override
    public void mouseExited(MouseEvent event) {
        hover(Optional.empty());
    }

    @Override
    public void mousePressed(MouseEvent event) {
        view.requestFocusInWindow();
        grip = event.getPoint();
        panning = false;
        offerMenu(event);
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        if (grip != null && (panning || (view.isZoomed() && grip.distance(event.getPoint()) > Theme.scale(SLACK)))) {
            panning = true;
            view.setCursor(Cursor.getPredefinedCursor(Cursor.MOVE_CURSOR));
            view.drag((event.getX() - grip.getX()) / view.getWidth(), (event.getY() - grip.getY()) / view.getHeight());
            grip = event.getPoint();
        }
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        offerMenu(event);
        if (grip != null && !panning && SwingUtilities.isLeftMouseButton(event) && view.contains(event.getPoint())) {
            view.soundAt(grip).flatMap(this::inLibrary).ifPresent(sound -> {
                bench.selection().toggle(sound);
                player.audition();
            });
        }
        grip = null;
        view.setCursor(null);
    }

    private void offerMenu(MouseEvent event) {
        if (event.isPopupTrigger()) {
            grip = null;
            view.soundAt(event.getPoint())
                    .flatMap(this::inLibrary)
                    .ifPresent(sound -> menu.show(sound, view, event.getPoint()));
        }
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        // A trackpad reports sideways scrolling as the wheel with Shift.
        if (event.isShiftDown()) {
            view.drag(-event.getPreciseWheelRotation() * PAN_STEP / 3, 0);
        } else {
            view.zoom(Math.pow(ZOOM_PER_NOTCH, -event.getPreciseWheelRotation()), event.getPoint());
        }
        mouseMoved(event);
    }
}
