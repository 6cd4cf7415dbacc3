package presetatlas.workbench;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import presetatlas.preset.Library;
import presetatlas.preset.Schema;
import presetatlas.space.AlignedLibrary;
import presetatlas.space.Alignment;
import presetatlas.space.LayoutKind;
import presetatlas.space.Scaling;
import presetatlas.timbre.Descriptor;
import presetatlas.timbre.SoundSpace;

/** Commands that change the {@link MapSettings}. Each is one step to undo. */
public final class Mapping {
    private final Workbench bench;
    private @Nullable Job aligning;
    private Alignment wanted = Alignment.NONE;

    private Mapping(Workbench bench) {
        this.bench = bench;
    }

    /** Keep the result: it lets a later alignment cancel one that is still under way. */
    public static Mapping of(Workbench bench) {
        return new Mapping(bench);
    }

    public void equalise(boolean on) {
        set("Equalisation", settings().withEqualisation(on));
    }

    /** The macros are fitted again too, and start at zero from the sound as it is. */
    public void scale(Scaling scaling) {
        set("Scaling", settings().with(scaling));
    }

    /** Puts a component, counted from 0, on the x axis. If it was on the y axis, the two change places. */
    public void putAcross(int component) {
        MapSettings now = settings();
        set("Map axes", now.withAxes(component, component == now.up() ? now.across() : now.up()));
    }

    /** Puts a component, counted from 0, on the y axis. If it was on the x axis, the two change places. */
    public void putUp(int component) {
        MapSettings now = settings();
        set("Map axes", now.withAxes(component == now.across() ? now.up() : now.across(), component));
    }

    /** Lays the map out afresh, in the background. A synth with no engine cannot be mapped by sound, and is told so. */
    public void layOut(LayoutKind layout, boolean bySound) {
        MapSettings next = settings().with(layout, bySound);
        Schema schema = bench.workspace().schema();
        if (next.isBySound() && !bench.capabilities().canRender()) {
            bench.notices().problem("The layout stays as it is: " + SoundSpace.noEngine(schema) + ".");
        } else {
            set("Map layout", next);
        }
    }

    /** Puts a quality of the sound on the x axis. If it was on the y axis, the two change places. */
    public void putAcross(Descriptor quality) {
        MapSettings now = settings();
        set("Map axes", now.withAxes(quality, quality == now.soundUp() ? now.soundAcross() : now.soundUp()));
    }

    /** Puts a quality of the sound on the y axis. If it was on the x axis, the two change places. */
    public void putUp(Descriptor quality) {
        MapSettings now = settings();
        set("Map axes", now.withAxes(quality == now.soundAcross() ? now.soundUp() : now.soundAcross(), quality));
    }

    /** Off, a PCA map's axes are the components themselves, however those have turned. */
    public void steady(boolean on) {
        set("Steadiness", settings().withSteadiness(on));
    }

    /** Takes the settings of the map on show, after work on another has stopped. */
    void returnTo(MapSettings shown) {
        set("Map layout", shown.with(settings().alignment()));
    }

    /** The alignment that is being worked out, if any. */
    public Optional<Alignment> pending() {
        return aligning != null && bench.jobs().running().contains(aligning) ? Optional.of(wanted) : Optional.empty();
    }

    /** Renumbers the parts of every preset, in the background. Whatever refers to a preset follows it. */
    public void align(Alignment method) {
        if (aligning != null) {
            aligning.cancel();
        }
        Workspace start = bench.workspace();
        if (method == settings().alignment()) {
            bench.changed();
            return;
        }
        Library original = start.source().original();
        wanted = method;
        aligning = bench.jobs()
                .run(
                        "Aligning",
                        progress -> {
                            AlignedLibrary aligned = AlignedLibrary.of(original, method, progress);
                            return new Result(aligned, Realignment.of(start, aligned, method), summary(aligned));
                        },
                        result -> finish(start, method, result));
    }

    private void finish(Workspace start, Alignment method, Result result) {
        Workspace now = bench.workspace();
        if (now.source().original().equals(result.aligned.original())) {
            bench.change("Alignment", now.equals(start) ? result.next : Realignment.of(now, result.aligned, method));
            bench.notices()
                    .say(method == Alignment.NONE ? "The library's presets are numbered as at first" : result.summary);
        }
    }

    private static String summary(AlignedLibrary aligned) {
        return String.format(
                Locale.ROOT,
                "Aligned: the total distance between presets went from %,.1f to %,.1f",
                AlignedLibrary.cost(aligned.original()),
                AlignedLibrary.cost(aligned.library()));
    }

    private MapSettings settings() {
        return bench.workspace().mapSettings();
    }

    private void set(String label, MapSettings settings) {
        Workspace now = bench.workspace();
        if (!settings.equals(now.mapSettings())) {
            bench.change(
                    label,
                    now.withMapSettings(settings).withTurn(settings.scaling() == now.scaling() ? now.turn() : null));
        }
    }

    private record Result(AlignedLibrary aligned, Workspace next, String summary) {}
}
