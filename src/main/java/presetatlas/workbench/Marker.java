package presetatlas.workbench;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import presetatlas.preset.Preset;

/** A sound that the user has made and not yet saved: an edit tied to its origin, or a blend tied to three parents. */
public final class Marker {
    private final Preset preset;
    private final Preset original;
    private final List<Preset> parents;

    @API(status = INTERNAL)
    public Marker(Preset preset, Preset original, List<Preset> parents) {
        this.preset = preset;
        this.original = original;
        this.parents = List.copyOf(parents);
    }

    /** The sound as it is now. No other marker of the workspace has its name. */
    public Preset preset() {
        return preset;
    }

    /** The sound before it was edited: the origin of an edit, or a blend as it came from the pad. */
    public Preset original() {
        return original;
    }

    /** The origin of an edit, or the first corners of a blend. */
    public List<Preset> parents() {
        return parents;
    }

    public boolean isBlend() {
        return parents.size() > 1;
    }

    Marker mapped(UnaryOperator<Preset> change) {
        // A blend's original often equals the blend itself, and must not follow its edits.
        return new Marker(
                change.apply(preset),
                isBlend() ? original : change.apply(original),
                parents.stream().map(change).toList());
    }
}
