package presetatlas.format.dx7;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import presetatlas.format.FormatException;

/**
 * A library of the SoundDiver librarian: a {@code FORM} of type {@code SSLB} with a chunk for each entry. Saved on a
 * PC, its lengths and tags are little-endian. An entry's fields each have a byte for their kind, and a length.
 */
final class SoundDiverLibrary implements VoiceSource {
    private static final int FORM = 0x464F524D;
    private static final int LIBRARY = 0x53534C42;
    private static final int ENTRY = 0x4C454E54;
    private static final int FILE_HEADER = 12;
    private static final int CHUNK_HEADER = 8;
    private static final int ENTRY_HEADER = 12;
    private static final int NAME_FIELD = 1;
    private static final int DATA_FIELD = 3;

    /** A packed voice without its name. */
    private static final int VALUES = VoiceBytes.PACKED - VoiceNames.LENGTH;

    private static final int DX7II_SUPPLEMENT = 35;

    private final ByteBuffer file;

    private SoundDiverLibrary(ByteBuffer file) {
        this.file = file;
    }

    static Optional<VoiceSource> of(byte[] bytes) {
        for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
            ByteBuffer file = ByteBuffer.wrap(bytes).order(order);
            if (bytes.length >= FILE_HEADER && file.getInt(0) == FORM && file.getInt(CHUNK_HEADER) == LIBRARY) {
                return Optional.of(new SoundDiverLibrary(file));
            }
        }
        return Optional.empty();
    }

    @Override
    public void addTo(FoundVoices found) throws FormatException {
        List<byte[]> voices = new ArrayList<>();
        boolean cut = false;
        file.position(FILE_HEADER);
        while (file.remaining() >= CHUNK_HEADER) {
            int type = file.getInt();
            long length = Integer.toUnsignedLong(file.getInt());
            cut = length > file.remaining();
            ByteBuffer chunk = MidiFile.take(file, length);
            if (type == ENTRY) {
                voice(chunk).ifPresent(voices::add);
            }
            // Only some versions pad a chunk to an even length.
            if (length % 2 == 1 && file.hasRemaining() && file.get(file.position()) == 0) {
                file.get();
            }
        }
        // Another synth's entries may have the same length.
        if (voices.stream().anyMatch(voice -> VoiceLayout.PACKED.hasLikelyValues(voice, 0))) {
            for (byte[] voice : voices) {
                found.addPacked(voice, voice.length);
            }
        }
        found.passOver(cut ? "a SoundDiver library that is cut short" : "a SoundDiver library of other entries");
        if (cut) {
            found.warnCutShort("the library is cut short; " + FoundVoices.wholeVoices(voices.size()));
        }
    }

    /** The entry as a packed voice, if it has the length of one. */
    private static Optional<byte[]> voice(ByteBuffer entry) {
        byte[] packed = new byte[VoiceBytes.PACKED];
        Arrays.fill(packed, (byte) ' ');
        boolean filled = false;
        MidiFile.take(entry, ENTRY_HEADER);
        try {
            while (entry.remaining() > 1) {
                int kind = entry.get();
                ByteBuffer field = MidiFile.take(entry, MidiFile.quantity(entry));
                int length = field.remaining();
                if (kind == NAME_FIELD) {
                    field.get(packed, VALUES, Math.min(length, VoiceNames.LENGTH));
                } else if (kind == DATA_FIELD && (length == VALUES || length == VALUES + DX7II_SUPPLEMENT)) {
                    field.get(packed, 0, VALUES);
                    filled = true;
                }
            }
        } catch (BufferUnderflowException e) {
            // The entry ends within a field's length, and the fields before that stand.
        }
        return filled ? Optional.of(packed) : Optional.empty();
    }
}
