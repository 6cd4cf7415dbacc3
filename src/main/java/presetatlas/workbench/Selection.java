package presetatlas.workbench;

import java.util.ArrayList;
import java.util.List;
import presetatlas.preset.Preset;

/** Commands that choose the current sound and pick the corners to blend. */
public final class Selection {
    /** How many sounds are picked for a blend. */
    public static final int CORNERS = 3;

    private final Workbench bench;

    Selection(Workbench bench) {
        this.bench = bench;
    }

    /** Makes a cell or marker current and leaves the picks alone. Stepping through a list is one step to undo. */
    public void choose(Preset preset) {
        bench.change("Select", bench.workspace().choosing(preset), Selection.class);
    }

    /**
     * What a click on the map does: makes a cell or marker current and picks it, in place of the oldest pick if there
     * are three. A second click lets it go.
     */
    public void toggle(Preset preset) {
        Workspace now = bench.workspace();
        List<Preset> picks = new ArrayList<>(now.picks());
        if (!picks.contains(preset)) {
            picks.add(preset);
        } else if (now.current().equals(preset)) {
            picks.remove(preset);
        }
        List<Preset> newest = List.copyOf(picks.subList(Math.max(0, picks.size() - CORNERS), picks.size()));
        bench.change("Select", now.choosing(preset).withPicks(newest));
    }

    public void unpick(Preset preset) {
        setPicks(bench.workspace().picks().stream()
                .filter(pick -> !pick.equals(preset))
                .toList());
    }

    public void clear() {
        setPicks(List.of());
    }

    private void setPicks(List<Preset> picks) {
        if (!picks.equals(bench.workspace().picks())) {
            bench.change("Deselect", bench.workspace().withPicks(picks));
        }
    }
}
