package presetatlas.report.map;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.io.IOException;
import java.io.OutputStream;
import presetatlas.report.Pictures;
import presetatlas.space.Colour;

/** Paints a map with Java 2D. */
final class PngMap {
    private PngMap() {}

    static void write(MapDrawing drawing, OutputStream out) throws IOException {
        Pictures.png(out, drawing.size(), drawing.size(), g -> paint(drawing, g));
    }

    private static void paint(MapDrawing drawing, Graphics2D g) {
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        // Smoothed fills would let the background show between small cells. The borders smooth the edges instead.
        for (MapDrawing.Tile tile : drawing.tiles()) {
            g.setColor(new Color(tile.cell().colour().rgb()));
            g.fill(tile.shape());
        }
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        g.setColor(new Color(Colour.LABEL.rgb()));
        g.setStroke(new BasicStroke((float) drawing.borderWidth(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
        for (MapDrawing.Tile tile : drawing.tiles()) {
            g.draw(tile.shape());
            tile.label().ifPresent(label -> label.paint(g));
        }
        g.setComposite(AlphaComposite.SrcOver.derive((float) MapDrawing.DOT_OPACITY));
        double radius = drawing.dotRadius();
        for (MapDrawing.Tile tile : drawing.tiles()) {
            g.fill(new Ellipse2D.Double(
                    tile.site().getX() - radius, tile.site().getY() - radius, 2 * radius, 2 * radius));
        }
    }
}
