package presetatlas.link;

import presetatlas.link.osc.ScopeReply;

/** A picture of what a synth is playing: 20 ms of its wave, and its spectrum. */
public final class ScopeFrame {
    /** Where the first band of the spectrum starts. */
    public static final double LOWEST_HERTZ = ScopeReply.MIN_HERTZ;

    /** Where the last band ends. */
    public static final double HIGHEST_HERTZ = ScopeReply.MAX_HERTZ;

    /** The frame with no points. */
    public static final ScopeFrame SILENCE = new ScopeFrame(ScopeReply.SILENCE);

    private final ScopeReply reply;

    private ScopeFrame(ScopeReply reply) {
        this.reply = reply;
    }

    static ScopeFrame of(ScopeReply reply) {
        return reply.isSilent() ? SILENCE : new ScopeFrame(reply);
    }

    public boolean isSilent() {
        return reply.isSilent();
    }

    /** The mean of both channels, from a rising zero crossing. Full scale is ±1. */
    public float[] wave() {
        return reply.wave();
    }

    /** The strongest partial in each of many bands of equal musical width, in dB, where a full-scale sine has 0. */
    public float[] spectrum() {
        return reply.spectrum();
    }
}
