package presetatlas.space;

import static presetatlas.math.Bounds.clamp;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The position of each macro, in standard deviations of its component. */
public final class MacroSetting {
    /** Every macro at rest. */
    public static final MacroSetting ZERO = new MacroSetting(new double[Macros.MOST]);

    private final double[] positions;

    private MacroSetting(double[] positions) {
        this.positions = positions;
    }

    /** A copy with macro {@code i} at {@code position}, clamped to ±{@link Macros#TRAVEL}. NaN gives 0. */
    public MacroSetting with(int i, double position) {
        double[] changed = positions.clone();
        changed[i] = Double.isNaN(position) ? 0 : clamp(position, -Macros.TRAVEL, Macros.TRAVEL) + 0.0;
        return new MacroSetting(changed);
    }

    public double get(int i) {
        return positions[i];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MacroSetting that && Arrays.equals(positions, that.positions);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(positions);
    }

    @Override
    public String toString() {
        return Arrays.toString(positions);
    }
}
