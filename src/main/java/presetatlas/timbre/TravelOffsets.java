package presetatlas.timbre;

import static org.apiguardian.api.API.Status.INTERNAL;
import static presetatlas.math.Bounds.clamp;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import presetatlas.preset.Kind;
import presetatlas.preset.Parameter;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;

/** A move of some parameters, each as a share of its control's travel, so that it follows their tapers. */
@API(status = INTERNAL)
public final class TravelOffsets {
    public static final TravelOffsets NONE = new TravelOffsets(new double[0]);

    /** By index in the schema, and 0 past the end. */
    private final double[] offsets;

    private TravelOffsets(double[] offsets) {
        this.offsets = offsets;
    }

    public static TravelOffsets of(int index, double offset) {
        double[] offsets = new double[index + 1];
        offsets[index] = offset;
        return new TravelOffsets(offsets);
    }

    /** The indices of the parameters that slide, are in use in this preset and are not {@code held}. */
    public static int[] movable(Preset preset, ParameterSet held) {
        return preset.parametersInUse().stream()
                .filter(parameter -> parameter.kind() != Kind.CATEGORICAL && parameter.min() < parameter.max())
                .mapToInt(parameter -> preset.schema().indexOf(parameter.id()))
                .filter(index -> !held.contains(index))
                .toArray();
    }

    public double get(int index) {
        return index < offsets.length ? offsets[index] : 0;
    }

    /** The indices of the parameters that it moves. */
    public IntStream moved() {
        return IntStream.range(0, offsets.length).filter(index -> offsets[index] != 0);
    }

    /** This move and {@code times} the other. */
    public TravelOffsets plus(TravelOffsets other, double times) {
        double[] sum = Arrays.copyOf(offsets, Math.max(offsets.length, other.offsets.length));
        for (int i = 0; i < other.offsets.length; i++) {
            sum[i] += times * other.offsets[i];
        }
        return new TravelOffsets(sum);
    }

    public TravelOffsets times(double factor) {
        return NONE.plus(this, factor);
    }

    /** Without what would take a parameter of {@code preset} past its bounds. */
    public TravelOffsets within(Preset preset) {
        double[] kept = offsets.clone();
        moved().forEach(i -> {
            double from = preset.parameter(i).travel(preset.value(i));
            kept[i] = clamp(offsets[i], -from, 1 - from);
        });
        return new TravelOffsets(kept);
    }

    /** Values stop at their bounds, and those that are not moved stay bit for bit. */
    public Preset applyTo(Preset preset) {
        double[] values = preset.toArray();
        moved().forEach(i -> {
            Parameter parameter = preset.parameter(i);
            values[i] = parameter.atTravel(parameter.travel(values[i]) + offsets[i]);
        });
        return preset.withValues(values);
    }
}
