package presetatlas.timbre.macro;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.catalog.Instruments;
import presetatlas.preset.Kind;
import presetatlas.preset.Library;
import presetatlas.preset.Parameter;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.progress.Progress;
import presetatlas.space.MacroSetting;
import presetatlas.space.Macros;
import presetatlas.space.Orientation;
import presetatlas.space.Scaling;
import presetatlas.synth.Anatomy;
import presetatlas.synth.OperatorWiring;
import presetatlas.synth.RenderException;
import presetatlas.synth.Renderer;
import presetatlas.timbre.ForgivingRenderer;
import presetatlas.timbre.LevelMatcher;
import presetatlas.timbre.Listener;
import presetatlas.timbre.Quality;
import presetatlas.timbre.SoundWords;
import presetatlas.timbre.TravelOffsets;

/**
 * The macros of one preset, which keep it in key and at level: one for each {@link Quality}, and those of a PCA.
 *
 * <p>They listen to what they need when they first need it, and remember it. What {@link #apply} gives depends on its
 * arguments alone, and not on what was asked before. Any number of threads may use them. The slow methods throw
 * {@link RenderException} if the renderer fails; the others render nothing.
 */
@API(status = INTERNAL)
public final class MusicalMacros {
    private static final int[] SIGNS = {1, -1};

    private final Preset base;
    private final Macros components;
    private final @Nullable MacroOrigin origin;
    private final Map<MacroWay<Integer>, ComponentPath> componentPaths = new HashMap<>();
    private final Map<MacroWay<Integer>, String> words = new ConcurrentHashMap<>();
    private final Map<MacroWay<Quality>, QualityPath> qualityPaths = new ConcurrentHashMap<>();
    private volatile @Nullable Probes probes;
    private volatile double latestGain;

    private record MacroWay<T>(T macro, int sign) {
        static <T> MacroWay<T> of(T macro, double position) {
            return new MacroWay<>(macro, position < 0 ? -1 : 1);
        }
    }

    private MusicalMacros(Preset base, Macros components, ParameterSet frozen, Optional<Renderer> renderer) {
        this.base = base;
        this.components = components;
        ParameterSet held = held(base.schema()).plus(frozen);
        LevelMatcher levels = new LevelMatcher(base, Instruments.anatomy(base.schema()), frozen);
        origin = renderer.map(player -> new ForgivingRenderer(player, List.of(base)))
                .map(player -> new MacroOrigin(base, held, levels, Listener.quick(player), Listener.exact(player)))
                .orElse(null);
        for (int macro = 0; macro < components.size(); macro++) {
            for (int sign : SIGNS) {
                double[] step = components.step(macro);
                Arrays.setAll(step, i -> held.contains(i) ? 0 : sign * step[i]);
                componentPaths.put(new MacroWay<>(macro, sign), new ComponentPath(step));
            }
        }
    }

    /**
     * This is quick. Without a renderer, the components only leave the {@link #held} parameters alone, and the
     * qualities do nothing.
     *
     * @param components from {@link #global} or {@link #split}, of the preset's schema
     */
    public static MusicalMacros of(Preset base, Macros components, ParameterSet frozen, Optional<Renderer> renderer) {
        return new MusicalMacros(base, components, frozen, renderer);
    }

    /** What no macro moves: all that sets a pitch or leaves a note hanging, and every choice, such as the algorithm. */
    public static ParameterSet held(Schema schema) {
        Anatomy anatomy = Instruments.anatomy(schema);
        return anatomy.pitch()
                .plus(anatomy.drones())
                .plus(anatomy.operators().map(OperatorWiring::algorithm).orElse(ParameterSet.NONE))
                .plus(ParameterSet.where(schema, parameter -> parameter.kind() == Kind.CATEGORICAL));
    }

    /** The first eight components of the parameters that are neither held nor frozen, turned as the map's are. */
    public static Macros global(Library library, Scaling scaling, ParameterSet frozen, Orientation map) {
        return Macros.global(library, scaling, held(library.schema()).plus(frozen))
                .following(map);
    }

    /** Likewise four of timbre and four of time, turned as the plain ones of {@link Macros#split} are. */
    public static Macros split(Library library, Scaling scaling, ParameterSet frozen, Orientation plain) {
        return Macros.split(library, scaling, held(library.schema()).plus(frozen))
                .following(plain);
    }

    public Preset base() {
        return base;
    }

    public Macros components() {
        return components;
    }

    /** Finds every quality's reach, after which {@link #sketch} follows their macros. This is slow. */
    public void hearQualities(Progress progress) {
        if (origin != null) {
            MacroOrigin from = origin.cancelledBy(progress);
            probes(from);
            Stream.of(Quality.values())
                    .flatMap(quality -> IntStream.of(SIGNS).mapToObj(sign -> new MacroWay<>(quality, sign)))
                    .toList()
                    .parallelStream()
                    .forEach(way -> hear(way, from));
        }
    }

