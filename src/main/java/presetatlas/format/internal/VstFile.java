package presetatlas.format.internal;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import org.apiguardian.api.API;
import presetatlas.format.FormatException;

/** The big-endian header of a VST 2 program ({@code .fxp}) or bank ({@code .fxb}), and the plug-in's chunk behind it. */
@API(status = INTERNAL)
public final class VstFile {
    private static final int SIZE_AT = 4;
    private static final int KIND_AT = 8;
    private static final int PLUGIN_AT = 16;
    private static final int NAME_AT = 28;
    private static final int NAME_BYTES = 28;
    private static final int PROGRAM_CHUNK_AT = 60;
    private static final int BANK_CHUNK_AT = 160;

    private final byte[] bytes;

    private VstFile(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Empty unless the bytes begin as such a file does, as far as the plug-in's id. They are not copied. */
    public static Optional<VstFile> of(byte[] bytes) {
        return Optional.of(new VstFile(bytes))
                .filter(file ->
                        bytes.length >= PLUGIN_AT + Integer.BYTES && file.tag(0).equals("CcnK"));
    }

    /** A program of a plug-in, with no name and an empty chunk. */
    public static VstFile program(String pluginId) {
        return new VstFile(ByteBuffer.allocate(PROGRAM_CHUNK_AT)
                .put(ascii("CcnK"))
                .putInt(0)
                .put(ascii("FPCh"))
                .putInt(1)
                .put(ascii(pluginId))
                .putInt(1)
                .putInt(1)
                .array());
    }

    /** The same for a plug-in that gives its id as a number, with the file's size stated as a host states it. */
    public static VstFile program(int pluginId, int pluginVersion) {
        return new VstFile(ByteBuffer.wrap(program("none").bytes)
                .putInt(SIZE_AT, PROGRAM_CHUNK_AT - KIND_AT)
                .putInt(PLUGIN_AT, pluginId)
                .putInt(PLUGIN_AT + Integer.BYTES, pluginVersion)
                .array());
    }

    /** A program with the same id and name, for a plug-in that has no chunk: the values of all its parameters. */
    public VstFile withValues(float[] values) {
        ByteBuffer out = ByteBuffer.allocate(NAME_AT + NAME_BYTES + values.length * Float.BYTES)
                .put(bytes, 0, NAME_AT + NAME_BYTES);
        out.asFloatBuffer().put(values);
        return new VstFile(out.putInt(SIZE_AT, out.capacity() - KIND_AT)
                .put(KIND_AT, ascii("FxCk"))
                .putInt(NAME_AT - Integer.BYTES, values.length)
                .array());
    }

    /** Four characters. */
    public String pluginId() {
        return tag(PLUGIN_AT);
    }

    public boolean isBank() {
        return tag(KIND_AT).equals("FBCh") || tag(KIND_AT).equals("FxBk");
    }

    /** Whether it holds the plug-in's own chunk, rather than a list of its parameters' values. */
    public boolean hasChunk() {
        return tag(KIND_AT).equals("FPCh") || tag(KIND_AT).equals("FBCh");
    }

    /**
     * All that follows the header. Writers differ on what its stated length counts, so that is not used.
     *
     * @throws FormatException if it has no chunk, or ends before it
     */
    public byte[] chunk(String source) throws FormatException {
        if (!hasChunk()) {
            throw new FormatException(
                    source, "it holds a host's list of values, not the plug-in's own state; save it from the plug-in");
        }
        if (bytes.length <= chunkAt()) {
            throw new FormatException(source, "the file ends within its header; it may have been cut short");
        }
        return Arrays.copyOfRange(bytes, chunkAt(), bytes.length);
    }

    /** The same header, with its lengths made right, before another chunk. */
    public VstFile withChunk(byte[] chunk) {
        ByteBuffer out = ByteBuffer.allocate(chunkAt() + chunk.length)
                .put(bytes, 0, chunkAt())
                .put(chunk)
                .putInt(chunkAt() - Integer.BYTES, chunk.length);
        // Most plug-ins leave the file's own size at 0.
        if (out.getInt(SIZE_AT) != 0) {
            out.putInt(SIZE_AT, out.capacity() - KIND_AT);
        }
        return new VstFile(out.array());
    }

    /** A program under another name, of which the header holds 27 ASCII characters. */
    public VstFile named(String name) {
        return new VstFile(ByteBuffer.wrap(bytes.clone())
                .put(NAME_AT, Arrays.copyOf(ascii(name), NAME_BYTES))
                .put(NAME_AT + NAME_BYTES - 1, (byte) 0)
                .array());
    }

    /** The whole file. It is not a copy. */
    public byte[] bytes() {
        return bytes;
    }

    private int chunkAt() {
        return isBank() ? BANK_CHUNK_AT : PROGRAM_CHUNK_AT;
    }

    private String tag(int at) {
        return new String(bytes, at, Integer.BYTES, StandardCharsets.ISO_8859_1);
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
