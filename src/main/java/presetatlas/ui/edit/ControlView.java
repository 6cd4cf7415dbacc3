package presetatlas.ui.edit;

import static presetatlas.math.Bounds.clamp;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import javax.accessibility.AccessibleContext;
import javax.swing.JScrollPane;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import javax.swing.ToolTipManager;
import org.jspecify.annotations.Nullable;
import presetatlas.preset.Parameter;
import presetatlas.ui.kit.Canvas;
import presetatlas.ui.kit.Theme;

/** A view of one or many controls. It turns the mouse and the keys into moves, alike for all of them. */
abstract class ControlView extends Canvas {
    private static final float FULL_DRAG_PIXELS = 200;
    private static final double FINE = 0.1;
    private static final double STEP = 0.01;
    private static final double WHEEL_STEP = 0.02;
    private static final double PAGE = 0.1;

    private boolean hovered;

    ControlView(String name) {
        super(name);
        setOpaque(false);
        setFocusable(true);
        ToolTipManager.sharedInstance().registerComponent(this);
        Mouse mouse = new Mouse();
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
        addMouseWheelListener(mouse);
        Keys keys = new Keys();
        addKeyListener(keys);
        addFocusListener(keys);
    }

    /** The control that the keys move. */
    abstract ParameterControl control();

    /** The control under a point. */
    abstract @Nullable ParameterControl controlAt(Point point);

    /** Where the value of {@link #control()} is written. */
    abstract Rectangle valueArea();

    /** Makes the control under a point the one that the keys move. */
    void aim(Point point) {}

    /** Handles a click that was no drag. */
    void clicked(MouseEvent event) {
        if (event.getClickCount() == 2) {
            control().set(control().parameter().defaultValue());
        }
    }

    /** Handles an arrow key, where right and up are 1. */
    void arrow(int right, int up, KeyEvent event) {
        step(right + up, event);
    }

    /** Handles Enter. */
    void activate() {
        ValueEntry.open(this, null);
    }

    final void step(int direction, KeyEvent event) {
        control().nudge(direction * STEP * (event.isShiftDown() ? FINE : 1));
    }

    final boolean hovered() {
        return hovered;
    }

    /** Tells screen readers the value. */
    final void describe() {
        AccessibleContext accessible = getAccessibleContext();
        accessible.setAccessibleDescription(control().description());
    }

    @Override
    public final @Nullable String getToolTipText(MouseEvent event) {
        ParameterControl control = controlAt(event.getPoint());
        return control == null ? null : control.description();
    }

    private final class Mouse extends MouseAdapter {
        private @Nullable Point last;
        private double travel;
        private double notches;

        @Override
        public void mousePressed(MouseEvent event) {
            if (controlAt(event.getPoint()) == null) {
                return;
            }
            requestFocusInWindow();
            aim(event.getPoint());
            if (!offeredMenu(event) && SwingUtilities.isLeftMouseButton(event)) {
                control().begin();
                last = event.getPoint();
                travel = control().travel();
            }
        }

        private boolean offeredMenu(MouseEvent event) {
            boolean wanted = event.isPopupTrigger() && controlAt(event.getPoint()) != null;
            if (wanted) {
                ControlMenus.actions(ControlView.this).show(ControlView.this, event.getX(), event.getY());
            }
            return wanted;
        }

        @Override
        public void mouseDragged(MouseEvent event) {
            if (last != null) {
                double pixels = event.getX() - last.x + last.y - event.getY();
                double by = pixels / Theme.scale(FULL_DRAG_PIXELS) * (event.isShiftDown() ? FINE : 1);
                last = event.getPoint();
                if (by != 0) {
                    travel = clamp(travel + by, 0, 1);
                    control().move(control().parameter().atTravel(travel));
                }
            }
        }

        @Override
        public void mouseReleased(MouseEvent event) {
            last = null;
            control().end();
            offeredMenu(event);
        }

