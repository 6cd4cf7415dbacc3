package presetatlas.format.wav;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import presetatlas.format.FormatException;

/**
 * The start of a WAV, AIFF, FLAC, MP3 or Ogg Vorbis file as one channel, from its first sample that is not digital
 * silence. The format is told by the content.
 */
public final class AudioFile {
    /** No more than this is kept, so a file of any length costs little memory. */
    public static final int MOST_SECONDS = 30;

    private static final int HEAD_BYTES = 64;
    private static final int MAX_TAGS = 16;
    private static final int MAX_PADDING_BYTES = 1 << 16;
    private static final int ID3_HEADER = 10;

    /** How the formats that are not read begin. */
    private static final List<Map.Entry<String, String>> UNREAD = List.of(
            Map.entry("OggS.{24}OpusHead", "Opus"),
            Map.entry("OggS.{24}\\x7FFLAC", "Ogg FLAC"),
            Map.entry("OggS.{24}Speex", "Speex"),
            Map.entry("OggS.{24}(fishead|\\x80theora)", "Ogg video or multiplexed"),
            Map.entry(".{4}ftyp", "MPEG-4 (AAC or Apple Lossless)"),
            Map.entry("\\xFF[\\xF0\\xF1\\xF8\\xF9]|ADIF", "AAC"),
            Map.entry("caff", "Core Audio (CAF)"),
            Map.entry("riff\\x2E\\x91", "Wave64"),
            Map.entry("\\.snd", "Sun AU"),
            Map.entry("wvpk", "WavPack"),
            Map.entry("MAC ", "Monkey's Audio (APE)"),
            Map.entry("#!AMR", "AMR"),
            Map.entry("DSD |FRM8", "DSD"),
            Map.entry("\\x30\\x26\\xB2\\x75", "Windows Media (WMA)"),
            Map.entry("\\x1A\\x45\\xDF\\xA3", "WebM or Matroska"));

    private final float[] samples;
    private final int sampleRate;

    private AudioFile(float[] samples, int sampleRate) {
        this.samples = samples;
        this.sampleRate = sampleRate;
    }

    /** Whether the name is that of a sound file, including kinds that {@link #read} refuses with advice. */
    public static boolean hasSoundName(Path file) {
        return file.toString()
                .toLowerCase(Locale.ROOT)
                .matches("(?s).*\\.(wave?|bwf|rf64|w64|aif[fc]?|mp[23]|flac|og[ga]|m4a|aac|opus|caf|wma|wv|ape)");
    }

    /** @throws FormatException if the file is of another format, or is damaged */
    public static AudioFile read(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FormatException(file.toString(), "is a folder, not an audio file");
        }
        try (SoundBytes bytes = SoundBytes.open(file)) {
            Mixdown mix;
            try {
                mix = decode(bytes, afterTags(bytes));
            } catch (RuntimeException | OutOfMemoryError e) {
                // The libraries use what they read as indices and sizes, unchecked.
                FormatException damaged = bytes.damaged("it cannot be decoded");
                damaged.initCause(e);
                throw damaged;
            }
            return new AudioFile(mix.samples(), mix.rate);
        }
    }

    /** Taggers put ID3 before any kind of file, at times with more padding than they declare. */
    private static long afterTags(SoundBytes bytes) throws IOException {
        long at = 0;
        for (int tag = 0; tag < MAX_TAGS; tag++) {
            String header = bytes.text(at, ID3_HEADER);
            if (!header.matches("(?s)ID3.{3}[\\x00-\\x7F]{4}")) {
                break;
            }
            boolean footer = (header.charAt(5) & 0x10) != 0;
            at += header.chars().skip(6).reduce(0, (size, seven) -> size << 7 | seven)
                    + (footer ? 2L : 1L) * ID3_HEADER;
            if (!bytes.text(at + 4, 4).equals("ftyp")) {
                at += bytes.text(at, MAX_PADDING_BYTES)
                        .chars()
                        .takeWhile(c -> c == 0)
                        .count();
            }
        }
        return at;
    }

    private static Mixdown decode(SoundBytes bytes, long start) throws IOException {
        String head = bytes.text(start, HEAD_BYTES);
        if (begins(head, "(RIFF|RIFX|RF64|BW64).{4}WAVE")) {
            return WavDecoder.decode(bytes, start);
        } else if (begins(head, "FORM.{4}AIF[FC]")) {
            return AiffDecoder.decode(bytes, start);
        } else if (begins(head, "fLaC")) {
            return DecoderChatter.without(() -> FlacDecoder.decode(bytes, start));
        } else if (begins(head, "OggS.{24}\\x01vorbis")) {
            return VorbisDecoder.decode(bytes, start);
        }
        for (Map.Entry<String, String> other : UNREAD) {
            if (begins(head, other.getKey())) {
                throw bytes.unread(other.getValue());
            }
        }
        if (bytes.size == 0) {
            throw new FormatException(bytes.name, "the file is empty, so it is not audio");
        }
        // MP3 has no signature, and one that was cut from a stream begins within a frame.
        if (begins(head, "\\xFF[\\xE2-\\xE5\\xF2-\\xF5\\xFA-\\xFD]")
                || start > 0
                || bytes.name.toLowerCase(Locale.ROOT).endsWith(".mp3")) {
            return Mp3Decoder.decode(bytes, start);
        }
        throw new FormatException(
                bytes.name,
                "not a WAV or AIFF audio file, nor FLAC, MP3 or Ogg Vorbis; convert other kinds of recording to one of"
                        + " those");
    }

    private static boolean begins(String head, String pattern) {
        return head.matches("(?s)(" + pattern + ").*");
    }

    /** Full scale is ±1. It is empty if the file is digital silence. */
    public float[] mono() {
        return samples.clone();
    }

    /** In Hz. */
    public int sampleRate() {
        return sampleRate;
    }
}
