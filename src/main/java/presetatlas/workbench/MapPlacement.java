package presetatlas.workbench;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import presetatlas.catalog.Renderers;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.space.Layout;
import presetatlas.space.LayoutKind;
import presetatlas.space.Orientation;
import presetatlas.space.Pca;
import presetatlas.space.Point;
import presetatlas.space.Projection;
import presetatlas.synth.Renderer;
import presetatlas.timbre.FeatureStore;
import presetatlas.timbre.SoundSpace;

/** Where presets lie under a layout that is slow to make: any but the PCA of their parameters. */
final class MapPlacement {
    /** Placing a preset that was not laid out takes a pass over the library, so only so many are placed. */
    private static final int MAX_STRANGERS = 200;

    final Request request;
    final @Nullable SoundSpace sounds;

    /** Which way the latest PCA of the sounds pointed. */
    final Orientation soundSigns;

    /** Places any preset by its parameters, so that a marker needs no rendering. */
    final Layout layout;

    private @Nullable Neighbours neighbours;

    /** This is slow, unless {@code earlier} has the same neighbours. */
    MapPlacement(
            Request request,
            @Nullable SoundSpace sounds,
            Orientation signs,
            @Nullable MapPlacement earlier,
            Progress progress) {
        this.request = request;
        this.sounds = sounds;
        MapSettings settings = request.settings;
        neighbours = earlier == null ? null : earlier.neighbours;
        Function<Preset, Point> place;
        if (settings.layout() == LayoutKind.NEIGHBOURS) {
            Layout found = neighbours(progress);
            place = preset -> found.place(sounds == null ? preset : sounds.view(preset));
            soundSigns = signs;
        } else if (settings.layout() == LayoutKind.AXES) {
            place = Objects.requireNonNull(sounds)
                    .onAxes(request.library, settings.soundAcross(), settings.soundUp(), settings.isEqualised());
            soundSigns = signs;
        } else {
            SoundSpace heard = Objects.requireNonNull(sounds);
            Projection fit = settings.view(Projection.fit(heard.view(request.library), SoundSpace.SCALING)
                    .steadied(signs));
            place = preset -> fit.place(heard.view(preset));
            soundSigns = fit.orientation();
        }
        layout = Layout.of(request.library, Pca.fit(request.library, settings.scaling()), place, progress);
    }

    private Layout neighbours(Progress progress) {
        MapSettings settings = request.settings;
        Library base = sounds == null ? request.base() : sounds.view(request.base());
        var scaling = sounds == null ? settings.scaling() : SoundSpace.SCALING;
        Object key = List.of(base, scaling, settings.isEqualised());
        if (neighbours == null || !neighbours.key.equals(key)) {
            neighbours = new Neighbours(
                    key,
                    Layout.ofNeighbours(base, Pca.fit(base, scaling), settings.isEqualised(), Layout.SEED, progress));
        }
        return neighbours.layout;
    }

    /** Whether it can stand in for the placement of a library that has changed since. */
    boolean serves(Library library) {
        return library.presets().stream().filter(p -> !layout.holds(p)).count() <= MAX_STRANGERS;
    }

    private record Neighbours(Object key, Layout layout) {}

    /** The parts of a workspace on which the places depend. */
    record Request(Library library, Library source, List<Preset> saved, MapSettings settings) {
        private static final int MIN_TO_REFLOW = 16;

        static Request of(Workspace workspace) {
            return new Request(
                    workspace.library(), workspace.source().library(), workspace.saved(), workspace.mapSettings());
        }

        Request with(MapSettings other) {
            return new Request(library, source, saved, other);
        }

        /**
         * What neighbours are laid out for: the source, and saved sounds in batches of a tenth of it. The rest are
         * placed like markers, so saving or deleting one moves no other cell, whatever the undoing and restarting.
         */
        Library base() {
            int batch = Math.max(MIN_TO_REFLOW, source.size() / 10);
            return source.size() < MIN_TO_REFLOW || 2 * library.size() < source.size()
                    ? library
                    : joined(source, saved.subList(0, saved.size() / batch * batch));
        }

        /** Renders whatever the store lacks. */
        SoundSpace hear(Renderers renderers, FeatureStore store, Progress progress) {
            Renderer renderer = renderers
                    .find(library.schema())
                    .orElseThrow(() -> new IllegalArgumentException(SoundSpace.noEngine(library.schema())));
            List<Preset> both = joined(library, base().presets()).presets();
            Library all = Library.of(library.schema(), both.stream().distinct().toList());
            return SoundSpace.of(all, store.features(renderer, all, progress));
        }

        private static Library joined(Library first, List<Preset> more) {
            return Library.of(
                    first.schema(),
                    Stream.concat(first.presets().stream(), more.stream()).toList());
        }
    }
}
