package presetatlas.ui.blend;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import presetatlas.preset.Kind;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.ui.kit.Readout;

/** What a corner changes from A, in words, with the greatest change first. */
final class CornerChanges {
    private static final int MAX_NAMED = 3;

    /** Another choice ranks with a knob turned by this share of its travel. */
    private static final double OTHER_CHOICE = 0.5;

    private final Preset from;
    private final Preset to;
    private final List<Integer> changed;

    CornerChanges(Preset from, Preset to) {
        this.from = from;
        this.to = to;
        changed = IntStream.range(0, from.schema().size())
                .filter(i -> from.value(i) != to.value(i))
                .boxed()
                .sorted(Comparator.comparingDouble(this::size).reversed())
                .toList();
    }

    private double size(int index) {
        Parameter parameter = from.schema().parameter(index);
        return parameter.kind() == Kind.CATEGORICAL
                ? OTHER_CHOICE
                : Math.abs(parameter.travel(to.value(index)) - parameter.travel(from.value(index)));
    }

    /** As many names as fit, and a count of the rest: "Op 2 output, Amp decay +4 more". */
    String brief(Predicate<String> fits) {
        IntFunction<String> label = i -> from.schema().parameter(i).label();
        int named = MAX_NAMED;
        while (named > 1 && !fits.test(list(named, ", ", label))) {
            named--;
        }
        return list(named, ", ", label);
    }

    /** The same with values, one to a line: "Op 2 output from 70 to 85". */
    String inFull() {
        return list(MAX_NAMED, "\n", i -> {
            Parameter parameter = from.schema().parameter(i);
            return parameter.label() + " from " + Readout.of(parameter, from.value(i)) + " to "
                    + Readout.of(parameter, to.value(i));
        });
    }

    private String list(int most, String separator, IntFunction<String> words) {
        if (changed.isEmpty()) {
            return "Same as A";
        }
        return changed.stream().limit(most).map(words::apply).collect(Collectors.joining(separator))
                + (changed.size() > most ? " +" + (changed.size() - most) + " more" : "");
    }
}
