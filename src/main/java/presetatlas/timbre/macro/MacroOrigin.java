package presetatlas.timbre.macro;

import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.timbre.LevelMatcher;
import presetatlas.timbre.Listener;
import presetatlas.timbre.NoteMeasures;

/**
 * The preset that macros start from, with what it takes to judge a move away from it.
 *
 * @param listener a quick one, to search with
 * @param judge an exact one, for the pitch of sounds that glide, swell or alias
 */
record MacroOrigin(Preset preset, ParameterSet held, LevelMatcher levels, Listener listener, Listener judge) {
    /** Less than a sound may be out of key, since a search hears it only at some places. */
    private static final double MAX_CENTS = 10;

    /** A sound that is nearly pitched is kept in key too. */
    private static final double MIN_PERIODICITY = 0.72;

    /** A tone that loses this much periodicity has no key to be in. */
    private static final double MAX_ROUGHENING = 0.3;

    MacroOrigin cancelledBy(Progress progress) {
        return new MacroOrigin(preset, held, levels, listener.cancelledBy(progress), judge.cancelledBy(progress));
    }

    NoteMeasures sound() {
        return listener.hear(preset);
    }

    /** The gain in dB that brings {@code moved} back to this preset's level. */
    double gain(Preset moved) {
        return sound().isSilent() ? 0 : levels.gain(moved, sound().level(), listener);
    }

    /** @param by the listener that heard {@code moved} */
    boolean isInKey(NoteMeasures moved, Listener by) {
        NoteMeasures sound = by.hear(preset);
        return sound.periodicity() < MIN_PERIODICITY
                || (moved.centsFrom(sound) <= MAX_CENTS && moved.periodicity() >= sound.periodicity() - MAX_ROUGHENING);
    }
}
