package presetatlas.ui.perform;

import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.geom.Point2D;
import javax.swing.JComponent;
import javax.swing.JLayer;
import javax.swing.SwingUtilities;
import javax.swing.plaf.LayerUI;
import presetatlas.perform.Touch;
import presetatlas.ui.kit.Drawing;
import presetatlas.ui.kit.Theme;

/** A surface with its fingers, which are drawn over it as rings. A pinned one is dotted. */
final class SurfacePanel {
    private final Surface surface;
    private final ActiveTouches fingers;
    private final JLayer<JComponent> view;

    SurfacePanel(Surface surface, Runnable touched) {
        this.surface = surface;
        fingers = new ActiveTouches(touch -> {
            surface.touch(touch);
            if (touch.id() != MouseTouches.MOUSE) {
                surface.pad().repaint();
            }
            touched.run();
        });
        view = new JLayer<>(surface.view(), new Rings());
        MouseTouches.install(surface.pad(), fingers);
    }

    Surface surface() {
        return surface;
    }

    ActiveTouches fingers() {
        return fingers;
    }

    JComponent view() {
        return view;
    }

    void silence() {
        fingers.cancel(id -> true);
        surface.silence();
    }

    private final class Rings extends LayerUI<JComponent> {
        @Override
        public void paint(Graphics graphics, JComponent layer) {
            super.paint(graphics, layer);
            JComponent pad = surface.pad();
            Point corner = SwingUtilities.convertPoint(pad, 0, 0, layer);
            Graphics2D g = Drawing.smooth(graphics);
            g.translate(corner.x, corner.y);
            g.clipRect(0, 0, pad.getWidth(), pad.getHeight());
            for (Touch touch : fingers.held()) {
                if (touch.id() != MouseTouches.MOUSE) {
                    ring(g, MouseTouches.pixel(pad, touch), touch.id() < MouseTouches.MOUSE);
                }
            }
            g.dispose();
        }

        private void ring(Graphics2D g, Point2D centre, boolean pinned) {
            g.setColor(Theme.faded(Theme.canvas(), 0.7));
            g.setStroke(Drawing.solid(5));
            g.draw(Drawing.circle(centre, MouseTouches.RING_RADIUS));
            g.setColor(Theme.text());
            g.setStroke(pinned ? Drawing.dotted(2) : Drawing.solid(2));
            g.draw(Drawing.circle(centre, MouseTouches.RING_RADIUS));
        }
    }
}
