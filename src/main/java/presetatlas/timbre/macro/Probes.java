package presetatlas.timbre.macro;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.timbre.NoteMeasures;
import presetatlas.timbre.TravelOffsets;

/** What is heard when a preset's parameters are moved, alone and in bundles. The searches for its qualities share it. */
record Probes(List<Probe> all, double headroom) {
    /** A probe goes this share of the way to the further end of each control: far enough to leave a dead zone. */
    private static final double STRIDE = 0.45;

    private static final double MIN_ROOM = 0.1;

    /** A synth with more parameters has only the weightiest probed alone. */
    private static final int MAX_SINGLES = 200;

    private static final double HEADROOM_PROBE_DB = 9;

    record Probe(TravelOffsets move, NoteMeasures sound) {}

    static Probes of(MacroOrigin origin) {
        Preset preset = origin.preset();
        Schema schema = preset.schema();
        int[] free = TravelOffsets.movable(preset, origin.held());
        List<TravelOffsets> moves = new ArrayList<>();
        IntStream.of(free)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        index -> -schema.parameter(index).weight()))
                .limit(MAX_SINGLES)
                .forEach(index -> moves.add(towards(preset, travel(preset, index) < 0.5 ? 1 : 0, index)));
        for (int[] row : ParameterBundles.rows(schema, free)) {
            moves.add(towards(preset, 0, row));
            moves.add(towards(preset, 1, row));
        }
        for (int[] group : ParameterBundles.groups(schema, free)) {
            // A depth does nothing while its sensitivity is 0, nor the other way round, so they are raised together.
            moves.add(towards(
                    preset,
                    1,
                    IntStream.of(group)
                            .filter(index -> travel(preset, index) < MIN_ROOM)
                            .toArray()));
        }
        moves.removeIf(move -> move.moved().findAny().isEmpty());
        List<NoteMeasures> sounds = origin.listener()
                .hearAll(moves.stream().map(move -> move.applyTo(preset)).toList());
        double level = origin.sound().level();
        double gain = origin.levels().gain(preset, level + HEADROOM_PROBE_DB, origin.listener());
        return new Probes(
                IntStream.range(0, moves.size())
                        .mapToObj(i -> new Probe(moves.get(i), sounds.get(i)))
                        .toList(),
                origin.listener().hear(origin.levels().amplified(preset, gain)).level() - level);
    }

    private static double travel(Preset preset, int index) {
        return preset.parameter(index).travel(preset.value(index));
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
