package presetatlas.timbre;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Locale;
import org.apiguardian.api.API;

/** What a musician asks a sound for more or less of. Each is measured in doublings, so that equal steps sound alike. */
@API(status = INTERNAL)
public enum Quality {
    BRIGHTNESS("Brightness", "darker", "brighter", 1),
    ATTACK("Attack", "punchier", "softer", 4),
    LENGTH("Length", "shorter", "longer", 1.2),
    MOTION("Motion", "steadier", "livelier", 3);

    /** Attacks much shorter than this many seconds sound alike. */
    private static final double QUICK_ATTACK = 0.015;

    private static final double SHORT_LENGTH = 0.05;
    private static final double SLIGHT_MOTION = 0.05;

    /** Beyond these, a note that is held for 0.8 s can show little more. */
    private static final double SLOW_ATTACK = 0.5;

    private static final double GREAT_LENGTH = 2;
    private static final double GREAT_MOTION = 0.8;

    private final String label;
    private final String less;
    private final String more;
    private final double fullScale;

    Quality(String label, String less, String more, double fullScale) {
        this.label = label;
        this.less = less;
        this.more = more;
        this.fullScale = fullScale;
    }

    /** Its name in commands and files, such as "brightness". */
    public String id() {
        return label.toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }

    /** The word for a change of this sign, such as "darker". More attack is a slower one, as on a synth. */
    public String word(double change) {
        return change < 0 ? less : more;
    }

    /** By how many doublings {@code to} has more of it than {@code from}. */
    public double doublings(NoteMeasures from, NoteMeasures to) {
        return switch (this) {
            case BRIGHTNESS ->
                agreed(doublings(from.centroid(), to.centroid()), doublings(from.powerCentroid(), to.powerCentroid()));
            case ATTACK -> doublings(from.attack() + QUICK_ATTACK, to.attack() + QUICK_ATTACK);
            case LENGTH -> doublings(from.length() + SHORT_LENGTH, to.length() + SHORT_LENGTH);
            case MOTION -> doublings(from.motion() + SLIGHT_MOTION, to.motion() + SLIGHT_MOTION);
        };
    }

    private static double doublings(double from, double to) {
        return Math.log(to / from) / Math.log(2);
    }

    /**
     * The centroid by amplitude follows faint high partials, and that by power the loudest. A change counts only if they
     * agree in sign, and then as their geometric mean, or as half of the first where a fundamental holds the second down.
     */
    private static double agreed(double byAmplitude, double byPower) {
        double product = byAmplitude * byPower;
        return product > 0 ? Math.copySign(Math.max(Math.sqrt(product), Math.abs(byAmplitude) / 2), byAmplitude) : 0;
    }

    /** Whether a sound has enough of it to lose, or may gain more, as {@code change} is negative or not. */
    public boolean hasRoom(NoteMeasures sound, double change) {
        return switch (this) {
            case BRIGHTNESS -> true;
            case ATTACK -> change < 0 ? sound.attack() > 2 * QUICK_ATTACK : sound.attack() < SLOW_ATTACK;
            case LENGTH -> change < 0 || sound.length() < GREAT_LENGTH;
            case MOTION -> change < 0 ? sound.motion() > 2 * SLIGHT_MOTION : sound.motion() < GREAT_MOTION;
        };
    }

    /** The {@link #doublings} as a share of its macro's travel from zero to an end. */
    public double change(NoteMeasures from, NoteMeasures to) {
        return doublings(from, to) / fullScale;
    }
}
