package presetatlas.timbre.morph;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import presetatlas.preset.DependentMixer;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.space.alignment.PartPermutations;
import presetatlas.synth.OperatorWiring;
import smile.math.MathEx;

/** The arithmetic of a morph: the preset that some weights give under the plans of its edges. It renders nothing. */
final class MorphMixer {
    /** The say that a sound has in the settings of an operator that it does not use. */
    private static final double UNHEARD_WEIGHT = 0.05;

    private final MatchedSounds sounds;
    private final Schema schema;
    private final List<double[]> travels;

    /** For each parameter, the operator that it only colours, without being the amount of a route; or else -1. */
    private final int[] coloured;

    MorphMixer(MatchedSounds sounds) {
        this.sounds = sounds;
        schema = sounds.presets().get(0).schema();
        travels = sounds.values().stream()
                .map(values -> IntStream.range(0, values.length)
                        .mapToDouble(i -> schema.parameter(i).travel(values[i]))
                        .toArray())
                .toList();
        coloured = new int[schema.size()];
        Arrays.fill(coloured, -1);
        OperatorWiring wiring = sounds.wiring();
        for (int op = 0; wiring != null && op < wiring.count(); op++) {
            double[] attenuated =
                    schema.parameters().stream().mapToDouble(Parameter::max).toArray();
            wiring.attenuate(attenuated, op, 6);
            for (int i : wiring.settings(op)) {
                coloured[i] = attenuated[i] == schema.parameter(i).max() ? op : -1;
            }
        }
    }

    /** The weights with those below 0 at 0, and the others scaled to sum to one again. */
    static double[] inside(double[] weights) {
        double sum = Arrays.stream(weights).filter(weight -> weight > 0).sum();
        return Arrays.stream(weights).map(weight -> Math.max(0, weight) / sum).toArray();
    }

    /**
     * Outside the sounds' triangle, what slides goes on from the nearest blend inside, and all else stays as it is there.
     *
     * @param plans of the edges {@linkplain Edge#among among} the weights
     */
    Preset mix(double[] weights, Map<Edge, EdgePlan> plans) {
        double[] inside = inside(weights);
        double[] paced = paced(inside, plans);
        double[] beyond = new double[weights.length];
        if (Arrays.stream(weights).anyMatch(weight -> weight < 0)) {
            Arrays.setAll(beyond, sound -> weights[sound] - inside[sound]);
        }
        double[] values = new double[schema.size()];
        Arrays.setAll(values, index -> slid(index, paced, beyond));
        int[] owners = IntStream.range(0, sounds.handovers().size())
                .map(handover -> owner(handover, paced, plans))
                .toArray();
        for (int handover = 0; handover < owners.length; handover++) {
            double[] source = sounds.values().get(owners[handover]);
            sounds.handovers().get(handover).parameters().indices().forEach(i -> values[i] = source[i]);
        }
        int[] octaves = new int[owners.length];
        plans.forEach((edge, plan) -> plan.crossings().forEach((handover, crossing) -> {
            int lower = crossing.climbsFromFirst() ? edge.first() : edge.second();
            int climbed =
                    owners[handover] == lower && edge.weight(paced) > 0.5 ? crossing.octavesAt(edge.share(paced)) : 0;
            if (climbed > octaves[handover]) {
                octaves[handover] = climbed;
                climb(
                        sounds.handovers().get(handover),
                        lower,
                        edge.first() + edge.second() - lower,
                        climbed / (crossing.climbs().size() + 1.0),
                        values);
            }
        }));
        OperatorWiring wiring = sounds.wiring();
        double[] wired = wiring == null ? values : wired(wiring, values, paced, owners, octaves, plans);
        DependentMixer.mix(
                sounds.presets(),
                IntStream.range(0, paced.length)
                        .mapToDouble(sound -> paced[sound] + beyond[sound])
                        .toArray(),
                wired);
        return Preset.of(schema, "Blend", wired).inheriting(sounds.presets().get(MathEx.whichMax(paced)));
    }

