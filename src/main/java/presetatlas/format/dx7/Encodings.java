package presetatlas.format.dx7;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/**
 * The ways in which hosts write bytes as text. Unlike Java's decoders these keep what precedes a fault, and take
 * base64 that is padded in mid-stream, as REAPER's is.
 */
final class Encodings {
    private static final String LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
    private static final byte[] BASE64 = values(LETTERS + "+/");
    private static final String JUCE_ALPHABET = "." + LETTERS + "+";
    private static final byte[] JUCE = values(JUCE_ALPHABET);
    private static final int MAX_LENGTH_DIGITS = 10;

    private Encodings() {}

    private static byte[] values(String alphabet) {
        byte[] values = new byte[256];
        Arrays.fill(values, (byte) -1);
        for (int i = 0; i < alphabet.length(); i++) {
            values[alphabet.charAt(i)] = (byte) i;
        }
        return values;
    }

    /** Whether any of the encodings uses this character, which is below 256. */
    static boolean isSymbol(char c) {
        return BASE64[c] >= 0 || c == '.' || c == '=';
    }

    /** Tells JUCE's base64 by the length before it, and hexadecimal by its digits. White space is passed over. */
    static byte[] decode(String text) {
        int dot = text.indexOf('.');
        if (dot > 0 && dot <= MAX_LENGTH_DIGITS && text.chars().limit(dot).allMatch(Character::isDigit)) {
            return juce(text.substring(dot + 1));
        }
        boolean hex = text.chars().allMatch(c -> c <= ' ' || Character.digit(c, 16) >= 0);
        int width = hex ? 4 : 6;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(text.length() / Byte.SIZE * width + width);
        int held = 0;
        int bits = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int value = hex ? Character.digit(c, 16) : BASE64[c];
            if (value >= 0) {
                held = held << width | value;
                bits += width;
            } else if (c == '=') {
                bits = 0;
            }
            if (bits >= Byte.SIZE) {
                bits -= Byte.SIZE;
                bytes.write(held >> bits);
            }
        }
        return bytes.toByteArray();
    }

    /** The length, a dot, and then what {@link #juce(String)} reads. */
    static String asJuce(byte[] bytes) {
        StringBuilder text = new StringBuilder().append(bytes.length).append('.');
        for (int bit = 0; bit < bytes.length * Byte.SIZE; bit += 6) {
            int at = bit / Byte.SIZE;
            int next = at + 1 < bytes.length ? Byte.toUnsignedInt(bytes[at + 1]) : 0;
            int pair = next << Byte.SIZE | Byte.toUnsignedInt(bytes[at]);
            text.append(JUCE_ALPHABET.charAt(pair >> (bit % Byte.SIZE) & 63));
        }
        return text.toString();
    }

    /** JUCE's base64 has an alphabet of its own, and begins with the lowest bits. */
    static byte[] juce(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int held = 0;
        int bits = 0;
        for (int i = 0; i < text.length(); i++) {
            int value = JUCE[text.charAt(i)];
            if (value >= 0) {
                held |= value << bits;
                bits += 6;
            }
            if (bits >= Byte.SIZE) {
                bytes.write(held);
                held >>= Byte.SIZE;
                bits -= Byte.SIZE;
            }
        }
        return bytes.toByteArray();
    }
}
