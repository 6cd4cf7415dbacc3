package presetatlas.format.dx7;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.stream.IntStream;
import presetatlas.format.FormatException;

/** The voice dumps in a run of system exclusive messages, which may have a librarian's own data around them. */
final class Dumps implements VoiceSource {
    private static final int FIRST_REAL_TIME = 0xF8;

    /** A bank's header counts by itself this near the start. Further on it could be chance, so it must be whole. */
    private static final int MAX_BYTES_BEFORE_BROKEN = 1024;

    private final byte[] bytes;
    private int dumps;

    Dumps(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Whether the bytes begin with system exclusive, or one of Yamaha's dumps begins among the first {@code head}. */
    static boolean areIn(byte[] bytes, int head) {
        if (bytes.length > 2 && bytes[0] == Dx7Sysex.START) {
            if (bytes[bytes.length - 1] == Dx7Sysex.END
                    || (bytes[1] == Dx7Sysex.YAMAHA && bytes[2] < ' ')
                    || isClosed(bytes, 0)) {
                return true;
            }
        }
        for (int at = 0; at < head; at++) {
            if (bytes[at] == Dx7Sysex.START
                    && ((at < MAX_BYTES_BEFORE_BROKEN && begins(bytes, at, Dx7Sysex.BANK_FORMAT))
                            || isWhole(bytes, at))) {
                return true;
            }
        }
        return false;
    }

    /** Whether the message at {@code at} has some data, and then its end as the next status byte. */
    static boolean isClosed(byte[] bytes, int at) {
        int end = nextStatus(bytes, at + 1);
        return end > at + 2 && end < bytes.length && bytes[end] == Dx7Sysex.END;
    }

    private static int nextStatus(byte[] bytes, int from) {
        int at = from;
        while (at < bytes.length && bytes[at] >= 0) {
            at++;
        }
        return at;
    }

    /** Whether a dump of any of Yamaha's formats begins at {@code at}, and is as long as it should be. */
    private static boolean isWhole(byte[] bytes, int at) {
        if (at + Dx7Sysex.HEADER > bytes.length || !begins(bytes, at, bytes[at + 3])) {
            return false;
        }
        int size = switch (bytes[at + 3]) {
            case Dx7Sysex.BANK_FORMAT -> VoiceBytes.BANK;
            case Dx7Sysex.SINGLE_FORMAT -> VoiceBytes.UNPACKED;
            default -> (bytes[at + 4] & 0x7F) << 7 | (bytes[at + 5] & 0x7F);
        };
        int end = at + Dx7Sysex.HEADER + size + 1;
        return size > 0 && end < bytes.length && bytes[end] == Dx7Sysex.END && nextStatus(bytes, at + 1) == end;
    }

    /** Whether a dump of this format, on any channel, begins at {@code at}. */
    static boolean begins(byte[] bytes, int at, int format) {
        return at + Dx7Sysex.HEADER <= bytes.length
                && bytes[at] == Dx7Sysex.START
                && bytes[at + 1] == Dx7Sysex.YAMAHA
                && (bytes[at + 2] & 0xF0) == 0
                && bytes[at + 3] == format;
    }

    @Override
    public void addTo(FoundVoices found) throws FormatException {
        int at = 0;
        while (at < bytes.length) {
            if (begins(bytes, at, Dx7Sysex.BANK_FORMAT)) {
                at = dump(at + Dx7Sysex.HEADER, VoiceLayout.PACKED, VoiceBytes.BANK, found);
            } else if (begins(bytes, at, Dx7Sysex.SINGLE_FORMAT)) {
                at = dump(at + Dx7Sysex.HEADER, VoiceLayout.UNPACKED, VoiceBytes.UNPACKED, found);
            } else {
                if (bytes[at] == Dx7Sysex.START && (!isWrapped() || isClosed(bytes, at))) {
                    found.passOver(OtherMessages.describe(bytes, at));
                }
                at++;
            }
        }
    }

    private boolean isWrapped() {
        return bytes[0] != Dx7Sysex.START;
    }

    /** Returns where the dump ends. The header's byte count is often wrong, so the format alone gives the size. */
    private int dump(int start, VoiceLayout layout, int size, FoundVoices found) throws FormatException {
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
        int whole = Math.min(size, data.length) / layout.size();
        boolean rightLength = data.length == size || data.length == size + 1;
        if (rightLength || IntStream.range(0, whole).anyMatch(i -> layout.hasLikelyValues(data, i * layout.size()))) {
            check(data, size, whole, found);
            if (layout == VoiceLayout.PACKED) {
                found.addPacked(data, whole * layout.size());
            } else {
                found.add(data);
            }
        } else if (data.length > size) {
            found.passOver("other Yamaha data");
        } else {
            found.passOver("a dump that is cut short before its first voice ends");
            if (!isTemplate(data, end)) {
                check(data, size, 0, found);
            }
        }
        return end;
    }

    /** A librarian keeps the bare frames of the messages that it sends beside the dump itself. */
    private boolean isTemplate(byte[] data, int end) {
        return end < bytes.length
                && (isWrapped() || IntStream.range(0, data.length).allMatch(i -> data[i] == 0));
    }

    private void check(byte[] data, int size, int whole, FoundVoices found) {
        String name = "dump " + ++dumps;
        if (data.length < size) {
            found.warnCutShort(name + " is cut short, at " + data.length + " of " + size + " bytes; "
                    + (whole > 0 ? FoundVoices.wholeVoices(whole) : "it holds no whole voice"));
        } else if (data.length != size + 1 || data[size] != Dx7Sysex.checksum(data, size)) {
            String fault = data.length == size
                    ? " has no checksum"
                    : data.length == size + 1 ? " has a wrong checksum" : " is too long, so its checksum is unknown";
            found.warn("dumps had a wrong checksum", name + fault + "; it was loaded, but may be damaged");
        }
    }

    private boolean holdsHeader(int start, int end) {
        for (int at = start; at < end; at++) {
            if (begins(bytes, at, Dx7Sysex.BANK_FORMAT) || begins(bytes, at, Dx7Sysex.SINGLE_FORMAT)) {
                return true;
            }
        }
        return false;
    }
}
