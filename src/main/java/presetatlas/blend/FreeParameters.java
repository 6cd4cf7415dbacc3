package presetatlas.blend;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import presetatlas.preset.Kind;
import presetatlas.preset.Parameter;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Schema;

/** The parameters that a proposal may vary, sorted by how the pad treats them, in arrays for the inner loops. */
final class FreeParameters {
    final Schema schema;

    /** The free parameters along which the pad slides. */
    final int[] sliders;

    /** What the pad takes whole from one corner: each free categorical parameter, and each tuning. */
    final List<int[]> switches = new ArrayList<>();

    final boolean[] slides;

    /** The position of each parameter's group among the schema's groups. */
    final int[] group;

    private final boolean[] categorical;
    private final double[] rate;

    FreeParameters(Schema schema, ParameterSet frozen, List<ParameterSet> tunings) {
        this.schema = schema;
        int size = schema.size();
        slides = new boolean[size];
        group = new int[size];
        categorical = new boolean[size];
        rate = new double[size];
        for (int i = 0; i < size; i++) {
            int index = i;
            Parameter parameter = schema.parameter(i);
            group[i] = schema.groups().indexOf(parameter.group());
            categorical[i] = parameter.kind() == Kind.CATEGORICAL;
            rate[i] = parameter.error(0, 1);
            if (frozen.contains(i)
                    || parameter.min() == parameter.max()
                    || tunings.stream().anyMatch(tuning -> tuning.contains(index))) {
                continue;
            }
            slides[i] = !categorical[i];
            if (categorical[i]) {
                switches.add(new int[] {i});
            }
        }
        // Half of one sound's tuning with half of another's belongs to neither, so a frozen part holds the whole.
        tunings.stream()
                .filter(tuning -> tuning.indices().noneMatch(frozen::contains))
                .forEach(tuning -> switches.add(tuning.indices().toArray()));
        sliders = IntStream.range(0, size).filter(i -> slides[i]).toArray();
    }

    /** As {@link Parameter#error}. */
    double gap(int index, double one, double other) {
        if (categorical[index]) {
            return one == other ? 0 : rate[index];
        }
        return rate[index] * Math.abs(one - other);
    }

    int groups() {
        return schema.groups().size();
    }
}
