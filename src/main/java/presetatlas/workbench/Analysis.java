package presetatlas.workbench;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.preset.Library;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.space.Cell;
import presetatlas.space.Colour;
import presetatlas.space.LayoutKind;
import presetatlas.space.Macros;
import presetatlas.space.MapQuality;
import presetatlas.space.Orientation;
import presetatlas.space.Pca;
import presetatlas.space.Point;
import presetatlas.space.PresetMap;
import presetatlas.space.Projection;
import presetatlas.space.Scaling;
import presetatlas.timbre.SoundSpace;
import presetatlas.timbre.macro.MusicalMacros;

/** What is computed from a workspace: its map and the sets of macros. Each keeps the signs of the one before. */
public final class Analysis {
    private static final int STEPS = 4;

    private final Inputs inputs;
    private final PresetMap map;
    private final @Nullable MapPlacement placement;
    private final Orientation soundSigns;
    private final Map<MacroKind, Macros> macros = new EnumMap<>(MacroKind.class);
    private final Map<MacroKind, Macros> musical = new EnumMap<>(MacroKind.class);

    /** @param earlier one of the same library and scaling, from which to keep what has not changed */
    private Analysis(Inputs inputs, Projection fit, @Nullable Analysis earlier, Signs signs, Progress progress) {
        this.inputs = inputs;
        Analysis sameMap = earlier != null && earlier.inputs.hasMapOf(inputs) ? earlier : null;
        Map<MacroKind, ForkJoinTask<Macros>> fits = new EnumMap<>(MacroKind.class);
        if (earlier != null && earlier.inputs.frozen().equals(inputs.frozen())) {
            // What has been heard of them then holds too.
            musical.putAll(earlier.musical);
        } else {
            for (MacroKind kind : MacroKind.values()) {
                fits.put(
                        kind,
                        ForkJoinTask.adapt(() -> fitMusical(kind, inputs, Orientation.NONE))
                                .fork());
            }
        }
        ForkJoinTask<Macros> split = ForkJoinTask.adapt(
                        () -> Macros.split(inputs.library(), inputs.scaling(), inputs.frozen()))
                .fork();
        MapPlacement offered = inputs.placement();
        placement = offered != null && offered.serves(inputs.library()) ? offered : null;
        soundSigns = offered == null ? signs.sound() : offered.soundSigns;
        map = sameMap == null ? mapOf(inputs.library(), inputs.settings().view(fit), placement) : sameMap.map;
        progress.report(2, STEPS);
        Macros global = inputs.frozen().isEmpty()
                ? Macros.global(map.projection())
                : Macros.global(inputs.library(), inputs.scaling(), inputs.frozen())
                        .following(map.projection().orientation());
        macros.put(MacroKind.GLOBAL, global);
        progress.report(3, STEPS);
        macros.put(MacroKind.SPLIT, split.join().following(signs.split()));
        fits.forEach((kind, task) -> musical.put(kind, task.join().following(leader(kind))));
    }

    private static Macros fitMusical(MacroKind kind, Inputs inputs, Orientation leader) {
        return kind == MacroKind.GLOBAL
                ? MusicalMacros.global(inputs.library(), inputs.scaling(), inputs.frozen(), leader)
                : MusicalMacros.split(inputs.library(), inputs.scaling(), inputs.frozen(), leader);
    }

    /** What a musical set takes its signs from. */
    private Orientation leader(MacroKind kind) {
        return kind == MacroKind.GLOBAL
                ? map.projection().orientation()
                : macros(kind).orientation();
    }

    /** With the PCA of the parameters standing in for any slower layout. This is slow. */
    @API(status = INTERNAL)
    public static Analysis of(Workspace workspace, Signs signs, Progress progress) {
        return of(Inputs.of(workspace), signs, progress);
    }

    private static Analysis of(Inputs inputs, Signs signs, Progress progress) {
        Projection fit = Projection.fit(inputs.library(), inputs.scaling()).steadied(signs.map());
        progress.report(1, STEPS);
        return new Analysis(inputs, fit, null, signs, progress);
    }

    private static PresetMap mapOf(Library library, Projection view, @Nullable MapPlacement places) {
        return PresetMap.of(library, view, places == null ? view::place : places.layout::place);
    }

