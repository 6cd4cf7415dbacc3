package presetatlas.synth.polygon;

import presetatlas.preset.Schema;
import presetatlas.synth.Voice;
import presetatlas.synth.parts.Adsr;

/** One polygon note: once a block it works out the envelopes and the LFO, and aims both oscillators at the result. */
final class PolygonVoice implements Voice {
    /** The radius at full level. */
    private static final double UNIT = 0.375;

    /** The shortest rise of the LFO. A faster one would click. */
    private static final double MIN_RISE_SECONDS = 0.004;

    /** The note fades out over this many cycles a frame below the Nyquist frequency. */
    private static final double TOP_FADE = 0.05;

    /** Where each parameter lies among the values. */
    static final class Layout {
        private final int order;
        private final int teeth;
        private final int phase;
        private final int spin;
        private final int octave;
        private final int level;
        private final int twin;
        private final int detune;
        private final int stereo;
        private final int envOrder;
        private final int envTeeth;
        private final int velocityTeeth;
        private final int lfoRate;
        private final int lfoShape;
        private final int lfoOrder;
        private final int lfoTeeth;
        private final int lfoLevel;
        private final int lfoPitch;
        private final int[] ampEnv;
        private final int[] modEnv;

        Layout(Schema schema) {
            order = schema.indexOf("order");
            teeth = schema.indexOf("teeth");
            phase = schema.indexOf("phase");
            spin = schema.indexOf("spin");
            octave = schema.indexOf("octave");
            level = schema.indexOf("level");
            twin = schema.indexOf("twin.level");
            detune = schema.indexOf("twin.detune");
            stereo = schema.indexOf("twin.stereo");
            envOrder = schema.indexOf("envAmount.order");
            envTeeth = schema.indexOf("envAmount.teeth");
            velocityTeeth = schema.indexOf("velocity.teeth");
            lfoRate = schema.indexOf("lfo.rate");
            lfoShape = schema.indexOf("lfo.shape");
            lfoOrder = schema.indexOf("lfo.order");
            lfoTeeth = schema.indexOf("lfo.teeth");
            lfoLevel = schema.indexOf("lfo.level");
            lfoPitch = schema.indexOf("lfo.pitch");
            ampEnv = Adsr.indices(schema, "ampEnv");
            modEnv = Adsr.indices(schema, "modEnv");
        }
    }

    private final Layout at;
    private final double frameSeconds;
    private final double[] values;
    private final Adsr ampEnvelope;
    private final Adsr modEnvelope;
    private final PolygonOscillator main = new PolygonOscillator();
    private final PolygonOscillator twin = new PolygonOscillator();
    private final double[] silence = new double[BLOCK];
    private boolean fresh;
    private double softness;
    private double lfoCycles;
    private double phase;
    private double gain;
    private double twinShare;

    PolygonVoice(Layout layout, int size, int sampleRate) {
        at = layout;
        values = new double[size];
        frameSeconds = 1.0 / sampleRate;
        ampEnvelope = new Adsr(layout.ampEnv);
        modEnvelope = new Adsr(layout.modEnv);
    }

    @Override
    public void start(double[] newValues, int key, int velocity, long seed) {
        change(newValues);
        ampEnvelope.start();
        modEnvelope.start();
        fresh = true;
        softness = 1 - velocity / 127.0;
        lfoCycles = 0;
        phase = values[at.phase] / 360;
        gain = 0;
        twinShare = values[at.twin];
    }

    @Override
    public void change(double[] newValues) {
        System.arraycopy(newValues, 0, values, 0, values.length);
        ampEnvelope.change(values);
        modEnvelope.change(values);
    }

    @Override
    public void release() {
        ampEnvelope.release();
        modEnvelope.release();
    }

    @Override
    public boolean render(double hertz, float[] left, float[] right) {
        double seconds = BLOCK * frameSeconds;
        double envelope = modEnvelope.advance(seconds);
        double lfo = advanceLfo(seconds);
        double order =
                PolygonShapes.bounded(values[at.order] + envelope * values[at.envOrder] + lfo * values[at.lfoOrder]);
        double teeth = (values[at.teeth] + envelope * values[at.envTeeth] + lfo * values[at.lfoTeeth])
                * (1 - softness * values[at.velocityTeeth]);
        double pitch =
                Math.min(0.5, hertz * frameSeconds * Math.pow(2, values[at.octave] + lfo * values[at.lfoPitch] / 12));
        double gainBefore = gain;
        gain = UNIT
                * values[at.level]
                * ampEnvelope.advance(seconds)
                * (1 - values[at.lfoLevel] * (1 - lfo) / 2)
                * Math.min(1, (0.5 - pitch) / TOP_FADE);
        double turning = (values[at.phase] / 360 - phase) / BLOCK;
        phase = values[at.phase] / 360;
        if (gain == 0 && gainBefore == 0) {
            return false;
        }
        if (fresh) {
            fresh = false;
            main.start(order, teeth, phase);
            twin.start(order, teeth, phase);
        }
        double pace = Math.max(pitch / 2, pitch + values[at.spin] * frameSeconds);
        double[] first = main.render(order, teeth, pitch - turning, pace);
        double[] second = silence;
        if (twinShare > 0 || values[at.twin] > 0) {
            double ratio = Math.pow(2, values[at.detune] / 1200);
            second = twin.render(order, teeth, pitch * ratio - turning, pace * ratio);
        }
        mix(first, second, gainBefore, left, right);
        return true;
    }

    /** From -1 to 1. It starts at its lowest, and its rise shortens as the shape goes from a sine to a falling saw. */
    private double advanceLfo(double seconds) {
        double rate = values[at.lfoRate];
        lfoCycles = (lfoCycles + seconds * rate) % 1;
        double rise = Math.max((1 - values[at.lfoShape]) / 2, MIN_RISE_SECONDS * rate);
        return -Math.cos(Math.PI * (lfoCycles < rise ? lfoCycles / rise : (1 - lfoCycles) / (1 - rise)));
    }

    private void mix(double[] first, double[] second, double gainBefore, float[] left, float[] right) {
        double gainStep = (gain - gainBefore) / BLOCK;
        double twinStep = (values[at.twin] - twinShare) / BLOCK;
        double stereo = values[at.stereo];
        for (int i = 0; i < BLOCK; i++) {
            double share = twinShare + (i + 1) * twinStep;
            double now = (gainBefore + (i + 1) * gainStep) * (1 - 0.3 * share);
            double middle = first[i] + share * second[i];
            double side = stereo * share * (first[i] - second[i]);
            left[i] = (float) (now * (middle + side));
            right[i] = (float) (now * (middle - side));
        }
        twinShare = values[at.twin];
    }

    @Override
    public boolean finished() {
        return ampEnvelope.finished();
    }
}
