package presetatlas.space;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import presetatlas.format.LibraryLoader;
import presetatlas.preset.Library;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.progress.Progress;
import presetatlas.testing.SharedData;

/** Libraries for the tests of this package and those below it. */
public final class Tables {
    private Tables() {}

    public static Library thesis() throws IOException {
        return LibraryLoader.of(List.of(SharedData.path("thesis/presets.csv").toString()))
                .load(Progress.NONE)
                .library();
    }

    /** Continuous parameters "p0" onward, between ±{@code bound}. */
    public static Schema numbers(int count, double bound) {
        return Schema.of(
                "numbers",
                "Numbers",
                IntStream.range(0, count)
                        .mapToObj(i ->
                                Parameter.continuous("p" + i, -bound, bound).build())
                        .toList());
    }

    public static Library of(Schema schema, double[]... rows) {
        return Library.of(
                schema,
                IntStream.range(0, rows.length)
                        .mapToObj(i -> Preset.of(schema, "Row " + i, rows[i]))
                        .toList());
    }

    public static Library first(Library library, int count) {
        return Library.of(library.schema(), library.presets().subList(0, count));
    }
}
