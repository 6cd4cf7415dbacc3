package presetatlas.workbench;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.catalog.Renderers;
import presetatlas.host.PluginInfo;
import presetatlas.host.SynthPairing;
import presetatlas.host.pairing.SynthPairings;
import presetatlas.host.scan.InstalledPlugins;
import presetatlas.host.scan.PluginScan;
import presetatlas.preset.Schema;
import presetatlas.progress.Progress;

/**
 * The instrument plug-ins that the window knows of, and which of them plays the open library.
 *
 * <p>They are looked for in the background, and only once a library or the user wants one. The user's choice is kept in
 * the settings by format and id, which can only ever match a plug-in that is installed.
 */
@API(status = INTERNAL)
public final class PluginChoice {
    private static final String KEY = "instrument.";
    private static final String TITLE = "Looking for plug-ins";

    private final Workbench bench;
    private final Renderers given;
    private List<PluginInfo> fromCommandLine;
    private PluginScan scan = new PluginScan(List.of(), List.of());
    private boolean complete;
    private @Nullable Job forLibrary;
    private @Nullable Job forAll;

    private interface Search {
        PluginScan in(InstalledPlugins installed, Progress progress) throws IOException;
    }

    PluginChoice(Workbench bench, Renderers given) {
        this.bench = bench;
        this.given = given;
        fromCommandLine = given.chosen();
    }

    /** With what is known so far. None of their methods waits for a scan. */
    Renderers renderersFor(Schema schema) {
        if (!isAvailable()) {
            return given;
        }
        List<String> kept = bench.settings().list(KEY + schema.id());
        Stream<PluginInfo> remembered =
                scan.plugins().stream().filter(plugin -> texts(plugin).equals(kept));
        return given.withScanned(scan)
                .choosing(Stream.concat(fromCommandLine.stream(), remembered).toList());
    }

    /** For background work that would rather wait for the library's plug-in than do without. */
    Renderers patientRenderers() {
        return bench.capabilities().canRender() ? bench.renderers() : given;
    }

    private static List<String> texts(PluginInfo plugin) {
        return List.of(plugin.format().name(), plugin.id(), plugin.name());
    }

    /** Looks for the synth of a library that has just been opened, if it wants one. */
    void follow(Schema schema) {
        List<String> kept = bench.settings().list(KEY + schema.id());
        Optional<String> name = kept.size() == 3 ? Optional.of(kept.get(2)) : SynthPairings.synthToGet(schema);
        if (name.isPresent() && bench.pairing().isEmpty()) {
            Predicate<PluginScan> isEnough = found -> SynthPairings.choices(schema, found.plugins()).stream()
                    .anyMatch(choice -> kept.isEmpty() || texts(choice.plugin()).equals(kept));
            forLibrary = search(
                    (installed, progress) -> installed.scanFor(name.get(), isEnough, progress),
                    found -> new PluginScan(
                            union(scan.plugins(), found.plugins()), union(scan.failures(), found.failures())));
        }
    }

    private static <T> List<T> union(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }

    private @Nullable Job search(Search search, UnaryOperator<PluginScan> kept) {
        return given.installed()
                .map(installed -> bench.jobs().run(TITLE, progress -> search.in(installed, progress), found -> {
                    scan = kept.apply(found);
                    bench.followPlugins();
                }))
                .orElse(null);
    }

    private void searchAll(Search search) {
        if (forAll != null) {
            forAll.cancel();
        }
        forAll = search(search, found -> {
            complete = true;
            return found;
        });
    }

    /** Looks for every plug-in, unless that has been done. */
    public void findAll() {
        if (!complete && !isRunning(forAll)) {
            searchAll(InstalledPlugins::scan);
        }
    }

    /** Looks again, and also asks those that failed. */
    public void rescan() {
        searchAll(InstalledPlugins::rescan);
    }

    /** Searches a folder too, in this run and later ones. */
    public void addFolders(List<Path> folders) {
        searchAll((installed, progress) -> {
            for (Path folder : folders) {
                installed.addFolder(folder);
            }
            return installed.scan(progress);
        });
    }

    /** False in a program that has handed the window no plug-ins. */
    public boolean isAvailable() {
        return given.installed().isPresent();
    }

    public boolean isSearching() {
        return isRunning(forAll) || isSearchingForLibrary();
    }

    public boolean isSearchingForLibrary() {
        return isRunning(forLibrary);
    }

    private boolean isRunning(@Nullable Job job) {
        return job != null && bench.jobs().running().contains(job);
    }

    /** What has been found so far. */
    public PluginScan scan() {
        return scan;
    }

    /** Those that can play the open library, the preferred first. */
    public List<PluginInfo> choices() {
        return SynthPairings.choices(bench.workspace().schema(), union(fromCommandLine, scan.plugins())).stream()
                .map(SynthPairing::plugin)
                .toList();
    }

    /** Plays the open library's synth on one of the {@link #choices} from now on, or with null on the usual one. */
    public void choose(@Nullable PluginInfo plugin) {
        fromCommandLine =
                fromCommandLine.stream().filter(named -> named.equals(plugin)).toList();
        bench.settings().put(KEY + bench.workspace().schema().id(), plugin == null ? List.of() : texts(plugin));
        bench.followPlugins();
    }

    /** A sentence on the synth that the open library lacks, if a known one would play it. */
    public Optional<String> advice() {
        if (!isAvailable() || bench.pairing().isPresent()) {
            return Optional.empty();
        }
        return SynthPairings.synthToGet(bench.workspace().schema())
                .map(name -> scan.failuresOf(name).stream()
                        .map(failure -> name + " is installed, but cannot be used: " + failure.cause() + ".")
                        .findFirst()
                        .orElse("Install " + name + " as a plug-in, or add the folder that it is in."));
    }
}
