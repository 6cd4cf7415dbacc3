package presetatlas.format.patch;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import presetatlas.format.Failures;
import presetatlas.format.FormatException;
import presetatlas.format.internal.Kept;
import presetatlas.format.internal.Source;
import presetatlas.preset.Preset;

/**
 * Wavetables and samples stay in the original file. The copy that a preset keeps has a digest in place of each, by
 * which it is found again at writing, even if the rest of that file has changed.
 */
final class Blobs {
    /** The metadata key of the file that holds a preset's blobs. */
    static final String ORIGIN = "_origin";

    private static final String MARK = "preset-atlas-blob:";
    private static final int MIN_LENGTH = 16_384;
    private static final int MAX_ZIPPED = 64 << 20;
    private static final Pattern IN_ZIP = Pattern.compile("(?is)(.*?\\.zip)\\W.*");

    private Blobs() {}

    /** The edits that take the blobs out. */
    static List<Document.Edit> marks(Document document) {
        return document.leaves().stream()
                .filter(leaf -> leaf.end() - leaf.start() >= MIN_LENGTH)
                .map(leaf -> new Document.Edit(
                        leaf.start(),
                        leaf.end(),
                        '"' + MARK + digest(document.text().substring(leaf.start(), leaf.end())) + '"'))
                .toList();
    }

    static String origin(Source source) {
        try {
            return Path.of(source.name()).toAbsolutePath().toString();
        } catch (InvalidPathException e) {
            return source.name();
        }
    }

    /** The edits that put the blobs back into {@code kept}, the copy that {@code owner} keeps. */
    static List<Document.Edit> restored(Document kept, Preset owner, Dialect dialect) throws IOException {
        List<Document.Leaf> marked = kept.leaves().stream()
                .filter(leaf -> leaf.value().startsWith(MARK))
                .toList();
        if (marked.isEmpty()) {
            return List.of();
        }
        String origin = owner.metadata().getOrDefault(ORIGIN, "");
        Map<String, String> blobs = new HashMap<>();
        try {
            Document original = Document.parse(open(origin).text(), dialect, origin);
            marks(original)
                    .forEach(mark -> blobs.put(mark.text(), original.text().substring(mark.start(), mark.end())));
        } catch (IOException | InvalidPathException e) {
            throw lost(owner, origin, "cannot be read (" + Failures.describe(e) + ")");
        }
        List<Document.Edit> edits = new ArrayList<>();
        for (Document.Leaf leaf : marked) {
            String blob = blobs.get('"' + leaf.value() + '"');
            if (blob == null) {
                throw lost(owner, origin, "now holds others");
            }
            edits.add(new Document.Edit(leaf.start(), leaf.end(), blob));
        }
        return edits;
    }

    private static FormatException lost(Preset owner, String origin, String why) {
        return new FormatException(
                Kept.place(owner),
                "its wavetables and samples were left in " + origin + ", which " + why
                        + "; put the original file back there");
    }

    private static Source open(String origin) throws IOException {
        Matcher zipped = IN_ZIP.matcher(origin);
        if (zipped.matches() && Files.isRegularFile(Path.of(zipped.group(1)))) {
            try (ZipFile zip = new ZipFile(zipped.group(1))) {
                ZipEntry entry = zip.getEntry(
                        origin.substring(zipped.end(1)).replace('\\', '/').replaceFirst("^[!:/ ]+", ""));
                if (entry != null) {
                    return Source.of(origin, zip.getInputStream(entry).readNBytes(MAX_ZIPPED));
                }
            }
        }
        if (!Files.isRegularFile(Path.of(origin))) {
            throw new IOException("no such file");
        }
        return Source.read(Path.of(origin));
    }

    private static String digest(String blob) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(blob.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