        @Override
        public void mouseClicked(MouseEvent event) {
            if (SwingUtilities.isLeftMouseButton(event)
                    && !event.isControlDown()
                    && controlAt(event.getPoint()) != null) {
                clicked(event);
            }
        }

        @Override
        public void mouseWheelMoved(MouseWheelEvent event) {
            // On a page that scrolls, passing over a knob must not turn it.
            if (!isFocusOwner()
                    && SwingUtilities.getAncestorOfClass(JScrollPane.class, ControlView.this)
                            instanceof JScrollPane pane
                    && pane.getVerticalScrollBar().isVisible()) {
                pane.dispatchEvent(SwingUtilities.convertMouseEvent(ControlView.this, event, pane));
            } else if (last == null && controlAt(event.getPoint()) != null) {
                aim(event.getPoint());
                // A touchpad sends fractions of a notch, which a stepped control must add up.
                notches -= event.getPreciseWheelRotation();
                if (Math.abs(notches) >= 1 || Double.isInfinite(control().steps())) {
                    control().nudge(notches * WHEEL_STEP * (event.isShiftDown() ? FINE : 1));
                    notches = 0;
                }
            }
        }

        @Override
        public void mouseEntered(MouseEvent event) {
            hovered = true;
            repaint();
        }

        @Override
        public void mouseExited(MouseEvent event) {
            hovered = false;
            repaint();
        }
    }

    private final class Keys extends KeyAdapter implements FocusListener {
        private boolean moving;

        @Override
        public void keyPressed(KeyEvent event) {
            // While a menu is open, the keys are its own.
            boolean menuOpen = MenuSelectionManager.defaultManager().getSelectedPath().length > 0;
            if (menuOpen || event.isControlDown() || event.isMetaDown()) {
                return;
            }
            ParameterControl control = control();
            Parameter parameter = control.parameter();
            switch (event.getKeyCode()) {
                case KeyEvent.VK_UP -> arrow(0, 1, event);
                case KeyEvent.VK_DOWN -> arrow(0, -1, event);
                case KeyEvent.VK_RIGHT -> arrow(1, 0, event);
                case KeyEvent.VK_LEFT -> arrow(-1, 0, event);
                case KeyEvent.VK_PAGE_UP -> control.nudge(PAGE);
                case KeyEvent.VK_PAGE_DOWN -> control.nudge(-PAGE);
                case KeyEvent.VK_HOME -> control.set(parameter.atTravel(0));
                case KeyEvent.VK_END -> control.set(parameter.atTravel(1));
                case KeyEvent.VK_DELETE, KeyEvent.VK_BACK_SPACE -> control.set(parameter.defaultValue());
                case KeyEvent.VK_ENTER -> activate();
                case KeyEvent.VK_ESCAPE -> {
                    if (!control.learning()) {
                        return;
                    }
                    control.context().playback().midiLearn().cancel();
                }
                case KeyEvent.VK_CONTEXT_MENU, KeyEvent.VK_F10 -> {
                    if (event.getKeyCode() == KeyEvent.VK_F10 && !event.isShiftDown()) {
                        return;
                    }
                    ControlMenus.showBelow(ControlMenus.actions(ControlView.this), ControlView.this);
                }
                default -> {
                    return;
                }
            }
            moving = true;
            event.consume();
        }

        @Override
        public void keyTyped(KeyEvent event) {
            boolean plain = !event.isControlDown() && !event.isMetaDown() && !event.isAltDown();
            if (plain && "0123456789-.,".indexOf(event.getKeyChar()) >= 0) {
                ValueEntry.open(ControlView.this, String.valueOf(event.getKeyChar()));
                event.consume();
            }
        }

        @Override
        public void keyReleased(KeyEvent event) {
            // Letting go of Shift or of a note in the middle of a drag must not split its step of undo.
            if (moving) {
                moving = false;
                control().end();
            }
        }

        @Override
        public void focusGained(FocusEvent event) {
            describe();
            scrollRectToVisible(new Rectangle(getSize()));
            repaint();
        }

        @Override
        public void focusLost(FocusEvent event) {
            repaint();
        }
    }
}
