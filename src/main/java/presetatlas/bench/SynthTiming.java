package presetatlas.bench;

import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** What the rows on synths share. Speeds are seconds of one voice for each second of processor time. */
final class SynthTiming {
    static final int RATE = 48_000;

    /** Both sides take this many turns, since a machine's speed drifts. */
    static final int ROUNDS = 5;

    private static final int RUNS = 7;
    private static final long WARM_UP_NANOS = 700_000_000;

    private SynthTiming() {}

    /** The median speed of {@code work} on this thread, once it is warm. */
    static double speed(double voiceSeconds, Runnable work) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long warm = threads.getCurrentThreadCpuTime() + WARM_UP_NANOS;
        while (threads.getCurrentThreadCpuTime() < warm) {
            work.run();
        }
        double[] speeds = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            long start = threads.getCurrentThreadCpuTime();
            work.run();
            speeds[run] = voiceSeconds * 1e9 / (threads.getCurrentThreadCpuTime() - start);
        }
        return BenchContext.percentile(speeds, 50);
    }

    /** Copies a resource of this package to the scratch folder. */
    static Path unpacked(BenchContext context, String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(SynthTiming.class.getResourceAsStream(name))) {
            return Files.write(context.scratch().resolve(name), in.readAllBytes());
        }
    }

    /** A peer's speed, or NaN with the reason why there is none. */
    record Peer(String words, double speed) {
        static Peer of(String name, String needs, double[] rounds) {
            double speed = BenchContext.percentile(rounds, 50);
            return new Peer(
                    Double.isNaN(speed) ? "needs " + needs : Measurement.text("%s: %,.0f × real time", name, speed),
                    speed);
        }

        /** Our median speed beside this one, which it should be at least {@code factor} times. */
        Measurement beside(String work, double[] rounds, int factor) {
            double ours = BenchContext.percentile(rounds, 50);
            boolean known = !Double.isNaN(speed);
            return new Measurement(
                    work,
                    Measurement.text("%,.0f × real time", ours)
                            + (known ? Measurement.text(", %.2f × the peer", ours / speed) : ""),
                    words,
                    factor == 1 ? "level with the peer" : factor + " × the peer",
                    known ? Measurement.Verdict.of(ours >= factor * speed) : Measurement.Verdict.UNKNOWN);
        }
    }
}
