package presetatlas.space.layout;

import static org.apiguardian.api.API.Status.INTERNAL;
import static presetatlas.math.Bounds.clamp;

import java.util.List;
import java.util.function.BiFunction;
import org.apiguardian.api.API;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;

/** Presets as their scores on the leading components, which is all of them unless the library is large. */
@API(status = INTERNAL)
public final class ScoreMatrix {
    /** The numbers that one search for neighbours reads, which keeps it to about a millisecond. */
    private static final int BUDGET = 1_000_000;

    private static final int MIN_COLUMNS = 40;
    private static final int MAX_COLUMNS = 256;
    private static final int BLOCK = 8;

    private final BiFunction<Preset, Integer, double[]> scores;
    private final int columns;
    private final double[][] rows;

    /** @param scores gives a preset's scores on as many of the {@code components} as are asked for */
    public ScoreMatrix(
            List<Preset> presets, int components, BiFunction<Preset, Integer, double[]> scores, Progress progress) {
        this.scores = scores;
        int afforded = clamp(BUDGET / Math.max(1, presets.size()), MIN_COLUMNS, MAX_COLUMNS);
        columns = clamp(afforded, 2, components);
        rows = new double[presets.size()][];
        for (int i = 0; i < rows.length; i++) {
            progress.report(0, 0);
            rows[i] = of(presets.get(i));
        }
    }

    int size() {
        return rows.length;
    }

    double[] get(int i) {
        return rows[i];
    }

    double[] of(Preset preset) {
        return scores.apply(preset, columns);
    }

    /** The squared distance, or some number beyond {@code limit} once it is known to lie there. */
    public static double squaredDistance(double[] a, double[] b, double limit) {
        double sum = 0;
        for (int from = 0; from < a.length && sum <= limit; from += BLOCK) {
            for (int j = from; j < Math.min(a.length, from + BLOCK); j++) {
                sum += (a[j] - b[j]) * (a[j] - b[j]);
            }
        }
        return sum;
    }
}
