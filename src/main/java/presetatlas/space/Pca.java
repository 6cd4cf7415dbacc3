package presetatlas.space;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import presetatlas.preset.Library;
import presetatlas.preset.Parameter;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.progress.Daemons;
import presetatlas.space.pca.Decomposition;
import presetatlas.space.pca.Encoding;
import presetatlas.space.pca.PrincipalComponent;

/**
 * The principal components of a library, counted from 0 in order of falling variance.
 *
 * <p>There are as many as the library has independent directions, so none for a single preset. Past the last one every
 * variance, score and loading is 0. A fresh fit makes each component's largest loading positive; {@link Projection} and
 * {@link Macros} can take signs from an earlier fit instead.
 */
public final class Pca {
    /** A parameter with less than this share of a component's squared loadings is moved only by rounding. */
    private static final double UNMOVED = 1e-12;

    private final Scaling scaling;
    private final Encoding encoding;
    private final List<PrincipalComponent> components;
    private final double totalVariance;

    private Pca(Scaling scaling, Encoding encoding, List<PrincipalComponent> components) {
        this.scaling = scaling;
        this.encoding = encoding;
        this.components = components;
        totalVariance =
                components.stream().mapToDouble(PrincipalComponent::variance).sum();
    }

    /** Starts to load the native solver in the background, so that the first fit need not wait for it. */
    public static void prepare() {
        Daemons.named("solver-loader").newThread(Decomposition::prepare).start();
    }

    public static Pca fit(Library library, Scaling scaling) {
        return fit(library, scaling, ParameterSet.all(library.schema()));
    }

    /**
     * Fits the parameters in {@code only} and ignores the others. Empty slots have no say in a fit, and nor have
     * {@linkplain Schema#dependent() dependent parameters}, whose columns would mix unrelated quantities.
     */
    public static Pca fit(Library library, Scaling scaling, ParameterSet only) {
        Library sounds = library.withoutEmptySlots();
        Encoding encoding = Encoding.fit(
                sounds, scaling.columns(), only.without(library.schema().dependent()));
        return new Pca(scaling, encoding, Decomposition.of(encoding, sounds.presets()));
    }

    public Schema schema() {
        return encoding.schema();
    }

    public Scaling scaling() {
        return scaling;
    }

    /** The number of components. */
    public int components() {
        return components.size();
    }

    /** The variance of the library's scores on component {@code k}, with {@code n - 1} as the divisor. */
    public double variance(int k) {
        return Encoding.finite(standardDeviation(k) * standardDeviation(k));
    }

    public double standardDeviation(int k) {
        return k < components() ? Encoding.finite(Math.sqrt(component(k).variance()) * encoding.unit()) : 0;
    }

    /** The share of the library's variance that lies along component {@code k}. */
    public double explainedVarianceRatio(int k) {
        return k < components() ? component(k).variance() / totalVariance : 0;
    }

    /** Where a preset lies along component {@code k}, from the library's mean. It need not be in the library. */
    public double score(Preset preset, int k) {
        return k < components() ? Encoding.finite(component(k).score(encoding.row(preset)) * encoding.unit()) : 0;
    }

    /** A preset's scores on the first {@code count} components. */
    public List<Double> scores(Preset preset, int count) {
        double[] scores = scoresInUnits(preset, count);
        return IntStream.range(0, count)
                .mapToObj(k -> Encoding.finite(scores[k] * encoding.unit()))
                .toList();
    }

    /**
     * The names of the columns that were fitted: the id of each numeric parameter that varies in the library, and
     * "id=choice" for each choice in use of a categorical one.
     */
    public List<String> columns() {
        return encoding.names();
    }

    /** The unit vector of component {@code k}, in the order of {@link #columns()}. */
    public List<Double> loadings(int k) {
        return IntStream.range(0, encoding.size())
                .mapToObj(j -> k < components() ? component(k).loading(j) : 0)
                .toList();
    }

    /** Up to {@code count} parameters with the largest loadings on component {@code k}, the largest first. */
    public List<Parameter> mostLoaded(int k, int count) {
        double[] squares = new double[schema().size()];
        List<Double> loadings = loadings(k);
        for (int j = 0; j < loadings.size(); j++) {
            squares[encoding.parameter(j)] += loadings.get(j) * loadings.get(j);
        }
        return IntStream.range(0, squares.length)
                .filter(index -> squares[index] > UNMOVED)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -squares[index]))
                .limit(count)
                .map(schema()::parameter)
                .toList();
    }

    /**
     * What the first {@code count} components keep of a preset: the library's mean for 0, and for all of them a preset
     * of the library itself, but for rounding. Parameters without a column keep their values.
     */
    public Preset rebuild(Preset preset, int count) {
        double[] row = encoding.row(preset);
        double[] move = new double[row.length];
        for (int j = 0; j < move.length; j++) {
            move[j] = -row[j];
        }
        for (PrincipalComponent component : components.subList(0, Math.min(count, components()))) {
            component.addSteps(component.score(row) / Math.sqrt(component.variance()), move);
        }
        return encoding.moved(preset, move);
    }

    Encoding encoding() {
        return encoding;
    }

    PrincipalComponent component(int k) {
        return components.get(k);
    }

    /** Scores in multiples of the encoding's unit, which are of a moderate size whatever the parameters' own. */
    double[] scoresInUnits(Preset preset, int count) {
        double[] row = encoding.row(preset);
        double[] scores = new double[count];
        PrincipalComponent.score(components.subList(0, Math.min(count, components())), row, scores);
        return scores;
    }

    /** The {@link #explainedVarianceRatio} of each of the first {@code count} components. */
    double[] varianceRatios(int count) {
        return IntStream.range(0, count)
                .mapToDouble(this::explainedVarianceRatio)
                .toArray();
    }

    Pca negating(IntPredicate chosen) {
        return new Pca(
                scaling,
                encoding,
                IntStream.range(0, components())
                        .mapToObj(k -> chosen.test(k) ? component(k).negated() : component(k))
                        .toList());
    }
}
