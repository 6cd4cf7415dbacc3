package presetatlas.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import presetatlas.preset.Preset;

/** {@code atlas map} to CSV as a whole process, beside a script that is spared reading and encoding the presets. */
final class MapRow implements BenchRow {
    private static final int RUNS = 5;
    private static final double TARGET_SECONDS = 3;
    private static final String WORK = "`atlas map` to CSV, whole process";
    private static final String TARGET = "faster, and under 3 s";

    @Override
    public String id() {
        return "map";
    }

    /** Maps a library in a process of its own. */
    static void map(BenchContext context, String source, List<String> options)
            throws IOException, InterruptedException {
        String out = context.scratch().resolve("map.csv").toString();
        context.run(context.atlas(options, "map", source, "-o", out));
    }

    @Override
    public List<Measurement> measure(BenchContext context) throws IOException, InterruptedException {
        Optional<PythonPeer> found = PythonPeer.find(context);
        if (found.isEmpty()) {
            double ours = BenchContext.medianSeconds(0, RUNS, () -> map(context, context.source(), List.of()));
            Measurement.Verdict verdict =
                    ours < TARGET_SECONDS ? Measurement.Verdict.UNKNOWN : Measurement.Verdict.MISSED;
            return List.of(
                    new Measurement(WORK, Measurement.text("%.2f s", ours), PythonPeer.MISSING, TARGET, verdict));
        }
        PythonPeer peer = found.get();
        Path names = Files.write(
                context.scratch().resolve("names.txt"),
                context.library().presets().stream()
                        .map(Preset::name)
                        .map(name -> name.replace('\n', ' ').replace('\r', ' '))
                        .toList());
        List<String> args = List.of(
                peer.script("map_peer.py"),
                peer.matrix("map.matrix", PythonPeer.encoded(context.library())),
                names.toString(),
                context.scratch().resolve("peer.csv").toString());
        double[][] turns = new double[2][RUNS];
        for (int run = 0; run < RUNS; run++) {
            turns[0][run] = BenchContext.medianSeconds(0, 1, () -> map(context, context.source(), List.of()));
            turns[1][run] = BenchContext.medianSeconds(0, 1, () -> peer.run(args));
        }
        double ours = BenchContext.percentile(turns[0], 50);
        double theirs = BenchContext.percentile(turns[1], 50);
        return List.of(new Measurement(
                WORK,
                Measurement.text("%.2f s", ours),
                Measurement.text("scikit-learn and SciPy %.2f s", theirs),
                TARGET,
                Measurement.Verdict.of(ours < theirs && ours < TARGET_SECONDS)));
    }
}
