package presetatlas.bench;

import java.io.IOException;
import java.util.List;
import presetatlas.format.Builtins;

/** From the start of the process until the map is drawn and the scope shows the sound of a pressed key. */
final class StartRow extends WindowRow {
    private static final String WORK = "Start to a playable window";
    private static final int RUNS = 3;

    StartRow() {
        super(WORK);
    }

    @Override
    public String id() {
        return "start";
    }

    @Override
    List<Figure> measureWindow(Rig rig) throws IOException, InterruptedException {
        return List.of(
                start(rig, Builtins.PREFIX + "fm6", "bundled presets", 2),
                start(
                        rig,
                        rig.source(),
                        Figure.text("%,d presets", rig.library().size()),
                        4));
    }

    private static Figure start(Rig rig, String source, String what, int targetSeconds)
            throws IOException, InterruptedException {
        double[] seconds = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            long start = System.currentTimeMillis();
            // The JVM may print warnings of its own first.
            String last = run(rig, Probe.START, source).lines().reduce("", (earlier, later) -> later);
            seconds[run] = (Long.parseLong(last) - start) / 1e3;
        }
        double median = Rig.percentile(seconds, 50);
        return new Figure(
                WORK + ", " + what,
                Figure.text("%.2f s", median),
                "",
                targetSeconds + " s",
                Figure.Verdict.of(median <= targetSeconds));
    }
}
