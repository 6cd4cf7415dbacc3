package presetatlas.space.alignment;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import presetatlas.preset.Library;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.progress.Progress;

/** Gives each of some presets in turn the order of parts that is nearest to all the others, until none changes. */
@API(status = INTERNAL)
public final class OrderSearch {
    private static final int MAX_PASSES = 12;

    private final PartPermutations parts;
    private final int[] moving;
    private final List<Preset> presets;
    private final List<int[]> orders = new ArrayList<>();
    private final SortedValues[] columns;

    private OrderSearch(Schema schema, List<Preset> presets, Function<Preset, int[]> start) {
        parts = new PartPermutations(schema);
        moving = parts.moving();
        this.presets = presets;
        List<Preset> started = new ArrayList<>();
        for (Preset preset : presets) {
            int[] order = start.apply(preset);
            orders.add(order);
            started.add(parts.reordered(preset, order));
        }
        columns = new SortedValues[schema.size()];
        for (int index : moving) {
            columns[index] = new SortedValues(schema.parameter(index), index, started);
        }
    }

    /** The better of two searches, from the given orders and from those by level, as each ends in a local minimum. */
    public static OrderSearch best(Schema schema, List<Preset> presets, Progress progress) {
        PartPermutations parts = new PartPermutations(schema);
        OrderSearch asGiven = new OrderSearch(schema, presets, preset -> parts.unchanged());
        OrderSearch byLevel = new OrderSearch(schema, presets, parts::byLevel);
        long total = steps(presets.size());
        asGiven.run((done, of) -> progress.report(done, total));
        byLevel.run((done, of) -> progress.report(total / 2 + done, total));
        return byLevel.movingCost() < asGiven.movingCost() ? byLevel : asGiven;
    }

    /** The total that {@link #best} reports its progress against. */
    public static long steps(int presets) {
        return 2L * MAX_PASSES * presets;
    }

    /** What alignment lowers: the errors of all pairs, in the timbre parameters and any that move with a part. */
    public static double cost(Library library) {
        Schema schema = library.schema();
        int[] moving = schema.interchangeable().isPresent() ? new PartPermutations(schema).moving() : new int[0];
        return IntStream.concat(ParameterSet.section(schema, Schema.TIMBRE).indices(), IntStream.of(moving))
                .distinct()
                .mapToDouble(i -> new SortedValues(schema.parameter(i), i, library.presets()).errorWithin())
                .sum();
    }

    private void run(Progress progress) {
        boolean changed = true;
        for (int pass = 0; pass < MAX_PASSES && changed; pass++) {
            changed = false;
            for (int i = 0; i < presets.size(); i++) {
                progress.report((long) pass * presets.size() + i, (long) MAX_PASSES * presets.size());
                changed |= improve(i);
            }
        }
    }

    private boolean improve(int i) {
        Preset preset = presets.get(i);
        Preset before = parts.reordered(preset, orders.get(i));
        for (int index : moving) {
            columns[index].remove(before.value(index));
        }
        int[] order = new OrderCosts(parts, columns, preset).cheapest(orders.get(i));
        Preset after = parts.reordered(preset, order);
        for (int index : moving) {
            columns[index].add(after.value(index));
        }
        return !Arrays.equals(orders.set(i, order), order);
    }

    public int[] order(int i) {
        return orders.get(i);
    }

    /** The order that brings another preset nearest to these. */
    public int[] orderOf(Preset other) {
        return new OrderCosts(parts, columns, other).cheapest(parts.unchanged());
    }

    private double movingCost() {
        return Arrays.stream(moving)
                .mapToDouble(index -> columns[index].errorWithin())
                .sum();
    }
}
