package presetatlas.format.patch;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import presetatlas.format.Failures;
import presetatlas.format.FormatException;
import presetatlas.format.PackedFiles;
import presetatlas.format.internal.Kept;
import presetatlas.format.internal.Sha256;
import presetatlas.format.internal.Source;
import presetatlas.preset.Preset;

/**
 * Wavetables and samples stay in the original file. The copy that a preset keeps has a digest in place of each, by
 * which it is found again at writing, even if the rest of that file has changed or the file has moved.
 */
final class Blobs implements Closeable {
    /** The metadata key of the file that holds a preset's blobs. */
    static final String ORIGIN = "_origin";

    private static final String MARK = "preset-atlas-blob:";
    private static final int MIN_LENGTH = 16_384;
    private static final int MAX_REMEMBERED = 100_000;

    /** The file in which each blob was last read, so that a library opened in a new place serves its saved sounds. */
    private static final Map<String, String> LAST_SEEN = new ConcurrentHashMap<>();

    private final PackedFiles files = new PackedFiles();
    private final List<Path> folders;

    /** @param near folders to which the originals may have moved, besides the working one */
    Blobs(Path... near) {
        folders = Stream.concat(Stream.of(near), Stream.of(Path.of("")))
                .map(Path::toAbsolutePath)
                .distinct()
                .toList();
    }

    /** The edits that take the blobs out of a patch that was read from {@code source}. Routings always stay. */
    static List<Document.Edit> marks(Document document, Source source) {
        if (LAST_SEEN.size() > MAX_REMEMBERED) {
            LAST_SEEN.clear();
        }
        List<Document.Edit> marks = blobs(document)
                .filter(leaf -> !leaf.path().equals(Dialect.SETTINGS + "." + SynthRules.MODULATIONS))
                .map(leaf -> mark(document, leaf))
                .toList();
        String origin = origin(source);
        marks.forEach(mark -> LAST_SEEN.put(mark.text(), origin));
        return marks;
    }

    private static Stream<Document.Leaf> blobs(Document document) {
        return document.leaves().stream().filter(leaf -> leaf.end() - leaf.start() >= MIN_LENGTH);
    }

    private static Document.Edit mark(Document document, Document.Leaf blob) {
        String digest = Sha256.of(document.text().substring(blob.start(), blob.end()));
        return new Document.Edit(blob.start(), blob.end(), '"' + MARK + digest + '"');
    }

    static String origin(Source source) {
        try {
            return Path.of(source.name()).toAbsolutePath().toString();
        } catch (InvalidPathException e) {
            return source.name();
        }
    }

    /** The edits that put the blobs back into {@code kept}, the copy that {@code owner} keeps. */
    List<Document.Edit> restored(Document kept, Preset owner, Dialect dialect) throws FormatException {
        String origin = owner.metadata().getOrDefault(ORIGIN, "");
        Map<String, String> found = new HashMap<>();
        Map<String, String> faults = new HashMap<>();
        List<Document.Edit> edits = new ArrayList<>();
        for (Document.Leaf leaf : kept.leaves()) {
            if (leaf.value().startsWith(MARK)) {
                String mark = '"' + leaf.value() + '"';
                Stream.concat(Stream.of(origin, LAST_SEEN.getOrDefault(mark, origin)), moved(origin))
                        .takeWhile(place -> !found.containsKey(mark))
                        .forEach(place -> faults.computeIfAbsent(place, key -> collect(place, dialect, found)));
                String blob = found.get(mark);
                if (blob == null) {
                    throw new FormatException(
                            Kept.place(owner),
                            "its wavetables and samples were left in " + origin + ", which " + faults.get(origin)
                                    + "; put the original file back there, or open it from its new place as well");
                }
                edits.add(new Document.Edit(leaf.start(), leaf.end(), blob));
            }
        }
        return edits;
    }

    /** Where the original is if one of the folders that held it is now in one of ours, whichever system named it. */
    private Stream<String> moved(String origin) {
        List<String> steps = List.of(origin.split("[/\\\\]", -1));
        return IntStream.range(1, steps.size())
                .mapToObj(first -> String.join("/", steps.subList(first, steps.size())))
                .flatMap(tail -> folders.stream().map(folder -> folder + "/" + tail));
    }

    /** Adds a file's blobs to {@code found}, and tells what is wrong with it if the wanted one is not among them. */
    private String collect(String place, Dialect dialect, Map<String, String> found) {
        try {
            Optional<Source> source = files.open(Path.of(place));
            if (source.isEmpty()) {
                return "is no longer there";
            }
            Document original = Document.parse(source.get().text(), dialect, place);
            blobs(original)
                    .forEach(blob -> found.put(
                            mark(original, blob).text(), original.text().substring(blob.start(), blob.end())));
            return "now holds others";
        } catch (IOException | InvalidPathException e) {
            return "cannot be read (" + Failures.describe(e) + ")";
        }
    }

    @Override
    public void close() throws IOException {
        files.close();
    }
}
