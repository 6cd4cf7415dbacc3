package presetatlas.ui.blend;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import javax.swing.JComponent;
import presetatlas.ui.kit.Drawing;
import presetatlas.ui.kit.Theme;

/** The rounded ground of the pad and the history. */
final class RoundedGround {
    private RoundedGround() {}

    static Shape rounded(Rectangle2D box) {
        float arc = Theme.scale(12f);
        return new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight(), arc, arc);
    }

    static void fill(Graphics2D g, Rectangle2D box) {
        g.setColor(Theme.canvas());
        g.fill(rounded(box));
    }

    /** Outlines {@code box} if {@code view} has the focus. */
    static void focus(Graphics2D g, JComponent view, Rectangle2D box) {
        if (view.isFocusOwner()) {
            Rectangle inner = box.getBounds();
            inner.grow(-Theme.scale(1), -Theme.scale(1));
            g.setColor(Theme.accent());
            g.setStroke(Drawing.solid(2));
            g.draw(rounded(inner));
        }
    }
}
