package presetatlas.ui.blend;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import presetatlas.ui.kit.Drawing;
import presetatlas.ui.kit.Theme;

/** The part of a view that stays the same from frame to frame, painted once and then copied. */
final class CachedBackground {
    private @Nullable BufferedImage image;
    private List<Object> paintedFor = List.of();

    /** Covers {@code view}. The painter is called only if the view, the theme or {@code content} has changed. */
    void draw(Graphics2D g, JComponent view, Object content, Consumer<Graphics2D> painter) {
        AffineTransform device = g.getTransform();
        double scale = device.getScaleX();
        List<Object> wanted = List.of(content, view.getSize(), scale, view.getBackground(), Theme.font());
        if (image == null || !wanted.equals(paintedFor)) {
            image = new BufferedImage(
                    (int) Math.max(1, Math.ceil(view.getWidth() * scale)),
                    (int) Math.max(1, Math.ceil(view.getHeight() * scale)),
                    BufferedImage.TYPE_INT_RGB);
            Graphics2D fresh = Drawing.smooth(image.getGraphics());
            fresh.setColor(view.getBackground());
            fresh.fillRect(0, 0, image.getWidth(), image.getHeight());
            fresh.scale(scale, scale);
            painter.accept(fresh);
            fresh.dispose();
            paintedFor = wanted;
        }
        Graphics2D plain = (Graphics2D) g.create();
        plain.setTransform(new AffineTransform());
        plain.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
        plain.drawImage(
                image, (int) Math.round(device.getTranslateX()), (int) Math.round(device.getTranslateY()), null);
        plain.dispose();
    }
}
