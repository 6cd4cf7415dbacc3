package presetatlas.ui.picture;

import java.awt.Component;
import java.awt.Cursor;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.Icon;
import javax.swing.SwingUtilities;
import javax.swing.ToolTipManager;
import org.jspecify.annotations.Nullable;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.ui.kit.Canvas;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.Drawing;
import presetatlas.ui.kit.Readout;
import presetatlas.ui.kit.Theme;
import presetatlas.ui.picture.StageShape.Handle;

/** Draws an envelope as the engine curves it. It reads its preset when painted, so its owner repaints it. */
public final class EnvelopeView extends Canvas {
    private static final double FINE = 0.1;

    private final Envelope envelope;
    private final Supplier<Preset> preset;
    private final @Nullable Context context;
    private @Nullable Handle active;

    private EnvelopeView(String name, Envelope envelope, Supplier<Preset> preset, @Nullable Context context) {
        super(name);
        this.envelope = envelope;
        this.preset = preset;
        this.context = context;
        setOpaque(false);
        ToolTipManager.sharedInstance().registerComponent(this);
    }

    /** A small picture with its title, for about 140 by 64 pixels. Its tool tip gives the values. */
    public static EnvelopeView small(Envelope envelope, Supplier<Preset> preset) {
        return new EnvelopeView(envelope.title(), envelope, preset, null);
    }

    /** A large picture whose handles edit the current sound, with the original dotted behind it. */
    public static EnvelopeView editable(Envelope envelope, Supplier<Preset> preset, Context context) {
        EnvelopeView view = new EnvelopeView(envelope.title() + " editor", envelope, preset, context);
        MouseAdapter dragging = view.new Dragging(context);
        view.addMouseListener(dragging);
        view.addMouseMotionListener(dragging);
        return view;
    }

    /** An envelope's outline alone, for a button. */
    public static Icon icon(Envelope envelope, Supplier<Preset> preset) {
        return new Icon() {
            @Override
            public void paintIcon(Component on, Graphics graphics, int x, int y) {
                if (envelope.fits(preset.get())) {
                    Graphics2D g = Drawing.smooth(graphics);
                    g.setColor(Theme.accent());
                    g.setStroke(Drawing.solid(1.5f));
                    Rectangle2D plot = new Rectangle2D.Double(x, y + 2, getIconWidth(), getIconHeight() - 4);
                    g.draw(envelope.shape(preset.get(), plot).outline());
                    g.dispose();
                }
            }

            @Override
            public int getIconWidth() {
                return Theme.scale(64);
            }

            @Override
            public int getIconHeight() {
                return Theme.scale(32);
            }
        };
    }

    private StageShape shape(Preset sound) {
        float side = Theme.scale(context == null ? 8f : 14f);
        float top = Theme.scale(context == null ? 24f : 14f);
        float bottom = Theme.scale(context == null ? 7f : 26f);
        return envelope.shape(
                sound,
                new Rectangle2D.Double(
                        side, top, Math.max(1, getWidth() - 2 * side), Math.max(1, getHeight() - top - bottom)));
    }

