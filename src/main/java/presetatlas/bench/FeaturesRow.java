package presetatlas.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import presetatlas.preset.Library;
import presetatlas.progress.Progress;
import presetatlas.synth.Renderer;
import presetatlas.timbre.FeatureStore;

/** The sound features of every preset: rendered into an empty cache, and then read from its files by a new store. */
final class FeaturesRow implements BenchRow {
    private static final double RENDERED_SECONDS = 60;
    private static final double CACHED_SECONDS = 1;

    @Override
    public String id() {
        return "features";
    }

    @Override
    public List<Measurement> measure(BenchContext context) throws IOException, InterruptedException {
        Library library = context.library();
        String work = Measurement.text("Sound features of all %,d", library.size());
        String target = "60 s on two cores";
        Optional<Renderer> engine = context.renderers().find(library.schema());
        if (engine.isEmpty()) {
            return List.of(
                    new Measurement(work, "no engine plays this library", "", target, Measurement.Verdict.UNKNOWN));
        }
        Path cache = Files.createTempDirectory(context.scratch(), "features");
        List<String> warnings = new ArrayList<>();
        BenchContext.Timed features =
                () -> FeatureStore.at(cache, warnings::add).features(engine.get(), library, Progress.NONE);
        double rendered = BenchContext.medianSeconds(0, 1, features);
        double cached = BenchContext.medianSeconds(0, 1, features);
        if (!warnings.isEmpty()) {
            throw new IOException(warnings.get(0));
        }
        return List.of(
                new Measurement(
                        work,
                        Measurement.text("%.1f s", rendered),
                        "",
                        target,
                        Measurement.Verdict.of(rendered <= RENDERED_SECONDS)),
                new Measurement(
                        "The same, from the cache",
                        Measurement.text("%.2f s", cached),
                        "",
                        "1 s",
                        Measurement.Verdict.of(cached <= CACHED_SECONDS)));
    }
}
