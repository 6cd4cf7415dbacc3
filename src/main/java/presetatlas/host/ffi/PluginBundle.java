package presetatlas.host.ffi;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A plug-in that is a folder, with a binary for each platform under {@code Contents}. */
@API(status = INTERNAL)
public final class PluginBundle {
    private PluginBundle() {}

    /**
     * The binary in the first of these folders that has one: that named like the bundle, unless the user has renamed
     * it. A plug-in that is no folder is its own binary.
     *
     * @param extension of a binary, in lower case, or empty
     */
    public static Path binary(Path bundle, List<String> folders, String extension) throws IOException {
        if (!Files.isDirectory(bundle)) {
            return bundle;
        }
        for (String name : folders) {
            Path folder = bundle.resolve("Contents").resolve(name);
            Path named = folder.resolve(PresetFolder.name(bundle) + extension);
            if (Files.isRegularFile(named)) {
                return named;
            }
            if (Files.isDirectory(folder)) {
                try (Stream<Path> files = Files.list(folder)) {
                    List<Path> binaries = files.filter(file -> isBinary(file, extension))
                            .sorted()
                            .toList();
                    if (!binaries.isEmpty()) {
                        return binaries.get(0);
                    }
                }
            }
        }
        throw new IOException(bundle + ": the bundle has no binary in Contents/" + folders.get(0));
    }

    private static boolean isBinary(Path file, String extension) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return Files.isRegularFile(file) && !name.startsWith(".") && name.endsWith(extension);
    }
}
