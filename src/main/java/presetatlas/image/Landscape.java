package presetatlas.image;

import static presetatlas.math.Bounds.clamp;

/**
 * The test picture: balloons over a mountain lake, with every hue, smooth skies, deep shadows and a highlight. Each
 * pixel is plain arithmetic on its position, so no graphics library can make it differ. The picture is 1 high and 1.5
 * wide, from the top left.
 */
final class Landscape {
    private static final double SHORE = 0.68;
    private static final int[] SKY = {0x2257a8, 0x4f8fd0, 0xa5c4dc, 0xf7d2a0, 0xf79a5a};
    private static final int[] RIDGES = {0x9a8fb4, 0x64709f, 0x3b6377, 0x1f4a3a};
    private static final int[] STRIPES = {0xe03a30, 0xf59322, 0xf8d838, 0x3cae58, 0x2a86d8, 0x8a45b8, 0xf4f0e6};

    /** Centre and radius. */
    private static final double[][] BALLOONS = {{0.44, 0.25, 0.125}, {0.8, 0.17, 0.05}, {1.28, 0.27, 0.032}};

    private final double pixel;
    private final double[] skyline = new double[RIDGES.length];
    private double red;
    private double green;
    private double blue;

    private Landscape(int height) {
        pixel = 1.0 / height;
    }

    static Photo draw(int width, int height) {
        Landscape scene = new Landscape(height);
        int[] pixels = new int[width * height];
        for (int column = 0; column < width; column++) {
            double x = (column + 0.5) / height;
            scene.survey(x);
            for (int row = 0; row < height; row++) {
                pixels[row * width + column] = scene.colourAt(x, (row + 0.5) / height);
            }
        }
        return new Photo(width, height, pixels, false);
    }

    private void survey(double x) {
        for (int i = 0; i < skyline.length; i++) {
            double valley = Math.min(1, 0.3 + 1.1 * Math.abs(x - 1.02));
            double relief = (0.36 - 0.085 * i) * valley * (0.25 + fractal(x * (3 + i), 7.3 * i, 6));
            skyline[i] = SHORE - relief;
        }
        double tree = x * 70 + noise(x * 40, 3);
        double tip = 1 - 2 * Math.abs(tree - Math.floor(tree) - 0.5);
        skyline[skyline.length - 1] -= 0.03 * tip * noise(Math.floor(tree), 11);
    }

    private int colourAt(double x, double y) {
        if (y < SHORE) {
            land(x, y);
        } else {
            double depth = y - SHORE;
            double ripple = noise(x * 9, 150 * Math.sqrt(depth)) - 0.5;
            land(x + 0.09 * depth * ripple, Math.max(0, SHORE - 1.9 * depth + 0.12 * depth * ripple));
            paint(0x0b3550, 0.2 + 1.3 * depth + 0.08 * ripple);
        }
        return 0xff000000 | ((int) (red + 0.5) << 16) | ((int) (green + 0.5) << 8) | (int) (blue + 0.5);
    }

    private void land(double x, double y) {
        double along = Math.min(SKY.length - 1.001, y / 0.6 * (SKY.length - 1));
        paint(SKY[(int) along], 1);
        paint(SKY[(int) along + 1], along - (int) along);
        paint(0xffeadb, 2.4 * (fractal(x * 2.5 + y, y * 13, 4) - 0.52) * (0.3 + y));
        double sun = Math.sqrt((x - 1.04) * (x - 1.04) + (y - 0.5) * (y - 0.5));
        paint(0xffe9a8, 0.95 / (1 + 70 * sun * sun));
        paint(0xfffdf2, (0.036 - sun) / (0.004 + pixel));
        for (int i = 0; i < skyline.length; i++) {
            double below = y - skyline[i];
            if (below > -pixel) {
                double cover = Math.min(1, 0.5 + below / pixel);
                paint(RIDGES[i], cover);
                paint(0x0c1424, cover * 0.3 * fractal(x * 30 + y * 14, y * 22 + i, 2));
                paint(0xf0c0a0, cover * Math.max(0, below) * (2.6 - 0.7 * i));
            }
        }
        for (double[] balloon : BALLOONS) {
            balloon((x - balloon[0]) / balloon[2], (y - balloon[1]) / balloon[2], pixel / balloon[2]);
        }
    }

    /** The position and the size of a pixel are in radii from the balloon's centre. */
    private void balloon(double x, double y, double grain) {
        if (Math.abs(x) > 1.1 || y < -1.1 || y > 1.8) {
            return;
        }
        if (y > 1.3) {
            paint(0x30241c, y < 1.55 ? 0.7 - Math.abs(Math.abs(x) - 0.2 + 0.35 * (y - 1.3)) / (grain + 0.01) : 0);
            paint(0x6b4426, 0.5 + Math.min(0.13 - Math.abs(x), 0.1 - Math.abs(y - 1.62)) / grain);
            return;
        }
        double half = y < 0.6 ? Math.sqrt(Math.max(1e-9, 1 - y * y)) : 0.8 - 0.83 * (y - 0.6);
        double inside = y < 0.6 ? 1 - Math.sqrt(x * x + y * y) : 0.8 * (half - Math.abs(x));
        double cover = clamp(0.5 + inside / grain, 0, 1);
        double turn = clamp(x / half, -1, 1);
        double stripe = 4.5 + 3 * turn + 1.4 * turn * turn * turn;
        paint(STRIPES[((int) stripe + STRIPES.length - 1) % STRIPES.length], cover);
        paint(STRIPES[(int) stripe % STRIPES.length], cover * Math.min(1, (stripe - (int) stripe) / (4 * grain)));
        paint(0x141030, cover * (0.12 * (1 - turn) * (1 - turn) + 0.12 * y));
        paint(0xfff2d0, cover * 0.3 * turn * turn * turn);
    }

    private void paint(int rgb, double opacity) {
        if (opacity > 0) {
            double share = opacity < 1 ? opacity : 1;
            red = (1 - share) * red + share * (rgb >> 16);
            green = (1 - share) * green + share * ((rgb >> 8) & 255);
            blue = (1 - share) * blue + share * (rgb & 255);
        }
    }

    private static double fractal(double x, double y, int octaves) {
        double sum = 0;
        for (int i = 0; i < octaves; i++) {
            sum += noise(x * (1 << i) + 17 * i, y * (1 << i)) / (2 << i);
        }
        return sum;
    }

    /** Value noise from 0 to 1, with a feature about every unit. */
    private static double noise(double x, double y) {
        int column = (int) Math.floor(x);
        int row = (int) Math.floor(y);
        double across = ease(x - column);
        double top = lattice(column, row) * (1 - across) + lattice(column + 1, row) * across;
        double bottom = lattice(column, row + 1) * (1 - across) + lattice(column + 1, row + 1) * across;
        return top + (bottom - top) * ease(y - row);
    }

    private static double ease(double t) {
        return t * t * (3 - 2 * t);
    }

    private static double lattice(int column, int row) {
        int hash = column * 0x2c1b3c6d + row * 0x297a2d39 + 0x5bd1;
        hash = (hash ^ (hash >>> 15)) * 0x7a3c9e55;
        return ((hash ^ (hash >>> 13)) & 0xffff) / 65536.0;
    }
}
