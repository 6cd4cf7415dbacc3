package presetatlas.format.dx7;

import java.util.Arrays;
import java.util.stream.IntStream;

/** How a voice's bytes may lie in a file, and whether bytes that no header vouches for are likely to be one. */
enum VoiceLayout {
    PACKED(VoiceBytes.PACKED),
    UNPACKED(VoiceBytes.UNPACKED);

    private static final int MAX_EXCESSES = 8;
    private static final int MAX_STRAY_BYTES = 4;
    private static final int MIN_SMALL_BYTES = 6;
    private static final int MIN_LETTERS = 8;

    private final int size;

    VoiceLayout(int size) {
        this.size = size;
    }

    int size() {
        return size;
    }

    byte[] unpacked(byte[] bytes, int start) {
        return this == PACKED ? VoiceBytes.unpack(bytes, start) : Arrays.copyOfRange(bytes, start, start + size);
    }

    /**
     * Text lacks the small numbers, and other binary data the seven-bit values in range. Settings that are mostly zeros
     * make no sound, and where their own long names fall, bits are set that belong to no parameter.
     */
    boolean hasLikelyValues(byte[] bytes, int start) {
        int name = start + size - VoiceNames.LENGTH;
        if (IntStream.range(start, name).anyMatch(i -> bytes[i] < 0)
                || IntStream.range(start, name).filter(i -> bytes[i] < '\t').count() < MIN_SMALL_BYTES) {
            return false;
        }
        byte[] voice = unpacked(bytes, start);
        byte[] kept = this == PACKED ? VoiceBytes.pack(voice) : voice;
        return VoiceBytes.sounds(voice)
                && VoiceBytes.excesses(voice) <= MAX_EXCESSES
                && IntStream.range(start, name)
                                .filter(i -> bytes[i] != kept[i - start])
                                .count()
                        <= MAX_STRAY_BYTES;
    }

    /** As {@link #hasLikelyValues}, with a readable name. */
    boolean isLikely(byte[] bytes, int start) {
        return IntStream.range(start + size - VoiceNames.LENGTH, start + size)
                                .filter(i -> bytes[i] >= ' ')
                                .count()
                        >= MIN_LETTERS
                && hasLikelyValues(bytes, start);
    }
}
