package presetatlas.format;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import org.apiguardian.api.API;
import presetatlas.format.internal.Limits;
import presetatlas.format.internal.Source;

/**
 * Opens files again by the names that the loader gave them, which may lead through zips, as in
 * "pack.vitalbank/Presets/One.vital". Each zip is opened once, and stays open until this is closed.
 */
@API(status = INTERNAL)
public final class PackedFiles implements Closeable {
    private final Map<Path, OpenZip> zips = new HashMap<>();
    private final List<Path> copies = new ArrayList<>();

    /** @param files by their whole names */
    private record OpenZip(Archive archive, Map<String, ZipEntry> files) {}

    /** Empty if there is no such file. */
    public Optional<Source> open(Path name) throws IOException {
        Path onDisk = name;
        while (onDisk != null && !Files.isRegularFile(onDisk)) {
            onDisk = onDisk.getParent();
        }
        if (name.equals(onDisk)) {
            return Optional.of(Source.read(name));
        }
        return onDisk != null && Archive.begins(Files.newInputStream(onDisk))
                ? within(zip(onDisk, onDisk), name)
                : Optional.empty();
    }

    private Optional<Source> within(OpenZip zip, Path name) throws IOException {
        for (Path part = name; part != null; part = part.getParent()) {
            ZipEntry file = zip.files.get(slashed(part));
            if (file != null && part.equals(name)) {
                return Optional.of(zip.archive.read(file));
            }
            if (file != null && zip.archive.isZip(file) && depth(part) < Limits.ZIP_DEPTH) {
                OpenZip inner = zips.get(part);
                return within(inner == null ? zip(part, copy(zip.archive.bytes(file))) : inner, name);
            }
        }
        return Optional.empty();
    }

    /** As an archive names its files, on any system. */
    private static String slashed(Path name) {
        return name.toString().replace(name.getFileSystem().getSeparator(), "/");
    }

    private long depth(Path name) {
        return zips.keySet().stream()
                .filter(outer -> name.startsWith(outer) && !name.equals(outer))
                .count();
    }

    private Path copy(byte[] bytes) throws IOException {
        Path copy = Files.createTempFile("preset-atlas-", ".zip");
        copies.add(copy);
        return Files.write(copy, bytes);
    }

    private OpenZip zip(Path name, Path onDisk) throws IOException {
        OpenZip zip = zips.get(name);
        if (zip == null) {
            zip = new OpenZip(Archive.open(slashed(name), onDisk), new HashMap<>());
            zips.put(name, zip);
            for (ZipEntry file : zip.archive.files()) {
                zip.files.putIfAbsent(zip.archive.nameOf(file), file);
            }
        }
        return zip;
    }

    /** Closes each zip before its copy is deleted, as Windows requires. */
    @Override
    public void close() throws IOException {
        for (OpenZip zip : zips.values()) {
            zip.archive.close();
        }
        for (Path copy : copies) {
            Files.deleteIfExists(copy);
        }
    }
}
