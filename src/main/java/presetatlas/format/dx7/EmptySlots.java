package presetatlas.format.dx7;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/**
 * Tells a slot that was filled with one byte from a voice, whatever its name. It goes by the values as they are loaded,
 * so a slot of bytes past their maximum is still empty after it has been clamped and written.
 */
final class EmptySlots {
    private static final Set<ByteBuffer> FILLED = filled();

    private EmptySlots() {}

    private static Set<ByteBuffer> filled() {
        Set<ByteBuffer> all = new HashSet<>();
        byte[] slot = new byte[VoiceBytes.UNPACKED];
        for (int filler = Byte.MIN_VALUE; filler <= Byte.MAX_VALUE; filler++) {
            Arrays.fill(slot, (byte) filler);
            all.add(ByteBuffer.wrap(VoiceBytes.clamped(slot)));
            all.add(ByteBuffer.wrap(VoiceBytes.clamped(VoiceBytes.unpack(slot, 0))));
        }
        return Set.copyOf(all);
    }

    /** In either layout the first ten bytes are values of one range, and in hardly any voice are they all the same. */
    static boolean beginsAlike(byte[] bytes, int start) {
        return Arrays.equals(bytes, start, start + 9, bytes, start + 1, start + 10);
    }

    static boolean is(byte[] unpacked) {
        return beginsAlike(unpacked, 0) && FILLED.contains(ByteBuffer.wrap(VoiceBytes.clamped(unpacked)));
    }
}
