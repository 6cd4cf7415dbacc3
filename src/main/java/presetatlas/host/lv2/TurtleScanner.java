package presetatlas.host.lv2;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import presetatlas.format.FormatException;

/** The words, strings and punctuation of a Turtle file. */
final class TurtleScanner {
    static final char END = '\uFFFF';

    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(?:(?:\\d++\\.?\\d*+|\\.\\d++)[eE][+-]?\\d++|\\d*+\\.\\d++|\\d++)");

    private final String source;
    private final String text;
    private final Matcher number;
    private int at;

    TurtleScanner(String source, String text) {
        this.source = source;
        this.text = text;
        number = NUMBER.matcher(text);
    }

    /** The next character that is neither space nor comment. */
    char peek() {
        boolean inComment = false;
        for (; at < text.length(); at++) {
            char next = text.charAt(at);
            inComment = next == '#' || (inComment && next != '\n' && next != '\r');
            if (!inComment && !Character.isWhitespace(next)) {
                return next;
            }
        }
        return END;
    }

    boolean atEnd() {
        return peek() == END && at >= text.length();
    }

    boolean take(char wanted) {
        boolean found = peek() == wanted;
        at += found ? 1 : 0;
        return found;
    }

    void expect(char wanted) throws FormatException {
        if (!take(wanted)) {
            throw expected("'" + wanted + "'");
        }
    }

    /** Takes a keyword in either case, but not the start of a longer name. */
    boolean takeWord(String word) {
        peek();
        boolean found = text.regionMatches(true, at, word, 0, word.length()) && !continuesName(at + word.length());
        at += found ? word.length() : 0;
        return found;
    }

    @Nullable
    String number() {
        peek();
        if (!number.region(at, text.length()).lookingAt()) {
            return null;
        }
        at = number.end();
        return number.group();
    }

    /** A prefixed name, a blank node's label or a language; empty if none comes next. */
    String name() {
        peek();
        StringBuilder name = new StringBuilder();
        while (continuesName(at)) {
            if (text.charAt(at) == '\\' && at + 1 < text.length()) {
                at++;
            }
            name.append(text.charAt(at++));
        }
        return name.toString();
    }

    /** A name may hold full stops, but not end in one. */
    private boolean continuesName(int from) {
        int index = from;
        while (index < text.length() && text.charAt(index) == '.') {
            index++;
        }
        if (index >= text.length()) {
            return false;
        }
        char next = text.charAt(index);
        return Character.isLetterOrDigit(next) || "_-:%\\".indexOf(next) >= 0 || next >= '\u00B7';
    }

    /** What is in angle brackets, as it is written. */
    String iri() throws FormatException {
        expect('<');
        return until(">", false);
    }

    String string() throws FormatException {
        String quote = String.valueOf(peek());
        boolean isLong = text.startsWith(quote.repeat(3), at);
        at += isLong ? 3 : 1;
        return until(isLong ? quote.repeat(3) : quote, isLong);
    }

    private String until(String close, boolean spansLines) throws FormatException {
        int start = at;
        StringBuilder content = new StringBuilder();
        while (!text.startsWith(close, at)) {
            if (at >= text.length() || (!spansLines && text.charAt(at) == '\n')) {
                at = start;
                throw error("the closing " + close + " is missing");
            }
            char next = text.charAt(at++);
            if (next == '\\' && at < text.length()) {
                content.appendCodePoint(escape());
            } else {
                content.append(next);
            }
        }
        at += close.length();
        return content.toString();
    }

    private int escape() throws FormatException {
        char letter = text.charAt(at++);
        int simple = "tbnrf\"'\\".indexOf(letter);
        if (simple >= 0) {
            return "\t\b\n\r\f\"'\\".charAt(simple);
        }
        int digits = letter == 'u' ? 4 : letter == 'U' ? 8 : 0;
        String hex = text.substring(at, Math.min(text.length(), at + digits));
        if (hex.length() < digits
                || !hex.matches("\\p{XDigit}+")
                || Long.parseLong(hex, 16) > Character.MAX_CODE_POINT) {
            throw error("a backslash is not followed by an escape that Turtle has");
        }
        at += digits;
        return Integer.parseInt(hex, 16);
    }

    FormatException expected(String what) {
        if (atEnd()) {
            return error("the file ends where " + what + " should come");
        }
        char found = peek();
        return error("expected " + what + ", but found "
                + (Character.isISOControl(found) ? "a control character" : "'" + found + "'"));
    }

    FormatException error(String cause) {
        int line = 1;
        for (int i = 0; i < at; i++) {
            line += text.charAt(i) == '\n' || (text.charAt(i) == '\r' && !text.startsWith("\n", i + 1)) ? 1 : 0;
        }
        return new FormatException(source, "line " + line, cause);
    }
}