    private String values(List<Parameter> parameters) {
        return parameters.stream()
                .map(p -> p.label() + " " + Readout.of(p, preset.get().value(p.id())))
                .collect(Collectors.joining(", "));
    }

    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
        return context == null && envelope.fits(preset.get()) ? values(envelope.parameters()) : null;
    }

    @Override
    protected void draw(Graphics2D g) {
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        float arc = Theme.scale(8f);
        g.setColor(Theme.canvas());
        g.fill(new RoundRectangle2D.Double(0, 0, getWidth(), getHeight(), arc, arc));
        if (!envelope.fits(preset.get())) {
            return;
        }
        StageShape shape = shape(preset.get());
        g.setFont(Theme.smallFont());
        if (context == null) {
            g.setColor(Theme.muted());
            String title = Drawing.shortened(
                    envelope.title(), g.getFontMetrics(), shape.plot().getWidth());
            g.drawString(title, Theme.scale(8), Theme.scale(15));
        } else {
            drawGuides(g, shape);
            g.setColor(Theme.muted());
            g.setStroke(Drawing.dotted(1.5f));
            g.draw(shape(context.bench().editing().original()).outline());
        }
        Path2D outline = shape.outline();
        g.setColor(Theme.faded(Theme.accent(), 0.16));
        Path2D filled = new Path2D.Double(outline);
        filled.lineTo(outline.getCurrentPoint().getX(), shape.baseline());
        filled.lineTo(shape.plot().getX(), shape.baseline());
        g.fill(filled);
        g.setColor(Theme.accent());
        g.setStroke(Drawing.solid(context == null ? 1.5f : 2));
        g.draw(outline);
        if (context != null) {
            drawHandles(g, shape);
        }
    }

    private void drawGuides(Graphics2D g, StageShape shape) {
        Rectangle2D plot = shape.plot();
        g.setStroke(Drawing.solid(1));
        g.setColor(Theme.line());
        g.draw(new Line2D.Double(plot.getX(), shape.baseline(), plot.getMaxX(), shape.baseline()));
        for (int stage = 0; stage < shape.stages().size(); stage++) {
            double from = shape.at(stage).getX();
            double to = shape.at(stage + 1).getX();
            g.setColor(Theme.line());
            g.draw(new Line2D.Double(to, plot.getY(), to, plot.getMaxY()));
            g.setColor(Theme.muted());
            double middle = (from + to) / 2;
            if (to - from > Theme.scale(9)) {
                Drawing.centred(g, shape.stages().get(stage), middle, plot.getMaxY() + Theme.scale(15));
            }
        }
    }

    private void drawHandles(Graphics2D g, StageShape shape) {
        g.setStroke(Drawing.solid(1.5f));
        for (Handle handle : shape.handles()) {
            float radius = (handle.bends() ? 3.5f : 5) + (handle.equals(active) ? 1.5f : 0);
            var dot = Drawing.circle(shape.at(handle.phase()), radius);
            g.setColor(handle.bends() ? Theme.canvas() : Theme.text());
            g.fill(dot);
            g.setColor(Theme.accent());
            g.draw(dot);
        }
        if (active != null) {
            Point2D at = shape.at(active.phase());
            double away = Theme.scale(at.getY() < Theme.scale(44) ? 26 : -26);
            String text = values(shape.movedBy(active));
            Drawing.tag(g, text, new Point2D.Double(at.getX(), at.getY() + away), area());
        }
    }

    /** Moves a handle by as much as the pointer has moved since the press, so that taking hold of it changes nothing. */
    private final class Dragging extends MouseAdapter {
        private final Context on;
        private @Nullable StageShape held;
        private Point2D last = new Point2D.Double();
        private double right;
        private double down;

        Dragging(Context on) {
            this.on = on;
        }

        @Override
        public void mouseMoved(MouseEvent event) {
            StageShape shape = shape(preset.get());
            active = shape.handles().stream()
                    .min(Comparator.comparingDouble(
                            handle -> shape.at(handle.phase()).distance(event.getPoint())))
                    .filter(handle -> shape.at(handle.phase()).distance(event.getPoint()) < Theme.scale(16))
                    .orElse(null);
            setCursor(Cursor.getPredefinedCursor(active == null ? Cursor.DEFAULT_CURSOR : Cursor.HAND_CURSOR));
            repaint();
        }

        @Override
        public void mouseExited(MouseEvent event) {
            if (held == null) {
                active = null;
                repaint();
            }
        }

        @Override
        public void mousePressed(MouseEvent event) {
            if (SwingUtilities.isLeftMouseButton(event)) {
                on.playback().endPreview();
                on.bench().endGesture();
                mouseMoved(event);
                held = shape(on.bench().workspace().current());
                last = event.getPoint();
                right = 0;
                down = 0;
            }
        }

        @Override
        public void mouseDragged(MouseEvent event) {
            if (held != null && active != null && isShowing()) {
                double gain = event.isShiftDown() ? FINE : 1;
                right += gain * (event.getX() - last.getX());
                down += gain * (event.getY() - last.getY());
                last = event.getPoint();
                on.bench().editing().set(envelope.title(), held.dragged(active, right, down));
                on.playback().sustain();
            }
        }

        @Override
        public void mouseReleased(MouseEvent event) {
            held = null;
            on.bench().endGesture();
            mouseMoved(event);
        }
    }
}
