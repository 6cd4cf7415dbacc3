package presetatlas.blend;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import presetatlas.catalog.Renderers;
import presetatlas.preset.Library;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.synth.Renderer;

/**
 * Offers the pad's next two corners after a click. One generator serves many runs and threads at once, so it keeps
 * no state of a run and draws only from {@link Request#random()}.
 */
@FunctionalInterface
public interface Generator {
    /** Two presets of the library's schema, in either order. The caller restores frozen values and orders them. */
    List<Preset> propose(Request request);

    /** All that a generator may know. */
    final class Request {
        private final Library library;
        private final List<Preset> chosen;
        private final List<Click> clicks;
        private final ParameterSet frozen;
        private final Tuning tuning;
        private final RandomGenerator random;
        private final Renderers renderers;

        Request(
                Library library,
                List<Preset> chosen,
                List<Click> clicks,
                ParameterSet frozen,
                Tuning tuning,
                RandomGenerator random,
                Renderers renderers) {
            this.library = library;
            this.chosen = chosen;
            this.clicks = clicks;
            this.frozen = frozen;
            this.tuning = tuning;
            this.random = random;
            this.renderers = renderers;
        }

        /** This request with other clicks to learn from, and other parameters to leave alone. */
        Request with(List<Click> otherClicks, ParameterSet held) {
            return new Request(library, chosen, otherClicks, held, tuning, random, renderers);
        }

        public Library library() {
            return library;
        }

        /** The preset of each click so far, oldest first. The last is the new A. Never empty. */
        public List<Preset> chosen() {
            return chosen;
        }

        /**
         * The pad and cursor of each click, oldest first. The last gave the new A. A run that was resumed without its
         * history has only the clicks made since.
         */
        public List<Click> clicks() {
            return clicks;
        }

        /** The parameters that it is of no use to vary. */
        public ParameterSet frozen() {
            return frozen;
        }

        /**
         * The sets of parameters that must each be copied whole from some sound, never averaged or given noise: the
         * tunings, the modules that have types, and the routings.
         */
        public List<ParameterSet> tunings() {
            return Stream.concat(tuning.takenWhole(library.schema()).stream(), library.schema().inseparable().stream())
                    .toList();
        }

        /** What plays the library's presets, if anything does, for a generator that listens to its offers. */
        public Optional<Renderer> renderer() {
            return renderers.find(library.schema());
        }

        /** Seeded from the run's seed and the number of clicks. */
        public RandomGenerator random() {
            return random;
        }
    }
}
