package presetatlas.workbench.browsing;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.timbre.FeatureStore;
import presetatlas.timbre.match.Example;
import presetatlas.timbre.match.Match;
import presetatlas.timbre.match.Matcher;
import presetatlas.timbre.match.Refinement;
import presetatlas.workbench.Job;
import presetatlas.workbench.Marker;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.Workspace;

/** Search by example: a recording, the presets nearest to it, and the refining of one of them into a marker. */
@API(status = INTERNAL)
public final class RecordingSearch {
    private final Workbench bench;
    private @Nullable Example example;
    private OptionalInt key = OptionalInt.empty();
    private List<Match> nearest = List.of();
    private String outcome = "";
    private @Nullable Job job;
    private boolean refining;
    private long seed;

    private RecordingSearch(Workbench bench) {
        this.bench = bench;
        bench.watch(() -> bench.workspace().schema(), schema -> {
            stop();
            nearest = List.of();
            outcome = "";
        });
    }

    public static RecordingSearch of(Workbench bench) {
        return new RecordingSearch(bench);
    }

    /** Reads a recording and searches for it. If it cannot be read, a notice says why and the last one stays. */
    public void open(Path file) {
        if (isPlayable()) {
            stop();
            start("Reading the recording", progress -> Example.read(file), read -> {
                example = read;
                search(OptionalInt.empty());
            });
        }
    }

    /** Searches the library as it is now, with every preset on this key, or with none on the key that suits it. */
    public void search(OptionalInt wanted) {
        Example sought = example;
        if (sought == null || !isPlayable()) {
            return;
        }
        stop();
        key = wanted;
        nearest = List.of();
        outcome = "";
        Library library = bench.workspace().library();
        FeatureStore store = bench.features();
        Matcher matcher = Matcher.of(sought, library.schema(), key, bench.renderers());
        start(
                "Listening to the library",
                progress -> matcher.nearest(matcher.shortlist(library, store, progress), progress),
                found -> {
                    nearest = found;
                    matcher.warnings().forEach(bench.notices()::problem);
                    bench.browsing()
                            .rank(
                                    sought.name(),
                                    found.stream().map(Match::preset).toList());
                    found.stream().findFirst().ifPresent(this::choose);
                });
    }

    private boolean isPlayable() {
        boolean playable = bench.capabilities().canRender();
        if (!playable) {
            bench.notices()
                    .problem("No built-in synth plays presets of “"
                            + bench.workspace().schema().name() + "”, so they cannot be compared with a recording.");
        }
        return playable;
    }

    /** Makes a match the current sound, unless it has left the library since. */
    public void choose(Match match) {
        inLibrary(match.preset()).ifPresent(bench.selection()::choose);
    }

    /** The preset as the library now has it, perhaps renamed. */
    private Optional<Preset> inLibrary(Preset preset) {
        List<Preset> presets = bench.workspace().library().presets();
        return presets.contains(preset)
                ? Optional.of(preset)
                : presets.stream().filter(preset::sameSound).findFirst();
    }

    /** Searches on from one of the {@link #nearest}. The result becomes a marker, also if the job is cancelled. */
    public void refine(Match from) {
        Example sought = example;
        if (sought == null || !nearest.contains(from) || job().isPresent()) {
            return;
        }
        Refinement refinement = Matcher.of(sought, from.preset().schema(), key, bench.renderers())
                .refinement(from, nearest)
                .keeping(bench.workspace().frozen());
        long attempt = ++seed;
        start(
                "Refining “" + from.preset().name() + "”",
                progress -> {
                    Match best = refinement.run(attempt, progress);
                    // A cancelled job delivers nothing, and the best so far is worth keeping.
                    bench.loop().post(() -> keep(from, best));
                    return best;
                },
                best -> {});
        refining = true;
        bench.changed();
    }

    private void keep(Match from, Match best) {
        Optional<Preset> origin = nearest.contains(from) ? inLibrary(from.preset()) : Optional.empty();
        if (origin.isEmpty()) {
            return;
        }
        if (best.preset().sameValues(from.preset())) {
            outcome = "Nothing nearer was found.";
        } else {
            Workspace now = bench.workspace();
            Preset made = origin.get()
                    .withValues(best.preset().toArray())
                    .named(now.freeName(origin.get().name() + " match"));
            outcome = String.format(Locale.ROOT, "Refined from %.2f to %.2f dB.", from.distance(), best.distance());
            bench.change(
                    "Refine match",
                    now.plusMarker(new Marker(made, origin.get(), List.of(origin.get())))
                            .choosing(made));
            bench.notices().say(outcome + " “" + made.name() + "” is a marker on the map.");
        }
        bench.changed();
    }

    private <T> void start(String title, Job.Work<T> work, Consumer<T> then) {
        refining = false;
        job = bench.jobs().run(title, work, then);
        bench.changed();
    }

    /** Cancels what is under way. */
    public void stop() {
        if (job != null) {
            job.cancel();
            job = null;
        }
    }

    /** The reading, searching or refining that is under way. */
    public Optional<Job> job() {
        return Optional.ofNullable(job).filter(bench.jobs().running()::contains);
    }

    public boolean isRefining() {
        return refining && job().isPresent();
    }

    public Optional<Example> example() {
        return Optional.ofNullable(example);
    }

    /** The key that the user has set, if any. */
    public OptionalInt key() {
        return key;
    }

    /** Nearest first. It is empty until a search has finished. */
    public List<Match> nearest() {
        return nearest;
    }

    /** How the last refinement went, in a sentence, or empty. */
    public String outcome() {
        return outcome;
    }
}
