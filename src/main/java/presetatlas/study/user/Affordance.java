package presetatlas.study.user;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.apiguardian.api.API;
import presetatlas.blend.Pad;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.space.Point;

/** What a control lets the user try. Where a move leads is the interface's affair, and the user never looks ahead. */
@API(status = INTERNAL)
public sealed interface Affordance {
    /** Its position is the value of parameter {@code index}. */
    record KnobAffordance(Preset preset, int index) implements Affordance {
        Parameter parameter() {
            return preset.schema().parameter(index);
        }
    }

    /** Stands at {@code position} and travels from {@code -travel} to {@code travel}. */
    record SliderAffordance(double position, double travel, DoubleFunction<Preset> preview) implements Affordance {}

    /** The only one whose position has a y. {@code preview} is the sound under the cursor. */
    record PadAffordance(Pad pad, Function<Point, Preset> preview) implements Affordance {}

    /** Its position is the index of an option. */
    record MenuAffordance(List<Preset> options) implements Affordance {}
}
