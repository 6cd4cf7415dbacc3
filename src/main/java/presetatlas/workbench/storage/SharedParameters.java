package presetatlas.workbench.storage;

import java.util.stream.IntStream;
import presetatlas.preset.Kind;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/** Compares presets of one schema in just those parameters that an earlier schema had too. */
final class SharedParameters {
    /** The share of its range by which a value may be off and still be alike, as when a spreadsheet has rounded it. */
    private static final double ROUNDING = 0.005;

    private final int[] indices;
    private final double[] slack;

    SharedParameters(Schema earlier, Schema schema) {
        indices = IntStream.range(0, schema.size())
                .filter(i -> earlier.has(schema.parameter(i).id()))
                .toArray();
        slack = schema.parameters().stream()
                .mapToDouble(p -> p.kind() == Kind.CONTINUOUS ? ROUNDING * (p.max() - p.min()) : 0)
                .toArray();
    }

    int size() {
        return indices.length;
    }

    /** Equal for presets of the {@linkplain #sameSound same sound}. */
    long hash(Preset preset) {
        long hash = 0;
        for (int i : indices) {
            hash = LibrarySketch.mixed(hash + Double.doubleToRawLongBits(preset.value(i)) + 1);
        }
        return hash;
    }

    boolean sameSound(Preset a, Preset b) {
        for (int i : indices) {
            if (a.value(i) != b.value(i)) {
                return false;
            }
        }
        return sameState(a, b);
    }

    /** How many values are not alike, with the state as one more. Counting stops above {@code limit}. */
    int differences(Preset a, Preset b, int limit) {
        int count = sameState(a, b) ? 0 : 1;
        for (int k = 0; k < indices.length && count <= limit; k++) {
            int i = indices[k];
            count += Math.abs(a.value(i) - b.value(i)) > slack[i] ? 1 : 0;
        }
        return count;
    }

    /** Earlier releases stored no state, so the lack of one says nothing. */
    private static boolean sameState(Preset a, Preset b) {
        return a.state().isEmpty() || b.state().isEmpty() || a.state().equals(b.state());
    }
}
