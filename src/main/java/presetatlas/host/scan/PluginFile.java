package presetatlas.host.scan;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import presetatlas.host.PluginFormat;
import presetatlas.host.process.PluginLoaders;

/** A file or bundle that looks like a plug-in. Nothing here loads one. */
record PluginFile(PluginFormat format, Path path) {
    /** Makers put their plug-ins in folders of their own, but never deep. */
    private static final int MAX_DEPTH = 4;

    /** A bundle's binary lies in Contents and one folder more. */
    private static final int BUNDLE_DEPTH = 3;

    static Optional<PluginFile> at(Path path) {
        // A folder such as ~/.vst3 ends as a bundle does.
        boolean hidden = String.valueOf(path.getFileName()).startsWith(".");
        return PluginLoaders.all().stream()
                .filter(loader -> !hidden && loader.isCandidate(path))
                .findFirst()
                .map(loader ->
                        new PluginFile(loader.format(), path.toAbsolutePath().normalize()));
    }

    /** As {@link #at}, but the binary inside a bundle stands for the bundle. */
    static Optional<PluginFile> around(Path path) {
        Path inner = path.toAbsolutePath().normalize();
        return at(inner)
                .flatMap(own -> Stream.iterate(inner, Objects::nonNull, Path::getParent)
                        .limit(BUNDLE_DEPTH + 1)
                        .flatMap(outer -> at(outer).stream())
                        .reduce((nearer, further) -> further));
    }

    /** What the folders hold, each once however many links lead to it. A folder that cannot be read holds nothing. */
    static List<PluginFile> in(List<Path> folders) {
        List<PluginFile> found = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        folders.forEach(folder -> collect(folder, 0, seen, found));
        found.sort(Comparator.comparing(PluginFile::format));
        return found;
    }

    private static void collect(Path path, int depth, Set<Path> seen, List<PluginFile> found) {
        Optional<PluginFile> file = at(path);
        // The binary in a bundle that is no candidate, such as an LV2 user interface, is no plug-in of another format.
        boolean isBundle = depth > 0 && path.toString().matches("(?is).*\\.(lv2|vst3|clap|vst|component)");
        try {
            if (file.isPresent()) {
                if (seen.add(path.toRealPath())) {
                    found.add(file.get());
                }
            } else if (depth <= MAX_DEPTH && !isBundle && Files.isDirectory(path) && seen.add(path.toRealPath())) {
                try (Stream<Path> entries = Files.list(path)) {
                    entries.sorted().forEach(entry -> collect(entry, depth + 1, seen, found));
                }
            }
        } catch (IOException | UncheckedIOException unreadable) {
            // The other folders are still searched.
        }
    }

    /** The sizes and dates of its files, which change when it is replaced. */
    String stamp() {
        try (Stream<Path> files = Files.walk(path, BUNDLE_DEPTH, FileVisitOption.FOLLOW_LINKS)) {
            long bytes = 0;
            long dates = 0;
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                bytes += Files.size(file);
                dates += Files.getLastModifiedTime(file).toMillis();
            }
            return bytes + "/" + dates;
        } catch (IOException | UncheckedIOException unreadable) {
            return "unreadable/" + path.toFile().lastModified();
        }
    }
}
