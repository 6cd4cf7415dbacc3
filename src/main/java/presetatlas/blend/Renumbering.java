package presetatlas.blend;

import java.util.List;
import java.util.stream.IntStream;
import presetatlas.preset.Preset;
import presetatlas.synth.Anatomy;
import presetatlas.synth.OperatorWiring;

/** Tells when an even pad gave its blend's operators other numbers, after which earlier clicks speak of the wrong ones. */
final class Renumbering {
    /** An operator has moved if it is this many times nearer to another's settings than to its own. */
    private static final double NEARER = 2;

    private Renumbering() {}

    /** The clicks since the operators last moved on the way to {@code a}; if there are none, one that says nothing. */
    static List<Click> clicksSince(List<Click> clicks, Preset a, Anatomy anatomy) {
        OperatorWiring wiring = anatomy.operators().orElse(null);
        Preset result = a;
        for (int n = clicks.size() - 1; wiring != null && n >= 0; n--) {
            Click click = clicks.get(n);
            if (moved(wiring, click.pad().at(click.cursor()).preset(), result)) {
                return n + 1 < clicks.size()
                        ? clicks.subList(n + 1, clicks.size())
                        : List.of(new Click(Pad.of(a, a, a), Pad.A));
            }
            result = click.pad().a();
        }
        return clicks;
    }

    private static boolean moved(OperatorWiring wiring, Preset plain, Preset result) {
        return IntStream.range(0, wiring.count()).anyMatch(op -> {
            int[] own = wiring.settings(op);
            double usual = gap(result, own, plain, own);
            return IntStream.range(0, wiring.count())
                    .anyMatch(other -> NEARER * gap(result, own, plain, wiring.settings(other)) < usual);
        });
    }

    private static double gap(Preset one, int[] settings, Preset other, int[] others) {
        return IntStream.range(0, settings.length)
                .mapToDouble(k -> one.parameter(settings[k]).error(one.value(settings[k]), other.value(others[k])))
                .sum();
    }
}
