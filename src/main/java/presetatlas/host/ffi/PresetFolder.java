package presetatlas.host.ffi;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;

/** A folder in which a plug-in's presets are installed. */
@API(status = INTERNAL)
public final class PresetFolder {
    private static final int MAX_DEPTH = 8;

    private PresetFolder() {}

    /** The files in and below it, sorted. What is absent or cannot be read, and a circle of links, is passed over. */
    public static List<Path> files(Path folder) throws IOException {
        List<Path> files = new ArrayList<>();
        Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), MAX_DEPTH, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (attributes.isRegularFile()) {
                    files.add(file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) {
                return FileVisitResult.CONTINUE;
            }
        });
        return files.stream().sorted().toList();
    }

    /** A file's name without its extension. */
    public static String name(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** The folders between it and one of its files, joined by slashes. */
    public static String bank(Path folder, Path file) {
        Path between = folder.relativize(file).getParent();
        return between == null ? "" : between.toString().replace(File.separatorChar, '/');
    }
}
