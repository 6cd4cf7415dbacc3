package presetatlas.workbench;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import presetatlas.blend.EvenPad;
import presetatlas.timbre.NoteMeasures;
import presetatlas.timbre.SoundWords;

/**
 * What has been heard of an even pad so far. Any thread may use it.
 *
 * @param corners A, B and C with the freezes, heard for long enough to tell their releases apart
 */
@API(status = INTERNAL)
public record HeardPad(EvenPad pad, List<NoteMeasures> corners, Extent extent) {
    /** The parts of a pad, in the order in which they are heard. */
    public enum Extent {
        CORNERS,
        TRIANGLE,
        SQUARE
    }

    /** How B and then C differ from A, such as "darker, longer". If that is the same, C is told from B instead. */
    public List<String> words() {
        String b = SoundWords.describe(corners.get(0), corners.get(1));
        String c = SoundWords.describe(corners.get(0), corners.get(2));
        if (!b.equals(c)) {
            return List.of(b, c);
        }
        String apart = SoundWords.describe(corners.get(1), corners.get(2));
        // Only a comparative can be followed by "than".
        return List.of(b, apart.endsWith("er") ? apart + " than B" : c);
    }
}
