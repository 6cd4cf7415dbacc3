package presetatlas.report.findings;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import presetatlas.catalog.Renderers;
import presetatlas.format.LibraryLoader;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.study.Curve;
import presetatlas.study.Results;
import presetatlas.study.Study;

/** The libraries and the studies on them. A study that two parts ask for is run once. */
final class FindingsContext {
    static final double IMPERFECT = 0.3;
    private static final int MIN_PRESETS = 4;

    final Sizes sizes;
    final long seed;
    final Progress progress;
    final Renderers renderers = Renderers.bundled();
    private final int threads;
    private final Map<Corpus, Source> sources = new EnumMap<>(Corpus.class);
    private final Map<List<?>, Results> studies = new HashMap<>();

    FindingsContext(Sizes sizes, long seed, int threads, Progress progress) {
        this.sizes = sizes;
        this.seed = seed;
        this.threads = threads;
        this.progress = progress;
    }

    void load(Corpus corpus, Path path) throws IOException {
        Library all = LibraryLoader.of(List.of(path.toString()))
                .load(progress)
                .library()
                .distinct();
        if (all.size() < MIN_PRESETS) {
            throw new IOException(
                    path + ": a report needs " + MIN_PRESETS + " different presets, and this has " + all.size());
        }
        use(corpus, all);
    }

    void use(Corpus corpus, Library all) {
        Library used = corpus == Corpus.DX7 ? sample(all, sizes.voices, new Random(seed)) : all;
        sources.put(corpus, new Source(used, all));
    }

    /** Up to {@code count} presets, drawn without replacement, in a random order. */
    static Library sample(Library library, int count, Random random) {
        List<Preset> presets = new ArrayList<>(library.presets());
        Collections.shuffle(presets, random);
        return Library.of(library.schema(), presets.subList(0, Math.min(count, presets.size())));
    }

    Library library(Corpus corpus) {
        return Objects.requireNonNull(sources.get(corpus)).used;
    }

    /** Every distinct preset, where {@link #library} may be a sample. */
    Library whole(Corpus corpus) {
        return Objects.requireNonNull(sources.get(corpus)).whole;
    }

    String extent(Corpus corpus) {
        Source source = Objects.requireNonNull(sources.get(corpus));
        return (source.used.size() < source.whole.size()
                        ? FindingsPage.text("a seeded sample of %,d of ", source.used.size())
                        : "")
                + FindingsPage.text(
                        "%,d distinct presets, %d parameters",
                        source.whole.size(), source.used.schema().size());
    }

    /** A study by weighted L1, to be given its interfaces. All on one library meet the same goals. */
    Study.Builder byParameters() {
        return Study.builder()
                .renderers(renderers)
                .seed(seed)
                .goals(sizes.goals)
                .iterations(sizes.iterations)
                .repeats(2);
    }

    Study.Builder bySound() {
        return Study.builder()
                .renderers(renderers)
                .seed(seed)
                .metric("sound")
                .goals(sizes.soundGoals)
                .iterations(sizes.soundIterations)
                .repeats(1);
    }

    /** The curve of one interface and user under {@code design}. This is slow the first time. */
    Curve curve(Corpus corpus, Study.Builder design, String interfaceId, double sigma) {
        Study study =
                design.interfaces(List.of(interfaceId)).sigmas(List.of(sigma)).build();
        List<?> key = List.of(
                corpus,
                interfaceId,
                sigma,
                study.metric(),
                study.skill(),
                study.goals(),
                study.iterations(),
                study.repeats(),
                study.scaling(),
                study.goalInPca());
        return studies.computeIfAbsent(key, unused -> study.run(library(corpus), threads, progress))
                .curves()
                .get(0);
    }

    InterfaceComparison interfaces(Corpus corpus, Study.Builder design) {
        return new InterfaceComparison(this, corpus, design, design.build().iterations());
    }

    private record Source(Library used, Library whole) {}
}
