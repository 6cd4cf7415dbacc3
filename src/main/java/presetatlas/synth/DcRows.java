package presetatlas.synth;

import static presetatlas.synth.Abreast.ROW;

/** The sums of {@link DcFilter}, for every lane of frames that lie {@link Abreast}. */
class DcRows {
    /** On vector instructions where Java has them. The results are the same. */
    static DcRows fastest() {
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            return new DcRows();
        }
        try {
            return Class.forName(DcRows.class.getName() + "Simd")
                    .asSubclass(DcRows.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | LinkageError e) {
            return new DcRows();
        }
    }

    /**
     * Applies {@code gain} to a block and filters it.
     *
     * @param means a row, which carries over from block to block
     * @param peaks given the peak that is left in each lane
     */
    void filter(float[] frames, float gain, float keep, float[] means, float[] peaks) {
        for (int lane = 0; lane < Instrument.BATCH; lane++) {
            peaks[lane] = 0;
            for (int column = lane; column < ROW; column += Instrument.BATCH) {
                for (int at = column; at < Voice.BLOCK * ROW; at += ROW) {
                    // As in a mix, adding 0 makes a silent sample's sign the same however it came about.
                    float sample = frames[at] * gain + 0f;
                    means[column] = means[column] * keep + sample * (1 - keep);
                    frames[at] = sample - means[column];
                    peaks[lane] = Math.max(peaks[lane], Math.abs(frames[at]));
                }
            }
        }
    }
}
