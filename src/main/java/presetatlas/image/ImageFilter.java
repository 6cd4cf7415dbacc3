package presetatlas.image;

import static presetatlas.math.Bounds.clamp;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.Stream;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/**
 * Lays a colour-graded copy of a picture over a mix of the picture and its greys, through a Gaussian mask. No pixel
 * moves, and the mask is in shares of the picture, so every size looks alike. The equations are in docs/image.md.
 */
public final class ImageFilter {
    private static final List<String> CHANNELS = List.of("red", "green", "blue");
    private static final List<String> IDS = Stream.concat(
                    CHANNELS.stream().flatMap(c -> Stream.of(c + ".low", c + ".high", c + ".gamma")),
                    Stream.of(
                            "background.colour",
                            "background.grey",
                            "mask.x",
                            "mask.y",
                            "mask.width",
                            "mask.height",
                            "mask.angle",
                            "mask.centre",
                            "mask.edge"))
            .toList();

    private final float[][] curves = new float[CHANNELS.size()][256];
    private final float colour;
    private final float grey;
    private final double centreX;
    private final double centreY;
    private final double sigmaAlong;
    private final double sigmaAcross;
    private final double cos;
    private final double sin;
    private final double centreOpacity;
    private final double edgeOpacity;

    private ImageFilter(Preset preset) {
        for (int c = 0; c < curves.length; c++) {
            double low = share(preset, CHANNELS.get(c) + ".low");
            double high = share(preset, CHANNELS.get(c) + ".high");
            double gamma = Math.pow(4, 2 * share(preset, CHANNELS.get(c) + ".gamma") - 1);
            // Limits that cross give a negative, and limits that meet give a threshold.
            double range = high == low ? 1e-9 : high - low;
            for (int level = 0; level < 256; level++) {
                curves[c][level] = (float) (255 * Math.pow(unit((level / 255.0 - low) / range), gamma));
            }
        }
        colour = (float) share(preset, "background.colour");
        grey = (float) share(preset, "background.grey");
        centreX = share(preset, "mask.x");
        centreY = share(preset, "mask.y");
        sigmaAlong = 0.05 * Math.pow(40, share(preset, "mask.width"));
        sigmaAcross = 0.05 * Math.pow(40, share(preset, "mask.height"));
        double angle = Math.PI * (share(preset, "mask.angle") - 0.5);
        cos = Math.cos(angle);
        sin = Math.sin(angle);
        centreOpacity = share(preset, "mask.centre");
        edgeOpacity = share(preset, "mask.edge");
    }

    /** Whether {@code schema} has all of the filter's parameters, whatever their order and weights. */
    public static boolean accepts(Schema schema) {
        return IDS.stream().allMatch(schema::has);
    }

    /** @throws IllegalArgumentException if the preset lacks one of the filter's parameters */
    public static ImageFilter of(Preset preset) {
        return new ImageFilter(preset);
    }

    private static double share(Preset preset, String id) {
        return unit(preset.value(id));
    }

    private static double unit(double value) {
        return clamp(value, 0, 1);
    }

    /** The filtered picture, at its own size and with its own transparency. */
    public BufferedImage apply(Photo photo) {
        int width = photo.width();
        BufferedImage result = photo.blank();
        int[] row = new int[width];
        float[] rgb = new float[3 * width];
        for (int y = 0; y < photo.height(); y++) {
            filterRow(photo, y, rgb, 0);
            for (int x = 0; x < width; x++) {
                row[x] = (photo.argb(x, y) & 0xff000000)
                        | (Math.round(rgb[3 * x]) << 16)
                        | (Math.round(rgb[3 * x + 1]) << 8)
                        | Math.round(rgb[3 * x + 2]);
            }
            result.getRaster().setDataElements(0, y, width, 1, row);
        }
        return result;
    }

    /** Red, green and blue of every pixel from 0 to 255, not rounded, so that the smallest change shows. */
    float[] levels(Photo photo) {
        float[] rgb = new float[3 * photo.width() * photo.height()];
        for (int y = 0; y < photo.height(); y++) {
            filterRow(photo, y, rgb, 3 * y * photo.width());
        }
        return rgb;
    }

    private void filterRow(Photo photo, int y, float[] rgb, int offset) {
        double down = (y + 0.5) / photo.height() - centreY;
        for (int x = 0; x < photo.width(); x++) {
            double right = (x + 0.5) / photo.width() - centreX;
            double along = (right * cos + down * sin) / sigmaAlong;
            double across = (down * cos - right * sin) / sigmaAcross;
            float opacity = (float)
                    (edgeOpacity + (centreOpacity - edgeOpacity) * Math.exp(-(along * along + across * across) / 2));
            int pixel = photo.argb(x, y);
            // The luma of ITU-R BT.601.
            float luma = 0.299f * ((pixel >> 16) & 255) + 0.587f * ((pixel >> 8) & 255) + 0.114f * (pixel & 255);
            for (int c = 0; c < 3; c++) {
                int level = (pixel >> (16 - 8 * c)) & 255;
                float mixed = colour * level + grey * luma;
                float background = mixed < 255 ? mixed : 255;
                rgb[offset + 3 * x + c] = background + opacity * (curves[c][level] - background);
            }
        }
    }
}
