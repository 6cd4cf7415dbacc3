package presetatlas.host.vst3;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * A {@code .vstpreset} file: a header that names the plug-in's class, the states, and a list of where they are.
 *
 * @param controller what a separate controller keeps for itself, or nothing
 */
@SuppressWarnings("ArrayRecordComponent")
record VstPreset(Tuid plugin, byte[] component, byte[] controller) {
    static final String EXTENSION = ".vstpreset";

    private static final int HEADER_BYTES = 48;
    private static final int ENTRY_BYTES = 20;

    byte[] bytes() {
        int entries = controller.length == 0 ? 1 : 2;
        int list = HEADER_BYTES + component.length + controller.length;
        ByteBuffer file = ByteBuffer.allocate(list + 8 + entries * ENTRY_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        file.put(ascii("VST3")).putInt(1).put(ascii(plugin.hex())).putLong(list);
        file.put(component).put(controller);
        file.put(ascii("List")).putInt(entries);
        file.put(ascii("Comp")).putLong(HEADER_BYTES).putLong(component.length);
        if (entries == 2) {
            file.put(ascii("Cont"))
                    .putLong((long) HEADER_BYTES + component.length)
                    .putLong(controller.length);
        }
        return file.array();
    }

    /** Whether a file starts as one of this plug-in's does. One that cannot be read does not. */
    static boolean isFor(Tuid plugin, Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return owner(in.readNBytes(HEADER_BYTES)).equals(plugin);
        } catch (IOException e) {
            return false;
        }
    }

    static VstPreset read(Path file) throws IOException {
        if (!Files.isRegularFile(file) || Files.size(file) > HostStream.MAX_BYTES) {
            throw new IOException(file + ": not a file of at most " + (HostStream.MAX_BYTES >> 20) + " MB");
        }
        byte[] bytes = Files.readAllBytes(file);
        try {
            return parse(bytes);
        } catch (IOException e) {
            throw new IOException(file + ": " + e.getMessage(), e);
        }
    }

    static VstPreset parse(byte[] bytes) throws IOException {
        Tuid plugin = owner(bytes);
        ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        long list = file.getLong(40);
        if (list < HEADER_BYTES
                || list > bytes.length - 8
                || !text(bytes, (int) list, 4).equals("List")) {
            throw new IOException("there is no list of chunks at byte " + list);
        }
        int entries = file.getInt((int) list + 4);
        if (entries > (bytes.length - list - 8) / ENTRY_BYTES) {
            throw new IOException("the list of chunks at byte " + list + " is cut short");
        }
        byte[] component = new byte[0];
        byte[] controller = new byte[0];
        for (int i = 0; i < entries; i++) {
            int entry = (int) list + 8 + i * ENTRY_BYTES;
            String kind = text(bytes, entry, 4);
            if (kind.equals("Comp")) {
                component = chunk(file, entry);
            } else if (kind.equals("Cont")) {
                controller = chunk(file, entry);
            }
        }
        if (component.length == 0) {
            throw new IOException("it holds no state of a component");
        }
        return new VstPreset(plugin, component, controller);
    }

    private static Tuid owner(byte[] bytes) throws IOException {
        if (bytes.length < HEADER_BYTES || !text(bytes, 0, 4).equals("VST3")) {
            throw new IOException("not a VST3 preset");
        }
        return new Tuid(text(bytes, 8, 2 * Tuid.BYTES).toUpperCase(Locale.ROOT));
    }

    private static byte[] chunk(ByteBuffer file, int entry) throws IOException {
        long start = file.getLong(entry + 4);
        long size = file.getLong(entry + 12);
        if (start < 0 || size < 0 || size > file.limit() - start) {
            throw new IOException("the chunk listed at byte " + entry + " lies outside the file");
        }
        byte[] chunk = new byte[(int) size];
        file.get((int) start, chunk);
        return chunk;
    }

    private static String text(byte[] bytes, int offset, int length) {
        return new String(bytes, offset, length, StandardCharsets.US_ASCII);
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
