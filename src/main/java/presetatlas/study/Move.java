package presetatlas.study;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import presetatlas.blend.Pad;
import presetatlas.preset.Preset;
import presetatlas.space.Point;
import presetatlas.study.user.Affordance.PadAffordance;

/** What a simulated user did in one iteration. */
public final class Move {
    private final Preset preset;
    private final double error;
    private final String control;
    private final @Nullable Pad pad;
    private final @Nullable Point cursor;
    private final boolean moved;

    Move(Preset preset, double error, @Nullable PanelControl control, @Nullable Point cursor, boolean moved) {
        this.preset = preset;
        this.error = error;
        // Not the control itself, which may hold all that its panel has heard.
        this.control = control == null ? "" : control.label();
        pad = control != null && control.affordance() instanceof PadAffordance surface ? surface.pad() : null;
        this.cursor = cursor;
        this.moved = moved;
    }

    /** The preset that the move made. Where several are in play, it need not be the best. */
    public Preset preset() {
        return preset;
    }

    /** The error after the move. Where several presets are in play, it is that of the best. */
    public double error() {
        return error;
    }

    /** The label of the control that the user took up, or empty if none was left to try. */
    public String control() {
        return control;
    }

    /** False if the user heard no way to do better with the control, and left it as it was. */
    public boolean moved() {
        return moved;
    }

    /** For a click, the pad as it was when clicked. */
    public Optional<Pad> pad() {
        return Optional.ofNullable(pad);
    }

    /** For a click, where it landed. */
    public Optional<Point> cursor() {
        return Optional.ofNullable(cursor);
    }
}
