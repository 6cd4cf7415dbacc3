package presetatlas.format;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import presetatlas.format.internal.Limits;
import presetatlas.format.internal.Source;

/** An open zip file. Its names are only ever shown, never used as paths on a disk. */
final class Archive implements Closeable {
    static final String OFFICE_FILE = "this is a spreadsheet's or word processor's own format; save the sheet as CSV";

    /** Smaller files cannot do harm however well they pack. */
    private static final long HARMLESS_BYTES = 1 << 20;

    private static final byte[] FIRST_FILE = {'P', 'K', 3, 4};
    private static final byte[] NO_FILES = {'P', 'K', 5, 6};

    private final String name;
    private final ZipFile zip;

    private Archive(String name, ZipFile zip) {
        this.name = name;
        this.zip = zip;
    }

    /** Whether the stream, which this closes, begins as a zip does. */
    static boolean begins(InputStream stream) throws IOException {
        try (stream) {
            byte[] head = stream.readNBytes(FIRST_FILE.length);
            return Arrays.equals(head, FIRST_FILE) || Arrays.equals(head, NO_FILES);
        }
    }

    static Archive open(String name, Path file) throws IOException {
        try {
            return new Archive(name, new ZipFile(file.toFile(), StandardCharsets.UTF_8));
        } catch (ZipException | EOFException notUnicode) {
            try {
                // The zip format's own code page, in which every byte is a character.
                return new Archive(name, new ZipFile(file.toFile(), Charset.forName("IBM437")));
            } catch (ZipException | EOFException e) {
                throw new FormatException(name, why(String.valueOf(e.getMessage())));
            }
        }
    }

    private static String why(String fault) {
        if (fault.contains("encrypted")) {
            return "the zip has a password; unpack it first";
        }
        return fault.contains("compression method")
                ? "the zip is packed by another method than Deflate; unpack it first"
                : "the zip is damaged or cut short";
    }

    /** The files in order of name. */
    List<ZipEntry> files() throws FormatException {
        if (zip.getEntry("[Content_Types].xml") != null
                || (zip.getEntry("mimetype") != null && zip.getEntry("content.xml") != null)) {
            throw new FormatException(name, OFFICE_FILE);
        }
        if (zip.size() > Limits.FILES) {
            throw new FormatException(name, FileFinder.TOO_MANY_FILES);
        }
        try {
            return zip.stream()
                    .filter(file -> !file.isDirectory()
                            && !file.getName().endsWith("\\")
                            && !steps(file).isEmpty())
                    .<ZipEntry>map(file -> file)
                    .sorted(Comparator.comparing(file -> String.join("\0", steps(file)), FileFinder.BY_NAME))
                    .toList();
        } catch (IllegalArgumentException e) {
            throw new FormatException(name, "the zip's list of files is damaged");
        }
    }

    /** The folders and then the file's own name. Old Windows tools divide them by backslashes. */
    static List<String> steps(ZipEntry file) {
        return Arrays.stream(file.getName().split("[/\\\\]"))
                .filter(step -> !step.isEmpty() && !step.equals(".") && !step.equals(".."))
                // macOS stores accents apart from their letters.
                .map(step -> Normalizer.normalize(step, Normalizer.Form.NFC))
                .toList();
    }

    String nameOf(ZipEntry file) {
        return name + "/" + String.join("/", steps(file));
    }

    boolean isZip(ZipEntry file) {
        try {
            return begins(zip.getInputStream(file));
        } catch (IOException e) {
            // Reading the file names the fault.
            return false;
        }
    }

    Source read(ZipEntry file) throws IOException {
        return Source.unpacked(nameOf(file), bytes(file), () -> {
            ZipEntry schema = zip.getEntry(Source.stem(file.getName()) + Source.SCHEMA_SUFFIX);
            return schema == null ? Optional.empty() : Optional.of(read(schema));
        });
    }

    /** Never unpacks more than the size that the zip declares, which is what the limits are held against. */
    byte[] bytes(ZipEntry file) throws FormatException {
        Limits.checkFileSize(nameOf(file), file.getSize());
        if (file.getSize() > HARMLESS_BYTES && file.getSize() / Limits.EXPANSION > file.getCompressedSize()) {
            throw new FormatException(
                    nameOf(file), "the file expands more than the limit of " + Limits.EXPANSION + " times");
        }
        Limits.checkRoom(nameOf(file), 2 * file.getSize());
        byte[] bytes = new byte[(int) Math.max(0, file.getSize())];
        String damaged = "this part of the zip is damaged";
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(file), new CRC32())) {
            if (in.readNBytes(bytes, 0, bytes.length) == bytes.length
                    && in.read() < 0
                    && in.getChecksum().getValue() == file.getCrc()) {
                return bytes;
            }
        } catch (IOException e) {
            damaged += " (" + Failures.reason(e) + ")";
        }
        throw new FormatException(nameOf(file), damaged);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
