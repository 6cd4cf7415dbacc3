package presetatlas.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import presetatlas.blend.Blending;
import presetatlas.blend.Generator;
import presetatlas.catalog.Renderers;
import presetatlas.preset.Library;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.space.Macros;
import presetatlas.space.Orientation;
import presetatlas.space.Pca;
import presetatlas.space.Scaling;
import presetatlas.synth.Renderer;
import presetatlas.timbre.macro.MusicalMacros;

/**
 * All that an interface may know in one run: the library without the goal, the presets that the user picked from it,
 * and what is fitted on it. Each fit is made when first needed, and shared by all runs towards the goal.
 */
public final class Setup {
    private final Shared shared;
    private final long seed;
    private final Map<String, Double> hyperparameters;

    Setup(Shared shared, long seed, Map<String, Double> hyperparameters) {
        this.shared = shared;
        this.seed = seed;
        this.hyperparameters = hyperparameters;
    }

    /** The library without the goal and its duplicates. */
    public Library library() {
        return shared.library;
    }

    /** The three different presets nearest to the goal, nearest first. A tiny library gives one or two. */
    public List<Preset> picked() {
        return shared.picked;
    }

    /** The nearest preset, at which the first panel must stand. */
    public Preset start() {
        return shared.picked.get(0);
    }

    /** The only source of chance that keeps a study repeatable. */
    public long seed() {
        return seed;
    }

    /** A value within bounds for each hyperparameter that the interface declared. */
    public Map<String, Double> hyperparameters() {
        return hyperparameters;
    }

    public Pca pca() {
        return shared.pca.get();
    }

    public Macros globalMacros() {
        return shared.global.get();
    }

    public Macros splitMacros() {
        return shared.split.get();
    }

    /** The components for the macros that keep key and level. */
    Macros musicalMacros() {
        return shared.musical.get();
    }

    Optional<Renderer> renderer() {
        return shared.renderers.find(library().schema());
    }

    /** A run of clicks from a pad with these corners. Where there are fewer than three, the first is repeated. */
    public Blending blending(List<Preset> corners, Generator generator) {
        Preset a = corners.get(0);
        Preset b = corners.size() > 1 ? corners.get(1) : a;
        Preset c = corners.size() > 2 ? corners.get(2) : a;
        return Blending.start(a, b, c, library(), pca(), seed).using(generator).using(shared.renderers);
    }

    /** What the runs towards one goal have in common. */
    record Shared(
            Library library,
            List<Preset> picked,
            Supplier<Pca> pca,
            Supplier<Macros> global,
            Supplier<Macros> split,
            Supplier<Macros> musical,
            Renderers renderers) {
        /** {@code picked} is best first, and not empty. {@code fitted} is the library that every PCA is fitted on. */
        static Shared of(Library library, List<Preset> picked, Library fitted, Scaling scaling, Renderers renderers) {
            Supplier<Pca> pca = new Memoized<>(() -> Pca.fit(fitted, scaling));
            return new Shared(
                    library,
                    picked,
                    pca,
                    new Memoized<>(() -> Macros.global(pca.get())),
                    new Memoized<>(() -> Macros.split(fitted, scaling, ParameterSet.NONE)),
                    new Memoized<>(() -> MusicalMacros.global(fitted, scaling, ParameterSet.NONE, Orientation.NONE)),
                    renderers);
        }
    }
}
