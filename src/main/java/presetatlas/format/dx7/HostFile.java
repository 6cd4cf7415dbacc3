package presetatlas.format.dx7;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import presetatlas.format.FormatException;
import presetatlas.format.internal.Limits;
import presetatlas.format.internal.Source;
import presetatlas.format.internal.VstFile;

/**
 * A host's preset or project with Dexed's states somewhere inside. No host's format is parsed: all keep a plug-in's
 * state as it is, in base64 or hexadecimal, or deflated, and these layers are taken off wherever they are met.
 */
final class HostFile implements VoiceSource {
    /** Live keeps an Audio Unit's state in base64, within hexadecimal, within gzip. */
    private static final int MAX_LAYERS = 6;

    /** No state fits in fewer, even deflated. */
    private static final int MIN_ENCODED_CHARS = 200;

    private static final int MAX_WORD_CHARS = 48;
    private static final int HEAD_BYTES = 512;
    private static final int BUFFER_BYTES = 1 << 13;
    private static final String ZIP_ENTRY = "PK\3\4";
    private static final int ZIP_METHOD_AT = 8;
    private static final int ZIP_LENGTHS_AT = 26;
    private static final int ZIP_HEADER = 30;
    private static final int DEFLATED = 8;

    /** Qt puts the length before a zlib stream. */
    private static final Pattern ZLIB = Pattern.compile("(?s)(|.{4})x[\\x01\\x5e\\x9c\\xda]");

    /** Sound, pictures, system exclusive, tar archives and tables, which may be large and hold no plug-in. */
    private static final Pattern NO_HOST = Pattern.compile("(?s)RIFF....(WAVE|AVI |WEBP)|FORM....AIF|fLaC|OggS|ID3"
            + "|\\x89PNG|\\xff\\xd8\\xff|%PDF|\\xf0C|.{257}ustar"
            + "|(?!(\\xef\\xbb\\xbf)?\\s*[<@#{\\[])[^\\x00-\\x08\\n\\r<,;\\t]*+[,;\\t][^\\x00-\\x08]*+\\z");

    private static final Pattern JSON = Pattern.compile("(\\xef\\xbb\\xbf)?\\s*[{\\[]");

    private final String source;
    private final List<DexedState> states = new ArrayList<>();
    private long allowance;

    private HostFile(Source file) {
        source = file.name();
        allowance = Math.min(2 * Limits.FILE_BYTES, (long) Limits.EXPANSION * file.bytes().length);
    }

    /** Empty if it holds no state. What is Dexed's but broken, or unpacks past the limits, fails when it is read. */
    static Optional<VoiceSource> of(Source source) {
        Optional<VstFile> vst = VstFile.of(source.bytes());
        if (source.startsWith(ZIP_ENTRY)
                || (vst.isPresent() && !vst.get().pluginId().equals(DexedState.PLUGIN_ID))
                // Other synths' patches in JSON are full of base64.
                || (JSON.matcher(head(source.bytes())).lookingAt()
                        && !source.text().contains("Dexed"))) {
            return Optional.empty();
        }
        HostFile file = new HostFile(source);
        try {
            file.search(source.bytes(), 0);
            if (vst.isPresent() && file.states.isEmpty()) {
                file.states.addAll(DexedState.unversioned(vst.get().chunk(source.name())));
            }
        } catch (FormatException e) {
            return Optional.of(found -> {
                throw e;
            });
        }
        return vst.isPresent() || !file.states.isEmpty() ? Optional.of(file) : Optional.empty();
    }

    /** Instances mostly share a cartridge, and some hosts keep a state twice, so each is loaded once. */
    @Override
    public void addTo(FoundVoices found) throws FormatException {
        found.passOver("a state of Dexed's that is damaged or cut short");
        Set<ByteBuffer> seen = new HashSet<>();
        for (DexedState state : states) {
            if (seen.add(ByteBuffer.wrap(state.cartridge()))) {
                new Dumps(state.cartridge()).addTo(found);
            }
            byte[] edited = state.editedVoice();
            if (edited.length > 0 && seen.add(ByteBuffer.wrap(edited))) {
                found.add(edited);
            }
        }
    }

    private static String head(byte[] bytes) {
        return new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
    }

