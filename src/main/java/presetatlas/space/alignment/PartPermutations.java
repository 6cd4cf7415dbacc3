package presetatlas.space.alignment;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import presetatlas.preset.Interchangeable;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/**
 * Where a schema's interchangeable parts keep their parameters. An <i>order</i> gives, for each place from 0, the part
 * that moves there.
 */
@API(status = INTERNAL)
public final class PartPermutations {
    private final Schema schema;
    private final int count;
    private final int[] rank;
    private final List<int[]> singles = new ArrayList<>();
    private final List<int[][]> pairs = new ArrayList<>();

    /** @throws IllegalArgumentException if the schema has no such parts */
    public PartPermutations(Schema schema) {
        Interchangeable parts = schema.interchangeable()
                .orElseThrow(() -> new IllegalArgumentException("there is nothing to align, as the schema '"
                        + schema.id() + "' names no 'interchangeable' parts, such as identical operators"));
        this.schema = schema;
        count = parts.count();
        rank = each(parts.rankBy());
        for (String pattern : parts.ids()) {
            if (pattern.contains("{i}") && pattern.contains("{j}")) {
                pairs.add(IntStream.rangeClosed(1, count)
                        .mapToObj(i -> each(pattern.replace("{i}", Integer.toString(i))))
                        .toArray(int[][]::new));
            } else {
                singles.add(each(pattern));
            }
        }
    }

    private int[] each(String pattern) {
        return IntStream.rangeClosed(1, count)
                .map(i -> schema.indexOf(Interchangeable.id(pattern, i, i)))
                .toArray();
    }

    int count() {
        return count;
    }

    /** For each setting that every part has, its index in the schema by part. */
    List<int[]> singles() {
        return singles;
    }

    /** For each matrix that links the parts, its indices in the schema by row and column. */
    List<int[][]> pairs() {
        return pairs;
    }

    /** The indices of all parameters that move with a part. */
    int[] moving() {
        return IntStream.concat(
                        singles.stream().flatMapToInt(IntStream::of),
                        pairs.stream().flatMap(Arrays::stream).flatMapToInt(IntStream::of))
                .distinct()
                .toArray();
    }

    int[] unchanged() {
        return IntStream.range(0, count).toArray();
    }

    /** The most prominent part first. Ties keep their order. */
    public int[] byLevel(Preset preset) {
        int[] order = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(part -> 0 - preset.value(rank[part])))
                .mapToInt(part -> part)
                .toArray();
        return fits(preset, order) ? order : unchanged();
    }

    /** The preset with its parts in {@code order}, or as it is if that would put a value out of bounds. */
    public Preset reordered(Preset preset, int[] order) {
        return fits(preset, order) ? preset.withValues(moved(preset, order)) : preset;
    }

    private boolean fits(Preset preset, int[] order) {
        double[] values = moved(preset, order);
        return IntStream.range(0, values.length)
                .allMatch(i -> schema.parameter(i).constrain(values[i]) == values[i]);
    }

    private double[] moved(Preset preset, int[] order) {
        double[] values = preset.toArray();
        for (int i = 0; i < count; i++) {
            for (int[] single : singles) {
                values[single[i]] = preset.value(single[order[i]]);
            }
            for (int[][] matrix : pairs) {
                for (int j = 0; j < count; j++) {
                    values[matrix[i][j]] = preset.value(matrix[order[i]][order[j]]);
                }
            }
        }
        return values;
    }

    public static int[] inverse(int[] order) {
        int[] inverse = new int[order.length];
        for (int place = 0; place < order.length; place++) {
            inverse[order[place]] = place;
        }
        return inverse;
    }
}