    /** The analysis of other inputs, which keeps this map if they leave it the same. This is slow. */
    Analysis updated(Inputs next, Progress progress) {
        if (next.scaling() != inputs.scaling()) {
            // Another scaling is another space, whose components should be seen as they are.
            Signs signs = signs();
            return new Analysis(
                    next, Projection.fit(next.library(), next.scaling(), signs.map()), null, signs, progress);
        } else if (!next.library().equals(inputs.library())) {
            return of(next, signs(), progress);
        }
        return new Analysis(next, map.projection(), this, signs(), progress);
    }

    /**
     * The trustworthiness of each layout that compares presets as this map does, by parameters or by sound. It is empty
     * for a library too small to judge. This is slow, since it makes the layouts.
     */
    public Map<LayoutKind, Double> trustworthiness(Progress progress) {
        MapPlacement.Request request = placement == null ? inputs.request() : placement.request;
        SoundSpace sounds = placement == null ? null : placement.sounds;
        Pca space =
                sounds == null ? map.projection().pca() : Pca.fit(sounds.view(request.library()), SoundSpace.SCALING);
        Map<LayoutKind, Double> scores = new EnumMap<>(LayoutKind.class);
        for (LayoutKind kind : LayoutKind.values()) {
            MapSettings settings = request.settings().with(kind, sounds != null);
            if (settings.isBySound() == (sounds != null)) {
                MapPlacement places = settings.isPlain()
                        ? null
                        : new MapPlacement(request.with(settings), sounds, soundSigns, placement, progress);
                MapQuality.of(mapOf(request.library(), map.projection(), places))
                        .trustworthiness(space, sounds == null ? UnaryOperator.identity() : sounds::view, progress)
                        .ifPresent(score -> scores.put(kind, score));
            }
        }
        return scores;
    }

    /** The library that was analysed, which lags the workspace's for a moment. */
    public Library library() {
        return inputs.library();
    }

    /** The settings that the map was made with. */
    public MapSettings settings() {
        return placement == null ? inputs.settings().plain() : placement.request.settings();
    }

    public PresetMap map() {
        return map;
    }

    /** The paper's plain macros, which move every parameter that is not frozen. */
    public Macros macros(MacroKind kind) {
        return Objects.requireNonNull(macros.get(kind));
    }

    /** The components for {@link MusicalMacros}, which also leave pitch and choices alone. */
    Macros musical(MacroKind kind) {
        return Objects.requireNonNull(musical.get(kind));
    }

    /** The slow way to the musical components of a workspace that this analysis lags, or null if it does not. */
    @Nullable
    Supplier<Macros> refit(Workspace now) {
        if (now.library().equals(library())
                && now.scaling() == inputs.scaling()
                && now.frozen().equals(inputs.frozen())) {
            return null;
        }
        MacroKind kind = now.macroKind();
        Inputs wanted = Inputs.of(now);
        Orientation leader = leader(kind);
        return () -> fitMusical(kind, wanted, leader);
    }

    /** The one colour that a cell or marker has everywhere in the window. */
    public Colour colour(Preset preset) {
        return map.cellOf(preset)
                .map(Cell::colour)
                .orElseGet(() -> map.projection().colour(preset));
    }

    /** Where a cell or marker lies on the map. It renders nothing, even on a map by sound. */
    public Point place(Preset preset) {
        return map.cellOf(preset)
                .map(Cell::site)
                .orElseGet(() -> placement == null ? map.projection().place(preset) : placement.layout.place(preset));
    }

    Orientation soundSigns() {
        return soundSigns;
    }

    @API(status = INTERNAL)
    public Signs signs() {
        return new Signs(map.projection().orientation(), macros(MacroKind.SPLIT).orientation(), soundSigns);
    }

    /** The parts of a workspace on which its analysis depends. */
    record Inputs(
            MapPlacement.Request request,
            ParameterSet frozen,
            @Nullable MapPlacement placement) {
        /** With the PCA of the parameters standing in for any slower layout. */
        static Inputs of(Workspace workspace) {
            return new Inputs(MapPlacement.Request.of(workspace), workspace.frozen(), null);
        }

        boolean hasMapOf(Inputs other) {
            return other.settings().equals(settings()) && Objects.equals(other.placement, placement);
        }

        Library library() {
            return request.library();
        }

        MapSettings settings() {
            return request.settings();
        }

        Scaling scaling() {
            return settings().scaling();
        }
    }

    /** Which way the map's axes, the timbre and time macros, and the axes of the map by sound point. */
    @API(status = INTERNAL)
    public record Signs(Orientation map, Orientation split, Orientation sound) {
        public static final Signs NONE = new Signs(Orientation.NONE, Orientation.NONE, Orientation.NONE);
    }
}
