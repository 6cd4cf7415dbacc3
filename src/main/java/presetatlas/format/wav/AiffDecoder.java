package presetatlas.format.wav;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import presetatlas.format.wav.PcmCoding.Law;

/** AIFF, and the uncompressed kinds of AIFF-C. */
final class AiffDecoder {
    private static final int COMMON_BYTES = 18;
    /** The chunk of samples starts with their offset and a block size. */
    private static final int SOUND_HEADER = 8;

    /** The rate is an 80-bit float, whose mantissa is read here as a whole number of 63 bits. */
    private static final int EXPONENT_BIAS = 16_383 + 62;

    private AiffDecoder() {}

    static Mixdown decode(SoundBytes bytes, long start) throws IOException {
        SoundChunks chunks = new SoundChunks(bytes, start, BIG_ENDIAN, "COMM", "SSND");
        ByteBuffer common = chunks.format(COMMON_BYTES, COMMON_BYTES + 4);
        String kind = bytes.text(start + 8, 4).equals("AIFC") && common.limit() == COMMON_BYTES + 4
                ? StandardCharsets.ISO_8859_1
                        .decode(common.slice(COMMON_BYTES, 4))
                        .toString()
                : "none";
        PcmCoding coding = coding(bytes, kind.toLowerCase(Locale.ROOT), PcmCoding.width(common.getChar(6)));
        double rate = Math.scalb((double) (common.getLong(10) >>> 1), common.getChar(8) - EXPONENT_BIAS);
        Mixdown mix = new Mixdown(bytes, rate, common.getChar(0));

        SoundChunks.Span sound = chunks.samples(SOUND_HEADER);
        if (sound.size() >= SOUND_HEADER) {
            long offset = SOUND_HEADER
                    + Integer.toUnsignedLong(bytes.read(sound.start(), 4).getInt());
            long counted = Integer.toUnsignedLong(common.getInt(2)) * coding.width() * mix.channels;
            long size = Math.min(sound.size() - offset, counted == 0 ? Long.MAX_VALUE : counted);
            coding.decode(bytes, new SoundChunks.Span(sound.start() + offset, size), mix);
        }
        return mix;
    }

    private static PcmCoding coding(SoundBytes bytes, String kind, int width) throws IOException {
        return switch (kind) {
            case "none", "twos" -> new PcmCoding(Law.SIGNED, width, BIG_ENDIAN);
            case "sowt" -> new PcmCoding(Law.SIGNED, width, LITTLE_ENDIAN);
            case "raw " -> new PcmCoding(Law.UNSIGNED, width, BIG_ENDIAN);
            case "in24" -> new PcmCoding(Law.SIGNED, 3, BIG_ENDIAN);
            case "in32" -> new PcmCoding(Law.SIGNED, 4, BIG_ENDIAN);
            case "42ni" -> new PcmCoding(Law.SIGNED, 3, LITTLE_ENDIAN);
            case "23ni" -> new PcmCoding(Law.SIGNED, 4, LITTLE_ENDIAN);
            case "fl32" -> new PcmCoding(Law.FLOAT, 4, BIG_ENDIAN);
            case "fl64" -> new PcmCoding(Law.FLOAT, 8, BIG_ENDIAN);
            case "alaw" -> new PcmCoding(Law.A_LAW, 1, BIG_ENDIAN);
            case "ulaw" -> new PcmCoding(Law.MU_LAW, 1, BIG_ENDIAN);
            default -> throw bytes.unread("compressed AIFF-C ('" + kind.replaceAll("[^ -~]", "?") + "')");
        };
    }
}
