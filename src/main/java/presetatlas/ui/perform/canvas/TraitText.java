package presetatlas.ui.perform.canvas;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import presetatlas.perform.canvas.Oscillator;
import presetatlas.perform.canvas.Score;
import presetatlas.perform.canvas.Trait;
import presetatlas.timbre.match.Match;
import presetatlas.ui.kit.Readout;

/** An oscillator's traits as people read them. */
final class TraitText {
    private TraitText() {}

    static String name(Trait trait) {
        return trait == Trait.TIME ? "Beat" : capital(trait.id());
    }

    static String capital(String word) {
        return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1).toLowerCase(Locale.ROOT);
    }

    static String value(Oscillator of, Trait trait, double value) {
        return switch (trait) {
            case TIME -> number(value + 1);
            case LENGTH -> number(value) + (value == 1 ? " beat" : " beats");
            case PITCH -> pitch(value);
            case LEVEL -> Math.round(100 * value) + " %";
            case ORDER, TEETH, PHASE -> Readout.of(Score.parameter(of, trait), value);
        };
    }

    /** Such as "Order 5", or "Teeth 0 (least)" at a limit. */
    static String state(Score score, Oscillator of, Trait trait) {
        double value = of.get(trait);
        String text = name(trait) + " " + value(of, trait, value);
        if (trait == Trait.PHASE || trait == Trait.TIME) {
            return text;
        }
        if (value <= score.min(of, trait)) {
            return text + " (least)";
        }
        return value >= score.max(of, trait) ? text + " (most)" : text;
    }

    /** Such as "2.1–24". The unit stands with the value. */
    static String limits(Score score, Oscillator of, Trait trait) {
        if (trait == Trait.TIME) {
            return "1–" + score.meter().beats();
        }
        String least = value(of, trait, score.min(of, trait)).replaceFirst("[ °].*", "");
        return least + "–" + value(of, trait, score.max(of, trait)).replaceFirst(" .*", "");
    }

    /** Such as "A3", or "A3 +20 ct" between keys. */
    static String pitch(double pitch) {
        int key = (int) Math.round(pitch);
        long cents = Math.round(100 * (pitch - key));
        return Match.keyName(key) + (cents == 0 ? "" : String.format(Locale.ROOT, " %+d ct", cents));
    }

    private static String number(double value) {
        return BigDecimal.valueOf(value)
                .setScale(2, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
