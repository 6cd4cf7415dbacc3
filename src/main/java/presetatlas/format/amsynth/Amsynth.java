package presetatlas.format.amsynth;

import java.math.BigDecimal;
import presetatlas.format.internal.SynthSchemas;
import presetatlas.format.internal.Values;
import presetatlas.preset.Schema;

/** What amsynth's reader and writer share. */
public final class Amsynth {
    public static final String ID = "amsynth";

    /** Metadata with a line for each thing that the writer would otherwise write differently: a key, then its text. */
    static final String KEPT = "_amsynth";

    /** The key in {@link #KEPT} of a name with outer spaces. */
    static final String NAME = "<name>";

    private static final double MIN_PLAIN = 1e-4;

    private Amsynth() {}

    /** The 41 parameters under amsynth's own names, in its order and with the numbers that its files hold. */
    public static Schema schema() {
        return SynthSchemas.of(ID);
    }

    /** The number as C++ streams spell it, with as many digits as it needs. amsynth knows only a small "e". */
    static String text(double value) {
        if (value == 0 || Math.abs(value) >= MIN_PLAIN) {
            return Values.text(value);
        }
        BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
        int places = exact.scale() - exact.precision() + 1;
        return exact.scaleByPowerOfTen(places).toPlainString() + (places < 10 ? "e-0" : "e-") + places;
    }
}
