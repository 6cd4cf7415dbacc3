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
        return Math.log(of(to) / of(from)) / Math.log(2);
    }

    /** The same as a share of its macro's travel from zero to an end. */
    public double change(NoteMeasures from, NoteMeasures to) {
        return doublings(from, to) / fullScale;
    }

    private double of(NoteMeasures note) {
        return switch (this) {
            case BRIGHTNESS -> Math.sqrt(note.centroid() * note.powerCentroid());
            case ATTACK -> note.attack() + QUICK_ATTACK;
            case LENGTH -> note.length() + SHORT_LENGTH;
            case MOTION -> note.motion() + SLIGHT_MOTION;
        };
    }
}
