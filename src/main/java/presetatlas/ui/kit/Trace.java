package presetatlas.ui.kit;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;

/**
 * The graph of evenly spaced samples. Stroking a path of hundreds of points takes Java a millisecond or more, and a
 * frame has a dozen. A graph crosses each column of pixels once, so here it is shaded column by column instead.
 */
public final class Trace {
    /** Each column is shaded in this many slices, which smooths steep edges. */
    private static final int SLICES = 4;

    /** A square pen draws slopes thicker than a round one, so it is a little smaller. */
    private static final double PEN = 0.9;

    private final Rectangle2D box;
    private final double[] heights;

    private Trace(Rectangle2D box, double[] heights) {
        this.box = box;
        this.heights = heights;
    }

    /** At least two samples across {@code box}, with {@code low} at its bottom and {@code high} at its top. */
    public static Trace of(Rectangle2D box, double[] samples, double low, double high) {
        double[] heights = new double[samples.length];
        for (int i = 0; i < heights.length; i++) {
            double share = (samples[i] - low) / (high - low);
            heights[i] = share > 0 ? Math.min(1, share) : 0;
        }
        return new Trace(box, heights);
    }

    /** Draws the line in the current colour. Its width is in pixels before the interface's zoom. */
    public void line(Graphics2D g, float width) {
        draw(g, width, 0);
    }

    /** The same, over a wash of that colour down to the bottom of the box. */
    public void filled(Graphics2D g, float width, double opacity) {
        draw(g, width, opacity);
    }

    private void draw(Graphics2D g, float width, double wash) {
        Rectangle2D pixels = g.getTransform().createTransformedShape(box).getBounds2D();
        double pen = PEN * Theme.scale(width) * g.getTransform().getScaleX();
        int margin = (int) Math.ceil(pen / 2);
        int left = (int) Math.floor(pixels.getX()) - margin;
        int top = (int) Math.floor(pixels.getY()) - margin;
        int columns = (int) Math.ceil(pixels.getMaxX()) + margin - left;
        int rows = (int) Math.ceil(pixels.getMaxY()) + margin - top;
        if (pixels.isEmpty()) {
            return;
        }
        pixels.setRect(pixels.getX() - left, pixels.getY() - top, pixels.getWidth(), pixels.getHeight());
        // X11 has no quick way to draw a premultiplied image.
        BufferedImage image = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_ARGB);
        int colour = g.getColor().getRGB() & 0xFFFFFF;
        float opacity = (float) g.getColor().getAlpha() / SLICES;
        int[] data = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        float[] cover = new float[rows];
        for (int column = 0; column < columns; column++) {
            Arrays.fill(cover, 0);
            for (int slice = 0; slice < SLICES; slice++) {
                shadeSlice(cover, pixels, column + (slice + 0.5) / SLICES, pen, wash);
            }
            for (int row = 0; row < rows; row++) {
                data[row * columns + column] = Math.min(255, (int) (cover[row] * opacity + 0.5f)) << 24 | colour;
            }
        }
        Graphics2D plain = (Graphics2D) g.create();
        plain.setTransform(new AffineTransform());
        plain.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
        plain.drawImage(image, left, top, null);
        plain.dispose();
    }

    /** Adds what the pen covers of a thin slice at {@code x}: the graph's range within half a pen of it. */
    private void shadeSlice(float[] cover, Rectangle2D pixels, double x, double pen, double wash) {
        double perPixel = (heights.length - 1) / pixels.getWidth();
        double from = Math.max(0, (x - pen / 2 - pixels.getX()) * perPixel);
        double to = Math.min(heights.length - 1, (x + pen / 2 - pixels.getX()) * perPixel);
        if (from > to) {
            return;
        }
        double lowest = Math.min(heightAt(from), heightAt(to));
        double highest = Math.max(heightAt(from), heightAt(to));
        for (int i = (int) from + 1; i < to; i++) {
            lowest = Math.min(lowest, heights[i]);
            highest = Math.max(highest, heights[i]);
        }
        double under = pixels.getMaxY() - lowest * pixels.getHeight() + pen / 2;
        add(cover, pixels.getMaxY() - highest * pixels.getHeight() - pen / 2, under, 1);
        if (wash > 0) {
            add(cover, under, pixels.getMaxY(), (float) wash);
        }
    }

    private double heightAt(double place) {
        int before = Math.min((int) place, heights.length - 2);
        return heights[before] + (place - before) * (heights[before + 1] - heights[before]);
    }

    private static void add(float[] cover, double from, double to, float weight) {
        if (from >= to) {
            return;
        }
        int first = Math.max(0, (int) from);
        int last = Math.min(cover.length - 1, (int) to);
        for (int row = first; row <= last; row++) {
            cover[row] += weight;
        }
        cover[first] -= weight * (float) (from - first);
        cover[last] -= weight * (float) (last + 1 - to);
    }
}
