package presetatlas.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import presetatlas.format.internal.Export;

/** The files that a command may write, by whatever path they are reached. */
final class OutputFiles {
    /** In the name of a library, this stands for the numbers of several files. */
    private static final String NUMBER = "{n}";

    private final List<Path> asked;
    private final boolean library;

    /** @param library whether they are named for {@link LibraryWriter}, which may write several files for one name */
    OutputFiles(List<Path> asked, boolean library) {
        this.asked = List.copyOf(asked);
        this.library = library;
    }

    /** Also through symbolic and hard links, and in another letter case where the disk ignores that. */
    static boolean same(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException e) {
            return false;
        }
    }

    static Path real(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            return file.toAbsolutePath().normalize();
        }
    }

    List<Path> asked() {
        return asked;
    }

    /** The files that are there now and would be replaced. */
    List<Path> existing() {
        return asked.stream().flatMap(output -> existing(output).stream()).toList();
    }

    private List<Path> existing(Path output) {
        List<Path> files = new ArrayList<>(List.of(reachable(output)));
        String name = String.valueOf(output.getFileName());
        if (library && name.contains(NUMBER)) {
            Pattern numbered = Pattern.compile(Stream.of(name.split(Pattern.quote(NUMBER), -1))
                    .map(Pattern::quote)
                    .collect(Collectors.joining("(\\d+)", "(?iu)", "")));
            try (Stream<Path> siblings = Files.list(output.resolveSibling("."))) {
                siblings.map(sibling -> numbered.matcher(String.valueOf(sibling.getFileName())))
                        .filter(match -> match.matches())
                        .forEach(match -> files.add(output.resolveSibling(name.replace(NUMBER, match.group(1)))));
            } catch (IOException ignored) {
                // A folder that is not there yet holds nothing to lose.
            }
        }
        return files.stream().filter(Files::isRegularFile).sorted().toList();
    }

    /** Writing makes missing folders, after which a path such as {@code new/../a.json} leads somewhere. */
    private static Path reachable(Path output) {
        return Files.exists(output) ? output : output.normalize();
    }

    /** The name under which {@code file} would be written, which decides its format. */
    String nameFor(Path file) {
        return String.valueOf(existing().stream()
                .filter(output -> same(output, file))
                .findFirst()
                .orElse(file)
                .getFileName());
    }

    /** Those of {@code files} that would be replaced. */
    List<Path> replacedOf(List<Path> files) {
        List<Path> existing = existing();
        return files.stream()
                .filter(file -> existing.stream().anyMatch(output -> same(output, file)))
                .toList();
    }

    /** Those of {@code files} that lie where {@link Export} puts the files for one name. */
    List<Path> exportedOf(List<Path> files) {
        List<Path> folders = asked.stream()
                .map(output -> real(output.resolveSibling(Export.stem(output))))
                .filter(Files::isDirectory)
                .toList();
        return files.stream()
                .filter(file -> folders.stream().anyMatch(folder -> real(file).startsWith(folder)))
                .toList();
    }
}
