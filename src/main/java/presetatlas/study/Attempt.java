package presetatlas.study;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import presetatlas.preset.Preset;
import presetatlas.space.Point;
import presetatlas.study.user.Affordance.PadAffordance;
import presetatlas.study.user.Affordance.SliderAffordance;
import presetatlas.study.user.SimulatedUser;

/** One run of a simulated user towards the goal of a {@link Task}, made an iteration at a time on one thread. */
public final class Attempt {
    private final Task task;
    private final InterfaceType type;
    private final SimulatedUser user;
    private Panel panel;
    private List<Control> controls = List.of();
    private int iteration;

    Attempt(Task task, InterfaceType type, Setup setup, SimulatedUser user) {
        this.task = task;
        this.type = type;
        this.user = user;
        panel = type.guarded(0, () -> {
            Panel first = face(type.opener().apply(setup));
            if (!first.current().sameValues(setup.start())) {
                throw new IllegalStateException("its first panel must stand at Setup.start(), as all others do");
            }
            return first;
        });
    }

    public Task task() {
        return task;
    }

    /** The number of iterations made. */
    public int iteration() {
        return iteration;
    }

    /** The preset being edited. */
    public Preset current() {
        return panel.current();
    }

    /** The present error, in the metric's own units. */
    public double error() {
        return user.error();
    }

    /**
     * Makes one iteration.
     *
     * @throws IllegalArgumentException if a plug-in fails, naming it and the cause
     */
    public Move step() {
        return type.guarded(++iteration, this::move);
    }

    /**
     * Makes {@code iterations} more, and gives the present error followed by that after each.
     *
     * @param afterIteration may throw to cancel the run
     */
    public double[] run(int iterations, Runnable afterIteration) {
        double[] errors = new double[iterations + 1];
        errors[0] = error();
        for (int i = 1; i <= iterations; i++) {
            errors[i] = step().error();
            afterIteration.run();
        }
        return errors;
    }

    private Move move() {
        if (!user.canPick()) {
            return idle(null);
        }
        int index = switch (panel.order()) {
            case BEST -> user.pickBest();
            case IN_TURN -> user.pickInTurn();
            case RANDOM -> user.pickAtRandom();
        };
        PanelControl control = control(index);
        return user.operate(index).map(to -> moveTo(control, to)).orElseGet(() -> idle(control));
    }

    private Move moveTo(PanelControl control, Point to) {
        panel = face(control.move().apply(to));
        // The next panel may have turned to another preset, and set a slider's aside.
        Preset result = control.affordance() instanceof SliderAffordance slider
                        && !panel.setAside().isEmpty()
                ? slider.preview().apply(to.x())
                : panel.current();
        return new Move(result, error(), control, control.affordance() instanceof PadAffordance ? to : null, true);
    }

    private Move idle(@Nullable PanelControl control) {
        Preset kept = panel.current();
        Panel next = panel.idle();
        if (!panel.equals(next)) {
            panel = face(next);
        }
        return new Move(kept, error(), control, null, false);
    }

    /** Shows the user a panel, and gives it back. */
    private Panel face(Panel next) {
        Objects.requireNonNull(next, "it gave null in place of a panel");
        controls = Objects.requireNonNull(next.controls(), "it gave null in place of a list of controls");
        user.face(
                next.current(),
                next.setAside(),
                controls.size(),
                index -> control(index).affordance());
        return next;
    }

    private PanelControl control(int index) {
        return (PanelControl) Objects.requireNonNull(controls.get(index), "it gave null in place of a control");
    }
}
