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
    List<Measurement> measureWindow(BenchContext context) throws IOException, InterruptedException {
        return List.of(
                start(context, Builtins.PREFIX + "fm6", "bundled presets", 2),
                start(
                        context,
                        context.source(),
                        Measurement.text("%,d presets", context.library().size()),
                        4));
    }

    private static Measurement start(BenchContext context, String source, String what, int targetSeconds)
            throws IOException, InterruptedException {
        double[] seconds = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            long start = System.currentTimeMillis();
            // The JVM may print warnings of its own first.
            String last = run(context, Probe.START, source).lines().reduce("", (earlier, later) -> later);
            seconds[run] = (Long.parseLong(last) - start) / 1e3;
        }
        double median = BenchContext.percentile(seconds, 50);
        return new Measurement(
                WORK + ", " + what,
                Measurement.text("%.2f s", median),
                "",
                targetSeconds + " s",
                Measurement.Verdict.of(median <= targetSeconds));
    }
}
