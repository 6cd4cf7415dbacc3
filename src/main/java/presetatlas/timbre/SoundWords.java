package presetatlas.timbre;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apiguardian.api.API;

/** Says in a musician's words how one sound differs from another. */
@API(status = INTERNAL)
public final class SoundWords {
    /** Below this band distance in dB, two sounds are hard to tell apart. */
    public static final double MIN_HEARD_DB = 0.7;

    /** The share of a quality's travel that is worth a word. */
    private static final double MIN_CHANGE = 0.1;

    /** The same for the fall in periodicity that makes a tone rough. */
    private static final double MIN_ROUGHENING = 0.12;

    private static final int MAX_WORDS = 2;

    private SoundWords() {}

    /** The one or two plainest differences, such as "darker, longer". There is always something to show. */
    public static String describe(NoteMeasures from, NoteMeasures to) {
        if (from.isSilent() || to.isSilent()) {
            return to.isSilent() ? "silent" : "sounding";
        }
        List<HeardChange> changes = new ArrayList<>();
        for (Quality quality : Quality.values()) {
            double change = quality.change(from, to);
            changes.add(new HeardChange(quality.word(change), Math.abs(change) / MIN_CHANGE));
        }
        double purer = to.periodicity() - from.periodicity();
        changes.add(new HeardChange(purer < 0 ? "rougher" : "purer", Math.abs(purer) / MIN_ROUGHENING));
        List<String> words = changes.stream()
                .filter(change -> change.size >= 1)
                .sorted(Comparator.comparingDouble(change -> -change.size))
                .limit(MAX_WORDS)
                .map(HeardChange::word)
                .toList();
        if (!words.isEmpty()) {
            return String.join(", ", words);
        }
        HeardChange largest = Collections.max(changes, Comparator.comparingDouble(HeardChange::size));
        if (from.distanceTo(to) < MIN_HEARD_DB) {
            return "little change";
        }
        return largest.size >= 0.4 ? "a little " + largest.word : "another tone";
    }

    /** @param size in multiples of the least that is worth a word */
    private record HeardChange(String word, double size) {}
}
