package presetatlas.study;

import java.util.AbstractList;
import java.util.List;
import java.util.function.Function;
import presetatlas.preset.Preset;

/** The traditional interface: a knob for every parameter. */
record KnobPanel(Preset current, Panel.Order order) implements Panel {
    @Override
    public List<Control> controls() {
        Function<Preset, Panel> move = preset -> new KnobPanel(preset, order);
        // Each is made when it is asked for, since a user who picks at random looks at only one.
        return new AbstractList<>() {
            @Override
            public Control get(int index) {
                return Control.knob(current, index, move);
            }

            @Override
            public int size() {
                return current.schema().size();
            }
        };
    }
}
