package presetatlas.format.dx7;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import presetatlas.format.FormatException;
import presetatlas.format.internal.Limits;
import presetatlas.format.internal.Notes;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;

/** The voices found so far in one file, and what had to be repaired. */
final class FoundVoices {
    private static final byte[] PADDING = VoiceBytes.padding();

    private final String source;
    private final Notes notes;
    private final Progress progress;
    private final List<Preset> voices = new ArrayList<>();
    private final List<String> clamped = new ArrayList<>();
    private final Set<String> others = new LinkedHashSet<>();
    private int excesses;
    private boolean padded;

    FoundVoices(String source, Notes notes, Progress progress) {
        this.source = source;
        this.notes = notes;
        this.progress = progress;
    }

    /** Adds the whole voices among the first {@code length} bytes, but for the padding of a short bank. */
    void addPacked(byte[] bytes, int length) throws FormatException {
        int count = length / VoiceBytes.PACKED;
        requireRoom(count);
        for (int i = 0; i < count; i++) {
            int start = i * VoiceBytes.PACKED;
            if (Arrays.equals(bytes, start, start + VoiceBytes.PACKED, PADDING, 0, VoiceBytes.PACKED)) {
                padded = true;
            } else {
                add(VoiceBytes.unpack(bytes, start));
            }
        }
    }

    void add(byte[] unpacked) throws FormatException {
        requireRoom(1);
        if (voices.size() % 1024 == 0) {
            progress.report(voices.size(), 0);
        }
        Preset voice = VoiceBytes.preset(unpacked);
        if (EmptySlots.is(unpacked)) {
            voices.add(voice.asEmptySlot());
            return;
        }
        voices.add(voice);
        int more = VoiceBytes.excesses(unpacked);
        if (more > 0) {
            excesses += more;
            clamped.add(voice.name());
        }
    }

    void requireRoom(int more) throws FormatException {
        Limits.checkPresets(source, (long) voices.size() + more, VoiceBytes.SCHEMA.size());
    }

    void warnCutShort(String message) {
        warn("dumps were cut short", message);
    }

    void warn(String kind, String message) {
        notes.add(kind, () -> source + ": " + message);
    }

    /** Something that was in the file but gave no voice, such as "performances". */
    void passOver(String what) {
        others.add(what);
    }

    /**
     * The voices, with one warning for all values that were out of range.
     *
     * @throws FormatException if there are none, saying what there was instead
     */
    List<Preset> finish() throws FormatException {
        if (voices.isEmpty()) {
            String held = others.isEmpty() ? "no system exclusive messages" : String.join(" and ", others);
            throw new FormatException(
                    source, padded ? "its bank is empty" : "it holds " + held + ", and no DX7 voices");
        }
        if (excesses > 0) {
            warn(
                    "files had values clamped",
                    (excesses == 1 ? "1 value past its maximum was" : excesses + " values past their maximum were")
                            + " clamped, in " + Notes.list(clamped));
        }
        return voices;
    }

    static String wholeVoices(int count) {
        return count == 1 ? "its 1 whole voice was loaded" : "its " + count + " whole voices were loaded";
    }
}
