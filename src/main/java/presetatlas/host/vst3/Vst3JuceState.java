package presetatlas.host.vst3;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Finds a synth's own bytes in the state of JUCE's wrapper. The wrapper takes them back as they are. */
final class Vst3JuceState {
    private static final byte[] LAST = "JUCEPrivateData".getBytes(StandardCharsets.US_ASCII);

    /** A plug-in that can replace its VST2 starts with this, in a header of 16 bytes, and then a bank's of 160. */
    private static final byte[] FIRST = "VstW".getBytes(StandardCharsets.US_ASCII);

    private static final int HEADERS = 16 + 160;

    private Vst3JuceState() {}

    /** After them come eight zeros, the wrapper's data, its length, and a mark. Any other state is left whole. */
    static byte[] unwrap(byte[] state) {
        int mark = state.length - LAST.length;
        if (mark < 2 * Long.BYTES || !Arrays.equals(state, mark, state.length, LAST, 0, LAST.length)) {
            return state;
        }
        long length = ByteBuffer.wrap(state).order(ByteOrder.LITTLE_ENDIAN).getLong(mark - Long.BYTES);
        int start = Arrays.equals(state, 0, FIRST.length, FIRST, 0, FIRST.length) ? HEADERS : 0;
        long end = mark - 2 * Long.BYTES - length;
        return length < 0 || end < start ? state : Arrays.copyOfRange(state, start, (int) end);
    }
}
