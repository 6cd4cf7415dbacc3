package presetatlas.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import presetatlas.blend.Blending;
import presetatlas.blend.ClassicGenerator;
import presetatlas.blend.Hyperparameter;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;

/**
 * The sequence recommended in section 6.4 of O'Connor (2018): global macros on each of the three nearest presets, then
 * the pad with those three at its corners, then knobs. A stage lasts its number of iterations, whether they help or not.
 */
final class Workflow {
    private static final Hyperparameter MOVES =
            Hyperparameter.of("macro-moves", "Macro moves on each of the three presets", 5, 0, 1000);
    private static final Hyperparameter CLICKS = Hyperparameter.of("clicks", "Clicks on the pad", 10, 0, 1000);

    static final List<Hyperparameter> HYPERPARAMETERS = Stream.concat(
                    Stream.of(MOVES, CLICKS), ClassicGenerator.hyperparameters().stream())
            .toList();

    private final Setup setup;
    private final long moves;
    private final long clicks;

    private Workflow(Setup setup) {
        this.setup = setup;
        moves = Math.round(MOVES.in(setup.hyperparameters()));
        clicks = Math.round(CLICKS.in(setup.hyperparameters()));
    }

    static Panel open(Setup setup) {
        return new Workflow(setup).refine(setup.picked(), 0);
    }

    /** Starts on preset {@code index}, or on the next stage if there is nothing left to refine. */
    private Panel refine(List<Preset> presets, int index) {
        if (index < presets.size() && moves > 0 && setup.globalMacros().size() > 0) {
            MacroBankPanel macros =
                    new MacroBankPanel(presets.get(index), List.of(setup.globalMacros()), Panel.Order.IN_TURN);
            return new Refining(this, presets, index, macros, 0);
        }
        return blend(setup.blending(presets, ClassicGenerator.with(setup.hyperparameters())), presets);
    }

    private Panel blend(Blending blending, List<Preset> setAside) {
        if (blending.chosen().size() < clicks) {
            return new Clicking(this, blending, setAside);
        }
        return setAside.size() < 2 ? knobs(blending.pad().a()) : new Choosing(setAside);
    }

    private static Panel knobs(Preset preset) {
        return new KnobPanel(preset, Panel.Order.BEST);
    }

    /** Offers only the macro whose turn it is, so that each preset starts again from the first. */
    private record Refining(Workflow flow, List<Preset> setAside, int index, Panel macros, int made) implements Panel {
        @Override
        public Preset current() {
            return macros.current();
        }

        @Override
        public List<Control> controls() {
            List<Control> all = macros.controls();
            PanelControl next = (PanelControl) all.get(made % all.size());
            String label = next.label() + " on " + (char) ('A' + index);
            return List.of(
                    new PanelControl(label, next.affordance(), next.move().andThen(this::after)));
        }

        @Override
        public Panel idle() {
            return after(macros);
        }

        private Panel after(Panel moved) {
            List<Preset> presets = new ArrayList<>(setAside);
            presets.set(index, moved.current());
            return made + 1 < flow.moves
                    ? new Refining(flow, presets, index, moved, made + 1)
                    : flow.refine(presets, index + 1);
        }
    }

    /** The three presets stay in play until the first click has made one of them. */
    private record Clicking(Workflow flow, Blending blending, List<Preset> setAside) implements Panel {
        @Override
        public Preset current() {
            return blending.pad().a();
        }

        @Override
        public List<Control> controls() {
            return List.of(Control.pad(
                    blending.pad(), cursor -> flow.blend(blending.click(cursor, ParameterSet.NONE), List.of())));
        }
    }

    /** With no clicks to merge the presets, the user spends an iteration on picking one. */
    private record Choosing(List<Preset> setAside) implements Panel {
        @Override
        public Preset current() {
            return setAside.get(0);
        }

        @Override
        public List<Control> controls() {
            return List.of(Control.menu("Preset", setAside, index -> knobs(setAside.get(index))));
        }
    }
}
