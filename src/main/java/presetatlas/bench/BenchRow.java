package presetatlas.bench;

import java.io.IOException;
import java.util.List;

/** One kind of work to time. A new one is a line in {@link Benchmark}. */
interface BenchRow {
    /** The name that {@code --only} takes. */
    String id();

    /** Measures our side and the peer's. A missing peer is said in the figure, and is no failure. */
    List<Measurement> measure(BenchContext context) throws IOException, InterruptedException;
}
