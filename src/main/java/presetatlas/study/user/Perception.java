package presetatlas.study.user;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import presetatlas.blend.Pad;
import presetatlas.preset.Kind;
import presetatlas.preset.Metric;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.space.Point;
import presetatlas.study.user.Affordance.KnobAffordance;
import presetatlas.study.user.Affordance.MenuAffordance;
import presetatlas.study.user.Affordance.PadAffordance;
import presetatlas.study.user.Affordance.SliderAffordance;

/** The goal and the metric: what only the simulated user knows. It finds the best position of each kind of control. */
final class Perception {
    /** With a slow metric, the most choices of a categorical parameter that are tried besides the goal's. */
    private static final int FEW_CHOICES = 8;

    private final Preset goal;
    private final Metric metric;
    private final boolean slow;
    private final PatternSearch.Effort effort;

    Perception(Preset goal, Metric metric, boolean slow) {
        this.goal = goal;
        this.metric = metric;
        this.slow = slow;
        effort = slow ? PatternSearch.Effort.BRIEF : PatternSearch.Effort.THOROUGH;
    }

    boolean slow() {
        return slow;
    }

    double error(Preset preset) {
        Objects.requireNonNull(preset, "it gave null in place of a preset");
        if (!preset.schema().equals(goal.schema())) {
            throw new IllegalStateException("it gave a preset for " + preset.schema() + ", not for " + goal.schema());
        }
        return metric.distance(preset, goal);
    }

    /** How far a knob is from the goal's own value, as L1 counts it. Other controls give 0. */
    double offset(Affordance control) {
        return control instanceof KnobAffordance knob
                ? knob.parameter().error(knob.preset().value(knob.index()), goal.value(knob.index()))
                : 0;
    }

    /** The error to which a control can lead. Knobs are many, so each is judged by one trial, at the goal's value. */
    double promise(Affordance control, Preset current, double error) {
        if (control instanceof KnobAffordance knob) {
            double wanted = goal.value(knob.index());
            if (knob.preset().equals(current)) {
                if (current.value(knob.index()) == wanted) {
                    return error;
                }
                if (Metric.L1.equals(metric)) {
                    return error - offset(knob);
                }
            }
            return error(knob.preset().with(knob.index(), wanted));
        }
        return aim(control).cost();
    }

    /** The best position: a value, a slider's position, the index of an option, or a point on the pad. */
    PatternSearch.Minimum aim(Affordance control) {
        if (control instanceof KnobAffordance knob) {
            return aimKnob(knob);
        }
        if (control instanceof SliderAffordance slider) {
            return PatternSearch.along(
                            position -> error(slider.preview().apply(position)),
                            slider.position(),
                            -slider.travel(),
                            slider.travel())
                    .line(effort);
        }
        if (control instanceof MenuAffordance menu) {
            int last = menu.options().size() - 1;
            PatternSearch search =
                    PatternSearch.along(index -> error(menu.options().get((int) index)), 0, 0, last);
            IntStream.rangeClosed(1, last).forEach(search::tryAt);
            return search.found();
        }
        PadAffordance pad = (PadAffordance) control;
        return PatternSearch.square(
                (x, y) -> error(pad.preview().apply(new Point(x, y))), List.of(Pad.A, Pad.B, Pad.C), Pad.REACH, effort);
    }

    /** The goal's own value is best by L1 and L2, but by another metric one knob may make up for another. */
    private PatternSearch.Minimum aimKnob(KnobAffordance knob) {
        Preset preset = knob.preset();
        int index = knob.index();
        Parameter parameter = knob.parameter();
        PatternSearch search = PatternSearch.along(
                value -> error(preset.with(index, value)), preset.value(index), parameter.min(), parameter.max());
        search.tryAt(goal.value(index));
        if (Metric.L1.equals(metric)) {
            return search.found();
        }
        if (parameter.kind() != Kind.CATEGORICAL) {
            return search.line(effort);
        }
        List<Double> values = parameter.values();
        int count = slow ? Math.min(FEW_CHOICES, values.size()) : values.size();
        IntStream.range(0, count).forEach(i -> search.tryAt(values.get(i * values.size() / count)));
        return search.found();
    }
}
