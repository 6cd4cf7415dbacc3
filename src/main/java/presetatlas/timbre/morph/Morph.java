package presetatlas.timbre.morph;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.catalog.Instruments;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.synth.Anatomy;
import presetatlas.synth.RenderException;
import presetatlas.synth.Renderer;
import presetatlas.timbre.ForgivingRenderer;
import presetatlas.timbre.LevelMatcher;
import presetatlas.timbre.Listener;
import presetatlas.timbre.NoteMeasures;
import smile.math.MathEx;

/**
 * An even blend of some sounds. It matches their operators, mixes along each parameter's taper, lets what cannot be
 * averaged change hands where that is least heard, and holds the level. The method is in docs/musical.md.
 *
 * <p>It listens to what it needs when it first needs it, and remembers it. What {@link #at} gives depends on its
 * weights alone, and not on what was asked before. Any number of threads may use it. The slow methods throw
 * {@link RenderException} if the renderer fails; the others render nothing. There is a weight for each sound, and
 * they sum to one. Weights below 0 extrapolate.
 */
@API(status = INTERNAL)
public final class Morph {
    /** An edge is evened out and levelled in this many steps. */
    public static final int STEPS = 16;

    /** Beyond the sounds there is much more room, and the level is heard less often. */
    public static final int OUTER_STEPS = 4;

    /** A synth with more is slow to hear and has hundreds of choices, so only the pace of its edges is searched for. */
    private static final int MAX_SEARCHED_PARAMETERS = 300;

    private static final double ROUNDING = 1e-9;

    private final List<Preset> presets;
    private final ParameterSet frozen;
    private final MatchedSounds sounds;
    private final MorphMixer mixer;
    private final LevelMatcher levels;
    private final @Nullable Listener listener;
    private final Map<Edge, EdgePlan> plans = new ConcurrentHashMap<>();
    private final Map<LatticePoint, HeardPoint> points = new ConcurrentHashMap<>();

    /** @param gain in dB; outside, what is needed on top of that of the nearest blend inside */
    private record HeardPoint(double gain, NoteMeasures sound) {}

    private Morph(List<Preset> given, ParameterSet frozen, @Nullable Listener listener) {
        this.frozen = frozen;
        this.listener = listener;
        Preset first = given.get(0);
        presets =
                given.stream().map(preset -> preset.withValuesOf(first, frozen)).toList();
        Anatomy anatomy = Instruments.anatomy(first.schema());
        sounds = new MatchedSounds(presets, anatomy, frozen);
        mixer = new MorphMixer(sounds);
        levels = new LevelMatcher(first, anatomy.forcing(), frozen);
    }

    /**
     * This takes a few milliseconds for three sounds. Without a renderer, a morph does all that needs no listening.
     *
     * @param presets one or more, of one schema
     * @param frozen the parameters that keep the first preset's values, bit for bit
     */
    public static Morph of(List<Preset> presets, ParameterSet frozen, Optional<Renderer> renderer) {
        return new Morph(
                presets,
                frozen,
                renderer.map(player -> Listener.brief(new ForgivingRenderer(player, presets)))
                        .orElse(null));
    }

    /** The blend, named "Blend". A weight of one gives that sound's own values. This is slow unless it {@link #isHeard}. */
    public Preset at(double[] weights, Progress progress) {
        hear(List.of(weights), progress);
        return sketch(weights);
    }

    /** What {@link #at} gives once the place {@link #isHeard}, and until then the best guess. */
    public Preset sketch(double[] weights) {
        double[] exact = rounded(weights);
        return levels.amplified(unlevelled(exact), gain(exact));
    }

    public boolean isHeard(double[] weights) {
        return listener == null || needed(rounded(weights)).allMatch(points::containsKey);
    }

    /** Listens to all that these places need, on every core. This is slow. */
    public void hear(List<double[]> places, Progress progress) {
        List<LatticePoint> wanted = places.stream()
                .map(Morph::rounded)
                .flatMap(Morph::needed)
                .distinct()
                .filter(point -> !points.containsKey(point))
                .toList();
        if (listener == null || wanted.isEmpty()) {
            return;
        }
        Listener ears = listener.cancelledBy(progress);
        wanted.stream()
                .flatMap(point -> Edge.among(point.weights()).stream())
                .distinct()
                .filter(edge -> !plans.containsKey(edge))
                .toList()
                .parallelStream()
                .forEach(edge -> plans.put(edge, plan(edge, ears)));
        // The gain outside builds on that inside.
        wanted.parallelStream().filter(point -> !point.isOutside()).forEach(point -> hear(point, ears));
        wanted.parallelStream().filter(LatticePoint::isOutside).forEach(point -> hear(point, ears));
    }

