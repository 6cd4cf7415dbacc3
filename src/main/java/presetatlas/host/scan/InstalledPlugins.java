package presetatlas.host.scan;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.format.UserFolders;
import presetatlas.host.PluginInfo;
import presetatlas.host.process.PluginClient;
import presetatlas.host.process.PluginLoaders;
import presetatlas.host.scan.ScanCache.Answer;
import presetatlas.progress.Progress;

/**
 * The plug-ins in the usual folders, in those that the user has added, and at the paths that the user has {@link #choose
 * chosen}. No other binary is ever loaded. Any number of threads may use it.
 *
 * <p>Making one does nothing. Whatever takes a {@link Progress} is slow the first time that it meets a file, as a child
 * process must describe that, and can be cancelled.
 */
@API(status = INTERNAL)
public final class InstalledPlugins {
    /** The system property that lists folders to search in place of the usual ones. */
    public static final String PATH_PROPERTY = "presetatlas.plugin.path";

    private static final int MAX_LISTED = 12;

    private final Supplier<List<Path>> usual;
    private final AddedFolders added;
    private final Path cacheFile;
    private final Supplier<Duration> limit;
    private final List<Path> chosen = new CopyOnWriteArrayList<>();
    private @Nullable ScanCache cache;

    private static final class OfUser {
        static final InstalledPlugins ONLY = new InstalledPlugins(
                InstalledPlugins::usualFolders,
                UserFolders.ofProcess().data(),
                UserFolders.ofProcess().cache(),
                PluginClient::usualLimit);
    }

    private InstalledPlugins(Supplier<List<Path>> usual, Path home, Path cacheFolder, Supplier<Duration> limit) {
        this.usual = usual;
        this.limit = limit;
        added = new AddedFolders(home.resolve("plugin-folders.json"));
        cacheFile = cacheFolder.resolve("plugins.json");
    }

    /** The same one each time, so that a path that is chosen once is known everywhere until the program ends. */
    public static InstalledPlugins ofUser() {
        return OfUser.ONLY;
    }

    /**
     * Searches these folders in place of the usual ones.
     *
     * @param home where the added folders and the cache are kept
     * @param limit for each file
     */
    public static InstalledPlugins in(List<Path> folders, Path home, Duration limit) {
        return new InstalledPlugins(() -> folders, home, home.resolve("cache"), () -> limit);
    }

    private static List<Path> usualFolders() {
        String listed = System.getProperty(PATH_PROPERTY);
        return listed == null
                ? PluginLoaders.all().stream()
                        .flatMap(loader -> loader.usualFolders().stream())
                        .toList()
                : Stream.of(listed.split(File.pathSeparator))
                        .filter(folder -> !folder.isBlank())
                        .map(Path::of)
                        .toList();
    }

    /** All that are searched, whether or not they exist. The user's own come first. */
    public List<Path> folders() throws IOException {
        return Stream.concat(added.read().stream(), usual.get().stream())
                .distinct()
                .toList();
    }

    public List<Path> addedFolders() throws IOException {
        return added.read();
    }

