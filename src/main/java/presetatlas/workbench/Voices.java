package presetatlas.workbench;

import presetatlas.preset.Preset;
import presetatlas.workbench.playback.VoiceAllocator;

/** @deprecated It forwards to {@link VoiceAllocator}, and is kept for programs written against 0.2.0. */
@Deprecated(since = "0.3.0")
public final class Voices {

    final VoiceAllocator real;

    private Voices(VoiceAllocator real) {
        this.real = real;
    }

    static Voices around(VoiceAllocator real) {
        return Forwards.to(real, Voices.class, Voices::new);
    }

    public Handle start(Preset preset, double pitch, double level) {
        return Handle.around(real.start(preset, pitch, level));
    }

    public int held() {
        return real.held();
    }

    /** Stands for {@link VoiceAllocator.Handle}. */
    public static final class Handle {

        final VoiceAllocator.Handle real;

        private Handle(VoiceAllocator.Handle real) {
            this.real = real;
        }

        static Handle around(VoiceAllocator.Handle real) {
            return Forwards.to(real, Handle.class, Handle::new);
        }

        public void change(double pitch, double level) {
            real.change(pitch, level);
        }

        public void change(Preset next, double pitch, double level) {
            real.change(next, pitch, level);
        }

        public void release() {
            real.release();
        }

        public boolean isHeld() {
            return real.isHeld();
        }
    }
}
