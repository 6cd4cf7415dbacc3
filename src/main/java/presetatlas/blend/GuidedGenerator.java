package presetatlas.blend;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import presetatlas.preset.Preset;

/**
 * A generator that converges. Each corner moves one parameter, or a bundle that the presets near A move together,
 * chosen by how much those presets differ there, how much of it the clicks have settled, and how audible it is. The
 * method is in docs/guided.md.
 */
public final class GuidedGenerator implements Generator {
    private static final Hyperparameter FOCUS =
            Hyperparameter.of("focus", "From 0, Explore, to 1, Refine: how near to A the corners stay", 0.5, 0, 1);
    private static final Hyperparameter RENDERS = Hyperparameter.of(
            "renders", "The budget of short notes with which a proposal hears its corners; 0 for none", 24, 0, 1000);

    /** The standard deviation of the logarithm of the chance factor on each offer, at the middle of the focus. */
    private static final double CHANCE = 0.08;

    private static final GuidedGenerator STANDARD = with(Map.of());

    private final double focus;
    private final int renders;

    private GuidedGenerator(double focus, int renders) {
        this.focus = focus;
        this.renders = renders;
    }

    /** What can be tuned. */
    public static List<Hyperparameter> hyperparameters() {
        return List.of(FOCUS, RENDERS);
    }

    /**
     * The generator with these values of its {@link #hyperparameters()}, and defaults for the rest.
     *
     * @throws IllegalArgumentException if a value is out of bounds
     */
    public static GuidedGenerator with(Map<String, Double> values) {
        return new GuidedGenerator(FOCUS.in(values), (int) Math.round(RENDERS.in(values)));
    }

    /** The generator with its defaults, midway between Explore and Refine. */
    public static GuidedGenerator standard() {
        return STANDARD;
    }

    /**
     * This generator with its control at {@code value}: 0 is Explore and 1 is Refine.
     *
     * @throws IllegalArgumentException if the value is not from 0 to 1
     */
    public GuidedGenerator withFocus(double value) {
        return new GuidedGenerator(FOCUS.in(Map.of(FOCUS.name(), value)), renders);
    }

    public double focus() {
        return focus;
    }

    @Override
    public List<Preset> propose(Request request) {
        Preset a = request.chosen().get(request.chosen().size() - 1);
        // From 2 at Explore to a half at Refine.
        double width = StrictMath.pow(2, 1 - 2 * focus);
        FreeParameters axes = new FreeParameters(a.schema(), request.frozen(), request.tunings());
        Evidence evidence = new Evidence(axes, request.clicks());
        Neighbours near = new Neighbours(request.library(), a.toArray(), axes, evidence, width * width);
        List<Candidate> offers = new ArrayList<>();
        for (Candidate offer : new CandidateFinder(a, axes, evidence, near, width).all()) {
            double chance =
                    StrictMath.exp(CHANCE * width * width * request.random().nextGaussian());
            double boldness = StrictMath.pow(offer.moved().cardinality(), 0.5 - focus);
            offers.add(offer.times(chance * boldness));
        }
        return new CandidatePicker(a, offers, request.renderer(), renders).corners();
    }
}
