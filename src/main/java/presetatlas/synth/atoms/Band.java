package presetatlas.synth.atoms;

/** Where in frequency atoms fall, and how the inverse auditory filter weights them there. */
final class Band {
    private static final double MIN_HERTZ = 20;
    private static final double MAX_HERTZ = 20_000;

    /** The number of critical bands below a frequency goes with the logarithm of it plus this (Glasberg and Moore). */
    private static final double ERB_KNEE_HERTZ = 229;

    /** The inverse filter rises no further below this, where it would only fill the headroom with rumble. */
    private static final double SHELF_HERTZ = 60;

    /** The share of the inverse A-weighting that the softest and the hardest note get: loud sounds are heard flatter. */
    private static final double SOFT_STRENGTH = 0.9;

    private static final double HARD_STRENGTH = 0.4;
    private static final int QUANTILES = 8;

    private double low;
    private double high;
    private double logRatio;
    private double perceptual;
    private double strength;
    private double scale = 1;

    /**
     * @param centre in Hz
     * @param span in octaves
     * @param force how hard the note was struck, from 0 to 1
     */
    void aim(double centre, double span, double newPerceptual, double force) {
        double reach = Math.pow(2, span / 2);
        low = Math.max(MIN_HERTZ, Math.min(MAX_HERTZ, centre) / reach);
        high = Math.min(MAX_HERTZ, Math.max(MIN_HERTZ, centre) * reach);
        logRatio = Math.log((high + ERB_KNEE_HERTZ) / (low + ERB_KNEE_HERTZ));
        perceptual = newPerceptual;
        strength = perceptual * (SOFT_STRENGTH + force * (HARD_STRENGTH - SOFT_STRENGTH));
        scale = 1;
        double power = 0;
        for (int i = 0; i < QUANTILES; i++) {
            double weight = weight(hertz((i + 0.5) / QUANTILES));
            power += weight * weight / QUANTILES;
        }
        scale = 1 / Math.sqrt(power);
    }

    /** The frequency below which this share of the atoms falls. */
    double hertz(double share) {
        double even = low + share * (high - low);
        if (perceptual == 0) {
            return even;
        }
        double critical = (low + ERB_KNEE_HERTZ) * Math.exp(share * logRatio) - ERB_KNEE_HERTZ;
        return even + perceptual * (critical - even);
    }

    /** The factor on an atom's amplitude, whose mean square over the band is about 1. */
    double weight(double hertz) {
        if (strength == 0) {
            return 1;
        }
        double s = Math.max(SHELF_HERTZ, hertz) * Math.max(SHELF_HERTZ, hertz);
        // The poles of the A-weighting of IEC 61672.
        double heard = 12_194.0
                * 12_194
                * s
                * s
                / ((s + 20.6 * 20.6) * Math.sqrt((s + 107.7 * 107.7) * (s + 737.9 * 737.9)) * (s + 12_194.0 * 12_194));
        return scale * Math.pow(heard, -strength);
    }
}
