package presetatlas.format.dx7;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import presetatlas.format.internal.Limits;

/**
 * System exclusive written out as hexadecimal text: bare, as in a program's source, or as {@code xxd}, {@code hexdump
 * -C}, {@code od -t x1} and MIDI monitors list it, with an offset before each line and its characters behind.
 */
final class HexDump {
    /** Comments may come first, but not so many that all text would have to be searched. */
    private static final int MAX_CHARS_BEFORE = 8192;

    /** What a line of {@code *} may stand for. */
    private static final int MAX_REPEATED_BYTES = 1 << 16;

    private static final int MAX_CHARS_IN_LINE = 200;
    private static final int OCTAL_OFFSET_DIGITS = 7;
    private static final int MIN_GROUPS_BEFORE_WORDS = 3;

    private static final String PREFIX = "(?:0x|\\\\x|\\$|&h)?";
    private static final String GAP = "[ \\t,:\"'-]*+";
    private static final String STATUS = PREFIX + "f0h?" + GAP + "\\s*+" + PREFIX + "[0-7]\\p{XDigit}";

    /** Such as {@code SysEx:} or an array's declaration, but no cells of a table and no comment. */
    private static final String LABEL = "(?:[^,;#/\\t\\r\\n]{0,80}?[:={(\\[] *+b?)?[\"']?";

    private static final Pattern START = Pattern.compile("(?im)^[ \\t]*+(?:/\\*.{0,80}?\\*/ *+)?(?:(" + PREFIX
            + "0++h?[: \\t|]++)|" + LABEL + ")(?=" + STATUS + ")");
    private static final Pattern OFFSET =
            Pattern.compile("(?i)[ \\t]*+" + PREFIX + "(\\p{XDigit}{1,15}+)h?\\b[: \\t|]*+");
    private static final Pattern GROUP = Pattern.compile(
            "(?i)(" + GAP + ")(?:(?:0x|\\\\x)(\\p{XDigit})\\b|" + PREFIX + "(\\p{XDigit}++)h?(?![\\w.]))");

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final long maxBytes;
    private byte[] lastRow = {};
    private String lastOffset = "0";
    private boolean repeating;

    private HexDump(long maxBytes) {
        this.maxBytes = maxBytes;
    }

    /** The messages, if a line near the start begins one. */
    static Optional<byte[]> parse(String text) {
        Matcher start = START.matcher(text).region(0, Math.min(text.length(), MAX_CHARS_BEFORE));
        if (!mayBegin(text, start.regionEnd()) || !start.find()) {
            return Optional.empty();
        }
        HexDump dump = new HexDump(Math.min(Limits.FILE_BYTES, (long) Limits.EXPANSION * text.length()));
        if (start.group(1) == null) {
            withoutBlockComments(text, start.end()).lines().forEach(dump::addPlain);
        } else {
            text.substring(start.start()).lines().forEach(dump::addListed);
        }
        byte[] bytes = dump.bytes.toByteArray();
        // A table may have a column named f0.
        boolean sysex = Dumps.isClosed(bytes, 0) || Dumps.begins(bytes, 0, Dx7Sysex.BANK_FORMAT);
        return sysex ? Optional.of(bytes) : Optional.empty();
    }

    /** Spares most other text the slower search. */
    private static boolean mayBegin(String text, int end) {
        String head = text.substring(0, end);
        return head.contains("F0") || head.contains("f0");
    }

    private static String withoutBlockComments(String text, int from) {
        StringBuilder kept = new StringBuilder();
        int at = from;
        for (int open = text.indexOf("/*", at); open >= 0; open = text.indexOf("/*", at)) {
            int close = text.indexOf("*/", open + 2);
            if (close < 0) {
                break;
            }
            kept.append(text, at, open).append(' ');
            at = close + 2;
        }
        return kept.append(text, at, text.length()).toString();
    }

    private void addPlain(String line) {
        Matcher labelled = START.matcher(line);
        bytes.writeBytes(row(line, labelled.lookingAt() && labelled.group(1) == null ? labelled.end() : 0));
    }

    private void addListed(String line) {
        Matcher offset = OFFSET.matcher(line);
        if (!offset.lookingAt()) {
            repeating |= line.strip().equals("*");
            return;
        }
        if (repeating && lastRow.length > 0) {
            long missing = Math.min(MAX_REPEATED_BYTES, value(offset.group(1)) - value(lastOffset)) - lastRow.length;
            for (; missing > 0 && bytes.size() < maxBytes; missing -= lastRow.length) {
                bytes.writeBytes(lastRow);
            }
        }
        repeating = false;
        lastOffset = offset.group(1);
        lastRow = row(line, offset.end());
        bytes.writeBytes(lastRow);
    }

    private static long value(String offset) {
        return Long.parseLong(offset, offset.length() == OCTAL_OFFSET_DIGITS && offset.matches("[0-7]+") ? 8 : 16);
    }

    /** The bytes up to a comment or the column of characters. A sentence has none, though it begins with "32". */
    private static byte[] row(String line, int from) {
        ByteArrayOutputStream row = new ByteArrayOutputStream();
        Matcher group = GROUP.matcher(line);
        int groups = 0;
        int at = from;
        for (; group.region(at, line.length()).lookingAt(); at = group.end(), groups++) {
            String digits = group.group(2) == null ? group.group(3) : "0" + group.group(2);
            if (digits.length() % 2 != 0 || (group.group(1).length() > 1 && spells(line, at, row))) {
                break;
            }
            row.writeBytes(HexFormat.of().parseHex(digits));
        }
        boolean sentence = from == 0
                && groups < MIN_GROUPS_BEFORE_WORDS
                && at + 1 < line.length()
                && line.charAt(at) == ' '
                && Character.isLetter(line.charAt(at + 1));
        return sentence ? new byte[0] : row.toByteArray();
    }

    /** Whether the rest of the line shows the row's characters, which in a voice are often "cc" or "22". */
    private static boolean spells(String line, int at, ByteArrayOutputStream row) {
        if (row.size() == 0 || line.length() - at > MAX_CHARS_IN_LINE || row.size() > MAX_CHARS_IN_LINE) {
            return false;
        }
        StringBuilder shown = new StringBuilder();
        for (byte value : row.toByteArray()) {
            shown.append(value < ' ' || value > '~' ? '.' : (char) value);
        }
        return line.substring(at).strip().equals(shown.toString().strip());
    }
}
