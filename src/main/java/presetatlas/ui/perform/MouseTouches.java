package presetatlas.ui.perform;

import static presetatlas.math.Bounds.clamp;

import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import presetatlas.perform.Touch;
import presetatlas.perform.Touch.Phase;
import presetatlas.ui.kit.Command;
import presetatlas.ui.kit.Theme;
import presetatlas.ui.kit.Widgets;

/** Makes touches from the mouse, and from the fingers that it pins. Pins have ids below the mouse's; trackers above. */
final class MouseTouches extends MouseAdapter {
    static final long MOUSE = 0;
    static final float RING_RADIUS = 16;

    private static final int MAX_PINS = 9;

    private final JComponent pad;
    private final ActiveTouches fingers;
    private final int menuMask = Command.keyStroke("menu A").getModifiers();
    private int button = MouseEvent.NOBUTTON;
    private long dragged = MOUSE;
    private long lastPin = MOUSE;
    private double seconds = Double.NEGATIVE_INFINITY;

    /** Whether the button went down on a pin that has not moved since, so that letting go lifts it. */
    private boolean lifting;

    private MouseTouches(JComponent pad, ActiveTouches fingers) {
        this.pad = pad;
        this.fingers = fingers;
    }

    static void install(JComponent pad, ActiveTouches fingers) {
        MouseTouches mouse = new MouseTouches(pad, fingers);
        pad.addMouseListener(mouse);
        pad.addMouseMotionListener(mouse);
        Widgets.onFocusLost(pad, () -> fingers.cancel(id -> id <= MOUSE));
    }

    static Point2D pixel(JComponent pad, Touch touch) {
        return new Point2D.Double(
                touch.at().x() * pad.getWidth(), (1 - touch.at().y()) * pad.getHeight());
    }

    @Override
    public void mousePressed(MouseEvent event) {
        pad.requestFocusInWindow();
        if (SwingUtilities.isRightMouseButton(event) || event.isPopupTrigger() || isDragging(event)) {
            return;
        }
        if (event.getButton() == MouseEvent.BUTTON2 || (event.isShiftDown() && isMenuDown(event))) {
            pin(event);
        } else if (event.getButton() == MouseEvent.BUTTON1) {
            button = MouseEvent.BUTTON1;
            dragged = MOUSE;
            send(Phase.DOWN, event);
        }
    }

    private boolean isDragging(MouseEvent event) {
        return button != MouseEvent.NOBUTTON
                && button != event.getButton()
                && (event.getModifiersEx() & MouseEvent.getMaskForButton(button)) != 0;
    }

    private void pin(MouseEvent event) {
        List<Touch> pins = fingers.held().stream().filter(t -> t.id() < MOUSE).toList();
        for (Touch pin : pins) {
            if (pixel(pad, pin).distance(event.getPoint()) <= Theme.scale(RING_RADIUS)) {
                button = event.getButton();
                dragged = pin.id();
                lifting = true;
                return;
            }
        }
        if (pins.size() < MAX_PINS) {
            button = event.getButton();
            dragged = --lastPin;
            lifting = false;
            send(Phase.DOWN, event);
        }
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        if (button != MouseEvent.NOBUTTON) {
            lifting = false;
            send(Phase.MOVE, event);
        }
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        if (event.getButton() == button) {
            button = MouseEvent.NOBUTTON;
            if (dragged == MOUSE || lifting) {
                send(Phase.UP, event);
            }
        }
    }

    private void send(Phase phase, MouseEvent event) {
        double x = event.getX() / (double) Math.max(1, pad.getWidth());
        double y = 1 - event.getY() / (double) Math.max(1, pad.getHeight());
        // Events that waited in the queue keep their spacing, from which gestures take their speed.
        double waited = clamp(System.currentTimeMillis() - event.getWhen(), 0, 1000) / 1000.0;
        seconds = Math.max(seconds, Touch.now() - waited);
        Touch touch = Touch.of(dragged, phase, x, y, seconds);
        fingers.touch(
                dragged == MOUSE ? touch.withKeys(event.isShiftDown(), event.isAltDown(), isMenuDown(event)) : touch);
    }

    private boolean isMenuDown(MouseEvent event) {
        return (event.getModifiersEx() & menuMask) != 0;
    }
}
