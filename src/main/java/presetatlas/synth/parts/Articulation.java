package presetatlas.synth.parts;

import static presetatlas.math.Pitch.SEMITONE;

import java.util.List;
import java.util.function.Supplier;
import presetatlas.preset.Schema;

/**
 * How the gain, pitch and centroid of a note move, in an engine that is steered by brightness: two envelopes, velocity,
 * vibrato and a pulse. The equations are in docs/brightness.md.
 */
public final class Articulation {
    /** The peak of a sine at full level. The brightest tone of the same power peaks near 0.7. */
    private static final double HEADROOM = 0.2;

    /** The share of its cycle in which the sharpest pulse rises. */
    private static final double MIN_RISE = 0.04;

    private static final List<String> IDS = List.of(
            "level",
            "octave",
            "brightness",
            "dynamics",
            "brightEnv.amount",
            "vibrato.rate",
            "vibrato.depth",
            "pulse.rate",
            "pulse.depth",
            "pulse.shape");
    private static final int LEVEL = IDS.indexOf("level");
    private static final int OCTAVE = IDS.indexOf("octave");
    private static final int BRIGHTNESS = IDS.indexOf("brightness");
    private static final int DYNAMICS = IDS.indexOf("dynamics");
    private static final int AMOUNT = IDS.indexOf("brightEnv.amount");
    private static final int VIBRATO_RATE = IDS.indexOf("vibrato.rate");
    private static final int VIBRATO_DEPTH = IDS.indexOf("vibrato.depth");
    private static final int PULSE_RATE = IDS.indexOf("pulse.rate");
    private static final int PULSE_DEPTH = IDS.indexOf("pulse.depth");
    private static final int PULSE_SHAPE = IDS.indexOf("pulse.shape");

    private final int[] indices;
    private final double[] settings;
    private final Adsr amp;
    private final Adsr bright;
    private double force;
    private double transposition;
    private double vibratoCycles;
    private double pulseCycles;
    private double gain;
    private double centroid;
    private double vibrato;

    private Articulation(int[] indices, int[] ampEnv, int[] brightEnv) {
        this.indices = indices;
        settings = new double[indices.length];
        amp = new Adsr(ampEnv);
        bright = new Adsr(brightEnv);
    }

    /**
     * Makes one for each voice.
     *
     * @throws IllegalArgumentException if {@code schema} lacks one of the parameters
     */
    public static Supplier<Articulation> in(Schema schema) {
        int[] indices = IDS.stream().mapToInt(schema::indexOf).toArray();
        int[] ampEnv = Adsr.indices(schema, "ampEnv");
        int[] brightEnv = Adsr.indices(schema, "brightEnv");
        return () -> new Articulation(indices, ampEnv, brightEnv);
    }

    public void start(int velocity) {
        force = velocity / 127.0;
        amp.start();
        bright.start();
        vibratoCycles = 0;
        pulseCycles = 0;
    }

    public void change(double[] values) {
        for (int i = 0; i < indices.length; i++) {
            settings[i] = values[indices[i]];
        }
        amp.change(values);
        bright.change(values);
        transposition = Math.scalb(1.0, (int) Math.round(settings[OCTAVE]));
    }

    public void release() {
        amp.release();
        bright.release();
    }

    public boolean finished() {
        return amp.finished();
    }

    public void advance(double seconds) {
        vibratoCycles += seconds * settings[VIBRATO_RATE];
        pulseCycles += seconds * settings[PULSE_RATE];
        vibratoCycles -= Math.floor(vibratoCycles);
        pulseCycles -= Math.floor(pulseCycles);
        double depth = settings[VIBRATO_DEPTH];
        vibrato = depth == 0 ? 1 : Math.exp(SEMITONE * depth * Math.sin(2 * Math.PI * vibratoCycles));
        gain = HEADROOM * settings[LEVEL] * amp.advance(seconds) * pulse();
        centroid = 1
                + (settings[BRIGHTNESS] - 1)
                        * (1 - settings[AMOUNT] * (1 - bright.advance(seconds)))
                        * (1 - settings[DYNAMICS] * (1 - force));
    }

    private double pulse() {
        double shape = settings[PULSE_SHAPE];
        double rise = 0.5 + shape * (MIN_RISE - 0.5);
        double x = pulseCycles < 1 - rise ? 1 - pulseCycles / (1 - rise) : 1 - (1 - pulseCycles) / rise;
        double wave = x * x * (3 - 2 * x);
        return 1 - settings[PULSE_DEPTH] * (1 - wave * (1 - shape + shape * wave));
    }

    /** The amplitude of a sine that has the note's power. What could not be heard is 0. */
    public double gain() {
        return gain < 1e-9 ? 0 : gain;
    }

    /** In harmonics. */
    public double centroid() {
        return centroid;
    }

    /** The octave's factor on the key's pitch. */
    public double transposition() {
        return transposition;
    }

    /** The vibrato's factor on the pitch. */
    public double vibrato() {
        return vibrato;
    }
}
