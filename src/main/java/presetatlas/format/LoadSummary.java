package presetatlas.format;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import presetatlas.format.internal.Limits;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;

/** What was loaded, repaired and skipped, and why, in words ready to show. */
public final class LoadSummary {
    private final String source;
    private final String headline;
    private final List<String> repairs;
    private final List<String> skipped;
    private final int files;
    private final int repaired;
    private final int emptySlots;
    private final int passedOver;
    private final boolean companions;
    private final Map<String, String> others;

    LoadSummary(String source, Library library, LoadTally tally, Map<String, String> others) {
        this.source = source;
        repairs = List.copyOf(tally.repairs);
        skipped = List.copyOf(tally.skipped);
        files = tally.loaded;
        repaired = tally.repaired;
        this.others = Collections.unmodifiableMap(new LinkedHashMap<>(others));
        emptySlots =
                (int) library.presets().stream().filter(Preset::isEmptySlot).count();
        passedOver = tally.passedOver.values().stream().mapToInt(count -> count).sum();
        companions = tally.passedOver.keySet().stream()
                .anyMatch(kind -> kind != Companion.OTHER && kind != Companion.RESULT);
        headline = counted(library.size(), "preset") + " from " + counted(files, "file")
                + (emptySlots == 0 ? "" : "; " + counted(emptySlots, "empty slot") + " among them")
                + (repaired == 0 ? "" : "; " + Limits.figure(repaired) + " repaired")
                + (skipped.isEmpty() ? "" : "; " + Limits.figure(skipped.size()) + " skipped")
                + (tally.leftOut == 0 ? "" : "; " + Limits.figure(tally.leftOut) + " of other synths left out")
                + (passedOver == 0
                        ? ""
                        : "; " + Limits.figure(passedOver) + " passed over (" + tally.companions() + ")");
    }

    static String counted(int count, String noun) {
        return Limits.figure(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Such as "64 presets from 2 files; 1 repaired; 3 skipped". */
    public String headline() {
        return headline;
    }

    /** How many files gave presets. */
    public int files() {
        return files;
    }

    /** How many of the presets are empty slots. */
    @API(status = INTERNAL)
    public int emptySlots() {
        return emptySlots;
    }

    /** How many files were only counted: pictures, text files, hidden files and the like. */
    @API(status = INTERNAL)
    public int passedOver() {
        return passedOver;
    }

    /** Whether pictures, text files or the like came with the presets. */
    @API(status = INTERNAL)
    public boolean hasCompanions() {
        return companions;
    }

    /** What was repaired, file by file. */
    public List<String> repairs() {
        return repairs;
    }

    /** Every file that was skipped, with the cause. */
    public List<String> skipped() {
        return skipped;
    }

    /** The synths that were found and not chosen, as {@link SeveralSynthsException#choices} gives them. */
    public Map<String, String> others() {
        return others;
    }

    /** Whether files were skipped, or some of several repaired, so that warnings alone give no overview. */
    public boolean isEventful() {
        return !skipped.isEmpty() || (files > 1 && repaired > 0);
    }

    /** The skipped and repaired files under their headings, each heading after an empty line. */
    public List<String> details() {
        List<String> lines = new ArrayList<>();
        String unknown = ": " + ForeignFormats.UNKNOWN;
        section(
                "Skipped",
                skipped.stream().filter(line -> !line.endsWith(unknown)).toList(),
                lines);
        section("Repaired", repairs, lines);
        section(
                "Skipped, as they are neither tables nor preset files of a known synth",
                skipped.stream()
                        .filter(line -> line.endsWith(unknown))
                        .map(line -> line.replace(unknown, ""))
                        .toList(),
                lines);
        return lines;
    }

    private void section(String heading, List<String> items, List<String> lines) {
        if (!items.isEmpty()) {
            lines.add("");
            lines.add(heading + ":");
            items.forEach(item -> lines.add("  " + within(item)));
        }
    }

    /** Without the folder or zip that every line would begin with. */
    private String within(String line) {
        return line.startsWith(source + "/") || line.startsWith(source + "\\")
                ? line.substring(source.length() + 1)
                : line;
    }
}
