package presetatlas.format.surge;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import presetatlas.format.FormatException;
import presetatlas.format.internal.Kept;
import presetatlas.format.internal.Limits;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.VstFile;
import presetatlas.preset.Preset;

/**
 * A patch's file. Its chunk is the tag {@code sub3}, seven little-endian lengths, the XML, a wavetable for each
 * oscillator whose length is not 0, and perhaps impulse responses. Surge also takes a chunk of XML alone.
 *
 * @param blocks the six wavetables, each perhaps empty, and then whatever follows them
 */
record SurgeFile(VstFile header, SurgeXml patch, List<byte[]> blocks) {
    static final String PLUGIN_ID = "cjs3";
    static final int OSCILLATORS = 6;

    /** Surge refuses more. */
    static final int MAX_XML_BYTES = 1 << 22;

    private static final String TAG = "sub3";
    private static final int XML_AT = 32;
    private static final String KEPT = "_surge.";
    private static final int TABLE_HEADER_BYTES = 12;
    private static final int SIXTEEN_BITS = 4;

    static SurgeFile parse(byte[] bytes, String source, Notes notes) throws FormatException {
        VstFile header = VstFile.of(bytes).orElseThrow(() -> new FormatException(source, "this is no Surge patch"));
        byte[] chunk = header.chunk(source);
        boolean tagged = chunk.length > XML_AT && latin(chunk, 0, TAG.length()).equals(TAG);
        int start = tagged ? XML_AT : 0;
        SurgeXml patch = SurgeXml.parse(latin(chunk, start, Math.min(chunk.length - start, MAX_XML_BYTES)), source);
        if (!patch.name().equals("patch") || patch.child("parameters").isEmpty()) {
            throw new FormatException(source, "its XML holds no patch with parameters");
        }
        if (!tagged) {
            return new SurgeFile(header, patch, noBlocks());
        }
        ByteBuffer in = ByteBuffer.wrap(chunk).order(ByteOrder.LITTLE_ENDIAN).position(TAG.length());
        int at = start + patch.toString().length();
        long stated = start + Integer.toUnsignedLong(in.getInt());
        if (stated >= at
                && stated <= chunk.length
                && latin(chunk, at, (int) stated - at).trim().isEmpty()) {
            at = (int) stated;
        } else {
            notes.add(
                    "patches misstated the length of their XML",
                    () -> source + ": the header misstates the length of the XML, which was read to its end");
        }
        List<byte[]> blocks = new ArrayList<>();
        for (int i = 0; i < OSCILLATORS; i++) {
            long length = Integer.toUnsignedLong(in.getInt());
            if (length > chunk.length - at || (length > 0 && !isWhole(in, at, length))) {
                throw new FormatException(
                        source,
                        "the wavetable of " + oscillator(i),
                        "it is shorter than it claims to be; the file may have been cut short");
            }
            blocks.add(Arrays.copyOfRange(chunk, at, at + (int) length));
            at += (int) length;
        }
        blocks.add(Arrays.copyOfRange(chunk, at, chunk.length));
        return new SurgeFile(header, patch, blocks);
    }

    /** A table's header is a tag, the samples in a frame, the frames and flags. Surge reads as much as they say. */
    private static boolean isWhole(ByteBuffer in, int at, long length) {
        if (length < TABLE_HEADER_BYTES) {
            return false;
        }
        long samples = Integer.toUnsignedLong(in.getInt(at + 4)) * in.getChar(at + 8);
        return samples * ((in.getChar(at + 10) & SIXTEEN_BITS) == 0 ? Float.BYTES : Short.BYTES)
                <= length - TABLE_HEADER_BYTES;
    }

    /** The start of the ids of an oscillator, counted from 0 through both scenes. */
    static String oscillator(int index) {
        return (index < OSCILLATORS / 2 ? "a" : "b") + "_osc" + (index % (OSCILLATORS / 2) + 1);
    }

    /** A patch that sets nothing. */
    static SurgeFile blank() throws FormatException {
        String xml = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\" ?><patch revision=\""
                + SurgeRevisions.RELEASED + "\"><meta name=\"\" category=\"\" comment=\"\" author=\"\" /><parameters />"
                + "<nonparamconfig /><tempoOnSave v=\"120\" /></patch>";
        return new SurgeFile(VstFile.program(PLUGIN_ID), SurgeXml.parse(xml, "blank"), noBlocks());
    }

    private static List<byte[]> noBlocks() {
        return Collections.nCopies(OSCILLATORS + 1, new byte[0]);
    }

    /** A wavetable whose frames go from a sine towards a sawtooth, doubling the harmonics each time. */
    static byte[] plainTable() {
        int samples = 512;
        int frames = 8;
        ByteBuffer out = ByteBuffer.allocate(TABLE_HEADER_BYTES + samples * frames * Short.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(0)
                .putInt(samples)
                .putShort((short) frames)
                .putShort((short) SIXTEEN_BITS);
        for (int i = 0; i < samples * frames; i++) {
            double sum = 0;
            for (int harmonic = 1; harmonic <= 1 << (i / samples); harmonic++) {
                sum += StrictMath.sin(2 * Math.PI * harmonic * i / samples) / harmonic;
            }
            // Full scale is 2^14, and the sum stays below 2.
            out.putShort((short) (sum * (1 << 13)));
        }
        return out.array();
    }

    byte[] bytes() {
        byte[] xml = patch.toString().getBytes(StandardCharsets.ISO_8859_1);
        ByteBuffer out = ByteBuffer.allocate(XML_AT
                        + xml.length
                        + blocks.stream().mapToInt(block -> block.length).sum())
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(TAG.getBytes(StandardCharsets.ISO_8859_1))
                .putInt(xml.length);
        blocks.subList(0, OSCILLATORS).forEach(table -> out.putInt(table.length));
        out.put(xml);
        blocks.forEach(out::put);
        return header.withChunk(out.array()).bytes();
    }

    /**
     * The metadata that holds {@code bytes}, which this was parsed from. Each wavetable is a piece of its own, so that
     * all the patches that use it share one copy in memory.
     */
    Map<String, String> kept(byte[] bytes) throws IOException {
        List<byte[]> parts = new ArrayList<>(blocks);
        parts.add(
                0,
                Arrays.copyOf(
                        bytes,
                        bytes.length
                                - blocks.stream().mapToInt(part -> part.length).sum()));
        Map<String, String> pieces = new HashMap<>();
        for (byte[] part : parts) {
            for (int at = 0; at < part.length; at += Kept.MOST_BYTES) {
                byte[] piece = Arrays.copyOfRange(part, at, Math.min(part.length, at + Kept.MOST_BYTES));
                pieces.put(KEPT + pieces.size(), Kept.pack(piece).intern());
            }
        }
        return pieces;
    }

    /** The file that the preset keeps, if any. */
    static Optional<byte[]> original(Preset preset) throws FormatException {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        for (int piece = 0; preset.metadata().containsKey(KEPT + piece); piece++) {
            Kept.unpack(preset, KEPT + piece).ifPresent(whole::writeBytes);
            Limits.checkFileSize(Kept.place(preset), whole.size());
        }
        return whole.size() == 0 ? Optional.empty() : Optional.of(whole.toByteArray());
    }

    private static String latin(byte[] bytes, int from, int length) {
        return new String(bytes, from, length, StandardCharsets.ISO_8859_1);
    }
}
