package presetatlas.format.dx7;

import java.text.Normalizer;
import java.util.Arrays;

/** A voice's ten characters: ASCII, but for a yen sign and two arrows. */
final class VoiceNames {
    static final int LENGTH = 10;
    static final String PADDING = "-(empty)-";

    /** Stands for ten spaces, which could be neither seen nor searched for. */
    private static final String BLANK = "(no name)";

    private static final String OWN_CODES = "\\~\177";
    private static final String OWN_SIGNS = "¥→←";

    private VoiceNames() {}

    /** Codes that the display lacks become spaces, and spaces at the end are dropped. */
    static String decode(byte[] bytes, int start) {
        StringBuilder name = new StringBuilder();
        for (int i = start; i < start + LENGTH; i++) {
            char code = (char) Math.max(' ', bytes[i] & 0x7F);
            int own = OWN_CODES.indexOf(code);
            name.append(own < 0 ? code : OWN_SIGNS.charAt(own));
        }
        String stripped = name.toString().stripTrailing();
        return stripped.isEmpty() ? BLANK : stripped;
    }

    /** Accents are dropped. A long name is cut, but keeps a short number at its end, as that tells a series apart. */
    static byte[] encode(String name) {
        String plain = Normalizer.normalize(name.equals(BLANK) ? "" : name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replace("ß", "ss")
                .replaceAll("\\s", " ")
                .replaceAll("[\\p{Pd}~]", "-")
                .replace('\\', '/')
                .replaceAll("[^ -}" + OWN_SIGNS + "]", "?")
                .stripTrailing();
        if (plain.length() > LENGTH) {
            String ending = plain.substring(plain.lastIndexOf(' ') + 1);
            String kept = ending.matches("\\d{1,3}[A-Z]?") ? " " + ending : "";
            plain = plain.substring(0, LENGTH - kept.length()).stripTrailing() + kept;
        }
        byte[] bytes = new byte[LENGTH];
        Arrays.fill(bytes, (byte) ' ');
        for (int i = 0; i < plain.length(); i++) {
            int own = OWN_SIGNS.indexOf(plain.charAt(i));
            bytes[i] = (byte) (own < 0 ? plain.charAt(i) : OWN_CODES.charAt(own));
        }
        return bytes;
    }
}
