package presetatlas.timbre.macro;

import static presetatlas.math.Bounds.clamp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.timbre.Listener;
import presetatlas.timbre.NoteMeasures;
import smile.math.MathEx;

/**
 * One way along a principal component from one preset, in legs of a standard deviation. Each leg is heard when it is
 * first needed, and holds back whichever parameters would take the sound out of key or off its level.
 */
final class ComponentPath {
    private static final double MAX_LEVEL_DB = 2.2;
    private static final int MAX_HELD_BUNDLES = 3;

    private final double[] step;
    private final Map<Integer, double[]> legs = new ConcurrentHashMap<>();

    /** @param step how far the first leg would move each parameter, in its own units */
    ComponentPath(double[] step) {
        this.step = step;
    }

    /** Adds the move to {@code values}. A leg that has not been heard is taken as it comes. */
    void addTo(double[] values, double deviations) {
        for (int leg = 0; leg < deviations; leg++) {
            MathEx.axpy(Math.min(1, deviations - leg), legs.getOrDefault(leg, step), values);
        }
    }

    /** Hears the legs up to {@code deviations}. This is slow. */
    void hear(double deviations, MacroOrigin origin) {
        for (int leg = 0; leg < deviations; leg++) {
            if (!legs.containsKey(leg)) {
                double[] start = origin.preset().toArray();
                addTo(start, leg);
                legs.put(leg, origin.sound().isSilent() ? step : new LegSearch(origin, start).from(step));
            }
        }
    }

    private static final class LegSearch {
        private final MacroOrigin origin;
        private final double[] start;

        LegSearch(MacroOrigin origin, double[] start) {
            this.origin = origin;
            this.start = start;
        }

        double[] from(double[] step) {
            double[] leg = step;
            for (int held = 0; held < MAX_HELD_BUNDLES && fault(leg) > 0; held++) {
                leg = withOneBundleHeld(leg);
            }
            for (double share : new double[] {1, 0.5, 0.25}) {
                double[] shorter = Arrays.stream(leg).map(move -> share * move).toArray();
                if (fault(shorter) == 0) {
                    return shorter;
                }
            }
            return new double[step.length];
        }

        /**
         * Of the legs that are nearest to right, the one that is heard most. To save notes, each is taken to have as
         * much room to be turned up as this one.
         */
        private double[] withOneBundleHeld(double[] leg) {
            Schema schema = origin.preset().schema();
            int[] moved =
                    IntStream.range(0, leg.length).filter(i -> leg[i] != 0).toArray();
            List<double[]> choices = Stream.concat(
                            ParameterBundles.groups(schema, moved).stream(),
                            ParameterBundles.parts(schema, moved).stream())
                    .map(bundle -> without(leg, bundle))
                    .toList();
            NoteMeasures levelled = levelled(leg);
            Listener by = keyFault(levelled, origin.judge()) > 0 ? origin.judge() : origin.listener();
            List<NoteMeasures> ends = by.hearAll(choices.stream().map(this::end).toList());
            double gain =
                    louder(levelled, origin.judge()) - louder(origin.listener().hear(end(leg)), origin.listener());
            boolean isLevelOff = levelFault(louder(levelled, origin.judge())) > 0;
            ToDoubleFunction<NoteMeasures> fault = end -> keyFault(end, by)
                    + (isLevelOff
                            ? levelFault(
                                    clamp(0, louder(end, by) + Math.min(0, gain), louder(end, by) + Math.max(0, gain)))
                            : 0);
            return ends.stream()
                    .min(Comparator.comparingDouble(fault)
                            .thenComparingDouble(end -> -end.distanceTo(by.hear(origin.preset()))))
                    .map(best -> choices.get(ends.indexOf(best)))
                    .orElse(leg);
        }

        private static double[] without(double[] leg, int[] bundle) {
            double[] rest = leg.clone();
            IntStream.of(bundle).forEach(i -> rest[i] = 0);
            return rest;
        }

        private Preset end(double[] leg) {
            double[] values = start.clone();
            MathEx.axpy(1, leg, values);
            return origin.preset().withIndependentValues(values);
        }

        private NoteMeasures levelled(double[] leg) {
            Preset end = end(leg);
            return origin.judge().hear(origin.levels().amplified(end, origin.gain(end)));
        }

        /** 0 for a leg that ends in key and at level. */
        private double fault(double[] leg) {
            NoteMeasures end = levelled(leg);
            return levelFault(louder(end, origin.judge())) + keyFault(end, origin.judge());
        }

        /** In dB over the origin as the same listener hears it, since a synth's level may depend on the sample rate. */
        private double louder(NoteMeasures end, Listener by) {
            return end.level() - by.hear(origin.preset()).level();
        }

        private static double levelFault(double louder) {
            return Math.max(0, Math.abs(louder) - MAX_LEVEL_DB);
        }

        /** In dB of level that would be as bad. */
        private double keyFault(NoteMeasures end, Listener by) {
            return origin.isInKey(end, by) ? 0 : 3 + end.centsFrom(by.hear(origin.preset())) / 200;
        }
    }
}
