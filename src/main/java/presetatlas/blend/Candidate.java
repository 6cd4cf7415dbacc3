package presetatlas.blend;

import java.util.BitSet;
import java.util.stream.IntStream;
import presetatlas.preset.Preset;

/**
 * A corner that might be offered.
 *
 * @param moved the parameters in which it differs from A
 * @param worth how much nearer it is expected to let the user get
 */
record Candidate(Preset corner, BitSet moved, double worth) {
    static Candidate of(Preset a, double[] values, double worth) {
        Preset corner = a.withValues(values);
        BitSet moved = new BitSet();
        IntStream.range(0, values.length)
                .filter(i -> corner.value(i) != a.value(i))
                .forEach(moved::set);
        return new Candidate(corner, moved, worth);
    }

    Candidate times(double factor) {
        return new Candidate(corner, moved, worth * factor);
    }
}
