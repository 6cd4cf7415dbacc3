package presetatlas.space;

/**
 * Turns three coordinates into a colour through Ottosson's Oklab, in which equal steps look about equally large. Two
 * coordinates span the plane of hue and chroma, and the third a band of lightness on which {@link Colour#LABEL} can be
 * read. The mapping is continuous, so that the blending pad has no seams.
 */
final class Palette {
    private static final double MIDDLE_LIGHTNESS = 0.79;
    private static final double LIGHTNESS_REACH = 0.075;
    private static final double MAX_CHROMA = 0.135;

    /** Turns the plane so that the first coordinate runs from blue to amber, which most colour-blind eyes tell apart. */
    private static final double FIRST_HUE = Math.toRadians(65);

    private static final int GAMUT_STEPS = 10;

    private Palette() {}

    /** Each coordinate lies between -1 and 1. */
    static Colour at(double warmth, double tint, double light) {
        double lightness = MIDDLE_LIGHTNESS + LIGHTNESS_REACH * light;
        double hue = FIRST_HUE + Math.atan2(tint, warmth);
        // The root keeps the grey middle of the plane small.
        double chroma = MAX_CHROMA * Math.sqrt(Math.max(Math.abs(warmth), Math.abs(tint)));
        double a = chroma * Math.cos(hue);
        double b = chroma * Math.sin(hue);
        double kept = shareInGamut(lightness, a, b);
        Linear colour = Linear.ofOklab(lightness, kept * a, kept * b);
        return new Colour(encode(colour.red), encode(colour.green), encode(colour.blue));
    }

    /** Giving up chroma keeps the hue and the lightness, which clipping each channel would not. */
    private static double shareInGamut(double lightness, double a, double b) {
        if (Linear.ofOklab(lightness, a, b).inGamut()) {
            return 1;
        }
        double share = 0;
        for (int step = 1; step <= GAMUT_STEPS; step++) {
            double tried = share + Math.scalb(1.0, -step);
            if (Linear.ofOklab(lightness, tried * a, tried * b).inGamut()) {
                share = tried;
            }
        }
        return share;
    }

    /** The sRGB transfer function. */
    private static int encode(double linear) {
        double encoded = linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
        return (int) Math.round(255 * encoded);
    }

    private record Linear(double red, double green, double blue) {
        /** The coefficients are the two matrices that define Oklab. */
        static Linear ofOklab(double lightness, double a, double b) {
            double l = cube(lightness + 0.3963377774 * a + 0.2158037573 * b);
            double m = cube(lightness - 0.1055613458 * a - 0.0638541728 * b);
            double s = cube(lightness - 0.0894841775 * a - 1.2914855480 * b);
            return new Linear(
                    4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s,
                    -1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s,
                    -0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s);
        }

        private static double cube(double x) {
            return x * x * x;
        }

        boolean inGamut() {
            return Math.min(red, Math.min(green, blue)) >= 0 && Math.max(red, Math.max(green, blue)) <= 1;
        }
    }
}
