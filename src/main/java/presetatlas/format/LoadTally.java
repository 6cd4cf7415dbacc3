package presetatlas.format;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import presetatlas.format.internal.Notes;

/** Counts what becomes of each file during a load. */
final class LoadTally {
    /** The warnings in brief. */
    final Notes notes = new Notes();

    final List<String> repairs = new ArrayList<>();
    final List<String> skipped = new ArrayList<>();
    final Map<Companion, Integer> passedOver = new EnumMap<>(Companion.class);
    int loaded;
    int repaired;
    int leftOut;

    void passOver(Companion kind) {
        passedOver.merge(kind, 1, Integer::sum);
    }

    /** Such as "5 pictures, 2 text files". */
    String companions() {
        return passedOver.entrySet().stream()
                .map(kind -> LoadSummary.counted(kind.getValue(), kind.getKey().noun))
                .collect(Collectors.joining(", "));
    }

    /** @param why the file's name and the cause */
    void skip(String why) {
        skipped.add(Failures.oneLine(why));
        // Counted apart, so that other programs' files do not crowd out its broken banks.
        notes.add(
                why.endsWith(ForeignFormats.UNKNOWN) || why.endsWith(ForeignFormats.UNREADABLE)
                        ? "files of other kinds were skipped"
                        : "files were skipped",
                () -> "skipped " + why);
    }

    void load(LoadedFile part) {
        List<String> lines = part.notes().lines();
        loaded++;
        repaired += lines.isEmpty() ? 0 : 1;
        repairs.addAll(lines);
        notes.addAll(part.notes());
    }
}
