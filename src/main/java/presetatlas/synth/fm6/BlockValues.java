package presetatlas.synth.fm6;

/** What a voice works out once a block for all its operators, as places in an array. */
final class BlockValues {
    /** The pitch, in cycles a frame. */
    static final int FREQUENCY = 0;

    static final int LFO_A = 1;
    static final int LFO_B = 2;
    static final int ENVELOPE = 3;

    /** At the start of the block. */
    static final int GAIN = 4;

    static final int GAIN_RISE = 5;
    static final int COUNT = 6;

    private BlockValues() {}
}
