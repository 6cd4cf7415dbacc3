package presetatlas.ui.play;

import presetatlas.timbre.match.Match;

/** MIDI keys as musicians know them. Key 60 is C4. */
public final class Pitches {
    static final int OCTAVE = 12;

    private Pitches() {}

    public static String name(int key) {
        return Match.keyName(key);
    }

    static boolean isBlack(int key) {
        return name(key).contains("#");
    }
}
