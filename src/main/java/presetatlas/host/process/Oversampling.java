package presetatlas.host.process;

/**
 * A low sample rate is made from a multiple of it. Plug-ins are written for 44.1 kHz and more, and below that their
 * filters may change their sound or become unstable.
 */
record Oversampling(int factor) {
    private static final int MIN_RATE = 44_100;

    /** On each side of the windowed sinc. It is flat to about three quarters of the band. */
    private static final int ZERO_CROSSINGS = 12;

    static Oversampling forRate(int sampleRate) {
        return new Oversampling((MIN_RATE + sampleRate - 1) / sampleRate);
    }

    /** The first {@code frames} at the low rate, with no delay. */
    float[] reduce(float[] samples, int frames) {
        if (factor == 1) {
            return samples;
        }
        int reach = ZERO_CROSSINGS * factor;
        // Every factor'th tap is zero, and is left out.
        int[] offsets = new int[reach - ZERO_CROSSINGS];
        float[] taps = new float[offsets.length];
        for (int k = 0; k < taps.length; k++) {
            offsets[k] = k + 1 + k / (factor - 1);
            double turn = Math.PI * offsets[k] / reach;
            double blackman = 0.42 + 0.5 * Math.cos(turn) + 0.08 * Math.cos(2 * turn);
            taps[k] = (float) (blackman * Math.sin(Math.PI * offsets[k] / factor) / (Math.PI * offsets[k]));
        }
        float[] padded = new float[frames * factor + 2 * reach];
        System.arraycopy(samples, 0, padded, reach, Math.min(samples.length, frames * factor));
        float[] reduced = new float[frames];
        for (int i = 0; i < frames; i++) {
            int centre = reach + i * factor;
            float sum = padded[centre] / factor;
            for (int k = 0; k < taps.length; k++) {
                sum += taps[k] * (padded[centre - offsets[k]] + padded[centre + offsets[k]]);
            }
            reduced[i] = sum;
        }
        return reduced;
    }
}
