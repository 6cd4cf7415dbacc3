package presetatlas.format.dx7;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import presetatlas.format.FormatException;
import presetatlas.format.internal.FormatReader;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.Reading;
import presetatlas.format.internal.Source;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.progress.Progress;

/** Reads DX7 voices from system exclusive, MIDI files and packed streams, as described in docs/dx7-files.md. */
public final class Dx7Reader implements FormatReader {
    /** Librarians and old archivers put a header of their own before a dump. */
    private static final int MAX_PREAMBLE_BYTES = 1024;

    private static final int VOICES_SAMPLED = 256;
    private static final int MAX_EXCESSES = 8;
    private static final int MIN_SMALL_BYTES = 6;
    private static final int MIN_LETTERS = 8;
    private static final int MIN_IF_RAGGED = 4;

    @Override
    public boolean recognises(Source source) {
        return isMidi(source) || isSysex(source.bytes()) || isPacked(source.bytes());
    }

    private static boolean isMidi(Source source) {
        return source.startsWith("MThd\0\0\0");
    }

    private static boolean isSysex(byte[] bytes) {
        boolean framed = bytes.length > 2
                && bytes[0] == Dx7Sysex.START
                && (bytes[bytes.length - 1] == Dx7Sysex.END || (bytes[1] == Dx7Sysex.YAMAHA && bytes[2] < ' '));
        return framed
                || IntStream.range(0, MAX_PREAMBLE_BYTES).anyMatch(at -> Dumps.begins(bytes, at, Dx7Sysex.BANK_FORMAT));
    }

    /** With no header to go by, most of the first records must look like voices. */
    private static boolean isPacked(byte[] bytes) {
        int count = Math.min(VOICES_SAMPLED, bytes.length / VoiceBytes.PACKED);
        if (bytes.length % VoiceBytes.PACKED != 0 && count < MIN_IF_RAGGED) {
            return false;
        }
        long likely = IntStream.range(0, count)
                .filter(i -> looksLikeVoice(bytes, i * VoiceBytes.PACKED))
                .count();
        return 2 * likely > count;
    }

    /** Text lacks the small numbers, and other binary data the name or the seven-bit values in range. */
    private static boolean looksLikeVoice(byte[] bytes, int start) {
        int name = start + VoiceBytes.PACKED - VoiceNames.LENGTH;
        return IntStream.range(start, start + VoiceBytes.PACKED).allMatch(i -> bytes[i] >= 0)
                && IntStream.range(start, name).filter(i -> bytes[i] < '\t').count() >= MIN_SMALL_BYTES
                && IntStream.range(name, name + VoiceNames.LENGTH)
                                .filter(i -> bytes[i] >= ' ')
                                .count()
                        >= MIN_LETTERS
                && VoiceBytes.excesses(VoiceBytes.unpack(bytes, start)) <= MAX_EXCESSES;
    }

    @Override
    public Reading read(Source source, @Nullable Schema schema, Notes notes, Progress progress) throws IOException {
        if (schema != null && VoiceBytes.SCHEMA.parameters().stream().noneMatch(p -> schema.has(p.id()))) {
            throw new FormatException(
                    source.name(), "the schema " + Notes.quote(schema.id()) + " has none of a DX7 voice's parameters");
        }
        byte[] bytes = source.bytes();
        FoundVoices found = new FoundVoices(source.name(), notes, progress);
        Dumps dumps = new Dumps(isMidi(source) ? MidiFile.sysex(bytes) : bytes, found);
        boolean headerless = !isMidi(source) && !isSysex(bytes);
        if (headerless) {
            found.addPacked(bytes, bytes.length);
            if (bytes.length % VoiceBytes.PACKED != 0) {
                found.warn(
                        "dumps were cut short",
                        "the last voice is cut short, at " + bytes.length % VoiceBytes.PACKED + " of "
                                + VoiceBytes.PACKED + " bytes; " + FoundVoices.wholeVoices(bytes.length));
            }
        } else {
            dumps.read();
        }
        List<Preset> voices = found.finish();
        if (voices.isEmpty()) {
            throw new FormatException(source.name(), headerless ? "its bank is empty" : dumps.whyEmpty());
        }
        Schema wanted = schema == null ? VoiceBytes.SCHEMA : schema;
        return new Reading(
                Library.of(
                        wanted, voices.stream().map(voice -> voice.in(wanted)).toList()),
                false,
                "");
    }
}
