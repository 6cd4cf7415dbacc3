package presetatlas.format.wav;

import com.jcraft.jogg.Buffer;
import com.jcraft.jogg.Packet;
import com.jcraft.jogg.Page;
import com.jcraft.jogg.StreamState;
import com.jcraft.jogg.SyncState;
import com.jcraft.jorbis.Block;
import com.jcraft.jorbis.Comment;
import com.jcraft.jorbis.DspState;
import com.jcraft.jorbis.Info;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** The first stream of an Ogg Vorbis file, through JOrbis. */
final class VorbisDecoder {
    private static final int READ_BYTES = 8192;
    /** Between two packets. The largest is the one with the tags, which may hold a picture. */
    private static final int MAX_PACKET_BYTES = 16 << 20;
    /** A header of tags that has none, to stand for the real one, whose sizes the library would trust. */
    private static final String NO_TAGS = "\3vorbis\0\0\0\0\0\0\0\0\1";

    private static final int MAX_BOOK_DIMENSIONS = 16;
    private static final int MAX_BOOK_ENTRIES = 1 << 16;
    private static final int MAX_BOOK_VALUES = 1 << 22;

    private final SoundBytes bytes;
    private final InputStream in;
    private final SyncState pages = new SyncState();
    private final StreamState packets = new StreamState();
    private final Page page = new Page();
    private final Packet packet = new Packet();
    private boolean begun;

    private VorbisDecoder(SoundBytes bytes, long start) {
        this.bytes = bytes;
        in = bytes.from(start);
        pages.init();
    }

    static Mixdown decode(SoundBytes bytes, long start) throws IOException {
        return new VorbisDecoder(bytes, start).run();
    }

    private Mixdown run() throws IOException {
        Info info = headers();
        Mixdown mix = new Mixdown(bytes, info.rate, info.channels);
        DspState synthesis = new DspState();
        synthesis.synthesis_init(info);
        Block block = new Block(synthesis);
        float[][][] samples = new float[1][][];
        int[] from = new int[info.channels];
        while (!mix.isFull() && packet.e_o_s == 0 && nextPacket()) {
            if (block.synthesis(packet) == 0) {
                synthesis.synthesis_blockin(block);
            }
            int count = synthesis.synthesis_pcmout(samples, from);
            if (count > 0) {
                mix.add(samples[0], from, count);
                synthesis.synthesis_read(count);
            }
        }
        return mix;
    }

    private Info headers() throws IOException {
        Info info = new Info();
        info.init();
        Comment comment = new Comment();
        comment.init();
        Packet noTags = new Packet();
        noTags.packet_base = NO_TAGS.getBytes(StandardCharsets.ISO_8859_1);
        noTags.bytes = NO_TAGS.length();
        for (int header = 0; header < 3; header++) {
            if (!nextPacket()
                    || packet.packet_base[packet.packet] != 2 * header + 1
                    || (header == 2 && !hasUsableCodebooks())
                    || info.synthesis_headerin(comment, header == 1 ? noTags : packet) < 0) {
                // The library miscounts the bits that name a coupled channel, unless there are a power of two.
                throw header == 2 && Integer.bitCount(info.channels) > 1
                        ? bytes.unread("surround Ogg Vorbis")
                        : bytes.damaged("its Vorbis header cannot be read");
            }
        }
        return info;
    }

    private boolean nextPacket() throws IOException {
        for (int read = 0; read < MAX_PACKET_BYTES; ) {
            int result = begun ? packets.packetout(packet) : 0;
            if (result < 0) {
                throw bytes.damaged("a page of its Ogg stream is missing or fails its checksum");
            } else if (result > 0) {
                return true;
            }
            int paged = pages.pageout(page);
            if (paged > 0) {
                if (!begun) {
                    packets.init(page.serialno());
                    begun = true;
                }
                packets.pagein(page);
            } else if (paged == 0) {
                int at = pages.buffer(READ_BYTES);
                int count = in.read(pages.data, at, READ_BYTES);
                if (count < 0) {
                    return false;
                }
                pages.wrote(count);
                read += count;
            }
        }
        return false;
    }

    /** The library loops for ever on a codebook with no dimensions or very many, so their shapes are checked first. */
    private boolean hasUsableCodebooks() {
        Buffer bits = new Buffer();
        bits.readinit(packet.packet_base, packet.packet + 7, packet.bytes - 7);
        int values = 0;
        for (int books = bits.read(8) + 1; books > 0; books--) {
            bits.adv(24);
            int dimensions = bits.read(16);
            int entries = bits.read(24);
            if (dimensions < 1 || dimensions > MAX_BOOK_DIMENSIONS || entries < 1 || entries > MAX_BOOK_ENTRIES) {
                return false;
            }
            values += dimensions * entries;
            if (values > MAX_BOOK_VALUES || !skipLengths(bits, entries)) {
                return false;
            }
            int lookup = bits.read(4);
            if (lookup != 0) {
                bits.adv(64);
                int width = bits.read(4) + 1;
                int count = lookup == 1 ? (int) (Math.pow(entries, 1.0 / dimensions) + 1e-9) : dimensions * entries;
                bits.adv(1 + width * count);
            }
        }
        return true;
    }

    private static boolean skipLengths(Buffer bits, int entries) {
        if (bits.read(1) == 0) {
            boolean sparse = bits.read(1) != 0;
            for (int i = 0; i < entries; i++) {
                bits.adv(sparse && bits.read(1) == 0 ? 0 : 5);
            }
            return true;
        }
        int left = entries;
        for (int length = bits.read(5) + 1; left > 0 && length <= Integer.SIZE; length++) {
            left -= bits.read(Integer.SIZE - Integer.numberOfLeadingZeros(left));
        }
        return left == 0;
    }
}
