package presetatlas.workbench;

import presetatlas.workbench.playback.AuditionStyle;

/** @deprecated It forwards to {@link AuditionStyle}, and is kept for programs written against 0.2.0. */
@Deprecated(since = "0.3.0")
public final class Audition {
    public static final int LOWEST_PITCH = AuditionStyle.MIN_PITCH;
    public static final int HIGHEST_PITCH = AuditionStyle.MAX_PITCH;

    final AuditionStyle real;

    private Audition(AuditionStyle real) {
        this.real = real;
    }

    static Audition around(AuditionStyle real) {
        return Forwards.to(real, Audition.class, Audition::new);
    }

    public Trigger trigger() {
        return Trigger.valueOf(real.trigger().name());
    }

    public void setTrigger(Trigger trigger) {
        real.setTrigger(AuditionStyle.Trigger.valueOf(trigger.name()));
    }

    public Pattern pattern() {
        return Pattern.valueOf(real.pattern().name());
    }

    public void setPattern(Pattern pattern) {
        real.setPattern(AuditionStyle.Pattern.valueOf(pattern.name()));
    }

    public int pitch() {
        return real.pitch();
    }

    public void setPitch(int key) {
        real.setPitch(key);
    }

    /** Stands for {@link AuditionStyle.Trigger}. */
    public enum Trigger {
        HOVER,
        CLICK,
        OFF
    }

    /** Stands for {@link AuditionStyle.Pattern}. */
    public enum Pattern {
        NOTE,
        CHORD,
        PHRASE
    }
}
