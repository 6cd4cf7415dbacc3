package presetatlas.format.dx7;

import static java.util.Map.entry;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;

/** Names the system exclusive that holds no DX7 voice. */
final class OtherMessages {
    private static final int HEAD_BYTES = 16;
    private static final int NAMED_FORMAT = 0x7E;
    private static final int EXTENDED_FORMAT = 0x7F;
    private static final int FB01 = 0x75;
    private static final String FOUR_OPERATOR = "a four-operator synth such as the DX21 or TX81Z";

    /** By their MIDI manufacturer ids, which have three bytes if the first is 0. */
    private static final Map<String, String> MAKERS = Map.ofEntries(
            entry("01", "Sequential"),
            entry("04", "Moog"),
            entry("07", "Kurzweil"),
            entry("0f", "Ensoniq"),
            entry("10", "Oberheim"),
            entry("18", "E-mu"),
            entry("33", "Clavia"),
            entry("3e", "Waldorf"),
            entry("40", "Kawai"),
            entry("41", "Roland"),
            entry("42", "Korg"),
            entry("44", "Casio"),
            entry("47", "Akai"),
            entry("00000e", "Alesis"),
            entry("002029", "Novation"),
            entry("002032", "Behringer"),
            entry("002033", "Access"),
            entry("00203c", "Elektron"),
            entry("00206b", "Arturia"));

    private OtherMessages() {}

    /** Words that can follow "it holds", for the message that begins at {@code at}. */
    static String describe(byte[] bytes, int at) {
        if (at + Dx7Sysex.HEADER > bytes.length) {
            return "a message that is cut short";
        }
        byte[] head = Arrays.copyOfRange(bytes, at, at + HEAD_BYTES);
        if (head[1] != Dx7Sysex.YAMAHA) {
            String maker = MAKERS.get(HexFormat.of().formatHex(head, 1, head[1] == 0 ? 4 : 2));
            return "messages that are not Yamaha's" + (maker == null ? "" : " but " + maker + "'s");
        }
        if (head[2] == FB01) {
            return "data for the four-operator FB-01";
        }
        if ((head[2] & 0xF0) != 0) {
            return "parameter changes or requests";
        }
        return switch (head[3]) {
            case 1, 2 -> "function data, as in a TX7's or TX816's performances (format " + head[3] + ")";
            case 3 -> "a voice for " + FOUR_OPERATOR + " (format 3)";
            case 4 -> "a bank for " + FOUR_OPERATOR + " (format 4)";
            case 5, 6 -> "the DX7II's supplementary settings";
            case NAMED_FORMAT -> named(new String(head, StandardCharsets.ISO_8859_1).substring(Dx7Sysex.HEADER));
            case EXTENDED_FORMAT ->
                head[4] == 0x1C && head[7] == 5 ? "data for the four-operator reface DX" : "other Yamaha data";
            default -> "other Yamaha data";
        };
    }

    private static String named(String label) {
        if (label.matches("LM  \\d{4}P[ME]")) {
            return "performances";
        }
        if (label.matches("LM  (8976|8023)AE")) {
            return "supplementary settings for " + FOUR_OPERATOR;
        }
        if (label.startsWith("LM  MCR")) {
            return "microtunings";
        }
        return label.startsWith("LM  FKS") ? "the DX7II's fractional scalings" : "other Yamaha data";
    }
}
