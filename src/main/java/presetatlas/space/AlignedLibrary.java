package presetatlas.space;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.space.alignment.OrderSearch;
import presetatlas.space.alignment.PartPermutations;

/** A library whose presets have had their interchangeable parts renumbered, beside the library as it was. */
public final class AlignedLibrary {
    /** The search takes time by the square of this. Further presets are aligned to these. */
    private static final int MAX_SEARCHED = 600;

    private final Library original;
    private final Library library;

    /** By preset. Empty where nothing was aligned. */
    private final List<int[]> orders;

    private final UnaryOperator<Preset> stranger;

    private AlignedLibrary(Library original, Library library, List<int[]> orders, UnaryOperator<Preset> stranger) {
        this.original = original;
        this.library = library;
        this.orders = orders;
        this.stranger = stranger;
    }

    /**
     * Aligns a library. The same library always gives the same result, and presets with equal values stay equal.
     *
     * @throws IllegalArgumentException if the schema has no interchangeable parts, unless the method is NONE
     */
    public static AlignedLibrary of(Library library, Alignment method, Progress progress) {
        return switch (method) {
            case NONE -> new AlignedLibrary(library, library, List.of(), preset -> preset);
            case LEVEL -> {
                PartPermutations parts = new PartPermutations(library.schema());
                yield ordered(library, parts::byLevel, parts::byLevel, progress);
            }
            case SEARCH -> searched(library, progress);
        };
    }

    private static AlignedLibrary searched(Library library, Progress progress) {
        List<Preset> sample = Sample.evenly(library.distinct().presets(), MAX_SEARCHED);
        long steps = OrderSearch.steps(sample.size());
        long total = steps + library.size();
        OrderSearch best = OrderSearch.best(library.schema(), sample, (done, of) -> progress.report(done, total));
        Map<Preset, int[]> found = new HashMap<>();
        for (int i = 0; i < sample.size(); i++) {
            found.put(valuesOf(sample.get(i)), best.order(i));
        }
        AlignedLibrary result = ordered(
                library,
                preset -> found.computeIfAbsent(valuesOf(preset), best::orderOf),
                best::orderOf,
                (done, of) -> progress.report(steps + done, total));
        // Copies and presets outside the sample had no say, and may have been better off as they were.
        return cost(result.library) <= cost(library) ? result : of(library, Alignment.NONE, progress);
    }

    private static Preset valuesOf(Preset preset) {
        return Preset.of(preset.schema(), "", preset.toArray());
    }

    private static AlignedLibrary ordered(
            Library library, Function<Preset, int[]> own, Function<Preset, int[]> other, Progress progress) {
        PartPermutations parts = new PartPermutations(library.schema());
        List<int[]> orders = new ArrayList<>();
        List<Preset> presets = new ArrayList<>();
        for (Preset preset : library.presets()) {
            progress.report(presets.size(), library.size());
            int[] order = own.apply(preset);
            orders.add(order);
            presets.add(parts.reordered(preset, order));
        }
        return new AlignedLibrary(
                library,
                Library.of(library.schema(), presets),
                orders,
                preset -> parts.reordered(preset, other.apply(preset)));
    }

    /**
     * The sum of the errors between all pairs of presets: equation 5.6 of O'Connor (2018). It counts the timbre
     * parameters, and any others that move with a part.
     */
    public static double cost(Library library) {
        return OrderSearch.cost(library);
    }

    public Library original() {
        return original;
    }

    /** The aligned presets, in the order and under the names of the original ones. */
    public Library library() {
        return library;
    }

    /** A preset from outside the library, aligned with it by the same method. */
    public Preset align(Preset preset) {
        return stranger.apply(preset);
    }

    /**
     * Renumbers the parts of {@code preset} in the way that turns preset {@code index} of this library into that of
     * {@code target}, another alignment of the same original.
     */
    public Preset carry(Preset preset, int index, AlignedLibrary target) {
        if (orders.isEmpty() && target.orders.isEmpty()) {
            return preset;
        }
        PartPermutations parts = new PartPermutations(library.schema());
        Preset plain = orders.isEmpty() ? preset : parts.reordered(preset, PartPermutations.inverse(orders.get(index)));
        return target.orders.isEmpty() ? plain : parts.reordered(plain, target.orders.get(index));
    }
}
