package presetatlas.ui.blend;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import presetatlas.blend.EvenPad;
import presetatlas.blend.Pad;
import presetatlas.space.Point;
import presetatlas.timbre.NoteMeasures;
import presetatlas.timbre.Quality;
import presetatlas.timbre.SoundWords;
import presetatlas.workbench.HeardPad;

/** The plane through the sounds of a pad's corners, in which a blend is placed by how far it sounds from each. */
final class EarPlane {
    /** The band distance in dB that the whole travel of a quality counts for. */
    private static final double QUALITY_DB = 6;

    /** Keeps corners that lie nearly in a line from magnifying every small difference. */
    private static final double RIDGE = 0.05;

    private final EvenPad pad;
    private final NoteMeasures a;
    private final NoteMeasures b;
    private final NoteMeasures c;
    private final Map<NoteMeasures, double[]> leanings = new HashMap<>();

    private EarPlane(EvenPad pad, List<NoteMeasures> corners) {
        this.pad = pad;
        a = corners.get(0);
        b = corners.get(1);
        c = corners.get(2);
    }

    /** There is none until the triangle has been heard. */
    static Optional<EarPlane> of(HeardPad heard) {
        return heard.extent() == HeardPad.Extent.CORNERS
                ? Optional.empty()
                : Optional.of(new EarPlane(
                        heard.pad(),
                        Stream.of(Pad.A, Pad.B, Pad.C)
                                .map(corner -> heard.pad()
                                        .soundsAround(corner)
                                        .keySet()
                                        .iterator()
                                        .next())
                                .toList()));
    }

    /** How far a blend goes from A towards B, how far towards C, and how much brighter it is, once it is heard. */
    Optional<double[]> leaning(Point place) {
        Map<NoteMeasures, Double> around = pad.soundsAround(place);
        double[] sum = new double[3];
        around.forEach((sound, share) -> {
            double[] own = leanings.computeIfAbsent(sound, this::leaningOf);
            for (int i = 0; i < sum.length; i++) {
                sum[i] += share * own[i];
            }
        });
        return around.isEmpty() ? Optional.empty() : Optional.of(sum);
    }

    /** Least squares, in which a corner that can hardly be told from A gets hardly any of its colour. */
    private double[] leaningOf(NoteMeasures sound) {
        double unheard = SoundWords.MIN_HEARD_DB * SoundWords.MIN_HEARD_DB;
        double bb = (1 + RIDGE) * product(b, b) + unheard;
        double cc = (1 + RIDGE) * product(c, c) + unheard;
        double bc = Math.copySign(
                Math.min(Math.abs(product(b, c)), Math.sqrt(product(b, b) * product(c, c))), product(b, c));
        double alongB = product(sound, b);
        double alongC = product(sound, c);
        double determinant = bb * cc - bc * bc;
        return new double[] {
            (cc * alongB - bc * alongC) / determinant,
            (bb * alongC - bc * alongB) / determinant,
            sound.isSilent() || a.isSilent() ? 0 : Quality.BRIGHTNESS.change(a, sound)
        };
    }

    /** The inner product of the ways from A to two sounds, by the law of cosines. */
    private double product(NoteMeasures one, NoteMeasures other) {
        return (squaredDistance(a, one) + squaredDistance(a, other) - squaredDistance(one, other)) / 2;
    }

    private static double squaredDistance(NoteMeasures one, NoteMeasures other) {
        double sum = Math.pow(one.distanceTo(other), 2);
        for (Quality quality : Quality.values()) {
            sum += Math.pow(QUALITY_DB * quality.change(one, other), 2);
        }
        return sum;
    }
}
