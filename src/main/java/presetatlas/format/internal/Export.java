package presetatlas.format.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import presetatlas.format.AtomicFile;
import presetatlas.format.FormatException;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;

/** Writes several files into the folder NAME when NAME.EXT was asked for. It never replaces a file there, but keeps one that is already right. */
public final class Export {
    private static final int MAX_NAME_LENGTH = 56;
    private static final Pattern UNSAFE = Pattern.compile("[\\p{C}\\u2028\\u2029/\\\\:*?\"<>|]");
    private static final Pattern DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    private final Path folder;
    private final Notes notes;
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> lastNumber = new HashMap<>();
    private final List<Path> files = new ArrayList<>();

    /** Gives the bytes of one preset's file. */
    public interface Encoder {
        byte[] encode(Preset preset) throws IOException;
    }

    public Export(Path asked, Notes notes) {
        folder = asked.resolveSibling(stem(asked));
        this.notes = notes;
    }

    public static String stem(Path file) {
        String name = String.valueOf(file.getFileName());
        String stem = name.substring(0, Math.max(0, name.lastIndexOf('.')));
        return stem.matches("\\.*") ? "presets" : stem;
    }

    /** One preset goes to {@code path}; several go to a file each, in a sub-folder for their first category. */
    public static List<Path> patches(Library library, Path path, Notes notes, Encoder encoder) throws IOException {
        if (library.size() == 0) {
            throw new FormatException(path.toString(), "there are no presets to write");
        }
        if (library.size() == 1) {
            byte[] content = encoder.encode(library.get(0));
            AtomicFile.write(path, out -> out.write(content));
            return List.of(path);
        }
        String name = path.toString();
        String extension = name.substring(name.lastIndexOf('.'));
        Export export = new Export(path, notes);
        for (Preset preset : library.presets()) {
            export.add(
                    preset.categories().stream().findFirst().orElse(""),
                    preset.name(),
                    extension,
                    encoder.encode(preset));
        }
        return export.files();
    }

    /** @param category the sub-folder, or empty */
    public void add(String category, String name, String extension, byte[] content) throws IOException {
        Path parent = category.isEmpty() ? folder : child(folder, safe(category));
        String stem = safe(name);
        Path first = child(parent, stem + extension);
        Path file = first;
        int number = lastNumber.getOrDefault(folded(first), 1);
        // Names that differ only in case are one name on Windows and macOS.
        while (!taken.add(folded(file)) || (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !holds(file, content))) {
            number++;
            file = child(parent, stem + " (" + number + ")" + extension);
        }
        lastNumber.put(folded(first), number);
        Path chosen = file;
        if (!chosen.equals(first)) {
            notes.add(
                    "files were numbered because their names were taken",
                    () -> first + ": the name is taken, so " + chosen.getFileName() + " was written");
        }
        if (!Files.exists(chosen)) {
            AtomicFile.write(chosen, out -> out.write(content));
        }
        files.add(chosen);
    }

    private static boolean holds(Path file, byte[] content) throws IOException {
        return Files.isRegularFile(file)
                && Files.isReadable(file)
                && Files.size(file) == content.length
                && Arrays.equals(Files.readAllBytes(file), content);
    }

    public List<Path> files() {
        return List.copyOf(files);
    }

    private static String folded(Path file) {
        return Values.folded(file.toString());
    }

    private static Path child(Path parent, String name) {
        try {
            return parent.resolve(name);
        } catch (InvalidPathException e) {
            // In the C locale Java can name files in ASCII only.
            return parent.resolve(name.replaceAll("[^ -~]", "_"));
        }
    }

    private static String safe(String name) {
        StringBuilder cut = new StringBuilder();
        name.codePoints().limit(MAX_NAME_LENGTH).forEach(cut::appendCodePoint);
        String plain = UNSAFE.matcher(cut).replaceAll("_").replaceAll("^[. ]+|[. ]+$", "");
        return plain.isEmpty() ? "Untitled" : DEVICE.matcher(plain).matches() ? "_" + plain : plain;
    }
}