    /** The sounds that have been heard around a place, each with its share in it. It is empty until they all have. */
    public Map<NoteMeasures, Double> soundsAround(double[] weights) {
        Map<NoteMeasures, Double> around = new LinkedHashMap<>();
        double[] exact = rounded(weights);
        boolean outside = Arrays.stream(exact).anyMatch(weight -> weight < 0);
        for (Map.Entry<LatticePoint, Double> corner :
                LatticePoint.around(exact, outside ? OUTER_STEPS : STEPS).entrySet()) {
            HeardPoint heard = points.get(corner.getKey());
            if (heard == null) {
                return Map.of();
            }
            around.merge(heard.sound, corner.getValue(), Double::sum);
        }
        return around;
    }

    private EdgePlan plan(Edge edge, Listener ears) {
        EdgeSounds along = new EdgeSounds(mixer, presets, edge, ears, levels);
        EdgePlan guess = sounds.guess(edge.first(), edge.second());
        if (presets.get(0).schema().size() > MAX_SEARCHED_PARAMETERS) {
            return PaceSearch.roughlyPaced(guess, along, STEPS);
        }
        EdgePlan plan = new CrossingSearch(along, sounds).improved(guess);
        EdgePlan paced = PaceSearch.paced(plan, along, STEPS);
        return new OctaveSearch(along, sounds, edge)
                .mended(plan, paced.pace())
                .map(climbing -> PaceSearch.paced(climbing, along, STEPS))
                .orElse(paced);
    }

    private void hear(LatticePoint point, Listener ears) {
        double[] weights = point.weights();
        double[] inside = MorphMixer.inside(weights);
        double sum = 0;
        double sounding = 0;
        for (int i = 0; i < inside.length; i++) {
            if (inside[i] > 0 && !ears.hear(presets.get(i)).isSilent()) {
                sum += inside[i] * ears.hear(presets.get(i)).level();
                sounding += inside[i];
            }
        }
        Preset blend = unlevelled(weights);
        // Towards a silent sound, the blend fades.
        double gain = sounding == 0 ? 0 : levels.gain(blend, sum / sounding + 20 * Math.log10(sounding), ears);
        points.put(
                point,
                new HeardPoint(
                        gain - (point.isOutside() ? innerGain(inside) : 0), ears.hear(levels.amplified(blend, gain))));
    }

    private Preset unlevelled(double[] weights) {
        int heaviest = MathEx.whichMax(weights);
        Preset lead = presets.get(heaviest);
        if (IntStream.range(0, weights.length)
                .allMatch(i -> weights[i] == 0 || presets.get(i).sameSound(lead))) {
            return Preset.of(lead.schema(), "Blend", lead.toArray()).inheriting(lead);
        }
        Map<Edge, EdgePlan> used = new LinkedHashMap<>();
        for (Edge edge : Edge.among(weights)) {
            used.put(
                    edge,
                    Objects.requireNonNullElseGet(plans.get(edge), () -> sounds.guess(edge.first(), edge.second())));
        }
        return mixer.mix(weights, used).withValuesOf(presets.get(0), frozen);
    }

    private double gain(double[] weights) {
        return innerGain(MorphMixer.inside(weights)) + gainAmong(outerPoints(weights), LatticePoint::isOutside);
    }

    private double innerGain(double[] inside) {
        return gainAmong(LatticePoint.around(inside, STEPS), point -> true);
    }

    private double gainAmong(Map<LatticePoint, Double> corners, Predicate<LatticePoint> counted) {
        double sum = 0;
        for (Map.Entry<LatticePoint, Double> corner : corners.entrySet()) {
            HeardPoint heard = points.get(corner.getKey());
            sum += heard != null && counted.test(corner.getKey()) ? corner.getValue() * heard.gain : 0;
        }
        return sum;
    }

    private static Map<LatticePoint, Double> outerPoints(double[] weights) {
        return Arrays.stream(weights).anyMatch(weight -> weight < 0)
                ? LatticePoint.around(weights, OUTER_STEPS)
                : Map.of();
    }

    private static Stream<LatticePoint> needed(double[] weights) {
        Set<LatticePoint> outer = outerPoints(weights).keySet();
        Stream<LatticePoint> inner = Stream.concat(
                        Stream.of(weights), outer.stream().map(LatticePoint::weights))
                .flatMap(place -> LatticePoint.around(MorphMixer.inside(place), STEPS).keySet().stream());
        return Stream.concat(inner, outer.stream());
    }

    /** A place that is on an edge or a corner but for rounding is on it. */
    private static double[] rounded(double[] weights) {
        return Arrays.stream(weights)
                .map(weight -> Math.rint(weight / ROUNDING) / Math.rint(1 / ROUNDING) + 0.0)
                .toArray();
    }
}
