package presetatlas.format;

import java.util.ArrayList;
import java.util.List;
import presetatlas.format.internal.Notes;

/** Counts what becomes of each file during a load. */
final class LoadTally {
    /** The warnings in brief. */
    final Notes notes = new Notes();

    final List<String> repairs = new ArrayList<>();
    final List<String> skipped = new ArrayList<>();
    int loaded;
    int repaired;
    int passedOver;
    int leftOut;

    void passOver() {
        passedOver++;
    }

    /** @param why the file's name and the cause */
    void skip(String why) {
        skipped.add(Failures.oneLine(why));
        // Counted apart, so that a folder's sounds and pictures do not crowd out its broken banks.
        notes.add(
                why.endsWith(ForeignFormats.UNKNOWN) ? "files of other kinds were skipped" : "files were skipped",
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
