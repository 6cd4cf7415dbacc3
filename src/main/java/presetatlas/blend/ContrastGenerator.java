package presetatlas.blend;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import presetatlas.catalog.Instruments;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.synth.Anatomy;
import presetatlas.timbre.LevelMatcher;
import presetatlas.timbre.NoteMeasures;

/**
 * The guided generator for the {@link EvenPad}. Its corners differ plainly from A and from each other, in A's key and
 * at A's level. At the Refine end they are the {@link GuidedGenerator}'s, with the pitch left alone. The method is in
 * docs/guided.md.
 */
@API(status = INTERNAL)
public final class ContrastGenerator implements Generator {
    private static final Hyperparameter FOCUS =
            Hyperparameter.of("focus", "From 0, Explore, to 1, Refine: how near to A the corners stay", 0.5, 0, 1);

    /** The focus beyond which the Refine end begins. */
    private static final double MAX_CONTRASTING_FOCUS = 0.9;

    private static final double EXPLORE_DB = 5;
    private static final double MIDDLE_DB = 3;

    private final double focus;

    private ContrastGenerator(double focus) {
        this.focus = focus;
    }

    public static List<Hyperparameter> hyperparameters() {
        return List.of(FOCUS);
    }

    /** @throws IllegalArgumentException if a value is out of bounds */
    public static ContrastGenerator with(Map<String, Double> values) {
        return new ContrastGenerator(FOCUS.in(values));
    }

    /** Midway between Explore and Refine. */
    public static ContrastGenerator standard() {
        return with(Map.of());
    }

    /** @throws IllegalArgumentException if the value is not from 0, Explore, to 1, Refine */
    public ContrastGenerator withFocus(double value) {
        return with(Map.of(FOCUS.name(), value));
    }

    /** The least {@linkplain NoteMeasures#distanceTo band distance} in dB that it seeks between any two corners. */
    public double contrast() {
        return focus > MAX_CONTRASTING_FOCUS ? 0 : EXPLORE_DB * StrictMath.pow(MIDDLE_DB / EXPLORE_DB, 2 * focus);
    }

    @Override
    public List<Preset> propose(Request given) {
        Preset a = given.chosen().get(given.chosen().size() - 1);
        Anatomy anatomy = Instruments.anatomy(a.schema());
        ParameterSet held = given.frozen().plus(anatomy.pitch());
        Request request = given.with(Renumbering.clicksSince(given.clicks(), a, anatomy), held);
        Optional<List<Preset>> corners = contrast() == 0
                ? Optional.empty()
                : contrasting(a, request, new LevelMatcher(a, anatomy, given.frozen()));
        return corners.orElseGet(
                () -> GuidedGenerator.standard().withFocus(focus).propose(request));
    }

    private Optional<List<Preset>> contrasting(Preset a, Request request, LevelMatcher levels) {
        CornerMoves moves = new CornerMoves(a, request, contrast() / MIDDLE_DB);
        if (moves.isEmpty()) {
            return Optional.empty();
        }
        return request.renderer()
                .map(renderer -> new CornerAudition(a, renderer, levels, contrast()).corners(moves))
                .orElseGet(() -> Optional.of(moves.unheardCorners()));
    }
}
