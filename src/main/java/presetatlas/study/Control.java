package presetatlas.study;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import presetatlas.blend.Pad;
import presetatlas.preset.Preset;
import presetatlas.space.Point;
import presetatlas.study.user.Affordance.KnobAffordance;
import presetatlas.study.user.Affordance.MenuAffordance;
import presetatlas.study.user.Affordance.PadAffordance;
import presetatlas.study.user.Affordance.SliderAffordance;

/** Something that the user can try at any position, and then move once. Trying must have no effect. */
public sealed interface Control permits PanelControl {
    /** The name under which a replay shows it. */
    String label();

    /** Sets parameter {@code index} of {@code preset}, over its whole range. {@code move} receives the result. */
    static Control knob(Preset preset, int index, Function<Preset, Panel> move) {
        Objects.checkIndex(index, preset.schema().size());
        return new PanelControl(
                preset.schema().parameter(index).label(),
                new KnobAffordance(preset, index),
                to -> move.apply(preset.with(index, to.x())));
    }

    /**
     * Stands at {@code position} and travels from {@code -travel} to {@code travel}.
     *
     * @param preview the sound at a position
     * @param move the panel once the slider is left at a position
     */
    static Control slider(
            String label, double position, double travel, DoubleFunction<Preset> preview, DoubleFunction<Panel> move) {
        if (!(Double.isFinite(travel) && Math.abs(position) <= travel)) {
            throw new IllegalArgumentException(
                    "slider '" + label + "' stands at " + position + " but its travel is " + travel);
        }
        return new PanelControl(label, new SliderAffordance(position, travel, preview), to -> move.apply(to.x()));
    }

    /** The blending pad, with the cursor on A. The user always clicks, if only on A. */
    static Control pad(Pad pad, Function<Point, Panel> click) {
        return new PanelControl(
                "Pad", new PadAffordance(pad, cursor -> pad.at(cursor).preset()), click);
    }

    /**
     * Sounds to choose among. The user always picks one, without slips: the first, unless another is audibly better.
     *
     * @param pick the panel once the option at an index is picked
     */
    static Control menu(String label, List<Preset> options, IntFunction<Panel> pick) {
        if (options.isEmpty()) {
            throw new IllegalArgumentException("menu '" + label + "' has no options");
        }
        return new PanelControl(label, new MenuAffordance(List.copyOf(options)), to -> pick.apply((int) to.x()));
    }
}
