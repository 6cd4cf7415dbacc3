package presetatlas.format.wav;

import static presetatlas.math.Bounds.clamp;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the format and the samples among the chunks of a WAV or AIFF file. The size of the whole is ignored, and no
 * other is trusted: recorders stop before they fill them in, and taggers forget the byte that pads an odd chunk.
 */
final class SoundChunks {
    private static final int FILE_HEADER = 12;
    private static final int HEADER = 8;
    private static final int MAX_CHUNKS = 100_000;
    /** How far a chunk is sought where a size leads nowhere, and how far from the end trailing tags are. */
    private static final int MAX_SEARCH_BYTES = 1 << 20;

    private static final int ID3V1_BYTES = 128;
    private static final long UNKNOWN_SIZE = 0xFFFF_FFFFL;
    private static final Pattern ID = Pattern.compile("[ -~]{4}");
    private static final Pattern TAGS = Pattern.compile("LIST|id3 |ID3 |bext|iXML|_PMX|cue |smpl|ANNO|NAME|MARK");

    /** Where a chunk's content starts, and the size that its header gives. */
    record Span(long start, long size) {}

    private final SoundBytes bytes;
    private final ByteOrder order;
    private final List<String> needed;
    private final Map<String, Span> found = new HashMap<>();

    /** @param start where the file's own header is */
    SoundChunks(SoundBytes bytes, long start, ByteOrder order, String formatId, String samplesId) throws IOException {
        this.bytes = bytes;
        this.order = order;
        needed = List.of(formatId, samplesId);
        long at = start + FILE_HEADER;
        long last = at;
        int searches = 0;
        for (int count = 0; count < MAX_CHUNKS && !found.keySet().containsAll(needed); count++) {
            if (likelihood(at) == 0) {
                at = searches++ < needed.size() ? search(last) : -1;
                if (at < 0) {
                    break;
                }
            }
            String id = bytes.text(at, 4);
            Span span = new Span(at + HEADER, size(id, at));
            found.putIfAbsent(id, span);
            last = span.start();
            at = after(span);
        }
    }

    /** RF64 keeps the size of its samples in a chunk of its own. */
    private long size(String id, long at) throws IOException {
        long size = Integer.toUnsignedLong(bytes.read(at + 4, 4).order(order).getInt());
        Span wide = found.get("ds64");
        if (size == UNKNOWN_SIZE && id.equals("data") && wide != null) {
            long given = bytes.read(wide.start() + 8, 8).order(order).getLong();
            return given < 0 ? bytes.size : Math.min(given, bytes.size);
        }
        return size;
    }

    private long after(Span span) throws IOException {
        long end = span.start() + span.size();
        return span.size() % 2 == 0 || likelihood(end) > likelihood(end + 1) ? end : end + 1;
    }

    /** 2 for a chunk that is needed, 1 for any other that fits in the file, and 0 for what is no chunk. */
    private int likelihood(long at) throws IOException {
        String id = bytes.text(at, 4);
        if (at + HEADER > bytes.size || !ID.matcher(id).matches()) {
            return 0;
        }
        return needed.contains(id) ? 2 : at + HEADER + size(id, at) <= bytes.size ? 1 : 0;
    }

    private long search(long from) throws IOException {
        String text = bytes.text(from, MAX_SEARCH_BYTES);
        return needed.stream()
                .filter(id -> !found.containsKey(id) && text.contains(id))
                .mapToLong(id -> from + text.indexOf(id))
                .filter(at -> at + HEADER <= bytes.size)
                .min()
                .orElse(-1);
    }

    private Span require(String id) throws IOException {
        Span span = found.get(id);
        if (span == null) {
            throw bytes.damaged("it has no '" + id.strip() + "' chunk");
        }
        return span;
    }

    /** The start of the chunk that describes the samples. */
    ByteBuffer format(int leastBytes, int mostBytes) throws IOException {
        Span span = require(needed.get(0));
        ByteBuffer format = bytes.read(span.start(), (int) clamp(span.size(), leastBytes, mostBytes));
        if (format.remaining() < leastBytes) {
            throw bytes.damaged("its header is cut short");
        }
        return format.order(order);
    }

    /**
     * The chunk of samples as far as it really goes.
     *
     * @param emptySize its size when it holds none, which is what an interrupted recorder leaves
     */
    Span samples(int emptySize) throws IOException {
        Span span = require(needed.get(1));
        if (span.size() > emptySize && span.start() + span.size() <= bytes.size) {
            return span;
        }
        return new Span(span.start(), beforeTags(span.start()) - span.start());
    }

    /** The end of the file, without the tags that were added to it. */
    private long beforeTags(long least) throws IOException {
        long end = bytes.size;
        if (end - ID3V1_BYTES >= least && bytes.text(end - ID3V1_BYTES, 3).equals("TAG")) {
            end -= ID3V1_BYTES;
        }
        long from = Math.max(least, end - MAX_SEARCH_BYTES);
        Matcher tag = TAGS.matcher(bytes.text(from, (int) (end - from)));
        int steps = 0;
        while (tag.find()) {
            long at = from + tag.start();
            while (at < end && steps++ < MAX_CHUNKS && likelihood(at) > 0) {
                at = after(new Span(at + HEADER, size("", at)));
            }
            if (at == end || at == end + 1) {
                return from + tag.start();
            }
        }
        return end;
    }
}
