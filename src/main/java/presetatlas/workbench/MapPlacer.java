package presetatlas.workbench;

import org.jspecify.annotations.Nullable;
import presetatlas.catalog.Renderers;
import presetatlas.space.Orientation;
import presetatlas.timbre.FeatureStore;

/**
 * Makes the {@link MapPlacement} that the workspace asks for, in a job of its own, so that the macros and the last map
 * keep up with the user meanwhile. If the job is cancelled or fails, the settings go back to those of the map on show.
 */
final class MapPlacer {
    private final Workbench bench;
    private final FeatureStore store;
    private final Runnable arrived;
    private MapPlacement.@Nullable Request requested;
    private @Nullable MapPlacement latest;
    private @Nullable MapPlacement shown;
    private @Nullable Job job;

    MapPlacer(Workbench bench, FeatureStore store, Runnable arrived) {
        this.bench = bench;
        this.store = store;
        this.arrived = arrived;
        bench.watch(this::hasStopped, stopped -> {
            if (stopped) {
                bench.loop().post(this::giveUp);
            }
        });
    }

    /** The placement to draw for now, if any. It starts work on {@code wanted} if that is new. */
    @Nullable
    MapPlacement follow(MapPlacement.Request wanted) {
        if (!wanted.equals(requested)) {
            stop();
            requested = wanted;
            if (wanted.settings().isPlain()) {
                shown = null;
            } else if (latest != null && latest.request.equals(wanted)) {
                shown = latest;
            } else {
                start(wanted);
            }
        }
        return shown;
    }

    private void start(MapPlacement.Request wanted) {
        MapPlacement earlier = latest;
        Orientation signs = bench.analysis().soundSigns();
        boolean bySound = wanted.settings().isBySound();
        Renderers renderers = bench.plugins().patientRenderers();
        job = bench.jobs()
                .run(
                        bySound ? "Mapping by sound" : "Finding neighbours",
                        progress -> new MapPlacement(
                                wanted,
                                bySound ? wanted.hear(renderers, store, progress) : null,
                                signs,
                                earlier,
                                progress),
                        result -> {
                            job = null;
                            latest = result;
                            shown = result;
                            arrived.run();
                        });
    }

    private boolean hasStopped() {
        return job != null && !bench.jobs().running().contains(job);
    }

    private void giveUp() {
        if (hasStopped()) {
            job = null;
            Mapping.of(bench)
                    .returnTo(shown == null ? bench.workspace().mapSettings().plain() : shown.request.settings());
        }
    }

    /** Drops all that belongs to the last library. */
    void forget() {
        stop();
        requested = null;
        latest = null;
        shown = null;
    }

    private void stop() {
        if (job != null) {
            job.cancel();
            job = null;
        }
    }
}