    /** A transposition is taken to be linear in pitch, which the search has heard to be so. Operators retune themselves. */
    private void climb(Handover handover, int lower, int higher, double share, double[] values) {
        if (handover.operator() == Handover.OTHER) {
            double[] from = sounds.values().get(lower);
            double[] to = sounds.values().get(higher);
            handover.parameters().indices().forEach(i -> values[i] = from[i] + share * (to[i] - from[i]));
        }
    }

    /** Each edge moves the weights at its own pace, and has more say the nearer they are to it. */
    private static double[] paced(double[] weights, Map<Edge, EdgePlan> plans) {
        double[] paced = weights.clone();
        double all = plans.keySet().stream()
                .mapToDouble(edge -> weights[edge.first()] * weights[edge.second()])
                .sum();
        plans.forEach((edge, plan) -> {
            double share = edge.share(weights);
            double moved = weights[edge.first()]
                    * weights[edge.second()]
                    / all
                    * edge.weight(weights)
                    * (plan.paced(share) - share);
            paced[edge.first()] -= moved;
            paced[edge.second()] += moved;
        });
        return paced;
    }

    private double slid(int index, double[] weights, double[] beyond) {
        double lead = sounds.values().get(MathEx.whichMax(weights))[index];
        boolean agreed = true;
        double sum = 0;
        double said = 0;
        double further = 0;
        for (int sound = 0; sound < weights.length; sound++) {
            if (weights[sound] != 0 || beyond[sound] != 0) {
                double say = weights[sound]
                        * (coloured[index] < 0 || sounds.isHeard(sound, coloured[index]) ? 1 : UNHEARD_WEIGHT);
                agreed &= sounds.values().get(sound)[index] == lead;
                sum += say * travels.get(sound)[index];
                said += say;
                further += beyond[sound] * travels.get(sound)[index];
            }
        }
        return agreed ? lead : schema.parameter(index).atTravel(sum / said + further);
    }

    /** The sound that is furthest on its own side of the crossing with each of the others. */
    private static int owner(int handover, double[] weights, Map<Edge, EdgePlan> plans) {
        double[] margins =
                Arrays.stream(weights).map(weight -> weight > 0 ? 1 : -1).toArray();
        plans.forEach((edge, plan) -> {
            Crossing crossing = plan.crossings().get(handover);
            if (crossing != null) {
                double past = edge.share(weights) - crossing.share();
                margins[edge.first()] = Math.min(margins[edge.first()], -past);
                margins[edge.second()] = Math.min(margins[edge.second()], past);
            }
        });
        return MathEx.whichMax(margins);
    }

    /** The operators faded, tuned and numbered for the sound whose algorithm is played. */
    private double[] wired(
            OperatorWiring wiring,
            double[] values,
            double[] weights,
            int[] owners,
            int[] octaves,
            Map<Edge, EdgePlan> plans) {
        int count = wiring.count();
        wiring.retune(values, op -> sounds.values().get(owners[op]), octaves);
        wiring.crossfade(sounds.values(), weights, values);
        // The last is that of the feedback.
        double[] dips = new double[count + 1];
        plans.forEach((edge, plan) -> plan.crossings().forEach((handover, crossing) -> {
            double dip = crossing.dipAt(edge.share(weights)) * Math.min(1, 1.5 * edge.weight(weights));
            if (dip > 0) {
                dipped(sounds.handovers().get(handover), edge, count).forEach(op -> dips[op] = Math.max(dips[op], dip));
            }
        }));
        IntStream.range(0, count).filter(op -> dips[op] > 0).forEach(op -> wiring.attenuate(values, op, dips[op]));
        wiring.attenuateFeedback(values, dips[count]);
        return wiring.algorithm().isEmpty()
                ? values
                : wiring.reordered(values, PartPermutations.inverse(sounds.order(owners[count])));
    }

    /** The places of the operators that a handover changes, with {@code count} for the feedback. */
    private IntStream dipped(Handover handover, Edge edge, int count) {
        if (handover.operator() != Handover.ALGORITHM) {
            return IntStream.of(handover.operator()).filter(op -> op >= 0);
        }
        return IntStream.range(0, count)
                .flatMap(from -> IntStream.rangeClosed(0, count)
                        .filter(to -> sounds.feeds(edge.first(), from, to) != sounds.feeds(edge.second(), from, to))
                        .map(to -> to == from ? count : from));
    }
}
