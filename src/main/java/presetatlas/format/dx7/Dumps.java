package presetatlas.format.dx7;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import presetatlas.format.FormatException;

/** Reads the voice dumps in a run of system exclusive messages, and remembers what else was there. */
final class Dumps {
    private static final int BANK_BYTES = VoiceBytes.IN_BANK * VoiceBytes.PACKED;
    private static final int FIRST_REAL_TIME = 0xF8;
    private static final int NAMED_FORMAT = 0x7E;

    private final byte[] bytes;
    private final FoundVoices found;
    private final Set<String> others = new LinkedHashSet<>();
    private int dumps;

    Dumps(byte[] bytes, FoundVoices found) {
        this.bytes = bytes;
        this.found = found;
    }

    /** Whether a dump of this format, on any channel, begins at {@code at}. */
    static boolean begins(byte[] bytes, int at, int format) {
        return at + Dx7Sysex.HEADER <= bytes.length
                && bytes[at] == Dx7Sysex.START
                && bytes[at + 1] == Dx7Sysex.YAMAHA
                && (bytes[at + 2] & 0xF0) == 0
                && bytes[at + 3] == format;
    }

    void read() throws FormatException {
        int at = 0;
        while (at < bytes.length) {
            if (begins(bytes, at, Dx7Sysex.BANK_FORMAT)) {
                at = dump(at + Dx7Sysex.HEADER, BANK_BYTES);
            } else if (begins(bytes, at, Dx7Sysex.SINGLE_FORMAT)) {
                at = dump(at + Dx7Sysex.HEADER, VoiceBytes.UNPACKED);
            } else {
                if (bytes[at] == Dx7Sysex.START) {
                    others.add(describe(at));
                }
                at++;
            }
        }
    }

    /** Why a file without voices has none. */
    String whyEmpty() {
        if (dumps > 0) {
            return others.isEmpty() ? "its bank is empty" : "it holds " + String.join(" and ", others);
        }
        return others.isEmpty()
                ? "it holds no system exclusive messages, and so no DX7 voices"
                : "it holds " + String.join(" and ", others) + ", and no DX7 voices";
    }

    /** Returns where the dump ends. The header's byte count is often wrong, so the format alone gives the size. */
    private int dump(int start, int size) throws FormatException {
        String name = "dump " + ++dumps;
        int end = start + size + 1;
        byte[] data;
        if (end < bytes.length && bytes[end] == Dx7Sysex.END && !holdsHeader(start, end)) {
            // Of the right length, so any byte that looks like a status is a damaged value.
            data = Arrays.copyOfRange(bytes, start, end);
        } else {
            ByteArrayOutputStream kept = new ByteArrayOutputStream();
            for (end = start; end < bytes.length && bytes[end] != Dx7Sysex.END && bytes[end] != Dx7Sysex.START; end++) {
                // A recording may have caught clock and active sensing in mid-message.
                if (Byte.toUnsignedInt(bytes[end]) < FIRST_REAL_TIME && kept.size() <= size + 1) {
                    kept.write(bytes[end]);
                }
            }
            data = kept.toByteArray();
        }
        if (data.length < size) {
            boolean some = size == BANK_BYTES && data.length >= VoiceBytes.PACKED;
            others.add("a dump that is cut short before its first voice ends");
            found.warn(
                    "dumps were cut short",
                    name + " is cut short, at " + data.length + " of " + size + " bytes; "
                            + (some ? FoundVoices.wholeVoices(data.length) : "it holds no whole voice"));
        } else if (data.length != size + 1 || data[size] != Dx7Sysex.checksum(data, size)) {
            String fault = data.length == size
                    ? " has no checksum"
                    : data.length == size + 1 ? " has a wrong checksum" : " is too long, so its checksum is unknown";
            found.warn("dumps had a wrong checksum", name + fault + "; it was loaded, but may be damaged");
        }
        if (size == BANK_BYTES) {
            found.addPacked(data, Math.min(size, data.length));
        } else if (data.length >= size) {
            found.add(data);
        }
        return end;
    }

    private boolean holdsHeader(int start, int end) {
        for (int at = start; at < end; at++) {
            if (begins(bytes, at, Dx7Sysex.BANK_FORMAT) || begins(bytes, at, Dx7Sysex.SINGLE_FORMAT)) {
                return true;
            }
        }
        return false;
    }

    private String describe(int at) {
        byte[] head = Arrays.copyOfRange(bytes, at, at + 16);
        if (at + Dx7Sysex.HEADER > bytes.length) {
            return "a message that is cut short";
        }
        if (head[1] != Dx7Sysex.YAMAHA) {
            return "messages that are not Yamaha's";
        }
        if ((head[2] & 0xF0) != 0) {
            return "parameter changes or requests";
        }
        String label = new String(head, StandardCharsets.ISO_8859_1);
        return switch (head[3]) {
            case 1, 2 -> "performances";
            case 3 -> "a voice for a four-operator synth such as the DX21 or TX81Z (format 3)";
            case 4 -> "a bank for a four-operator synth such as the DX21 or TX81Z (format 4)";
            case 5, 6 -> "the DX7II's supplementary settings";
            case NAMED_FORMAT -> label.matches("(?s).*LM  \\d{4}P[ME]") ? "performances" : "other Yamaha data";
            default -> "other Yamaha data";
        };
    }
}
