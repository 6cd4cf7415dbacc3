package presetatlas.synth.atoms;

import presetatlas.synth.Voice;
import presetatlas.synth.parts.Adsr;

/** One note of atomic noise. A change of values or pitch reaches the atoms that begin after it. */
final class AtomsVoice implements Voice {
    /** The height of a lone atom at full level. */
    private static final double UNIT = 0.75;

    /** The distributions are worked out once in this many blocks. They are only sampled, so no step is heard. */
    private static final int AIM_BLOCKS = 8;

    private final AtomsIndices at;
    private final double blockSeconds;
    private final double[] values;
    private final AtomBank cloud;
    private final AtomScheduler scatter;
    private final Adsr ampEnvelope;
    private final Adsr modEnvelope;
    private long seed;
    private long blocks;
    private double force;
    private double gain;

    AtomsVoice(AtomsIndices layout, int sampleRate) {
        at = layout;
        blockSeconds = (double) BLOCK / sampleRate;
        values = new double[layout.size];
        cloud = new AtomBank(sampleRate);
        scatter = new AtomScheduler(layout, sampleRate, cloud);
        ampEnvelope = new Adsr(layout.ampEnv);
        modEnvelope = new Adsr(layout.modEnv);
    }

    @Override
    public void start(double[] newValues, int key, int velocity, long newSeed) {
        change(newValues);
        ampEnvelope.start();
        modEnvelope.start();
        cloud.clear();
        seed = newSeed;
        blocks = 0;
        force = velocity / 127.0;
        gain = 0;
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
        // The envelope is read at the end of the span that it rules, so that a quick attack shapes the first atoms.
        if (blocks % AIM_BLOCKS == 0) {
            scatter.aim(values, hertz, force, modEnvelope.advance(AIM_BLOCKS * blockSeconds));
        }
        if (blocks++ == 0) {
            scatter.start(seed);
        }
        double gainBefore = gain;
        gain = UNIT * values[at.level] * ampEnvelope.advance(blockSeconds);
        scatter.advanceTo(cloud.horizon());
        if (!cloud.render() || (gain == 0 && gainBefore == 0)) {
            return false;
        }
        for (int i = 0; i < BLOCK; i++) {
            double now = gainBefore + (gain - gainBefore) * (i + 1) / BLOCK;
            left[i] = (float) (now * (cloud.middle[i] - cloud.side[i]));
            right[i] = (float) (now * (cloud.middle[i] + cloud.side[i]));
        }
        return true;
    }

    @Override
    public boolean finished() {
        return ampEnvelope.finished();
    }
}
