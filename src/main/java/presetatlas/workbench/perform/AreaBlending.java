package presetatlas.workbench.perform;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import presetatlas.blend.Tuning;
import presetatlas.perform.areas.Area;
import presetatlas.perform.areas.Mix;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.space.Point;
import presetatlas.synth.RenderException;
import presetatlas.synth.Renderer;
import presetatlas.timbre.morph.Morph;
import presetatlas.workbench.Job;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.Workspace;

/**
 * Turns a mix of areas into a sound, through one {@link Morph} of all their presets. That depends on the presets and
 * the freezes alone, so moving an area keeps all that has been heard. It is made and heard in the background, a few
 * places at a time: first those just played, and then a grid over the surface.
 */
final class AreaBlending {
    /** Matching operators takes time as the square of the number of sounds, so more are mixed plainly. */
    static final int MAX_SOUNDS = 64;

    /** A morph remembers all that it hears, and several fingers can reach mixes without end. */
    private static final int MAX_PLACES = 4096;

    private static final int MAX_AT_ONCE = 8;
    private static final int GRID_LINES = 16;

    private final Workbench bench;

    /** The latest places played that were not heard, newest first. */
    private final Deque<double[]> met = new ArrayDeque<>();

    private @Nullable AreaSounds sounds;
    private @Nullable Morph morph;
    private @Nullable Job job;
    private List<Area> surveyed = List.of();
    private int placesHeard;
    private boolean shown;
    private boolean failed;

    /** All that decides a morph. The frozen values are the current sound's, and are in {@code first}. */
    private record AreaSounds(List<Preset> presets, Preset first, ParameterSet frozen) {
        Morph morph(Optional<Renderer> renderer) {
            List<Preset> all = new ArrayList<>(presets);
            all.set(0, first);
            return Morph.of(all, frozen, renderer);
        }

        double[] weights(Mix mix) {
            return presets.stream().mapToDouble(mix::share).toArray();
        }
    }

    /** What one turn of listening has done. */
    private record Hearing(int places, @Nullable String failure) {}

    AreaBlending(Workbench bench) {
        this.bench = bench;
        bench.watch(() -> bench.workspace().schema(), schema -> failed = false);
        bench.watch(bench::pairing, pairing -> {
            failed = false;
            sounds = null;
        });
        bench.watch(() -> List.of(wanted(), areas(), bench.pairing()), ignored -> follow());
    }

    private List<Area> areas() {
        return bench.workspace().part(StoredAreas.PART).areas();
    }

    private Optional<AreaSounds> wanted() {
        Workspace now = bench.workspace();
        List<Preset> presets = areas().stream().map(Area::preset).distinct().toList();
        return now.isPlain() || presets.size() < 2 || presets.size() > MAX_SOUNDS
                ? Optional.empty()
                : Optional.of(new AreaSounds(
                        presets, presets.get(0).withValuesOf(now.current(), now.frozen()), now.frozen()));
    }

    private void follow() {
        AreaSounds next = wanted().orElse(null);
        if (next == null || !next.equals(sounds)) {
            if (job != null) {
                job.cancel();
                job = null;
            }
            sounds = next;
            morph = null;
            met.clear();
            surveyed = List.of();
            placesHeard = 0;
            if (next != null) {
                Optional<Renderer> renderer =
                        bench.renderers().find(next.first().schema());
                job = bench.quietJobs().run("Matching the areas", progress -> next.morph(renderer), made -> {
                    morph = made;
                    job = null;
                    listen();
                });
            }
        }
        listen();
    }

    void setShown(boolean on) {
        shown = on;
        listen();
    }

    /** What to play at once. It is the plain sum until there is a morph, and in a plain workspace. */
    Preset sound(Mix mix) {
        Workspace now = bench.workspace();
        // A finger outside every area holds its last mix, whose area may since have gone.
        if (morph == null || sounds == null || !sounds.presets().containsAll(mix.presets())) {
            boolean averaged = now.isPlain() && now.tuning() == Tuning.AVERAGED;
            return mix.sound(averaged ? List.of() : now.schema().tunings()).withValuesOf(now.current(), now.frozen());
        }
        double[] weights = sounds.weights(mix);
        Preset blend = morph.sketch(weights).named("Areas");
        if (!morph.isHeard(weights)) {
            met.addFirst(weights);
            if (met.size() > MAX_AT_ONCE) {
                met.removeLast();
            }
            listen();
        }
        return blend;
    }

    private void listen() {
        Morph listening = morph;
        AreaSounds among = sounds;
        if (listening == null || among == null || job != null || failed || placesHeard >= MAX_PLACES) {
            return;
        }
        List<double[]> played = List.copyOf(met);
        met.clear();
        List<Area> areas = areas();
        if (played.isEmpty() && (!shown || areas.equals(surveyed))) {
            return;
        }
        job = bench.quietJobs()
                .run(
                        "Listening to the areas",
                        progress -> hear(listening, played.isEmpty() ? grid(among, areas) : played, progress),
                        done -> {
                            job = null;
                            placesHeard += done.places();
                            surveyed = played.isEmpty() && done.places() == 0 ? areas : surveyed;
                            if (done.failure() != null) {
                                failed = true;
                                bench.notices().problem("The areas go on without listening. " + done.failure());
                            }
                            listen();
                        });
    }

    private static Hearing hear(Morph morph, List<double[]> places, Progress progress) {
        List<double[]> unheard = places.stream()
                .filter(place -> !morph.isHeard(place))
                .limit(MAX_AT_ONCE)
                .toList();
        try {
            morph.hear(unheard, progress);
            return new Hearing(unheard.size(), null);
        } catch (RenderException e) {
            return new Hearing(0, e.getMessage());
        }
    }

    /** The weights at the places of a grid where areas overlap. */
    private static List<double[]> grid(AreaSounds among, List<Area> areas) {
        List<double[]> places = new ArrayList<>();
        for (int row = 0; row < GRID_LINES; row++) {
            for (int column = 0; column < GRID_LINES; column++) {
                Mix.at(areas, new Point((column + 0.5) / GRID_LINES, (row + 0.5) / GRID_LINES))
                        .filter(mix -> mix.presets().size() > 1)
                        .ifPresent(mix -> places.add(among.weights(mix)));
            }
        }
        return places;
    }
}
