package presetatlas.synth.dx7;

import presetatlas.synth.dx7.Dx7Indices.Global;
import presetatlas.synth.parts.Sine;

/** The low-frequency oscillator, with its delay and its depths. The figures are those published with msfa. */
final class Lfo {
    /** The DX7 counts speeds and delays in multiples of this, in Hz. */
    private static final double TICK_HERTZ = 1 / (15.5 * 11);

    /** The swing at each pitch sensitivity and full depth, in 256ths of an octave either way. */
    private static final int[] PITCH_SWINGS = {0, 10, 20, 33, 55, 92, 153, 255};

    private final Patch patch;
    private double hertz;
    private double silentSeconds;
    private double swellSeconds;
    private double pitchDepth;
    private double ampDepth;
    private double phase;
    private double age;
    private long noise;
    private double wave;
    private double swell;

    Lfo(Patch patch) {
        this.patch = patch;
    }

    /** Without key sync, it goes on from where the last note left it. */
    void start(long seed) {
        change();
        age = 0;
        noise = seed;
        draw();
        if (patch.get(Global.LFO_SYNC) == 1) {
            phase = 0.5;
        }
    }

    void change() {
        hertz = hertz(patch.get(Global.LFO_SPEED));
        int haste = 99 - patch.get(Global.LFO_DELAY);
        int ticks = (16 + haste % 16) * (2 << (haste / 16));
        silentSeconds = haste == 99 ? 0 : 0.5 / (TICK_HERTZ * ticks);
        swellSeconds = haste == 99 ? 0 : 0.5 / (TICK_HERTZ * 128 * Math.max(1, ticks / 128));
        pitchDepth =
                toByte(patch.get(Global.LFO_PITCH_DEPTH)) * PITCH_SWINGS[patch.get(Global.PITCH_MOD_SENS)] / 65536.0;
        ampDepth = toByte(patch.get(Global.LFO_AMP_DEPTH)) / 256.0;
    }

    /** It follows the speeds measured on hardware that Dexed lists, and like Dexed runs 3 % above them. */
    static double hertz(int speed) {
        int count = Math.max(1, toByte(speed));
        return TICK_HERTZ * count * (11 + Math.max(0, count - 160) / 4);
    }

    /** Stretches 0 to 99 over 0 to 255. */
    private static int toByte(int setting) {
        return setting * 165 / 64;
    }

    void advance(double seconds) {
        age += seconds;
        phase += hertz * seconds;
        if (phase >= 1) {
            phase -= Math.floor(phase);
            draw();
        }
        double late = age - silentSeconds;
        swell = late >= swellSeconds ? 1 : late <= 0 ? 0 : late / swellSeconds;
        double ramp = phase < 0.5 ? 2 * phase : 2 * phase - 2;
        wave = switch (patch.get(Global.LFO_WAVE)) {
            case 0 -> 2 * Math.abs(ramp) - 1;
            case 1 -> -ramp;
            case 2 -> ramp;
            case 3 -> phase < 0.5 ? 1 : -1;
            case 4 -> Sine.of((float) phase);
            default -> noise * 0x1p-63;
        };
    }

    /** Knuth's MMIX generator. */
    private void draw() {
        noise = noise * 6364136223846793005L + 1442695040888963407L;
    }

    /** The wave within ±1, after the delay and before the depths. */
    double value() {
        return wave * swell;
    }

    double octaves() {
        return pitchDepth * value();
    }

    /** How far sensitive operators are turned down, from 0 to 1. The top of the wave leaves them alone. */
    double dip() {
        return ampDepth * swell * (1 - wave) / 2;
    }
}
