package presetatlas.format;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import presetatlas.format.internal.InstrumentPresets;
import presetatlas.format.internal.Limits;
import presetatlas.format.internal.Source;
import presetatlas.progress.Progress;

/** Finds the files in folders and zips. Its entries can be read until it is closed. */
final class FileFinder implements Closeable {
    static final Comparator<String> BY_NAME = String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder());
    static final String TOO_MANY_FILES = "there are more files than the limit of " + Limits.figure(Limits.FILES);

    private static final String TOO_DEEP = "folders are nested deeper than the limit of " + Limits.FOLDER_DEPTH;
    private static final Pattern HIDDEN = Pattern.compile("(?is)\\..*|__MACOSX");
    private static final Pattern CLUTTER =
            Pattern.compile("(?is)~\\$.*|.*~|thumbs\\.db|desktop\\.ini|Icon\r|.*\\.schema\\.json");
    private static final Pattern README = Pattern.compile("(?is).*\\.md"
            + "|[_!]*(read[ _-]?me|licen[cs]e|copying|copyright|changelog)"
            + "(\\.1st|([._ -].*)?\\.(txt|rtf|pdf|html?|docx?|nfo|rst)|[_-][^.]*)?");

    private final List<LoadEntry> entries = new ArrayList<>();
    private final Set<Path> seen = new HashSet<>();
    private final List<Closeable> held = new ArrayList<>();
    private final LoadTally tally;
    private final Predicate<Path> leftOut;
    private final Progress progress;
    private long unpacked;
    private long met;

    /** @param leftOut asked of each file in a folder, before it is opened */
    FileFinder(LoadTally tally, Predicate<Path> leftOut, Progress progress) {
        this.leftOut = leftOut;
        this.tally = tally;
        this.progress = progress;
    }

    /** The sources that are files. */
    static List<Path> named(List<String> sources) {
        return onDisk(sources).filter(Files::isRegularFile).toList();
    }

    /** The files that loading would open in those of the sources that are folders. */
    static List<Path> inFolders(List<String> sources, Progress progress) throws IOException {
        List<Path> files = new ArrayList<>();
        try (FileFinder finder = new FileFinder(new LoadTally(), files::add, progress)) {
            for (Path folder : onDisk(sources).filter(Files::isDirectory).toList()) {
                finder.in(folder.toString());
            }
        }
        return files;
    }

    private static Stream<Path> onDisk(List<String> sources) {
        return sources.stream().filter(LibraryLoader::isPath).flatMap(source -> {
            try {
                return Stream.of(path(source));
            } catch (FormatException toldByLoading) {
                return Stream.empty();
            }
        });
    }

    /** The entries of a path, "builtin:ID" or "instrument:NAME"; those of a folder or zip in order of name. */
    List<LoadEntry> in(String source) throws IOException {
        if (source.startsWith(Builtins.PREFIX)) {
            String id = source.substring(Builtins.PREFIX.length());
            if (!Builtins.ids().contains(id)) {
                throw new FormatException(source, Builtins.unknown());
            }
            return List.of(new LoadEntry(source, () -> Builtins.libraryFile(id), false, List.of()));
        }
        if (source.startsWith(InstrumentPresets.PREFIX)) {
            return List.of(new LoadEntry(source, () -> Source.of(source, new byte[0]), false, List.of()));
        }
        Path path = path(source);
        entries.clear();
        seen.clear();
        if (Files.isDirectory(path)) {
            folder(path, List.of());
        } else if (isZip(path)) {
            zip(source, path, List.of(), 1);
        } else if (Files.isRegularFile(path)) {
            return List.of(new LoadEntry(source, () -> Source.read(path), false, List.of()));
        } else {
            // Kept, because a pipe can be read only once.
            Source pipe = Source.read(path);
            return List.of(new LoadEntry(source, () -> pipe, false, List.of()));
        }
        if (met > Limits.FILES) {
            throw new FormatException(source, TOO_MANY_FILES);
        }
        return List.copyOf(entries);
    }

    private static Path path(String source) throws FormatException {
        if (source.isEmpty()) {
            throw new FormatException("''", "the name of a library is empty");
        }
        try {
            return Path.of(source);
        } catch (InvalidPathException e) {
            throw new FormatException(source, "this system cannot use that file name (" + e.getReason() + ")");
        }
    }

    private static boolean isZip(Path path) throws IOException {
        return Files.isRegularFile(path) && Archive.begins(Files.newInputStream(path));
    }

    static List<String> below(List<String> categories, String name) {
        return Stream.concat(categories.stream(), Stream.of(name)).toList();
    }

    /** Counts one more file, and tells whether it is within the limit. */
    private boolean next() {
        progress.report(entries.size(), 0);
        return ++met <= Limits.FILES;
    }

    private void folder(Path folder, List<String> categories) throws IOException {
        if (!seen.add(folder.toRealPath())) {
            return;
        }
        if (categories.size() > Limits.FOLDER_DEPTH) {
            throw new FormatException(folder.toString(), TOO_DEEP);
        }
        List<Path> children;
        try (Stream<Path> listing = Files.list(folder)) {
            // Links come last, so that a folder goes by its own name rather than by a link's.
            Map<Boolean, List<Path>> byLink = listing.limit(Limits.FILES + 1L)
                    .sorted(Comparator.comparing(Path::toString, BY_NAME))
                    .collect(Collectors.groupingBy(child -> Files.isSymbolicLink(child) && Files.isDirectory(child)));
            children = Stream.of(false, true)
                    .flatMap(link -> byLink.getOrDefault(link, List.of()).stream())
                    .toList();
        }
        for (int i = 0; i < children.size() && next(); i++) {
            try {
                child(children.get(i), categories);
            } catch (IOException | UncheckedIOException e) {
                tally.skip(Failures.describe(e));
            }
        }
    }

    private void child(Path child, List<String> categories) throws IOException {
        String name = String.valueOf(child.getFileName());
        Optional<Companion> companion = byName(name);
        if (HIDDEN.matcher(name).matches()) {
            tally.passOver(Companion.OTHER);
        } else if (Files.isDirectory(child)) {
            folder(child, below(categories, name));
        } else if (companion.isPresent()) {
            tally.passOver(companion.get());
        } else if (leftOut.test(child)) {
            tally.passOver(Companion.RESULT);
        } else if (isZip(child)) {
            zip(child.toString(), child, below(categories, Source.stem(name)), 1);
        } else if (Files.isRegularFile(child) || !Files.exists(child)) {
            // A dangling link gets its warning when it is read; a pipe would never end.
            entries.add(new LoadEntry(child.toString(), () -> Source.read(child), true, categories));
        }
    }

    private static Optional<Companion> byName(String name) {
        if (CLUTTER.matcher(name).matches()) {
            return Optional.of(Companion.OTHER);
        }
        return README.matcher(name).matches() ? Optional.of(Companion.TEXT) : Optional.empty();
    }

    private void zip(String name, Path path, List<String> categories, int depth) throws IOException {
        if (!categories.isEmpty() && ForeignFormats.isDocument(name)) {
            tally.passOver(Companion.DOCUMENT);
            return;
        }
        Archive archive = Archive.open(name, path);
        held.add(archive);
        List<ZipEntry> files = new ArrayList<>();
        long total = unpacked;
        for (ZipEntry file : archive.files()) {
            List<String> steps = Archive.steps(file);
            Optional<Companion> companion = steps.stream().anyMatch(HIDDEN.asMatchPredicate())
                    ? Optional.of(Companion.OTHER)
                    : byName(steps.get(steps.size() - 1));
            if (companion.isPresent()) {
                tally.passOver(companion.get());
            } else {
                files.add(file);
                // A larger file is skipped without being unpacked.
                total += file.getSize() > Limits.FILE_BYTES ? 0 : Math.max(0, file.getSize());
            }
        }
        if (total > Limits.UNPACKED_BYTES) {
            throw new FormatException(
                    name, "the zips unpack to more than the limit of " + (Limits.UNPACKED_BYTES >> 30) + " GB");
        }
        unpacked = total;
        // Zipping a folder puts everything under that folder's name, which tells no presets apart.
        boolean wrapped = files.stream().allMatch(file -> Archive.steps(file).size() > 1)
                && files.stream()
                                .map(file -> Archive.steps(file).get(0))
                                .distinct()
                                .count()
                        == 1;
        for (int i = 0; i < files.size() && next(); i++) {
            List<String> steps = Archive.steps(files.get(i));
            List<String> folders = Stream.concat(
                            categories.stream(), steps.subList(wrapped ? 1 : 0, steps.size() - 1).stream())
                    .toList();
            try {
                packed(archive, files.get(i), folders, depth);
            } catch (IOException e) {
                tally.skip(Failures.describe(e));
            }
        }
    }

    private void packed(Archive archive, ZipEntry file, List<String> categories, int depth) throws IOException {
        String name = archive.nameOf(file);
        if (categories.size() > Limits.FOLDER_DEPTH) {
            throw new FormatException(name, TOO_DEEP);
        }
        if (!archive.isZip(file)) {
            entries.add(new LoadEntry(name, () -> archive.read(file), true, categories));
            return;
        }
        if (depth == Limits.ZIP_DEPTH) {
            throw new FormatException(name, "zips are nested deeper than the limit of " + Limits.ZIP_DEPTH);
        }
        byte[] bytes = archive.bytes(file);
        Path copy = Files.createTempFile("preset-atlas-", ".zip");
        held.add(() -> Files.deleteIfExists(copy));
        Files.write(copy, bytes);
        zip(name, copy, below(categories, Source.stem(name.substring(name.lastIndexOf('/') + 1))), depth + 1);
    }

    /** Closes each zip before its copy is deleted, as Windows requires. */
    @Override
    public void close() throws IOException {
        IOException failure = null;
        for (int i = held.size() - 1; i >= 0; i--) {
            try {
                held.get(i).close();
            } catch (IOException e) {
                failure = e;
            }
        }
        if (failure != null) {
            throw failure;
        }
    }
}
