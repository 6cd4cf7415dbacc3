package presetatlas.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.space.Pca;
import presetatlas.space.Scaling;

/**
 * A warm PCA with every component. Ours starts from presets and so includes their encoding; the peers start from the
 * finished matrix. Choices make that wider than the schema, so the peers are also timed on a column for each parameter.
 */
final class PcaRow implements BenchRow {
    private static final double TARGET_RATIO = 3;
    private static final String TARGET = "3 × scikit-learn";
    private static final double AGREEMENT = 1e-9;

    @Override
    public String id() {
        return "pca";
    }

    @Override
    public List<Measurement> measure(BenchContext context) throws IOException, InterruptedException {
        // The peers know nothing of empty slots, and must fit the same presets.
        Library library = context.library().withoutEmptySlots();
        Pca pca = Pca.fit(library, Scaling.WEIGHTED);
        double ours = BenchContext.medianSeconds(8, 9, () -> Pca.fit(library, Scaling.WEIGHTED));
        String work = Measurement.text(
                "PCA of %,d × %d, warm (%d columns with choices one-hot)",
                library.size(), library.schema().size(), pca.columns().size());
        Optional<PythonPeer> found = PythonPeer.find(context);
        if (found.isEmpty()) {
            return List.of(
                    new Measurement(work, millis(ours), PythonPeer.MISSING, TARGET, Measurement.Verdict.UNKNOWN));
        }
        PythonPeer peer = found.get();
        Times same = Times.of(peer, library, PythonPeer.encoded(library));
        if (!(Math.abs(same.firstShare - pca.explainedVarianceRatio(0)) < AGREEMENT)) {
            throw new IOException("scikit-learn gives the first component " + same.firstShare
                    + " of the variance, and we give it " + pca.explainedVarianceRatio(0));
        }
        List<ToDoubleFunction<Preset>> plain = new ArrayList<>();
        IntStream.range(0, library.schema().size()).forEach(index -> plain.add(preset -> preset.value(index)));
        return List.of(
                same.beside(work, ours),
                Times.of(peer, library, plain)
                        .beside("The same, with the peers on only " + plain.size() + " columns", ours));
    }

    private static String millis(double seconds) {
        return Measurement.text("%.0f ms", 1000 * seconds);
    }

    private record Times(double scikit, double numpy, double firstShare) {
        static Times of(PythonPeer peer, Library library, List<ToDoubleFunction<Preset>> columns)
                throws IOException, InterruptedException {
            String printed = peer.run(List.of(peer.script("pca_peer.py"), peer.matrix("pca.matrix", library, columns)));
            double[] numbers = Arrays.stream(printed.strip().split(" "))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            return new Times(numbers[0], numbers[1], numbers[2]);
        }

        Measurement beside(String work, double ours) {
            return new Measurement(
                    work,
                    Measurement.text("%s, %.1f × scikit-learn", millis(ours), scikit / ours),
                    "scikit-learn " + millis(scikit) + "; NumPy's covariance and `eigh` " + millis(numpy),
                    TARGET,
                    Measurement.Verdict.of(scikit >= TARGET_RATIO * ours));
        }
    }
}
