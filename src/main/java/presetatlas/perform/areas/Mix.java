package presetatlas.perform.areas;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import presetatlas.preset.DependentMixer;
import presetatlas.preset.Kind;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.space.Point;

/** Presets in shares that sum to one: equation 4 of Le Vaillant and Giot (2014). */
public final class Mix {
    /** The greatest share comes first, and ties keep the order of the areas. */
    private final List<Preset> presets;

    private final double[] shares;

    private Mix(Map<Preset, Double> weights) {
        double sum = weights.values().stream().mapToDouble(weight -> weight).sum();
        List<Map.Entry<Preset, Double>> ranked = weights.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .toList();
        presets = ranked.stream().map(Map.Entry::getKey).toList();
        shares = ranked.stream().mapToDouble(entry -> entry.getValue() / sum).toArray();
    }

    /** The mix under a touch, or none if that is outside every area. */
    public static Optional<Mix> at(List<Area> areas, Point touch) {
        Map<Preset, Double> weights = new LinkedHashMap<>();
        for (Area area : areas) {
            double weight = area.outline().weight(touch);
            if (weight > 0) {
                weights.merge(area.preset(), weight, Double::sum);
            }
        }
        return weights.isEmpty() ? Optional.empty() : Optional.of(new Mix(weights));
    }

    /** The mix in which each of {@code mixes} counts equally, or none if there are none. */
    public static Optional<Mix> mean(List<Mix> mixes) {
        Map<Preset, Double> weights = new LinkedHashMap<>();
        mixes.forEach(mix -> mix.presets.forEach(preset -> weights.merge(preset, mix.share(preset), Double::sum)));
        return weights.isEmpty() ? Optional.empty() : Optional.of(new Mix(weights));
    }

    /** The presets that have a share, greatest first. */
    public List<Preset> presets() {
        return presets;
    }

    /** From 0 to 1. */
    public double share(Preset preset) {
        int index = presets.indexOf(preset);
        return index < 0 ? 0 : shares[index];
    }

    /**
     * The sound, by the rules of the blending pad: numbers are averaged, and the choice with the greatest share wins.
     *
     * @param whole sets of parameters, such as tunings, to take from the preset with the greatest share
     */
    public Preset sound(List<ParameterSet> whole) {
        Preset heaviest = presets.get(0);
        Schema schema = heaviest.schema();
        double[] values = heaviest.toArray();
        for (int i = 0; i < values.length; i++) {
            values[i] = schema.parameter(i).kind() == Kind.CATEGORICAL ? elected(i) : averaged(i);
        }
        whole.forEach(set -> set.indices().forEach(i -> values[i] = heaviest.value(i)));
        DependentMixer.mix(presets, shares, values);
        return Preset.of(schema, "Areas", values).inheriting(heaviest);
    }

    /** Summed as offsets, so that a value on which all agree comes back untouched by rounding. */
    private double averaged(int parameter) {
        double base = presets.get(0).value(parameter);
        double offset = 0;
        for (int i = 1; i < shares.length; i++) {
            offset += shares[i] * (presets.get(i).value(parameter) - base);
        }
        return base + offset;
    }

    private double elected(int parameter) {
        double winner = 0;
        double most = 0;
        for (Preset candidate : presets) {
            double votes = 0;
            for (int i = 0; i < shares.length; i++) {
                votes += presets.get(i).value(parameter) == candidate.value(parameter) ? shares[i] : 0;
            }
            if (votes > most) {
                most = votes;
                winner = candidate.value(parameter);
            }
        }
        return winner;
    }
}
