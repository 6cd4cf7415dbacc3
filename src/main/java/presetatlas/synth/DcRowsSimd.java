package presetatlas.synth;

import static jdk.incubator.vector.FloatVector.fromArray;
import static presetatlas.synth.Abreast.ROW;
import static presetatlas.synth.Instrument.BATCH;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** It allocates until it is compiled, so it is not for the audio thread. */
final class DcRowsSimd extends DcRows {
    /** That of the engines, because Java 17 fails to compile vector code that has been run with two widths. */
    private static final VectorSpecies<Float> FLOATS =
            FloatVector.SPECIES_PREFERRED.length() > BATCH ? FloatVector.SPECIES_512 : FloatVector.SPECIES_PREFERRED;

    @Override
    void filter(float[] frames, float gain, float keep, float[] means, float[] peaks) {
        for (int lane = 0; lane < BATCH; lane += FLOATS.length()) {
            FloatVector leftMean = fromArray(FLOATS, means, lane);
            FloatVector rightMean = fromArray(FLOATS, means, BATCH + lane);
            FloatVector peak = FloatVector.zero(FLOATS);
            for (int t = 0; t < Voice.BLOCK; t++) {
                int at = t * ROW + lane;
                FloatVector left = fromArray(FLOATS, frames, at).mul(gain).add(0f);
                FloatVector right =
                        fromArray(FLOATS, frames, at + BATCH).mul(gain).add(0f);
                leftMean = leftMean.mul(keep).add(left.mul(1 - keep));
                rightMean = rightMean.mul(keep).add(right.mul(1 - keep));
                left = left.sub(leftMean);
                right = right.sub(rightMean);
                left.intoArray(frames, at);
                right.intoArray(frames, at + BATCH);
                peak = peak.max(left.abs().max(right.abs()));
            }
            leftMean.intoArray(means, lane);
            rightMean.intoArray(means, BATCH + lane);
            peak.intoArray(peaks, lane);
        }
    }
}
