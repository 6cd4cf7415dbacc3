package presetatlas.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import presetatlas.format.LibraryWriter;
import presetatlas.preset.Library;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;

/** {@code atlas map} of the library in a heap of 512 MB, and of one ten times its size in 2 GB. */
final class ScaleRow implements BenchRow {
    private static final int TIMES = 10;
    private static final double TARGET_RATIO = 12;
    private static final int MOVES = 16;

    /** The standard deviation of a move, as a share of the control's travel. */
    private static final double MOVE = 0.1;

    @Override
    public String id() {
        return "scale";
    }

    @Override
    public List<Measurement> measure(BenchContext context) throws IOException, InterruptedException {
        Library library = context.library();
        boolean voices = LibraryWriter.extensions(library.schema()).contains(".dx7");
        Path larger = context.scratch().resolve(voices ? "larger.dx7" : "larger.json");
        LibraryWriter.write(enlarged(library), larger);
        double once =
                BenchContext.medianSeconds(0, 3, () -> MapRow.map(context, context.source(), List.of("-Xmx512m")));
        double tenfold =
                BenchContext.medianSeconds(0, 1, () -> MapRow.map(context, larger.toString(), List.of("-Xmx2g")));
        return List.of(new Measurement(
                Measurement.text("`atlas map` of ten times the library, %,d presets", TIMES * library.size()),
                Measurement.text("%.1f s in a 2 GB heap, %.1f × the time", tenfold, tenfold / once),
                Measurement.text("the library itself %.2f s in a 512 MB heap", once),
                "at most 12 × the time, in those heaps",
                Measurement.Verdict.of(tenfold <= TARGET_RATIO * once)));
    }

    /** The library, followed by nine seeded variations of each preset. */
    static Library enlarged(Library library) {
        Random random = new Random(1);
        List<Preset> presets = new ArrayList<>(library.presets());
        for (int i = library.size(); i < TIMES * library.size(); i++) {
            Preset original = library.get(i % library.size());
            double[] values = original.toArray();
            for (int move = 0; move < MOVES; move++) {
                int index = random.nextInt(values.length);
                Parameter parameter = library.schema().parameter(index);
                values[index] = parameter.atTravel(parameter.travel(values[index]) + MOVE * random.nextGaussian());
            }
            presets.add(original.withValues(values));
        }
        return Library.of(library.schema(), presets);
    }
}
