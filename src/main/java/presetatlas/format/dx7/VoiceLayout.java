package presetatlas.format.dx7;

import java.util.Arrays;
import java.util.stream.IntStream;

/** How a voice's bytes may lie in a file, and whether bytes that no header vouches for are likely to be one. */
enum VoiceLayout {
    PACKED(VoiceBytes.PACKED),
    UNPACKED(VoiceBytes.UNPACKED);

    private static final int MAX_EXCESSES = 8;
    private static final int MAX_STRAY_BYTES = 5;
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
     * Settings that are mostly zeros make no sound, and where their own long names fall, bits are set that belong to no
     * parameter.
     */
    boolean hasLikelyValues(byte[] bytes, int start) {
        return isInOrder(bytes, start) && VoiceBytes.sounds(unpacked(bytes, start));
    }

    /** As {@link #hasLikelyValues}, with a readable name. */
    boolean isLikely(byte[] bytes, int start) {
        return isNamed(bytes, start) && hasLikelyValues(bytes, start);
    }

    /** Whether it only holds a place, as an empty slot or a silent voice does. */
    boolean isBlank(byte[] bytes, int start) {
        return (EmptySlots.beginsAlike(bytes, start) && EmptySlots.is(unpacked(bytes, start)))
                || (isNamed(bytes, start) && isInOrder(bytes, start) && !VoiceBytes.sounds(unpacked(bytes, start)));
    }

    private boolean isNamed(byte[] bytes, int start) {
        return VoiceNames.LENGTH - below(' ', bytes, start + size - VoiceNames.LENGTH, start + size) >= MIN_LETTERS;
    }

    /** Text lacks the small numbers, and other binary data the seven-bit values in range. */
    private boolean isInOrder(byte[] bytes, int start) {
        int name = start + size - VoiceNames.LENGTH;
        if (below('\t', bytes, start, name) < MIN_SMALL_BYTES || below(0, bytes, start, name) > 0) {
            return false;
        }
        byte[] voice = unpacked(bytes, start);
        byte[] kept = this == PACKED ? VoiceBytes.pack(voice) : voice;
        long stray = IntStream.range(start, name)
                .filter(i -> bytes[i] != kept[i - start])
                .count();
        return stray <= MAX_STRAY_BYTES && VoiceBytes.excesses(voice) <= MAX_EXCESSES;
    }

    /** A plain loop, since the files of every other synth pass through here. */
    private static int below(int limit, byte[] bytes, int from, int to) {
        int count = 0;
        for (int i = from; i < to; i++) {
            count += bytes[i] < limit ? 1 : 0;
        }
        return count;
    }
}
