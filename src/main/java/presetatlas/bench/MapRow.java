package presetatlas.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import presetatlas.preset.Preset;

/** {@code atlas map} to CSV as a whole process, beside a script that is spared reading and encoding the presets. */
final class MapRow implements Row {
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
        double ours = Rig.medianSeconds(0, 3, () -> map(rig, rig.source(), List.of()));
        String time = Figure.text("%.2f s", ours);
        Optional<PythonPeer> found = PythonPeer.find(rig);
        if (found.isEmpty()) {
            Figure.Verdict verdict = ours < TARGET_SECONDS ? Figure.Verdict.UNKNOWN : Figure.Verdict.MISSED;
            return List.of(new Figure(WORK, time, PythonPeer.MISSING, TARGET, verdict));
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
        double theirs = Rig.medianSeconds(0, 3, () -> peer.run(args));
        return List.of(new Figure(
                WORK,
                time,
                Figure.text("scikit-learn and SciPy %.2f s", theirs),
                TARGET,
                Figure.Verdict.of(ours < theirs && ours < TARGET_SECONDS)));
    }
}
