package presetatlas.ui.sound;

import static presetatlas.math.Bounds.clamp;

import com.formdev.flatlaf.ui.FlatSliderUI;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Line2D;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import javax.swing.JSlider;
import javax.swing.KeyStroke;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.Drawing;
import presetatlas.ui.kit.Theme;
import presetatlas.ui.kit.Widgets;

/**
 * A slider that fills from its centre, to which a double click or Delete returns it. Where it has no further effect,
 * its track is dotted beyond a stop.
 */
final class MacroSlider extends JSlider {
    private static final int LIMIT = 200;

    private final double travel;
    private double leftReach = 1;
    private double rightReach = 1;
    private boolean following;

    /**
     * @param travel the position at the right end
     * @param keyStep how far an arrow key moves it
     */
    MacroSlider(double travel, double keyStep) {
        super(-LIMIT, LIMIT, 0);
        this.travel = travel;
        int notches = (int) Math.round(keyStep / travel * LIMIT);
        Widgets.styled(this, "thumbSize: 10,10; focusWidth: 2");
        addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                if (event.getClickCount() == 2) {
                    setValue(0);
                }
            }
        });
        Map.of("LEFT", -notches, "DOWN", -notches, "RIGHT", notches, "UP", notches)
                .forEach((key, step) -> registerKeyboardAction(
                        event -> setValue(getValue() + step), KeyStroke.getKeyStroke(key), WHEN_FOCUSED));
        registerKeyboardAction(event -> setValue(0), KeyStroke.getKeyStroke("DELETE"), WHEN_FOCUSED);
    }

    /** Shows {@code position}, and gives each move by the user to {@code turn} and makes it heard. */
    void connect(Context context, Supplier<Double> position, DoubleConsumer turn) {
        addChangeListener(event -> {
            if (!following) {
                turn.accept(getValue() * travel / LIMIT);
                context.playback().sustain();
                if (!getValueIsAdjusting()) {
                    context.bench().endGesture();
                }
            }
        });
        context.bench().watch(position, now -> {
            following = true;
            setValue((int) Math.round(now / travel * LIMIT));
            following = false;
        });
    }

    /** The share of each side that has an effect. */
    void setReach(double left, double right) {
        leftReach = left;
        rightReach = right;
        repaint();
    }

    /** A position with its sign, by a format such as "%.1f". */
    static String text(String format, double position) {
        return (position > 0 ? "+" : position < 0 ? "−" : "") + String.format(Locale.ROOT, format, Math.abs(position));
    }

    private static void paintBeyond(Graphics2D g, double stop, double end, double y) {
        if (Math.abs(end - stop) > Theme.scale(2)) {
            g.setStroke(Drawing.dotted(1));
            g.draw(new Line2D.Double(stop, y, end, y));
            g.setStroke(Drawing.solid(2));
            g.draw(new Line2D.Double(stop, y - Theme.scale(4), stop, y + Theme.scale(4)));
        }
    }

    @Override
    public void updateUI() {
        setUI(new FlatSliderUI() {
            @Override
            public void paintTrack(Graphics graphics) {
                Graphics2D g = Drawing.smooth(graphics);
                double y = thumbRect.getCenterY();
                double centre = xPositionForValue(0);
                double left = centre - leftReach * (centre - trackRect.getMinX());
                double right = centre + rightReach * (trackRect.getMaxX() - centre);
                g.setStroke(Drawing.solid(3));
                g.setColor(trackColor);
                g.draw(new Line2D.Double(left, y, right, y));
                g.setColor(Theme.accent());
                g.draw(new Line2D.Double(centre, y, clamp(thumbRect.getCenterX(), left, right), y));
                g.setColor(Theme.muted());
                paintBeyond(g, left, trackRect.getMinX(), y);
                paintBeyond(g, right, trackRect.getMaxX(), y);
                g.setStroke(Drawing.solid(1));
                g.draw(new Line2D.Double(centre, y - Theme.scale(3), centre, y + Theme.scale(3)));
                g.dispose();
            }

            @Override
            public void setThumbLocation(int x, int y) {
                super.setThumbLocation(x, y);
                // The fill may change anywhere between the thumb and the centre.
                slider.repaint();
            }
        });
    }
}
