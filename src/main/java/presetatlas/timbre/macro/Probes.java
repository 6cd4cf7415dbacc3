package presetatlas.timbre.macro;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.timbre.NoteMeasures;
import presetatlas.timbre.Quality;
import presetatlas.timbre.SoundWords;
import presetatlas.timbre.TravelOffsets;
import smile.math.MathEx;

/**
 * What is heard when a preset's parameters are moved, alone and in bundles. The searches for its qualities share it.
 *
 * @param unheard the moves that made next to no difference, those of the weightiest parameters first
 * @param usualWeight the median of the schema's weights
 * @param headroom by how many dB the preset can be turned up
 */
record Probes(List<Probe> all, List<TravelOffsets> unheard, double usualWeight, double headroom) {
    /** A probe goes this share of the way to the further end of each control: far enough to leave a dead zone. */
    private static final double STRIDE = 0.45;

    private static final double MIN_ROOM = 0.1;

    /** A synth with more parameters has only the weightiest probed alone. */
    private static final int MAX_SINGLES = 200;

    /** The effect of a pair is a product, so each of the two goes further. */
    private static final double PAIR_STRIDES = 1.5;

    private static final int MAX_COMBINATIONS = 36;
    private static final double MIN_HEARD_DB = 0.1;
    private static final double HEADROOM_PROBE_DB = 10;

    record Probe(TravelOffsets move, NoteMeasures sound) {}

    static Probes of(MacroOrigin origin) {
        Preset preset = origin.preset();
        int[] free = TravelOffsets.movable(preset, origin.held());
        List<int[]> rows = ParameterBundles.rows(preset.schema(), free);
        List<Probe> all = new ArrayList<>();
        List<TravelOffsets> unheard = new ArrayList<>();
        Set<Integer> settled = new HashSet<>();
        // A row that is not heard either way is not worth hearing member by member.
        List<Probe> both = heard(
                origin, rows.stream().flatMap(row -> Stream.of(towards(preset, 0, row), towards(preset, 1, row))));
        for (int i = 0; i < rows.size(); i++) {
            if (!isHeard(both.get(2 * i), origin) && !isHeard(both.get(2 * i + 1), origin)) {
                IntStream.of(rows.get(i)).forEach(settled::add);
                unheard.add(away(preset, rows.get(i)));
            }
        }
        all.addAll(both);
        Set<Integer> inRows = rows.stream().flatMapToInt(IntStream::of).boxed().collect(Collectors.toSet());
        double usualWeight = MathEx.median(preset.schema().parameters().stream()
                .mapToDouble(Parameter::weight)
                .toArray());
        Stream<TravelOffsets> singles = IntStream.of(free)
                .boxed()
                .filter(index -> !settled.contains(index))
                .filter(index ->
                        !inRows.contains(index) || preset.parameter(index).weight() >= usualWeight)
                .sorted(Comparator.comparingDouble(
                        index -> -preset.parameter(index).weight()))
                .limit(MAX_SINGLES)
                .map(index -> away(preset, index));
        Set<Integer> quiet = new HashSet<>();
        for (Probe probe : heard(origin, singles)) {
            all.add(probe);
            if (!isHeard(probe, origin) && probe.move.moved().noneMatch(inRows::contains)) {
                unheard.add(probe.move);
            } else if (probe.sound.distanceTo(origin.sound()) < SoundWords.MIN_HEARD_DB) {
                probe.move.moved().forEach(quiet::add);
            }
        }
        all.addAll(heard(origin, combinations(preset.schema(), unheard).limit(MAX_COMBINATIONS)));
        for (int[] row : rows) {
            unheard.add(IntStream.of(row)
                    .filter(quiet::contains)
                    .mapToObj(index -> away(preset, index))
                    .reduce(TravelOffsets.NONE, (sum, move) -> sum.plus(move, 1)));
        }
        all.removeIf(probe -> !isHeard(probe, origin));
        unheard.sort(Comparator.comparingDouble(move -> -move.moved()
                .mapToDouble(index -> preset.parameter(index).weight())
                .sum()));
        double level = origin.sound().level();
        double gain = origin.levels().gain(preset, level + HEADROOM_PROBE_DB, origin.listener());
        return new Probes(
                List.copyOf(all),
                List.copyOf(unheard),
                usualWeight,
                origin.listener().hear(origin.levels().amplified(preset, gain)).level() - level);
    }

    /**
     * A depth does nothing while its sensitivity is 0, nor the other way round. So of the moves in related groups that
     * were not heard, each two that turn something up are tried together, and so are all but each one.
     */
    private static Stream<TravelOffsets> combinations(Schema schema, List<TravelOffsets> unheard) {
        Map<String, List<TravelOffsets>> related = new LinkedHashMap<>();
        for (TravelOffsets move : unheard) {
            move.moved()
                    .findFirst()
                    .ifPresent(index -> related.computeIfAbsent(
                                    ParameterBundles.stem(schema, index), stem -> new ArrayList<>())
                            .add(move));
        }
        List<TravelOffsets> pairs = new ArrayList<>();
        List<TravelOffsets> allButOne = new ArrayList<>();
        for (List<TravelOffsets> moves : related.values()) {
            List<TravelOffsets> rising = moves.stream()
                    .filter(move -> move.moved().anyMatch(i -> move.get(i) > STRIDE * (1 - MIN_ROOM)))
                    .toList();
            for (int i = 0; i < rising.size(); i++) {
                for (int j = 0; j < i; j++) {
                    pairs.add(rising.get(i).plus(rising.get(j), 1).times(PAIR_STRIDES));
                }
            }
            TravelOffsets whole = moves.stream().reduce(TravelOffsets.NONE, (sum, move) -> sum.plus(move, 1));
            moves.stream()
                    .filter(move -> moves.size() > 3)
                    .forEach(move -> allButOne.add(whole.plus(move, -1).times(PAIR_STRIDES)));
        }
        return Stream.concat(pairs.stream(), allButOne.stream());
    }

    private static List<Probe> heard(MacroOrigin origin, Stream<TravelOffsets> which) {
        List<TravelOffsets> moves = which.toList();
        List<NoteMeasures> sounds = origin.listener()
                .hearAll(moves.stream()
                        .map(move -> move.applyTo(origin.preset()))
                        .toList());
        return IntStream.range(0, moves.size())
                .mapToObj(i -> new Probe(moves.get(i), sounds.get(i)))
                .toList();
    }

    private static boolean isHeard(Probe probe, MacroOrigin origin) {
        return probe.sound.distanceTo(origin.sound()) >= MIN_HEARD_DB
                || Stream.of(Quality.values())
                        .anyMatch(quality -> Math.abs(quality.change(origin.sound(), probe.sound)) > 0.005);
    }

    private static double travel(Preset preset, int index) {
        return preset.parameter(index).travel(preset.value(index));
    }

    /** Towards the end that is further from them. */
    private static TravelOffsets away(Preset preset, int... indices) {
        double mean = IntStream.of(indices)
                .mapToDouble(index -> travel(preset, index))
                .average()
                .orElse(0);
        return towards(preset, mean < 0.5 ? 1 : 0, indices);
    }

    private static TravelOffsets towards(Preset preset, double end, int... indices) {
        TravelOffsets move = TravelOffsets.NONE;
        for (int index : indices) {
            double room = end - travel(preset, index);
            move = move.plus(TravelOffsets.of(index, Math.abs(room) < MIN_ROOM ? 0 : room), STRIDE);
        }
        return move;
    }
}
