package presetatlas.format.wav;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import presetatlas.format.wav.PcmCoding.Law;

/** WAV, with its big-endian form RIFX and its 64-bit forms RF64 and BW64. */
final class WavDecoder {
    private static final int PLAIN_BYTES = 16;
    /** The extensible header has the real format code at the start of a GUID. */
    private static final int SUBFORMAT_AT = 24;

    private static final int PCM = 1;
    private static final int FLOAT = 3;
    private static final int A_LAW = 6;
    private static final int MU_LAW = 7;
    private static final int MP2 = 0x50;
    private static final int MP3 = 0x55;
    private static final int EXTENSIBLE = 0xFFFE;

    private WavDecoder() {}

    static Mixdown decode(SoundBytes bytes, long start) throws IOException {
        ByteOrder order = bytes.text(start, 4).equals("RIFX") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        SoundChunks chunks = new SoundChunks(bytes, start, order, "fmt ", "data");
        ByteBuffer format = chunks.format(PLAIN_BYTES, SUBFORMAT_AT + 4);
        int code = format.getChar(0);
        int channels = format.getChar(2);
        int frameBytes = format.getChar(12);
        int width = PcmCoding.width(format.getChar(14));
        if (code == EXTENSIBLE && format.limit() == SUBFORMAT_AT + 4) {
            // Writers of RIFX disagree on whether that field has two bytes or four.
            code = format.getChar(SUBFORMAT_AT) | format.getChar(SUBFORMAT_AT + 2);
        }
        SoundChunks.Span samples = chunks.samples(0);
        if (code == MP2 || code == MP3) {
            return Mp3Decoder.decode(bytes, samples.start());
        }
        PcmCoding coding = switch (code) {
            case PCM ->
                width == 3 && frameBytes == Integer.BYTES * channels
                        ? new PcmCoding(Law.PADDED, Integer.BYTES, order)
                        : new PcmCoding(width == 1 ? Law.UNSIGNED : Law.SIGNED, width, order);
            case FLOAT -> new PcmCoding(Law.FLOAT, width, order);
            case A_LAW -> new PcmCoding(Law.A_LAW, 1, order);
            case MU_LAW -> new PcmCoding(Law.MU_LAW, 1, order);
            case 0x02, 0x11 -> throw bytes.unread("ADPCM WAV");
            case 0x31 -> throw bytes.unread("GSM WAV");
            default -> throw bytes.unread("compressed WAV (format 0x" + Integer.toHexString(code) + ")");
        };
        Mixdown mix = new Mixdown(bytes, (double) Integer.toUnsignedLong(format.getInt(4)), channels);
        coding.decode(bytes, samples, mix);
        return mix;
    }
}
