package presetatlas.ui.play;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import javax.accessibility.AccessibleState;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import presetatlas.link.ScopeFrame;
import presetatlas.ui.kit.Canvas;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.Drawing;
import presetatlas.ui.kit.Theme;
import presetatlas.ui.kit.Trace;
import presetatlas.workbench.Subscription;
import presetatlas.workbench.playback.SynthOutput;

/** The live waveform and spectrum, side by side. It repaints only while something sounds. */
public final class ScopePanel extends Canvas {
    private static final double RANGE_DECIBELS = 84;

    /** The wave fills the height down to this peak, and shrinks below it, so that a decay is seen to end. */
    private static final float MIN_SCALE = 0.05f;

    private static final float SCALE_FALL = 0.97f;
    private static final Map<Integer, String> GRID = Map.of(100, "100", 1000, "1k", 10_000, "10k");

    private final SynthOutput output;
    private @Nullable Subscription frames;
    private ScopeFrame frame = ScopeFrame.SILENCE;
    private float scale = MIN_SCALE;

    private ScopePanel(SynthOutput output) {
        super("Waveform and spectrum");
        this.output = output;
        setToolTipText("20 ms of the output, scaled to fit, and its spectrum from 30 Hz to 20 kHz and −84 to 0 dB");
    }

    /** One to a window. */
    public static JComponent of(Context context) {
        return new ScopePanel(context.playback().output());
    }

    @Override
    public Dimension getPreferredSize() {
        return new Dimension(Theme.scale(290), Theme.scale(70));
    }

    @Override
    public void addNotify() {
        super.addNotify();
        frames = output.watchScope(this::display);
    }

    @Override
    public void removeNotify() {
        if (frames != null) {
            frames.cancel();
        }
        super.removeNotify();
    }

    private void display(ScopeFrame next) {
        frame = next;
        scale = next.isSilent() ? MIN_SCALE : Math.max(MIN_SCALE, scale * SCALE_FALL);
        for (float sample : next.wave()) {
            scale = Math.max(scale, Math.abs(sample));
        }
        repaint();
    }

    @Override
    protected Optional<AccessibleState> state() {
        return frame.isSilent() ? Optional.empty() : Optional.of(AccessibleState.ACTIVE);
    }

    @Override
    protected void draw(Graphics2D g) {
        double width = (getWidth() - Theme.scale(8)) / 2.0;
        g.setFont(Theme.smallFont());
        g.setStroke(Drawing.solid(1));
        drawWave(g, card(g, 0, width, "Wave"));
        drawSpectrum(g, card(g, getWidth() - width, width, "Spectrum"));
    }

    /** Returns the room below the title. */
    private Rectangle2D card(Graphics2D g, double x, double width, String title) {
        float pad = Theme.scale(6f);
        g.setColor(Theme.canvas());
        g.fill(new RoundRectangle2D.Double(x, 0, width, getHeight(), Theme.scale(8), Theme.scale(8)));
        g.setColor(Theme.muted());
        g.drawString(title, (float) x + pad, Theme.scale(14f));
        return new Rectangle2D.Double(x + pad, Theme.scale(18), width - 2 * pad, getHeight() - Theme.scale(22));
    }

    private void drawWave(Graphics2D g, Rectangle2D box) {
        g.setColor(Theme.line());
        g.draw(new Line2D.Double(box.getX(), box.getCenterY(), box.getMaxX(), box.getCenterY()));
        if (!frame.isSilent()) {
            g.setColor(Theme.accent());
            trace(frame.wave(), -scale, scale, box).line(g, 1);
        }
    }

    private void drawSpectrum(Graphics2D g, Rectangle2D room) {
        Rectangle2D box =
                new Rectangle2D.Double(room.getX(), room.getY(), room.getWidth(), room.getHeight() - Theme.scale(11));
        double octaves = Math.log(ScopeFrame.HIGHEST_HERTZ / ScopeFrame.LOWEST_HERTZ);
        GRID.forEach((hertz, label) -> {
            double x = box.getX() + box.getWidth() * Math.log(hertz / ScopeFrame.LOWEST_HERTZ) / octaves;
            g.setColor(Theme.line());
            g.draw(new Line2D.Double(x, box.getY(), x, box.getMaxY()));
            g.setColor(Theme.muted());
            Drawing.centred(g, label, x, box.getMaxY() + Theme.scale(7));
        });
        g.setColor(Theme.line());
        g.draw(new Line2D.Double(box.getX(), box.getMaxY(), box.getMaxX(), box.getMaxY()));
        if (!frame.isSilent()) {
            g.setColor(Theme.accent());
            trace(frame.spectrum(), -RANGE_DECIBELS, 0, box).filled(g, 1, 0.25);
        }
    }

    private static Trace trace(float[] values, double low, double high, Rectangle2D box) {
        double[] samples = new double[values.length];
        Arrays.setAll(samples, i -> values[i]);
        return Trace.of(box, samples, low, high);
    }
}
