package presetatlas.workbench.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import presetatlas.format.FormatException;
import presetatlas.format.OutputGuard;
import presetatlas.format.internal.Source;
import presetatlas.preset.Library;

/** Keeps what the window exports from replacing a workspace, or a file that the open library is read from. */
final class ExportGuard {
    private ExportGuard() {}

    /** @param presets whether presets are being written, which in a folder of the library would be a part of it */
    static void check(Path path, Autosave.Target open, boolean presets) throws IOException {
        if (path.toAbsolutePath().normalize().equals(open.file()) || WorkspaceReader.recognises(path)) {
            throw new FormatException(path.toString(), "this is a workspace, so it is left as it is");
        }
        String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
        boolean media = !presets && name.matches(".*\\.(wav|png|svg)");
        // A table is written with its schema beside it.
        for (Path file : presets && name.endsWith(".csv") ? List.of(path, Source.schemaBeside(path)) : List.of(path)) {
            if (Files.isRegularFile(file) && isRead(file, open.sources(), !media)) {
                throw beingRead(file);
            }
        }
    }

    /** As {@link #check} for presets, also minding the files from which a plug-in took those of the open library. */
    static void checkPresets(Path path, Autosave.Target open, Library library) throws IOException {
        check(path, open, true);
        if (OutputGuard.holdsPresetsOf(path, open.sources().places(), library)) {
            throw beingRead(path);
        }
    }

    private static FormatException beingRead(Path file) {
        return new FormatException(file.toString(), "the open library is read from this file, so it is left as it is");
    }

    private static boolean isRead(Path file, LibrarySources sources, boolean inFolders) throws IOException {
        List<Path> places = new ArrayList<>(sources.paths());
        sources.paths().stream()
                .filter(Files::isRegularFile)
                .map(Source::schemaBeside)
                .forEach(places::add);
        if (sources.schema() != null) {
            places.add(sources.schema());
        }
        for (Path place : places) {
            if (Files.isDirectory(place)
                    ? inFolders
                            && (file.toRealPath().startsWith(place.toRealPath())
                                    || file.toAbsolutePath().normalize().startsWith(place))
                    : Files.exists(place) && Files.isSameFile(file, place)) {
                return true;
            }
        }
        return false;
    }
}
