package presetatlas.workbench;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Objects;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.space.Alignment;
import presetatlas.space.LayoutKind;
import presetatlas.space.Projection;
import presetatlas.space.Scaling;
import presetatlas.timbre.Descriptor;

/** How a workspace's map is made. {@link Mapping} changes it. */
public final class MapSettings {
    @API(status = INTERNAL)
    public static final MapSettings DEFAULT = new MapSettings(Scaling.WEIGHTED, Alignment.NONE, true, 0, 1, Plan.PLAIN);

    private final Scaling scaling;
    private final Alignment alignment;
    private final boolean equalised;
    private final int across;
    private final int up;
    private final Plan plan;

    private MapSettings(Scaling scaling, Alignment alignment, boolean equalised, int across, int up, Plan plan) {
        this.plan = plan;
        this.scaling = scaling;
        this.alignment = alignment;
        this.equalised = equalised;
        this.across = across;
        this.up = up;
    }

    public Scaling scaling() {
        return scaling;
    }

    public Alignment alignment() {
        return alignment;
    }

    public boolean isEqualised() {
        return equalised;
    }

    /** The component on the x axis, counted from 0. */
    public int across() {
        return across;
    }

    /** The component on the y axis, counted from 0. */
    public int up() {
        return up;
    }

    public LayoutKind layout() {
        return plan.layout;
    }

    /** Whether presets are compared by their rendered notes. Named axes always are. */
    public boolean isBySound() {
        return plan.bySound;
    }

    /** The quality on the x axis under {@link LayoutKind#AXES}. */
    public Descriptor soundAcross() {
        return plan.across;
    }

    public Descriptor soundUp() {
        return plan.up;
    }

    /** Whether a PCA map is turned to lie as it did before the library changed. */
    public boolean isSteady() {
        return plan.steady;
    }

    /** Whether the map is the PCA of the parameters, which every {@link Analysis} has. */
    boolean isPlain() {
        return plan.layout == LayoutKind.PCA && !plan.bySound;
    }

    MapSettings plain() {
        return with(LayoutKind.PCA, false);
    }

    @API(status = INTERNAL)
    public MapSettings with(LayoutKind layout, boolean bySound) {
        return with(new Plan(layout, bySound || layout == LayoutKind.AXES, plan.across, plan.up, plan.steady));
    }

    @API(status = INTERNAL)
    public MapSettings withAxes(Descriptor x, Descriptor y) {
        return with(new Plan(plan.layout, plan.bySound, x, y, plan.steady));
    }

    @API(status = INTERNAL)
    public MapSettings withSteadiness(boolean on) {
        return with(new Plan(plan.layout, plan.bySound, plan.across, plan.up, on));
    }

    private MapSettings with(Plan other) {
        return new MapSettings(scaling, alignment, equalised, across, up, other);
    }

    @API(status = INTERNAL)
    public MapSettings with(Scaling other) {
        return new MapSettings(other, alignment, equalised, across, up, plan);
    }

    @API(status = INTERNAL)
    public MapSettings with(Alignment other) {
        return new MapSettings(scaling, other, equalised, across, up, plan);
    }

    @API(status = INTERNAL)
    public MapSettings withEqualisation(boolean on) {
        return new MapSettings(scaling, alignment, on, across, up, plan);
    }

    @API(status = INTERNAL)
    public MapSettings withAxes(int x, int y) {
        return new MapSettings(
                scaling,
                alignment,
                equalised,
                Objects.checkIndex(x, Projection.AXES),
                Objects.checkIndex(y, Projection.AXES),
                plan);
    }

    /** A fit with this scaling, drawn as these settings say. */
    Projection view(Projection fit) {
        return fit.withEqualisation(equalised).withAxes(across, up).withSteadiness(plan.steady);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MapSettings that
                && scaling == that.scaling
                && alignment == that.alignment
                && equalised == that.equalised
                && across == that.across
                && up == that.up
                && plan.equals(that.plan);
    }

    @Override
    public int hashCode() {
        return Objects.hash(scaling, alignment, equalised, across, up, plan);
    }

    private record Plan(LayoutKind layout, boolean bySound, Descriptor across, Descriptor up, boolean steady) {
        static final Plan PLAIN = new Plan(LayoutKind.PCA, false, Descriptor.BRIGHTNESS, Descriptor.LENGTH, true);
    }
}
