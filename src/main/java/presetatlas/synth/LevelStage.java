package presetatlas.synth;

/**
 * The listener's volume, after a ceiling on loudness. Loudness is the power of both channels, weighted roughly as in
 * ITU-R BS.1770 and averaged over a fifth of a second. Below the ceiling the gain is exactly the volume.
 */
final class LevelStage {
    /** In LUFS, before the volume: 10 dB above a note of a built-in preset, which leaves room for chords. */
    static final double CEILING_LUFS = -16;

    private static final double CEILING_POWER = Math.pow(10, (CEILING_LUFS + 0.691) / 10);
    private static final double AVERAGE_SECONDS = 0.2;

    /** The long average is late, so a short one catches an onset. An attack may have this much more power: 6 dB. */
    private static final double ONSET_ALLOWANCE = 4;

    private static final double ONSET_SECONDS = 0.02;
    private static final double GLIDE_SECONDS = 0.004;
    private static final double RUMBLE_HERTZ = 60;
    private static final double SHELF_HERTZ = 1500;

    /** Lifts the treble by 4 dB. */
    private static final double SHELF_LIFT = 0.585;

    private final Weighting leftWeighting;
    private final Weighting rightWeighting;
    private final double averaging;
    private final double onsetAveraging;
    private final double gliding;
    private volatile double volume = 1;
    private volatile boolean capped;
    private double power;
    private double onsetPower;
    private double gain = 1;

    LevelStage(int sampleRate) {
        leftWeighting = new Weighting(sampleRate);
        rightWeighting = new Weighting(sampleRate);
        averaging = 1 - Math.exp(-Voice.BLOCK / (AVERAGE_SECONDS * sampleRate));
        onsetAveraging = 1 - Math.exp(-Voice.BLOCK / (ONSET_SECONDS * sampleRate));
        gliding = 1 - Math.exp(-Voice.BLOCK / (GLIDE_SECONDS * sampleRate));
    }

    /** Any thread may set the volume, as a factor. */
    void volume(double factor) {
        volume = factor;
    }

    void capLoudness() {
        capped = true;
    }

    void process(float[] left, float[] right) {
        double aim = volume;
        if (capped) {
            // The floor keeps both averages from becoming denormal.
            double now = leftWeighting.power(left) + rightWeighting.power(right) + 1e-20;
            onsetPower += onsetAveraging * (now - onsetPower);
            // Once over the ceiling, the long average rises as fast as the short one.
            double pace = power > CEILING_POWER && onsetPower > power ? onsetAveraging : averaging;
            power = Math.max(power + pace * (onsetPower - power), onsetPower / ONSET_ALLOWANCE);
            aim *= power > CEILING_POWER ? Math.sqrt(CEILING_POWER / power) : 1;
        }
        double next = Math.abs(aim - gain) < 1e-5 ? aim : gain + gliding * (aim - gain);
        float step = (float) ((next - gain) / Voice.BLOCK);
        for (int i = 0; i < Voice.BLOCK; i++) {
            float factor = (float) gain + step * i;
            left[i] *= factor;
            right[i] *= factor;
        }
        gain = next;
    }

    private static final class Weighting {
        private final double rumbleShare;
        private final double shelfShare;
        private double rumble;
        private double body;

        Weighting(int sampleRate) {
            rumbleShare = 1 - Math.exp(-2 * Math.PI * RUMBLE_HERTZ / sampleRate);
            shelfShare = 1 - Math.exp(-2 * Math.PI * SHELF_HERTZ / sampleRate);
        }

        double power(float[] block) {
            double sum = 0;
            for (int i = 0; i < Voice.BLOCK; i++) {
                double sample = (Math.abs(block[i]) < DcFilter.ABSURD ? block[i] : 0) - rumble;
                rumble += rumbleShare * sample;
                double treble = sample - body;
                body += shelfShare * treble;
                double weighted = sample + SHELF_LIFT * treble;
                sum += weighted * weighted;
            }
            if (sum < 1e-24) {
                // Left to decay, the state would become denormal, which is slow.
                rumble = 0;
                body = 0;
            }
            return sum / Voice.BLOCK;
        }
    }
}
