package presetatlas.blend;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import presetatlas.preset.Kind;
import presetatlas.preset.Parameter;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/**
 * The generator of O'Connor (2018), equations 5.3 to 5.5: a mean of the clicks that favours the recent ones, plus
 * noise that is shaped like the library and the clicks, and that shrinks with every click.
 */
public final class ClassicGenerator implements Generator {
    private static final Hyperparameter NOISE =
            Hyperparameter.of("noise", "b: the size of the noise's covariance", 0.4, 0, 10);
    private static final Hyperparameter CENTRE =
            Hyperparameter.of("centre", "c: how far through the clicks the sigmoid reaches half its height", 0.5, 0, 1);
    private static final Hyperparameter LAST_SHARE =
            Hyperparameter.of("last-share", "Eta: the last click's own share of the mean", 0.5, 0, 1);
    private static final Hyperparameter LIBRARY_SHARE =
            Hyperparameter.of("library-share", "Nu: the library's share of the covariance", 0.3, 0, 1);
    private static final Hyperparameter DECAY =
            Hyperparameter.of("decay", "Xi: what each click leaves of the covariance", 0.9, 0, 1);

    /** The standard deviation, as a share of a parameter's range, assumed for a library that has none. */
    private static final double ASSUMED_SPREAD = 0.25;

    private static final ClassicGenerator STANDARD = with(Map.of());

    private final double noise;
    private final double midpoint;
    private final double lastShare;
    private final double libraryShare;
    private final double decay;

    private ClassicGenerator(Map<String, Double> values) {
        noise = NOISE.in(values);
        midpoint = CENTRE.in(values);
        lastShare = LAST_SHARE.in(values);
        libraryShare = LIBRARY_SHARE.in(values);
        decay = DECAY.in(values);
    }

    /** What can be tuned. The defaults are the paper's. */
    public static List<Hyperparameter> hyperparameters() {
        return List.of(NOISE, CENTRE, LAST_SHARE, LIBRARY_SHARE, DECAY);
    }

    /**
     * The generator with these values of its {@link #hyperparameters()}, and defaults for the rest.
     *
     * @throws IllegalArgumentException if a value is out of bounds
     */
    public static ClassicGenerator with(Map<String, Double> values) {
        return new ClassicGenerator(values);
    }

    /** The generator with the paper's hyperparameters. */
    public static ClassicGenerator standard() {
        return STANDARD;
    }

    @Override
    public List<Preset> propose(Request request) {
        double[] centre = centre(request.chosen());
        return List.of(draw(centre, request), draw(centre, request));
    }

    private double[] centre(List<Preset> chosen) {
        int clicks = chosen.size();
        double[] weights = new double[clicks];
        Arrays.setAll(weights, i -> 1 / (1 + StrictMath.exp(-10.0 / clicks * (i + 1 - midpoint * clicks))));
        double total = Arrays.stream(weights).sum();
        Preset last = chosen.get(clicks - 1);
        double[] centre = last.toArray();
        for (int i = 0; i < clicks; i++) {
            CovarianceSampler.addDifference(centre, chosen.get(i), last, (1 - lastShare) * weights[i] / total);
        }
        return centre;
    }

    private Preset draw(double[] centre, Request request) {
        Schema schema = request.library().schema();
        List<Preset> library = request.library().presets();
        List<Preset> chosen = request.chosen();
        RandomGenerator random = request.random();
        double size = noise * StrictMath.pow(decay, chosen.size());
        boolean varied = library.stream().anyMatch(preset -> !preset.sameValues(library.get(0)));

        double[] values = centre.clone();
        CovarianceSampler.add(values, library, size * libraryShare, random);
        CovarianceSampler.add(values, chosen, size * (1 - libraryShare), random);
        for (int i = 0; i < values.length; i++) {
            Parameter parameter = schema.parameter(i);
            if (parameter.kind() == Kind.CATEGORICAL) {
                values[i] = choice(i, size, varied, request);
            } else if (!varied) {
                // Without this, a library of one sound would offer that sound at every corner for ever.
                double spread = ASSUMED_SPREAD * (parameter.max() - parameter.min());
                values[i] += Math.sqrt(size * libraryShare) * spread * random.nextGaussian();
            }
        }
        for (ParameterSet tuning : request.tunings()) {
            Preset lender = lender(size, request).orElseGet(() -> anyOf(library, random));
            tuning.indices().forEach(i -> values[i] = lender.value(i));
        }
        return Preset.of(schema, "Suggestion", values);
    }

    /**
     * Choices cannot be averaged. The last click holds most of the weight and so wins the vote, but with a chance equal
     * to the size of the noise the choice is borrowed from the library or the clicks, in the covariance's proportions.
     */
    private double choice(int index, double chance, boolean varied, Request request) {
        RandomGenerator random = request.random();
        Optional<Preset> click = lender(chance, request);
        if (click.isPresent()) {
            return click.get().value(index);
        }
        return varied
                ? anyOf(request.library().presets(), random).value(index)
                : anyOf(request.library().schema().parameter(index).values(), random);
    }

    /** The click to take a choice or a tuning from, or empty if it is the library's turn. */
    private Optional<Preset> lender(double chance, Request request) {
        RandomGenerator random = request.random();
        List<Preset> chosen = request.chosen();
        if (random.nextDouble() >= chance) {
            return Optional.of(chosen.get(chosen.size() - 1));
        }
        return random.nextDouble() >= libraryShare ? Optional.of(anyOf(chosen, random)) : Optional.empty();
    }

    private static <T> T anyOf(List<T> items, RandomGenerator random) {
        return items.get(random.nextInt(items.size()));
    }
}
