package presetatlas.synth.fm6;

import presetatlas.synth.Voice;
import presetatlas.synth.parts.Adsr;

/** One fm6 note: once a block it works out the envelopes, LFOs and vibrato, and aims the operators at the result. */
final class Fm6Voice implements Voice {
    /** A coarse ratio changes in steps. This takes the edge off a step, and is too quick to hear as a slide. */
    private static final double RETUNE_SECONDS = 0.003;

    private final Fm6Indices layout;
    private final OperatorOrder operatorOrder;
    private final double retuneShare;
    private final double frameSeconds;
    private final FmMatrix matrix;
    private final Adsr ampEnvelope;
    private final Adsr modEnvelope;
    private final Lfos lfos;
    private final PitchLfo vibrato;
    private final double[] ratios = new double[Fm6.OPERATORS];
    private final double[] targetRatios = new double[Fm6.OPERATORS];
    private boolean retuning;
    private float gain;

    Fm6Voice(Fm6Indices layout, int sampleRate) {
        this.layout = layout;
        frameSeconds = 1.0 / sampleRate;
        retuneShare = 1 - Math.exp(-BLOCK * frameSeconds / RETUNE_SECONDS);
        operatorOrder = new OperatorOrder(layout);
        matrix = new FmMatrix(layout, operatorOrder);
        ampEnvelope = new Adsr(layout.ampEnv);
        modEnvelope = new Adsr(layout.modEnv);
        lfos = new Lfos(layout, BLOCK * frameSeconds);
        vibrato = new PitchLfo(layout.vibrato);
    }

    @Override
    public void start(double[] values, int key, int velocity, long seed) {
        operatorOrder.arrange(values);
        change(values);
        System.arraycopy(targetRatios, 0, ratios, 0, ratios.length);
        ampEnvelope.start();
        modEnvelope.start();
        lfos.start(seed);
        vibrato.start();
        gain = 0;
        modulate(0);
        matrix.start();
    }

    @Override
    public void change(double[] values) {
        matrix.change(values);
        ampEnvelope.change(values);
        modEnvelope.change(values);
        lfos.change(values);
        vibrato.change(values);
        for (int i = 0; i < Fm6.OPERATORS; i++) {
            int number = operatorOrder.at(i);
            targetRatios[i] = values[layout.coarse[number]] * (1 + values[layout.fine[number]]);
        }
        retuning = true;
    }

    @Override
    public void release() {
        ampEnvelope.release();
        modEnvelope.release();
    }

    @Override
    public boolean render(double hertz, float[] left, float[] right) {
        return advance(hertz).render(KernelLoader.operators(), left, right);
    }

    /** Moves on by a block, and returns the matrix, which has yet to compute it. */
    FmMatrix advance(double hertz) {
        double seconds = BLOCK * frameSeconds;
        if (retuning) {
            retune();
        }
        matrix.controls[BlockValues.FREQUENCY] = (float) (hertz * frameSeconds * vibrato.advance(seconds));
        lfos.advance();
        modulate(modEnvelope.advance(seconds));
        float gainBefore = gain;
        gain = FmMatrix.flushed(ampEnvelope.advance(seconds));
        matrix.controls[BlockValues.GAIN] = gainBefore;
        matrix.controls[BlockValues.GAIN_RISE] = gain - gainBefore;
        matrix.plan();
        return matrix;
    }

    private void retune() {
        retuning = false;
        for (int i = 0; i < Fm6.OPERATORS; i++) {
            double gap = targetRatios[i] - ratios[i];
            boolean far = Math.abs(gap) > 1e-9;
            ratios[i] = far ? ratios[i] + retuneShare * gap : targetRatios[i];
            retuning |= far;
            matrix.tune(i, ratios[i]);
        }
    }

    private void modulate(double envelope) {
        matrix.controls[BlockValues.LFO_A] = FmMatrix.flushed(lfos.a());
        matrix.controls[BlockValues.LFO_B] = FmMatrix.flushed(lfos.b());
        matrix.controls[BlockValues.ENVELOPE] = FmMatrix.flushed(envelope);
    }

    @Override
    public boolean finished() {
        return ampEnvelope.finished();
    }
}