    /** Searches a folder, or a single plug-in, from now on and in later runs. */
    public synchronized void addFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder) && PluginFile.at(folder).isEmpty()) {
            throw new IOException(folder + (Files.exists(folder) ? ": not a folder" : ": no such folder"));
        }
        added.write(Stream.concat(
                        added.read().stream(), Stream.of(folder.toAbsolutePath().normalize()))
                .distinct()
                .toList());
    }

    public synchronized void removeFolder(Path folder) throws IOException {
        List<Path> folders = added.read();
        if (!folders.remove(folder.toAbsolutePath().normalize())) {
            throw new IOException(folder + ": not one of the added folders");
        }
        added.write(folders);
    }

    /**
     * All of them.
     *
     * @throws IOException if the list of added folders cannot be read
     */
    public PluginScan scan(Progress progress) throws IOException {
        return scan(files(), answer -> true, progress);
    }

    /** As {@link #scan}, but asks again those that failed, as after a library that one lacked has been installed. */
    public PluginScan rescan(Progress progress) throws IOException {
        return scan(files(), answer -> answer.failure().isEmpty(), progress);
    }

    /**
     * Only as many as it takes to find a synth: first the files that are called like it, and all if that is not enough.
     */
    public PluginScan scanFor(String name, Predicate<PluginScan> isEnough, Progress progress) throws IOException {
        List<PluginFile> files = files();
        List<PluginFile> likely = files.stream()
                .filter(file -> chosen.contains(file.path()) || PluginScan.suggests(file.path(), name))
                .toList();
        PluginScan first = scan(likely, answer -> true, progress);
        return isEnough.test(first) ? first : scan(files, answer -> true, progress);
    }

    /**
     * The plug-ins that {@link PluginScan#named} gives. It never takes the name for a path, and so is safe for one that
     * came from a file or a message.
     *
     * @throws IOException if there is none, saying what there is
     */
    public List<PluginInfo> named(String name, Progress progress) throws IOException {
        PluginScan scan = scanFor(name, first -> !first.exactly(name).isEmpty(), progress);
        List<PluginInfo> found = scan.named(name);
        if (!found.isEmpty()) {
            return found;
        }
        List<String> names =
                scan.plugins().stream().map(PluginInfo::name).distinct().toList();
        String hint = scan.failuresOf(name).stream()
                .map(failure -> failure.path() + " cannot be used: " + failure.cause())
                .findFirst()
                .orElse(
                        names.isEmpty()
                                ? "none was found"
                                : names.stream().limit(MAX_LISTED).collect(Collectors.joining(", ", "there are ", ""))
                                        + (names.size() > MAX_LISTED ? " and more" : ""));
        throw new IOException("no installed instrument is called '" + name + "'; " + hint
                + ". 'atlas instruments' lists them, and its --add-folder searches another folder");
    }

    /**
     * The plug-ins with a name, or those at a path, which then counts as installed until the program ends. Pass it
     * <b>only what the user has typed or picked</b>, as it runs whatever is there.
     *
     * @throws IOException if there is none, saying why
     */
    public List<PluginInfo> choose(String nameOrPath, Progress progress) throws IOException {
        Optional<Path> path = asPath(nameOrPath);
        Optional<PluginFile> file = path.flatMap(PluginFile::around);
        if (file.isEmpty()) {
            boolean isPath = path.filter(it -> it.isAbsolute() || nameOrPath.startsWith("."))
                    .isPresent();
            if (isPath) {
                throw new IOException(nameOrPath
                        + (Files.exists(path.orElseThrow())
                                ? ": not a VST3, CLAP, LV2 or VST2 plug-in for this system"
                                : ": no such file or folder"));
            }
            return named(nameOrPath, progress);
        }
        PluginScan scan = scan(List.of(file.get()), answer -> answer.failure().isEmpty(), progress);
        if (scan.plugins().isEmpty()) {
            throw new IOException(nameOrPath + ": "
                    + (scan.failures().isEmpty()
                            ? "it holds no instrument"
                            : scan.failures().get(0).cause()));
        }
        chosen.add(0, file.get().path());
        return scan.plugins();
    }

    private static Optional<Path> asPath(String text) {
        try {
            return Optional.of(Path.of(text));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private List<PluginFile> files() throws IOException {
        List<Path> places = new ArrayList<>(chosen);
        places.addAll(folders());
        return PluginFile.in(places);
    }

    private PluginScan scan(List<PluginFile> files, Predicate<Answer> trusted, Progress progress) throws IOException {
        return new ScanJob(cache(), limit.get()).run(files, trusted, progress);
    }

    private synchronized ScanCache cache() throws IOException {
        if (cache == null) {
            cache = new ScanCache(cacheFile);
        }
        return cache;
    }
}
