package presetatlas.synth.fm6;

/**
 * A block's sums on vector instructions. They are those of {@link Operators}, in the same order and with no fused
 * multiply-add, since strong feedback would blow a last bit up into another waveform.
 */
interface Kernel {
    /** How many floats a vector holds. */
    int lanes();

    /**
     * Computes one block.
     *
     * @param state the {@link UnitRows} of one {@link FmMatrix}, or of a {@link VoiceLanes}
     * @param controls what {@link BlockValues} lists, for each voice
     * @param voices how many lanes of a bank are taken
     * @param moving whether any route has yet to reach its target
     */
    void run(float[] state, float[] controls, int voices, boolean moving, float[] out);
}
