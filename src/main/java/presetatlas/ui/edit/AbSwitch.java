package presetatlas.ui.edit;

import presetatlas.preset.Preset;
import presetatlas.ui.kit.Context;

/** A/B between the original (A) and the edit (B). A is only previewed, so the edit is never touched. */
record AbSwitch(Context context) {
    boolean possible() {
        return context.bench().editing().isEdited();
    }

    boolean onOriginal() {
        return possible()
                && context.playback()
                        .previewed()
                        .filter(context.bench().editing().original()::equals)
                        .isPresent();
    }

    /** The sound whose values the controls show. */
    Preset shown() {
        return onOriginal()
                ? context.bench().editing().original()
                : context.bench().workspace().current();
    }

    void hear(boolean original) {
        if (original && possible()) {
            context.playback().preview(context.bench().editing().original());
            context.playback().sustain();
        } else {
            context.playback().endPreview();
            context.playback().audition();
        }
    }

    void revert() {
        context.bench().editing().revert();
        hear(false);
    }
}
