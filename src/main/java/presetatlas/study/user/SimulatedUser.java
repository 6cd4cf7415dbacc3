package presetatlas.study.user;

import static org.apiguardian.api.API.Status.INTERNAL;
import static presetatlas.math.Bounds.clamp;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.blend.Pad;
import presetatlas.preset.Kind;
import presetatlas.preset.Metric;
import presetatlas.preset.Preset;
import presetatlas.space.Point;
import presetatlas.study.statistics.Seeds;
import presetatlas.study.user.Affordance.KnobAffordance;
import presetatlas.study.user.Affordance.MenuAffordance;
import presetatlas.study.user.Affordance.PadAffordance;
import presetatlas.study.user.Affordance.SliderAffordance;

/**
 * The simulated user of one run. The user picks a control, finds its best position and, if that is audibly better, makes
 * the move times {@code 1 + e}, where e is Gaussian with standard deviation sigma.
 */
@API(status = INTERNAL)
public final class SimulatedUser {
    private final Perception perception;
    private final double sigma;
    private final double skill;
    private final double threshold;
    private final ControlRanking ranking;
    private final RandomGenerator choices;
    private final RandomGenerator slips;

    /** The controls found at their best since the panel last changed; searching them again would find the same. */
    private final BitSet settled = new BitSet();

    private @Nullable Preset current;
    private IntFunction<Affordance> controls = List.<Affordance>of()::get;
    private int count;
    private List<Preset> setAside = List.of();
    private double[] setAsideErrors = {};
    private double currentError;
    private int turn;

    /**
     * @param slow whether the metric allows only a few trials before each move
     * @param skill the chance of finding the most useful control
     * @param threshold the greatest improvement that goes unheard
     */
    public SimulatedUser(
            Preset goal, Metric metric, boolean slow, double sigma, double skill, double threshold, long seed) {
        perception = new Perception(goal, metric, slow);
        this.sigma = sigma;
        this.skill = skill;
        this.threshold = threshold;
        ranking = new ControlRanking(perception);
        choices = Seeds.stream(seed, "choices");
        slips = Seeds.stream(seed, "slips");
    }

    /** That of the best preset in play. */
    public double error() {
        double lowest = currentError;
        for (double error : setAsideErrors) {
            lowest = Math.min(lowest, error);
        }
        return lowest;
    }

    /** Turns to another panel: the preset being edited, the others in play, and {@code count} controls by index. */
    public void face(Preset current, List<Preset> others, int count, IntFunction<Affordance> controls) {
        currentError = perception.error(current);
        double[] errors = new double[others.size()];
        for (int i = 0; i < errors.length; i++) {
            int known = setAside.indexOf(others.get(i));
            errors[i] = known < 0 ? perception.error(others.get(i)) : setAsideErrors[known];
        }
        this.current = current;
        this.count = count;
        this.controls = controls;
        setAside = List.copyOf(others);
        setAsideErrors = errors;
        settled.clear();
    }

    /** Whether any control is left to try. Only then may one be picked. */
    public boolean canPick() {
        return settled.cardinality() < count;
    }

    /** The most useful control, as often as skill allows. */
    public int pickBest() {
        return choices.nextDouble() < skill
                ? ranking.mostUseful(controls, count, settled, Objects.requireNonNull(current), currentError)
                : pickAtRandom();
    }

    public int pickInTurn() {
        return turn++ % count;
    }

    public int pickAtRandom() {
        return choices.nextInt(count);
    }

    /** The position to which the user moves a control; nothing if it is left alone. */
    public Optional<Point> operate(int index) {
        if (settled.get(index)) {
            return Optional.empty();
        }
        Affordance control = controls.apply(index);
        PatternSearch.Minimum aim = perception.aim(control);
        boolean heard = aim.gain() > threshold;
        if (control instanceof PadAffordance) {
            // Even a click on A is worth making, for it brings new corners.
            Point to = heard ? new Point(aim.x(), aim.y()) : Pad.A;
            return Optional.of(new Point(slip(Pad.A.x(), to.x(), Pad.REACH), slip(Pad.A.y(), to.y(), Pad.REACH)));
        }
        if (control instanceof MenuAffordance) {
            return along(heard ? aim.x() : 0);
        }
        if (!heard) {
            settled.set(index);
            return Optional.empty();
        }
        if (control instanceof SliderAffordance slider) {
            return along(slip(slider.position(), aim.x(), slider.travel()));
        }
        return along(turned((KnobAffordance) control, aim.x()));
    }

    private static Optional<Point> along(double position) {
        return Optional.of(new Point(position, 0));
    }

    private double turned(KnobAffordance knob, double aim) {
        double to = knob.parameter().constrain(aim);
        // A choice is picked from a menu: it has no direction in which to overshoot.
        return knob.parameter().kind() == Kind.CATEGORICAL
                ? to
                : slip(knob.preset().value(knob.index()), to, Double.MAX_VALUE);
    }

    private double slip(double from, double to, double reach) {
        return clamp(to + (to - from) * sigma * slips.nextGaussian(), -reach, reach);
    }
}
