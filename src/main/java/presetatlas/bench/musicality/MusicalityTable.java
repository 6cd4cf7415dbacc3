package presetatlas.bench.musicality;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import presetatlas.bench.musicality.Musicality.ArithmeticTally;
import presetatlas.blend.CornerSurvey.HeardPad;
import presetatlas.format.json.Json;
import presetatlas.timbre.NoteMeasures;

/** What {@link Musicality} found, as Markdown or JSON. */
@API(status = INTERNAL)
public final class MusicalityTable {
    private static final double MIN_CONTRAST_DB = 3;

    private static final List<Criterion<ArithmeticTally>> ROWS = List.of(
            Criterion.of("inKey", "In key after ±1 σ of Global 1 or 2", t -> HeardMove.inKey(t.moves())),
            Criterion.of("atLevel", "Level within 3 dB after it", t -> HeardMove.atLevel(t.moves())),
            Criterion.of(
                    "bandDifference",
                    "Mean band difference of that move, median dB",
                    t -> HeardMove.difference(t.moves())),
            ofPads("edgeAtLevel", "level within 3 dB along an edge", PadTally::edgesAtLevel),
            ofPads(
                    "largestStep",
                    "largest step along an edge, median",
                    pads -> pads.largestStep(NoteMeasures::differenceFrom)),
            ofPads(
                    "largestStepByDistance",
                    "the same by band distance",
                    pads -> pads.largestStep(NoteMeasures::distanceTo)),
            ofPads("insideAtLevel", "level within 3 dB inside the triangle", PadTally::insideAtLevel),
            ofPads("outsideOver3", "outside, over 3 dB above the loudest corner", t -> t.outsideLouderBy(3)),
            ofPads("outsideOver6", "outside, over 6 dB above the loudest corner", t -> t.outsideLouderBy(6)),
            ofPads("pitchJumps", "edges with a step of over an octave", PadTally::jumping),
            ofPads(
                    "pitchJumpsOrStrays",
                    "edges with that, or a pitch beyond both corners",
                    PadTally::jumpingOrStraying),
            ofCorners("cornersApart", "A, B and C all 3 dB apart", pad -> pad.contrast() >= MIN_CONTRAST_DB),
            Criterion.of(
                    "cornerContrast",
                    "Guided corners: the nearest two, median dB",
                    t -> Statistic.median(t.corners(), HeardPad::contrast)),
            ofCorners(
                    "cornersInKeyAndAtLevel",
                    "in A's key and octave, and at its level",
                    pad -> pad.isInKey() && pad.isAtLevel()));

    private static final List<Criterion<QualityTally>> COLUMNS = List.of(
            Criterion.of("rightWay", "Right way", QualityTally::rightWay),
            new Criterion<>("rightWayOfThoseThatCan", "Of those with room", QualityTally::rightWayOfThoseThatCan),
            Criterion.of("ownChange", "Own change", QualityTally::ownChange),
            Criterion.of("otherChange", "Largest other", QualityTally::otherChange),
            Criterion.of("steady", "Steady", QualityTally::steady),
            Criterion.of("inKey", "In key", t -> HeardMove.inKey(t.moves())),
            Criterion.of("atLevel", "At level", t -> HeardMove.atLevel(t.moves())));

    private final int presets;
    private final int pads;
    private final long seed;
    private final ArithmeticTally plain;
    private final ArithmeticTally musical;
    private final List<QualityTally> qualities;

    /** @param measure empty where it does not apply */
    private record Criterion<T>(String id, String label, Function<T, Optional<Statistic>> measure) {
        static <T> Criterion<T> of(String id, String label, Function<T, Statistic> measure) {
            return new Criterion<>(id, label, measure.andThen(Optional::of));
        }

        String text(T tally) {
            return measure.apply(tally).map(Statistic::text).orElse("");
        }

        void addTo(ObjectNode parent, T tally) {
            measure.apply(tally).ifPresent(statistic -> {
                ObjectNode node = parent.putObject(id).put("cases", statistic.cases());
                Double value = statistic.cases() == 0 ? null : statistic.value();
                if (statistic instanceof Statistic.Proportion share) {
                    node.put("count", share.count()).put("share", value);
                } else {
                    node.put("median", value);
                }
            });
        }
    }

    MusicalityTable(
            int presets,
            int pads,
            long seed,
            ArithmeticTally plain,
            ArithmeticTally musical,
            List<QualityTally> qualities) {
        this.presets = presets;
        this.pads = pads;
        this.seed = seed;
        this.plain = plain;
        this.musical = musical;
        this.qualities = qualities;
    }

    private static Criterion<ArithmeticTally> ofPads(String id, String label, Function<PadTally, Statistic> measure) {
        return Criterion.of(id, "Pad: " + label, measure.compose(ArithmeticTally::pads));
    }

    private static Criterion<ArithmeticTally> ofCorners(String id, String label, Predicate<HeardPad> test) {
        return Criterion.of(id, "Guided corners: " + label, t -> Statistic.share(t.corners(), test));
    }

    /** A heading and two tables, a line at a time. */
    public List<String> markdown() {
        List<String> lines = new ArrayList<>();
        lines.add("Presets: " + presets + ". Pads: " + pads + ". Seed: " + seed + ".");
        lines.addAll(head("Measure", List.of("Plain", "Musical")));
        ROWS.forEach(row -> lines.add(line(row.label, Stream.of(plain, musical).map(row::text))));
        if (!qualities.isEmpty()) {
            lines.addAll(head("Macro", COLUMNS.stream().map(Criterion::label).toList()));
        }
        for (QualityTally tally : qualities) {
            String macro =
                    String.format(Locale.ROOT, "%s %+.1f", tally.quality().label(), tally.sign() * QualityTally.AMOUNT);
            lines.add(line(macro, COLUMNS.stream().map(column -> column.text(tally))));
        }
        return lines;
    }

    private static List<String> head(String first, List<String> others) {
        return List.of("", line(first, others.stream()), "|---".repeat(1 + others.size()) + "|");
    }

    private static String line(String first, Stream<String> others) {
        return Stream.concat(Stream.of(first), others).collect(Collectors.joining(" | ", "| ", " |"));
    }

    public String json() {
        ObjectNode root =
                Json.object().put("presets", presets).put("pads", pads).put("seed", seed);
        for (Criterion<ArithmeticTally> row : ROWS) {
            row.addTo(root.withObjectProperty("plain"), plain);
            row.addTo(root.withObjectProperty("musical"), musical);
        }
        ArrayNode macros = root.putArray("qualities");
        for (QualityTally tally : qualities) {
            ObjectNode macro = macros.addObject()
                    .put("macro", tally.quality().id())
                    .put("amount", tally.sign() * QualityTally.AMOUNT);
            COLUMNS.forEach(column -> column.addTo(macro, tally));
        }
        return Json.text(root);
    }
}
