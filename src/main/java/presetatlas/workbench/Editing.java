package presetatlas.workbench;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.space.MacroSetting;
import presetatlas.timbre.Quality;
import presetatlas.timbre.macro.QualitySetting;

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

    /**
     * Moves one macro to {@code position}, in standard deviations. The sound is final when this returns, so unless the
     * arithmetic is plain it waits for a few notes to be rendered.
     */
    public void turnMacro(int macro, double position) {
        Workspace now = bench.workspace();
        MacroSetting setting = now.macroSetting().with(macro, position);
        if (!setting.equals(now.macroSetting())) {
            MacroTurn turn =
                    new MacroTurn(now, bench.analysis(), bench.macros().heard(), setting, now.qualitySetting());
            bench.change("Macro", turned(now, turn, bench.macros().exactNow(turn)), List.of("Macro", macro));
        }
    }

    /** As {@link #turnMacro}, but with a sketch at once. The exact sound follows, within the same step to undo. */
    @API(status = INTERNAL)
    public void slideMacro(int macro, double position) {
        Workspace now = bench.workspace();
        turn("Macro", now.macroSetting().with(macro, position), now.qualitySetting(), List.of("Macro", macro));
    }

    /** Likewise moves a quality to {@code amount}, from -1 to 1. */
    @API(status = INTERNAL)
    public void slideQuality(Quality quality, double amount) {
        Workspace now = bench.workspace();
        turn(quality.label(), now.macroSetting(), now.qualitySetting().with(quality, amount), quality);
    }

    /** Returns every macro to zero, and so the sound to what it was before they moved. */
    public void resetMacros() {
        turn("Reset macros", MacroSetting.ZERO, QualitySetting.ZERO, MacroSetting.ZERO);
    }

    /** Slides any number of macros at once. The qualities stay at zero in a library that nothing can play. */
    @API(status = INTERNAL)
    public void turn(String label, MacroSetting setting, QualitySetting wanted, Object gesture) {
        Workspace now = bench.workspace();
        boolean canListen = bench.capabilities().canRender();
        QualitySetting qualities = canListen ? wanted : QualitySetting.ZERO;
        if (!setting.equals(now.macroSetting()) || !qualities.equals(now.qualitySetting())) {
            MacroTurn turn = new MacroTurn(now, bench.analysis(), bench.macros().heard(), setting, qualities);
            Workspace next = turned(now, turn, turn.sketch);
            bench.change(label, turn.needsSettling(canListen) ? next.plusUnsettled(turn) : next, gesture);
        }
    }

    private static Workspace turned(Workspace now, MacroTurn turn, Preset values) {
        return edited(now, values).withoutUnsettled(now.turn()).withTurn(turn);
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

    static Workspace edited(Workspace now, Preset values) {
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
