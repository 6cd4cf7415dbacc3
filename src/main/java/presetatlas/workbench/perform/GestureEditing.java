package presetatlas.workbench.perform;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.perform.gestures.Sequence;
import presetatlas.perform.gestures.SoundModel;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.workbench.Marker;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.Workspace;

/** What the gesture square keeps in the workspace: the chosen model, and each model's sound and sequence. */
@API(status = INTERNAL)
public final class GestureEditing {
    private final Workbench bench;

    GestureEditing(Workbench bench) {
        this.bench = bench;
    }

    private StoredGestures work() {
        return bench.workspace().part(StoredGestures.PART);
    }

    /** The model that gestures play. Until one is chosen it is that of the library, or else the brightness function. */
    public SoundModel model() {
        SoundModel chosen = work().chosen();
        return chosen != null
                ? chosen
                : SoundModel.of(bench.workspace().schema()).orElse(SoundModel.BRIGHTNESS);
    }

    void choose(SoundModel model) {
        if (model != model()) {
            bench.change("Sound model", holding(work().choosing(model)));
        }
    }

    /** Whether the open library is of this model, so that its sound starts from the current one. */
    public boolean isOpen(SoundModel model) {
        return SoundModel.of(bench.workspace().schema()).equals(Optional.of(model));
    }

    private Preset base(SoundModel model) {
        return isOpen(model) ? bench.workspace().current().in(model.schema()) : model.first();
    }

    /** A model's sound as the gestures have left it. */
    public Preset sound(SoundModel model) {
        Preset base = base(model);
        StoredGestures.Shaped shaped = work().sounds().get(model);
        return shaped != null && (!isOpen(model) || shaped.from().sameValues(base)) ? shaped.sound() : base;
    }

    /** Whether gestures have changed the chosen model's sound. */
    public boolean isShaped() {
        return !sound(model()).sameValues(base(model()));
    }

    /** Gives the chosen model a sound. Changes in a row with an equal {@code gesture} are one step to undo. */
    void shape(String label, Preset sound, @Nullable Object gesture) {
        SoundModel model = model();
        if (!sound.sameValues(sound(model))) {
            bench.change(
                    label, holding(work().withSound(model, new StoredGestures.Shaped(base(model), sound))), gesture);
        }
    }

    /** Takes the chosen model back to the sound from which it started. */
    public void reset() {
        bench.change("Reset sound", holding(work().withSound(model(), null)));
    }

    public boolean canKeep() {
        return isOpen(model()) && isShaped();
    }

    /** Puts the shaped sound on the map as a marker and makes it current, if it {@link #canKeep}. */
    public void keep() {
        if (canKeep()) {
            Workspace now = holding(work().withSound(model(), null));
            Preset origin = now.markerOf(now.current())
                    .map(marker -> marker.parents().get(0))
                    .orElse(now.current());
            Preset shaped = sound(model());
            Preset kept = now.current().named(now.freeName(origin.name() + " gesture"));
            for (Parameter parameter : model().schema().parameters()) {
                kept = kept.with(parameter.id(), shaped.value(parameter.id()));
            }
            bench.change(
                    "Keep as marker",
                    now.plusMarker(new Marker(kept, origin, List.of(origin))).choosing(kept));
            bench.notices().say("Kept as the marker " + kept.name() + ".");
        }
    }

    public Optional<Sequence> sequence(SoundModel model) {
        return Optional.ofNullable(work().sequences().get(model));
    }

    void setSequence(@Nullable Sequence sequence) {
        bench.change(sequence == null ? "Clear sequence" : "Sequence", holding(work().withSequence(model(), sequence)));
    }

    private Workspace holding(StoredGestures work) {
        return bench.workspace().with(StoredGestures.PART, work);
    }
}