    private void search(byte[] bytes, int layers) throws FormatException {
        if (NO_HOST.matcher(head(bytes)).lookingAt()) {
            return;
        }
        String data = new String(bytes, StandardCharsets.ISO_8859_1);
        states.addAll(DexedState.in(data));
        Limits.checkPresets(source, states.size(), VoiceBytes.BANK / Double.BYTES);
        if (layers < MAX_LAYERS) {
            searchDeflated(bytes, data, layers + 1);
            searchEncoded(data, layers + 1);
        }
    }

    /** A run of symbols goes on over line ends and indents, but not over a space within a line. */
    private void searchEncoded(String data, int layers) throws FormatException {
        for (int start = 0, end; start < data.length(); start = end + 1) {
            int firstLine = symbolsEnd(data, start);
            end = firstLine;
            while (end > start && end < data.length() && (data.charAt(end) == '\n' || data.charAt(end) == '\r')) {
                while (end < data.length() && Character.isWhitespace(data.charAt(end))) {
                    end++;
                }
                end = symbolsEnd(data, end);
            }
            if (end - start >= MIN_ENCODED_CHARS) {
                int before = states.size();
                searchDecoded(data.substring(start, end), layers);
                // The first line may be the last word of what introduces the data.
                if (states.size() == before && firstLine - start < MAX_WORD_CHARS) {
                    searchDecoded(data.substring(firstLine, end).strip(), layers);
                }
            }
        }
    }

    private static int symbolsEnd(String data, int from) {
        int at = from;
        while (at < data.length() && Encodings.isSymbol(data.charAt(at))) {
            at++;
        }
        return at;
    }

    private void searchDecoded(String text, int layers) throws FormatException {
        byte[] bytes = Encodings.decode(text);
        spend(bytes.length, bytes.length);
        search(bytes, layers);
    }

    private void searchDeflated(byte[] bytes, String data, int layers) throws FormatException {
        Matcher zlib = ZLIB.matcher(data);
        if (data.startsWith("\37\213")) {
            search(inflated(() -> new GZIPInputStream(new ByteArrayInputStream(bytes), BUFFER_BYTES)), layers);
        } else if (zlib.lookingAt()) {
            searchStream(bytes, zlib.end(), layers);
        }
        // Bitwig ends its files with a zip of the plug-ins' states.
        ByteBuffer numbers = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int at = data.indexOf(ZIP_ENTRY);
        while (at >= 0 && at + ZIP_HEADER < bytes.length) {
            int start =
                    at + ZIP_HEADER + numbers.getChar(at + ZIP_LENGTHS_AT) + numbers.getChar(at + ZIP_LENGTHS_AT + 2);
            boolean deflated = numbers.getChar(at + ZIP_METHOD_AT) == DEFLATED && start < bytes.length;
            at = data.indexOf(ZIP_ENTRY, deflated ? searchStream(bytes, start, layers) : at + 1);
        }
    }

    /** Returns how far the bare deflated stream at {@code start} was read. */
    private int searchStream(byte[] bytes, int start, int layers) throws FormatException {
        Inflater inflater = new Inflater(true);
        try {
            InputStream in = new ByteArrayInputStream(bytes, start, bytes.length - start);
            search(inflated(() -> new InflaterInputStream(in, inflater, BUFFER_BYTES)), layers);
            return start + (int) inflater.getBytesRead();
        } finally {
            inflater.end();
        }
    }

    /** What comes before any fault. It stops early where the head shows that no host wrote it. */
    private byte[] inflated(Opener stream) throws FormatException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        byte[] buffer = new byte[BUFFER_BYTES];
        spend(HEAD_BYTES, 0);
        try (InputStream in = stream.open()) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                boolean inHead = bytes.size() < HEAD_BYTES;
                spend(count, bytes.size() + count);
                bytes.write(buffer, 0, count);
                if (inHead && NO_HOST.matcher(head(bytes.toByteArray())).lookingAt()) {
                    break;
                }
            }
        } catch (FormatException e) {
            throw e;
        } catch (IOException e) {
            // It is cut short, or only began like a stream by chance.
        }
        return bytes.toByteArray();
    }

    /** @param held the size of the layer so far, which is in memory up to three times over */
    private void spend(int bytes, long held) throws FormatException {
        allowance -= bytes;
        if (allowance < 0 || held > Limits.FILE_BYTES) {
            throw new FormatException(
                    source,
                    "it unpacks to more than the limit of " + (Limits.FILE_BYTES >> 20) + " MB, or of "
                            + Limits.EXPANSION + " times its size");
        }
        Limits.checkRoom(source, 3 * held);
    }

    private interface Opener {
        InputStream open() throws IOException;
    }
}
