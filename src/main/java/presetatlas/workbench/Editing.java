package presetatlas.workbench;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.space.MacroSetting;

/**
 * Commands that change the current sound. A library preset is never changed: its first edit makes a marker, which takes
 * its place among the picks, and which goes away again if the edits bring it back to the origin.
 */
public final class Editing {
    private final Workbench bench;

    Editing(Workbench bench) {
        this.bench = bench;
    }

    /**
     * Gives the current sound the values of {@code values}. Calls in a row with one {@code label} are one step to undo,
     * until {@link Workbench#endGesture()}.
     */
    public void set(String label, Preset values) {
        Workspace now = bench.workspace();
        if (!values.sameValues(now.current())) {
            bench.change(label, edited(now, values).withTurn(null), label);
        }
    }

    /** The current sound as it was before its edits, or the sound itself if it has none. */
    public Preset original() {
        Workspace now = bench.workspace();
        return now.markerOf(now.current()).map(Marker::original).orElse(now.current());
    }

    /** Whether the current sound differs from its {@link #original()}. */
    public boolean isEdited() {
        return !original().sameValues(bench.workspace().current());
    }

    /** Takes back every edit of the current sound, as one step to undo. */
    public void revert() {
        set("Revert", original());
        bench.endGesture();
    }

    /** Moves one macro to {@code position}, in standard deviations. */
    public void turnMacro(int macro, double position) {
        Workspace now = bench.workspace();
        turn("Macro", now.macroSetting().with(macro, position), List.of("Macro", macro));
    }

    /** Returns every macro to zero, and so the sound to what it was before they moved. */
    public void resetMacros() {
        turn("Reset macros", MacroSetting.ZERO, MacroSetting.ZERO);
    }

    @API(status = INTERNAL)
    public void turn(String label, MacroSetting setting, Object gesture) {
        Workspace now = bench.workspace();
        if (!setting.equals(now.macroSetting())) {
            Preset base = now.turn() == null ? now.current() : now.turn().base();
            // The macros of a freeze made a moment ago may still be on their way.
            Preset values = bench.analysis()
                    .macros(now.macroKind())
                    .apply(base, setting)
                    .withValuesOf(base, now.frozen());
            bench.change(label, edited(now, values).withTurn(new Workspace.Turn(base, setting)), gesture);
        }
    }

    /** Changes to the other set of macros, which start at zero from the sound as it is. */
    public void useMacros(MacroKind kind) {
        Workspace now = bench.workspace();
        if (kind != now.macroKind()) {
            bench.change("Switch macros", now.withMacroKind(kind).withTurn(null));
        }
    }

    /** Changes to or from the paper's plain arithmetic. The macros start at zero from the sound as it is. */
    @API(status = INTERNAL)
    public void setPlain(boolean plain) {
        Workspace now = bench.workspace();
        if (plain != now.isPlain()) {
            bench.change("Switch arithmetic", now.withPlain(plain).withTurn(null));
        }
    }

    /** Sets the parameters that blending and macros leave alone. The macros are fitted again on the others. */
    public void freeze(ParameterSet frozen) {
        Workspace now = bench.workspace();
        if (!frozen.equals(now.frozen())) {
            bench.change("Freeze", now.withFrozen(frozen).withTurn(null));
        }
    }

    private static Workspace edited(Workspace now, Preset values) {
        Optional<Marker> marker = now.markerOf(now.current());
        if (marker.isEmpty()) {
            return values.sameValues(now.current()) ? now : withNewMarker(now, values);
        }
        Preset original = marker.get().original();
        if (!marker.get().isBlend()
                && values.sameValues(original)
                && !now.favourites().contains(now.current())
                && now.library().presets().contains(original)) {
            return now.withoutMarkers(Set.of(now.current())).replacing(now.current(), original);
        }
        return now.replacing(now.current(), now.current().withValues(values.toArray()));
    }

    private static Workspace withNewMarker(Workspace now, Preset values) {
        Preset origin = now.current();
        Preset edit = origin.withValues(values.toArray()).named(now.freeName(origin.name() + " edit"));
        return now.plusMarker(new Marker(edit, origin, List.of(origin)))
                .withCurrent(edit)
                .withPicks(now.picks().stream()
                        .map(pick -> pick.equals(origin) ? edit : pick)
                        .toList());
    }
}
