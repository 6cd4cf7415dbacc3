package presetatlas.image;

import static presetatlas.math.Bounds.clamp;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.Raster;

/** A picture to filter, in 8-bit sRGB. It is immutable. */
public final class Photo {
    private final int width;
    private final int height;
    private final int[] pixels;
    private final boolean transparent;

    Photo(int width, int height, int[] pixels, boolean transparent) {
        this.width = width;
        this.height = height;
        this.pixels = pixels;
        this.transparent = transparent;
    }

    /** The generated test picture, 1,536 by 1,024 pixels. It is the same on every machine. */
    public static Photo sample() {
        return Sample.PHOTO;
    }

    /** The test picture drawn {@code width} pixels wide, which for a small one is much quicker than scaling it. */
    public static Photo sample(int width) {
        if (width < 2 || width > 8192) {
            throw new IllegalArgumentException("width must be from 2 to 8192 pixels, not " + width);
        }
        return Landscape.draw(width, width * 2 / 3);
    }

    public static Photo of(BufferedImage image) {
        int width = image.getWidth();
        int height = image.getHeight();
        int[] pixels = image.getRGB(0, 0, width, height, null, 0, width);
        if (image.getColorModel() instanceof ComponentColorModel model
                && model.getColorSpace().getType() == ColorSpace.TYPE_GRAY) {
            // Java takes greys for linear light and so brightens them, which no picture viewer does.
            Raster raster = image.getRaster();
            Object element = null;
            float[] shares = new float[model.getNumComponents()];
            for (int i = 0; i < pixels.length; i++) {
                element = raster.getDataElements(i % width, i / width, element);
                model.getNormalizedComponents(element, shares, 0);
                pixels[i] = (pixels[i] & 0xff000000) | (0x010101 * Math.round(255 * clamp(shares[0], 0, 1)));
            }
        }
        return new Photo(width, height, pixels, image.getColorModel().hasAlpha());
    }

    /** This picture turned and mirrored as an Exif orientation from 1 to 8 asks. Any other leaves it alone. */
    Photo upright(int orientation) {
        if (orientation < 2 || orientation > 8) {
            return this;
        }
        boolean swap = orientation >= 5;
        boolean fromRight = orientation == 2 || orientation == 3 || orientation >= 7;
        boolean fromBottom = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
        int[] turned = new int[pixels.length];
        for (int y = 0; y < height; y++) {
            int down = fromBottom ? height - 1 - y : y;
            for (int x = 0; x < width; x++) {
                turned[swap ? x * height + y : y * width + x] = argb(fromRight ? width - 1 - x : x, down);
            }
        }
        return new Photo(swap ? height : width, swap ? width : height, turned, transparent);
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    int argb(int x, int y) {
        return pixels[y * width + x];
    }

    BufferedImage blank() {
        return new BufferedImage(width, height, transparent ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
    }

    /** The picture as it is, in an image that is the caller's own. */
    public BufferedImage toImage() {
        BufferedImage image = blank();
        image.getRaster().setDataElements(0, 0, width, height, pixels);
        return image;
    }

    /** This picture if it fits, or else a copy in proportion that does, each pixel the mean of those it replaces. */
    public Photo within(int maxWidth, int maxHeight) {
        double scale = Math.min((double) maxWidth / width, (double) maxHeight / height);
        if (scale >= 1) {
            return this;
        }
        int w = (int) Math.max(1, Math.round(width * scale));
        int h = (int) Math.max(1, Math.round(height * scale));
        int[] small = new int[w * h];
        for (int y = 0; y < h; y++) {
            for (int x = 0; x < w; x++) {
                small[y * w + x] =
                        mean(edge(x, w, width), edge(x + 1, w, width), edge(y, h, height), edge(y + 1, h, height));
            }
        }
        return new Photo(w, h, small, transparent);
    }

    private static int edge(int index, int count, int size) {
        return (int) ((long) index * size / count);
    }

    /** Colours count by their opacity, so that what cannot be seen does not tint its neighbours. */
    private int mean(int left, int right, int top, int bottom) {
        long alpha = 0;
        long red = 0;
        long green = 0;
        long blue = 0;
        for (int y = top; y < bottom; y++) {
            for (int x = left; x < right; x++) {
                int pixel = argb(x, y);
                long opacity = (pixel >> 24) & 255L;
                alpha += opacity;
                red += opacity * ((pixel >> 16) & 255);
                green += opacity * ((pixel >> 8) & 255);
                blue += opacity * (pixel & 255);
            }
        }
        long count = (long) (right - left) * (bottom - top);
        return alpha == 0
                ? 0
                : (share(alpha, count) << 24)
                        | (share(red, alpha) << 16)
                        | (share(green, alpha) << 8)
                        | share(blue, alpha);
    }

    private static int share(long sum, long count) {
        return (int) ((sum + count / 2) / count);
    }

    private static final class Sample {
        static final Photo PHOTO = sample(1536);
    }
}
