package presetatlas.workbench.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import presetatlas.workbench.Backups;
import presetatlas.workbench.Home;
import presetatlas.workbench.Recent;

/** The workspace of a library that has since been renamed or moved, or has come to have a schema of another name. */
record StrandedWorkspace(Path file, LibrarySources formerly, WorkspaceReader reader, WorkTransfer transfer) {
    private static final String MOVED = ".moved.bak";

    /**
     * The latest workspace that lacks its library and is evidently about this one.
     *
     * @param wanted where this library's workspace would be, if it had one
     */
    static Optional<StrandedWorkspace> find(Path wanted, LibrarySources sources, SourceCensus source, Home home) {
        Stream<Path> named = RecentFiles.in(home.settings()).stream().map(Recent::file);
        Stream<Path> others = Stream.concat(WorkspacePaths.all(home).stream(), named)
                .distinct()
                .filter(file -> WorkspacePaths.original(file).isEmpty())
                .filter(file -> LibrarySources.peek(file)
                        .filter(then -> then.equals(sources) ? WorkspacePaths.isIn(home, file) : hasGone(then, sources))
                        .isPresent())
                .filter(file -> !WorkspaceLocks.isOpenElsewhere(file, home))
                .sorted(Comparator.comparingLong(file -> -file.toFile().lastModified()));
        // A library that was only out of reach, as on a drive that was unplugged, gets back the work that it left.
        Stream<Path> left = Stream.of(Path.of(wanted + MOVED)).filter(Files::exists);
        return Stream.concat(others, left)
                .map(file -> fitting(file, source))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** Whether some of the earlier places have gone, and the rest are among the present ones. */
    private static boolean hasGone(LibrarySources then, LibrarySources now) {
        List<Path> left = then.paths().stream()
                .filter(path -> !now.paths().contains(path))
                .toList();
        return !left.isEmpty() && left.stream().allMatch(StrandedWorkspace::holdsNothing);
    }

    private static boolean holdsNothing(Path place) {
        String[] inside = place.toFile().list();
        return Files.notExists(place) || (inside != null && inside.length == 0);
    }

    private static Optional<StrandedWorkspace> fitting(Path file, SourceCensus source) {
        try {
            WorkspaceReader reader = WorkspaceReader.of(file);
            if (!reader.holdsWork()
                    || new SharedParameters(reader.schema(), source.library().schema()).size() == 0) {
                return Optional.empty();
            }
            WorkTransfer transfer = reader.onto(source);
            // Reading all of it shows up damage before anything is moved.
            reader.workspace(transfer);
            reader.signs();
            return Optional.of(new StrandedWorkspace(file, reader.sources(), reader, transfer))
                    .filter(found -> transfer.isSameLibrary());
        } catch (IOException e) {
            // Another library's broken workspace is reported when that is opened.
            return Optional.empty();
        }
    }

    /** Sets the file aside, once its work is safe in {@code successor}, to which its copies then belong. */
    void retire(Path successor) throws IOException {
        if (file.toString().endsWith(MOVED)) {
            return;
        }
        int number = 2;
        for (Path copy : WorkspacePaths.copies(file)) {
            while (Files.exists(WorkspacePaths.copy(successor, number))) {
                number++;
            }
            Files.move(copy, WorkspacePaths.copy(successor, number));
        }
        Path aside = Path.of(file + MOVED);
        if (Files.exists(aside)) {
            Files.move(aside, Backups.nameFor(file));
        }
        Files.move(file, aside);
    }
}
