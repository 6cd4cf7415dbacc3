package presetatlas.format.dx7;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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

/** Reads DX7 voices from dumps and from whatever people keep them in, as described in docs/dx7-files.md. */
public final class Dx7Reader implements FormatReader {
    /** Librarians and old archivers put a header of their own before a dump or a MIDI file. */
    private static final int MAX_PREAMBLE_BYTES = 1 << 16;

    private static final int RMID_HEADER = 20;
    private static final int MAC_HEADER = 128;
    private static final int MAC_FORKS_AT = 83;
    private static final int MAX_MAC_NAME = 63;

    @Override
    public boolean recognises(Source source) {
        return voicesOf(source).isPresent();
    }

    /** Names come from the voices' own bytes, so the encoding of any text around them is of no matter. */
    @Override
    public boolean readsText() {
        return false;
    }

    /** The surest signs are tried first. */
    private static Optional<VoiceSource> voicesOf(Source source) {
        byte[] bytes = dataFork(source.bytes());
        Optional<VoiceSource> headerless = HeaderlessVoices.of(bytes);
        // Searching for Dexed's states reads every byte several times, and no host's file is hundreds of voices.
        boolean onlyVoices = headerless.isPresent() && bytes.length > MAX_PREAMBLE_BYTES;
        return SoundDiverLibrary.of(bytes)
                .or(() -> onlyVoices ? Optional.empty() : HostFile.of(source))
                .or(() -> messages(bytes).map(Dumps::new))
                .or(() -> headerless)
                .or(() -> source.isText() ? HexDump.parse(source.text()).map(Dumps::new) : Optional.empty());
    }

    /** The file within a MacBinary file, whose header gives the lengths of two padded forks, or else all the bytes. */
    private static byte[] dataFork(byte[] bytes) {
        if (bytes.length <= MAC_HEADER || bytes[0] != 0 || bytes[1] < 1 || bytes[1] > MAX_MAC_NAME) {
            return bytes;
        }
        ByteBuffer forks = ByteBuffer.wrap(bytes).position(MAC_FORKS_AT);
        long data = Integer.toUnsignedLong(forks.getInt());
        long padding = bytes.length - MAC_HEADER - data - Integer.toUnsignedLong(forks.getInt());
        return data > 0 && padding >= 0 && padding < 2 * MAC_HEADER
                ? Arrays.copyOfRange(bytes, MAC_HEADER, MAC_HEADER + (int) data)
                : bytes;
    }

    private static Optional<byte[]> messages(byte[] bytes) {
        int head = Math.min(bytes.length, MAX_PREAMBLE_BYTES);
        int midi = MidiFile.start(new String(bytes, 0, head, StandardCharsets.ISO_8859_1));
        if (midi >= 0) {
            byte[] sent = MidiFile.sysex(bytes, midi);
            // Further in, it may be no more than the notes of some program's own file.
            if (sent.length > 0 || midi <= RMID_HEADER) {
                return Optional.of(sent);
            }
        }
        return Dumps.areIn(bytes, head) ? Optional.of(bytes) : Optional.empty();
    }

    @Override
    public Reading read(Source source, @Nullable Schema schema, Notes notes, Progress progress) throws IOException {
        if (schema != null && VoiceBytes.SCHEMA.parameters().stream().noneMatch(p -> schema.has(p.id()))) {
            throw new FormatException(
                    source.name(), "the schema " + Notes.quote(schema.id()) + " has none of a DX7 voice's parameters");
        }
        FoundVoices found = new FoundVoices(source.name(), notes, progress);
        Optional<VoiceSource> content = voicesOf(source);
        if (content.isPresent()) {
            content.get().addTo(found);
        }
        List<Preset> voices = found.finish();
        Schema wanted = schema == null ? VoiceBytes.SCHEMA : schema;
        return new Reading(
                Library.of(
                        wanted, voices.stream().map(voice -> voice.in(wanted)).toList()),
                false,
                "");
    }
}
