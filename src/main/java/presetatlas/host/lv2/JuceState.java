package presetatlas.host.lv2;

import java.util.Map;
import java.util.Optional;

/** How JUCE's LV2 wrappers keep the bytes that the synth itself saves. */
final class JuceState {
    /** The key of the wrapper that synths used before JUCE had its own. It keeps the bytes as they are. */
    private static final String EARLIER_KEY = "urn:juce:stateBinary";

    private static final String KEY_ENDING = ":StateString";
    private static final String DIGITS = ".ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+";
    private static final int DIGIT_BITS = 6;

    private JuceState() {}

    /** The key that holds them, if a plug-in's state is a wrapper's. */
    static Optional<String> key(Map<String, Atom> state) {
        return state.keySet().stream()
                .filter(key -> state.size() == 1 && (key.equals(EARLIER_KEY) || key.endsWith(KEY_ENDING)))
                .findFirst();
    }

    static Atom wrap(String key, byte[] bytes) {
        return key.equals(EARLIER_KEY) ? new Atom(Atom.CHUNK, bytes) : Atom.ofText(Atom.STRING, encode(bytes));
    }

    /** Empty if it is not what the wrapper writes. */
    static Optional<byte[]> unwrap(String key, Atom atom) {
        return key.equals(EARLIER_KEY) ? Optional.of(atom.body()) : decode(atom.text(0));
    }

    /** The count of bytes, a full stop, and then six bits to a digit, lowest first. */
    static String encode(byte[] bytes) {
        StringBuilder text = new StringBuilder().append(bytes.length).append('.');
        int bits = 0;
        int held = 0;
        for (byte next : bytes) {
            bits |= Byte.toUnsignedInt(next) << held;
            for (held += Byte.SIZE; held >= DIGIT_BITS; held -= DIGIT_BITS) {
                text.append(DIGITS.charAt(bits % DIGITS.length()));
                bits >>= DIGIT_BITS;
            }
        }
        return (held > 0 ? text.append(DIGITS.charAt(bits)) : text).toString();
    }

    static Optional<byte[]> decode(String text) {
        int at = text.indexOf('.') + 1;
        String count = text.substring(0, Math.max(0, at - 1));
        if (!count.matches("\\d{1,9}")
                || Long.parseLong(count) * Byte.SIZE > (long) (text.length() - at) * DIGIT_BITS) {
            return Optional.empty();
        }
        byte[] bytes = new byte[Integer.parseInt(count)];
        int bits = 0;
        int held = 0;
        for (int i = 0; i < bytes.length; i++) {
            for (; held < Byte.SIZE; held += DIGIT_BITS) {
                int digit = DIGITS.indexOf(text.charAt(at++));
                if (digit < 0) {
                    return Optional.empty();
                }
                bits |= digit << held;
            }
            bytes[i] = (byte) bits;
            bits >>= Byte.SIZE;
            held -= Byte.SIZE;
        }
        return Optional.of(bytes);
    }
}
