package presetatlas.synth.fm6;

import static presetatlas.synth.fm6.UnitRows.WIDTH;

import presetatlas.synth.parts.Sine;

/** One unit of a voice for the length of a block of scalar code. It is fields, to spare the loop bounds checks. */
final class ScalarUnit {
    private final int unit;
    private float from1;
    private float from2;
    private float from3;
    private float from4;
    private float from5;
    private float from6;
    private float phase;
    private float phaseRise;
    private float amplitude;
    private float amplitudeRise;
    private boolean needed;

    ScalarUnit(int unit) {
        this.unit = unit;
    }

    void load(float[] state) {
        from1 = state[unit];
        from2 = state[WIDTH + unit];
        from3 = state[2 * WIDTH + unit];
        from4 = state[3 * WIDTH + unit];
        from5 = state[4 * WIDTH + unit];
        from6 = state[5 * WIDTH + unit];
        phase = state[UnitRows.PHASE * WIDTH + unit];
        phaseRise = state[UnitRows.PHASE_RISE * WIDTH + unit];
        amplitude = state[UnitRows.AMPLITUDE * WIDTH + unit];
        amplitudeRise = state[UnitRows.AMPLITUDE_RISE * WIDTH + unit];
        needed = state[UnitRows.SCALE * WIDTH + unit] != 0;
    }

    void stepRoutes(float[] state) {
        from1 += state[UnitRows.STEPS * WIDTH + unit];
        from2 += state[(UnitRows.STEPS + 1) * WIDTH + unit];
        from3 += state[(UnitRows.STEPS + 2) * WIDTH + unit];
        from4 += state[(UnitRows.STEPS + 3) * WIDTH + unit];
        from5 += state[(UnitRows.STEPS + 4) * WIDTH + unit];
        from6 += state[(UnitRows.STEPS + 5) * WIDTH + unit];
    }

    /** The operator's value after a share of the block, given the last value of every operator. */
    float next(float share, float y1, float y2, float y3, float y4, float y5, float y6) {
        return needed
                ? Sine.shape(sum(phase + phaseRise * share, y1, y2, y3, y4, y5, y6), amplitude + amplitudeRise * share)
                : 0;
    }

    float sum(float first, float y1, float y2, float y3, float y4, float y5, float y6) {
        return (first + from1 * y1 + from2 * y2) + ((from3 * y3 + from4 * y4) + (from5 * y5 + from6 * y6));
    }
}
