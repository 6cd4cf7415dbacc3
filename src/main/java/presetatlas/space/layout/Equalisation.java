package presetatlas.space.layout;

import static org.apiguardian.api.API.Status.INTERNAL;
import static presetatlas.math.Bounds.clamp;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.apiguardian.api.API;

/**
 * Histogram equalisation of one component: equal bins of scores are stretched in proportion to the presets in them.
 *
 * <p>The library's scores fill [-0.95, 0.95]. The mapping is continuous and strictly increasing everywhere, because an
 * empty bin keeps a little width and, past both ends, the curve bends towards ±1.
 */
@API(status = INTERNAL)
public final class Equalisation {
    static final double EDGE = 0.95;

    /** Added to every bin's count, as a share of the mean count. */
    private static final double FLOOR = 0.02;

    private static final int MIN_BINS = 6;

    private final double low;
    private final double binWidth;
    private final double[] edges;

    private Equalisation(double low, double binWidth, double[] edges) {
        this.low = low;
        this.binWidth = binWidth;
        this.edges = edges;
    }

    /** Six up to 64 presets, and from there growing with the square root. */
    public static int binsFor(int presets) {
        return Math.max(MIN_BINS, (int) Math.ceil(MIN_BINS * Math.sqrt(presets / 64.0)));
    }

    /** One bin gives a plain linear mapping. Scores that are all equal give 0 everywhere. */
    public static Equalisation fit(double[] scores, int bins) {
        DoubleSummaryStatistics seen = Arrays.stream(scores).summaryStatistics();
        double binWidth = (seen.getMax() - seen.getMin()) / bins;
        if (!(binWidth > 0)) {
            return new Equalisation(0, 0, new double[0]);
        }
        double[] edges = new double[bins + 1];
        for (double score : scores) {
            edges[1 + Math.min(bins - 1, (int) ((score - seen.getMin()) / binWidth))]++;
        }
        for (int bin = 1; bin <= bins; bin++) {
            edges[bin] += edges[bin - 1] + FLOOR * scores.length / bins;
        }
        double total = edges[bins];
        Arrays.setAll(edges, bin -> EDGE * (2 * edges[bin] / total - 1));
        return new Equalisation(seen.getMin(), binWidth, edges);
    }

    public double at(double score) {
        if (binWidth == 0) {
            return 0;
        }
        double inBins = (score - low) / binWidth;
        int bin = clamp((int) inBins, 0, edges.length - 2);
        double straight = edges[bin] + (inBins - bin) * (edges[bin + 1] - edges[bin]);
        double beyond = Math.abs(straight) - EDGE;
        if (beyond <= 0) {
            return straight;
        }
        // A hyperbola that leaves the last bin at that bin's slope.
        double margin = 1 - EDGE;
        return Math.copySign(1 - margin / (1 + beyond / margin), straight);
    }
}
