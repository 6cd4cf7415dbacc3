package presetatlas.ui.play;

import static presetatlas.math.Bounds.clamp;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.swing.SwingUtilities;
import presetatlas.ui.kit.Canvas;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.Drawing;
import presetatlas.ui.kit.Theme;
import presetatlas.workbench.playback.PresetPlayer;

/**
 * Piano keys, as many octaves as fit around those of the computer keyboard. A key struck nearer its front is louder,
 * and dragging plays a glissando. With the focus, arrows choose a key and Space or Enter plays it.
 */
final class KeyboardView extends Canvas {
    private static final int NO_KEY = -1;
    private static final int WHITES = 7;
    private static final int MIN_WHITE_WIDTH = 20;
    private static final int MAX_OCTAVES = 7;
    private static final Color IVORY = new Color(0xfbfbfc);

    private final PresetPlayer player;
    private final ComputerKeyboard computer;
    private int pressed = NO_KEY;
    private int cursor = 60;
    private boolean cursorShown;

    KeyboardView(Context context, ComputerKeyboard computer) {
        super("Keyboard");
        player = context.playback();
        this.computer = computer;
        setFocusable(true);
        describe();
        MouseAdapter mouse = new Mouse();
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
        Keys keys = new Keys();
        addKeyListener(keys);
        addFocusListener(keys);
        context.bench().watch(() -> List.of(player.heldKeys(), computer.base()), ignored -> repaint());
    }

    @Override
    public void addNotify() {
        super.addNotify();
        computer.attach(SwingUtilities.getWindowAncestor(this));
    }

    @Override
    public void removeNotify() {
        computer.detach();
        super.removeNotify();
    }

    private void describe() {
        getAccessibleContext()
                .setAccessibleDescription(Pitches.name(cursor) + ". Arrows choose a key and Space plays it.");
    }

    private int octaves() {
        return clamp(getWidth() / (WHITES * Theme.scale(MIN_WHITE_WIDTH)), 2, MAX_OCTAVES);
    }

    /** The keys stay where they are until the letters would leave them. */
    private int lowest() {
        int letters = computer.octave();
        int first = Math.max(letters + 2 - octaves(), Math.min(letters, 4 - octaves() / 2));
        return Pitches.OCTAVE * (first + 1);
    }

    private int highest() {
        return lowest() + Pitches.OCTAVE * octaves();
    }

    /** White keys first, so that black ones are drawn over them. */
    private List<Integer> keys() {
        return IntStream.rangeClosed(lowest(), highest())
                .boxed()
                .sorted(Comparator.comparing(Pitches::isBlack))
                .toList();
    }

    private Rectangle2D shape(int key) {
        double width = (getWidth() - 1.0) / (WHITES * octaves() + 1);
        double left = width
                * IntStream.range(lowest(), key)
                        .filter(below -> !Pitches.isBlack(below))
                        .count();
        return Pitches.isBlack(key)
                ? new Rectangle2D.Double(left - 0.33 * width, 0, 0.66 * width, 0.55 * getHeight())
                : new Rectangle2D.Double(left, 0, width, getHeight() - 1.0);
    }

    private int cursorKey() {
        return clamp(cursor, lowest(), highest());
    }

    private void press(int key, int velocity) {
        if (key != pressed) {
            player.keyUp(pressed);
            pressed = key;
            player.keyDown(key, velocity);
        }
    }

    @Override
    protected void draw(Graphics2D g) {
        Set<Integer> held = player.heldKeys();
        g.setFont(Theme.smallFont());
        keys().forEach(key -> drawKey(g, key, held.contains(key)));
    }

    private void drawKey(Graphics2D g, int key, boolean held) {
        Rectangle2D box = shape(key);
        boolean black = Pitches.isBlack(key);
        float corner = Theme.scale(4f);
        RoundRectangle2D outline =
                new RoundRectangle2D.Double(box.getX(), 0, box.getWidth(), box.getHeight(), corner, corner);
        g.setColor(held ? Theme.accent() : black ? Theme.ink() : IVORY);
        g.fill(outline);
        g.setStroke(Drawing.solid(1));
        g.setColor(Theme.faded(Theme.ink(), 0.45));
        g.draw(outline);
        Color ink = held ? Theme.canvas() : black ? IVORY : Theme.ink();
        g.setColor(ink);
        int letter = key - computer.base();
        Point2D label = new Point2D.Double(box.getCenterX(), box.getMaxY() - Theme.scale(black ? 9 : 21));
        if (held) {
            g.fill(Drawing.circle(label, 2.5f));
        } else if (letter >= 0 && letter < ComputerKeyboard.LETTERS.length()) {
            Drawing.centred(g, ComputerKeyboard.LETTERS.substring(letter, letter + 1), label.getX(), label.getY());
        }
        if (cursorShown && key == cursorKey()) {
            double inset = Theme.scale(2);
            g.setStroke(Drawing.solid(2));
            g.draw(new Rectangle2D.Double(
                    box.getX() + inset, inset, box.getWidth() - 2 * inset, box.getHeight() - 2 * inset));
        }
        if (key % Pitches.OCTAVE == 0) {
            g.setColor(Theme.faded(ink, 0.6));
            Drawing.centred(g, Pitches.name(key), box.getCenterX(), box.getMaxY() - Theme.scale(8));
        }
    }

    private final class Mouse extends MouseAdapter {
        @Override
        public void mousePressed(MouseEvent event) {
            requestFocusInWindow(FocusEvent.Cause.MOUSE_EVENT);
            mouseDragged(event);
        }

        @Override
        public void mouseDragged(MouseEvent event) {
            if (SwingUtilities.isLeftMouseButton(event)) {
                Point at = event.getPoint();
                int key = keys().stream().filter(k -> shape(k).contains(at)).reduce(NO_KEY, (under, over) -> over);
                press(
                        key,
                        key == NO_KEY ? 0 : (int) (40 + 87 * at.y / shape(key).getHeight()));
            }
        }

        @Override
        public void mouseReleased(MouseEvent event) {
            press(NO_KEY, 0);
        }
    }

    private final class Keys extends KeyAdapter implements FocusListener {
        @Override
        public void keyPressed(KeyEvent event) {
            if (event.getModifiersEx() != 0) {
                return;
            }
            switch (event.getKeyCode()) {
                case KeyEvent.VK_LEFT -> move(-1);
                case KeyEvent.VK_RIGHT -> move(1);
                case KeyEvent.VK_DOWN -> move(-Pitches.OCTAVE);
                case KeyEvent.VK_UP -> move(Pitches.OCTAVE);
                case KeyEvent.VK_SPACE, KeyEvent.VK_ENTER -> {
                    move(0);
                    press(cursorKey(), computer.velocity());
                }
                default -> {
                    return;
                }
            }
            event.consume();
        }

        private void move(int semitones) {
            cursor = clamp(cursorKey() + semitones, lowest(), highest());
            cursorShown = true;
            describe();
            if (pressed != NO_KEY) {
                press(cursor, computer.velocity());
            }
            repaint();
        }

        @Override
        public void keyReleased(KeyEvent event) {
            if (event.getKeyCode() == KeyEvent.VK_SPACE || event.getKeyCode() == KeyEvent.VK_ENTER) {
                press(NO_KEY, 0);
            }
        }

        @Override
        public void focusGained(FocusEvent event) {
            cursorShown = event.getCause() != FocusEvent.Cause.MOUSE_EVENT;
            repaint();
        }

        @Override
        public void focusLost(FocusEvent event) {
            cursorShown = false;
            press(NO_KEY, 0);
            repaint();
        }
    }
}
