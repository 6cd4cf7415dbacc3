package presetatlas.workbench;

import java.util.Optional;
import presetatlas.perform.gestures.Sequence;
import presetatlas.perform.gestures.SoundModel;
import presetatlas.preset.Preset;
import presetatlas.workbench.perform.GestureEditing;

/** @deprecated It forwards to {@link GestureEditing}, and is kept for programs written against 0.2.0. */
@Deprecated(since = "0.3.0")
public final class GestureSounds {

    final GestureEditing real;

    private GestureSounds(GestureEditing real) {
        this.real = real;
    }

    static GestureSounds around(GestureEditing real) {
        return Forwards.to(real, GestureSounds.class, GestureSounds::new);
    }

    public SoundModel model() {
        return real.model();
    }

    public boolean isOpen(SoundModel model) {
        return real.isOpen(model);
    }

    public Preset sound(SoundModel model) {
        return real.sound(model);
    }

    public boolean isShaped() {
        return real.isShaped();
    }

    public void reset() {
        real.reset();
    }

    public boolean canKeep() {
        return real.canKeep();
    }

    public void keep() {
        real.keep();
    }

    public Optional<Sequence> sequence(SoundModel model) {
        return real.sequence(model);
    }
}
