package presetatlas.ui.study;

import java.util.List;
import presetatlas.workbench.Settings;
import presetatlas.workbench.Workbench;

/**
 * Hides the side columns during a trial: the library list has the goal's name and colour, and the scope would draw its
 * wave. Which ones were hidden is kept in the settings, so that they come back even if the window closes in a trial.
 */
final class TrialBlinding {
    private static final String KEY = "hiddenForTrial";
    private static final List<String> COLUMNS = List.of("showLibrary", "showSound");

    private TrialBlinding() {}

    /** The image filter keeps its column, which holds the preview. */
    static void lower(Workbench bench) {
        raise(bench);
        Settings settings = bench.settings();
        List<String> shown = COLUMNS.stream()
                .limit(bench.capabilities().canPicture() ? 1 : COLUMNS.size())
                .filter(column -> settings.number(column, 1) != 0)
                .toList();
        settings.put(KEY, shown);
        shown.forEach(column -> settings.put(column, 0));
    }

    static void raise(Workbench bench) {
        Settings settings = bench.settings();
        List<String> hidden = settings.list(KEY);
        if (!hidden.isEmpty()) {
            COLUMNS.stream().filter(hidden::contains).forEach(column -> settings.put(column, 1));
            settings.put(KEY, List.of());
        }
    }
}
