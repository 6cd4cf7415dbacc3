package presetatlas.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import presetatlas.preset.Preset;

/** {@code atlas map} to CSV as a whole process, beside a script that is spared reading and encoding the presets. */
final class MapRow implements Row {
    private static final int RUNS = 5;
    private static final double TARGET_SECONDS = 3;
    private static final String WORK = "`atlas map` to CSV, whole process";
    private static final String TARGET = "faster, and under 3 s";

    @Override
    public String id() {
        return "map";
    }

    /** Maps a library in a process of its own. */
    static void map(Rig rig, String source, List<String> options) throws IOException, InterruptedException {
        String out = rig.scratch().resolve("map.csv").toString();
        rig.run(rig.atlas(options, "map", source, "-o", out));
    }

    @Override
    public List<Figure> measure(Rig rig) throws IOException, InterruptedException {
        Optional<PythonPeer> found = PythonPeer.find(rig);
        if (found.isEmpty()) {
            double ours = Rig.medianSeconds(0, RUNS, () -> map(rig, rig.source(), List.of()));
            Figure.Verdict verdict = ours < TARGET_SECONDS ? Figure.Verdict.UNKNOWN : Figure.Verdict.MISSED;
            return List.of(new Figure(WORK, Figure.text("%.2f s", ours), PythonPeer.MISSING, TARGET, verdict));
        }
        PythonPeer peer = found.get();
        Path names = Files.write(
                rig.scratch().resolve("names.txt"),
                rig.library().presets().stream()
                        .map(Preset::name)
                        .map(name -> name.replace('\n', ' ').replace('\r', ' '))
                        .toList());
        List<String> args = List.of(
                peer.script("map_peer.py"),
                peer.matrix("map.matrix", PythonPeer.encoded(rig.library())),
                names.toString(),
                rig.scratch().resolve("peer.csv").toString());
        double[][] turns = new double[2][RUNS];
        for (int run = 0; run < RUNS; run++) {
            turns[0][run] = Rig.medianSeconds(0, 1, () -> map(rig, rig.source(), List.of()));
            turns[1][run] = Rig.medianSeconds(0, 1, () -> peer.run(args));
        }
        double ours = Rig.percentile(turns[0], 50);
        double theirs = Rig.percentile(turns[1], 50);
        return List.of(new Figure(
                WORK,
                Figure.text("%.2f s", ours),
                Figure.text("scikit-learn and SciPy %.2f s", theirs),
                TARGET,
                Figure.Verdict.of(ours < theirs && ours < TARGET_SECONDS)));
    }
}