    /** Finds the {@link #words} for turning each component up. Those for down are found on a turn. This is slow. */
    public void hearComponents(Progress progress) {
        if (origin != null) {
            MacroOrigin from = origin.cancelledBy(progress);
            IntStream.range(0, components.size()).parallel().forEach(macro -> name(MacroWay.of(macro, 1), from));
        }
    }

    private void name(MacroWay<Integer> way, MacroOrigin from) {
        if (!words.containsKey(way)) {
            Preset moved = levelled(MacroSetting.ZERO.with(way.macro, way.sign), QualitySetting.ZERO, from).preset;
            words.put(way, SoundWords.describe(from.sound(), from.listener().hear(moved)));
        }
    }

    /** What a standard deviation of a component does to this preset, on the side of {@code position}, once heard. */
    public Optional<String> words(int macro, double position) {
        return Optional.ofNullable(words.get(MacroWay.of(macro, position)));
    }

    /** How far from 0 a quality goes on the side of {@code amount}, from 0 to 1, once heard. Beyond, nothing changes. */
    public OptionalDouble reach(Quality quality, double amount) {
        QualityPath path = qualityPaths.get(MacroWay.of(quality, amount));
        return path == null ? OptionalDouble.empty() : OptionalDouble.of(path.reach());
    }

    /** Up to {@code count} parameters that a quality moves on the side of {@code amount}, the furthest first. */
    public List<Parameter> mostMoved(Quality quality, double amount, int count) {
        TravelOffsets move = qualityPaths
                .getOrDefault(MacroWay.of(quality, amount), QualityPath.NONE)
                .at(1);
        return move.moved()
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -Math.abs(move.get(index))))
                .limit(count)
                .map(base::parameter)
                .toList();
    }

    /** The preset that the macros make, under the same name. All at zero, they give it back exactly. This is slow. */
    public Preset apply(MacroSetting setting, QualitySetting qualities, Progress progress) {
        if (origin == null) {
            return moved(setting, qualities);
        }
        MacroOrigin from = origin.cancelledBy(progress);
        IntStream.range(0, components.size())
                .filter(macro -> setting.get(macro) != 0)
                .forEach(macro -> name(MacroWay.of(macro, setting.get(macro)), from));
        Levelled result = levelled(setting, qualities, from);
        latestGain = result.gain;
        return result.preset;
    }

    /** What to play until {@link #apply} returns: the same from what has been heard so far, with the latest gain. */
    public Preset sketch(MacroSetting setting, QualitySetting qualities) {
        Preset moved = moved(setting, qualities);
        return origin == null || moved.sameValues(base)
                ? moved
                : origin.levels().amplified(moved, latestGain);
    }

    private record Levelled(Preset preset, double gain) {}

    private Levelled levelled(MacroSetting setting, QualitySetting qualities, MacroOrigin from) {
        for (int macro = 0; macro < components.size(); macro++) {
            path(macro, setting).hear(Math.abs(setting.get(macro)), from);
        }
        for (Quality quality : Quality.values()) {
            if (qualities.get(quality) != 0) {
                hear(MacroWay.of(quality, qualities.get(quality)), from);
            }
        }
        Preset moved = moved(setting, qualities);
        double gain = moved.sameValues(base) ? 0 : from.gain(moved);
        return new Levelled(from.levels().amplified(moved, gain), gain);
    }

    private Preset moved(MacroSetting setting, QualitySetting qualities) {
        double[] values = base.toArray();
        for (int macro = 0; macro < components.size(); macro++) {
            path(macro, setting).addTo(values, Math.abs(setting.get(macro)));
        }
        TravelOffsets move = TravelOffsets.NONE;
        for (Quality quality : Quality.values()) {
            double amount = qualities.get(quality);
            move = move.plus(
                    qualityPaths
                            .getOrDefault(MacroWay.of(quality, amount), QualityPath.NONE)
                            .at(Math.abs(amount)),
                    1);
        }
        return move.applyTo(base.withIndependentValues(values));
    }

    private ComponentPath path(int macro, MacroSetting setting) {
        return Objects.requireNonNull(componentPaths.get(MacroWay.of(macro, setting.get(macro))));
    }

    // Threads that want the same at once both work it out, since one that waited could hold up the pool that the other
    // needs.
    private void hear(MacroWay<Quality> way, MacroOrigin from) {
        if (!qualityPaths.containsKey(way)) {
            qualityPaths.put(
                    way,
                    from.sound().isSilent()
                            ? QualityPath.NONE
                            : new QualitySearch(from, probes(from), way.macro, way.sign).path());
        }
    }

    private Probes probes(MacroOrigin from) {
        Probes known = probes;
        if (known == null) {
            known = Probes.of(from);
            probes = known;
        }
        return known;
    }
}
