package presetatlas.ui;

import static presetatlas.math.Bounds.clamp;

import java.util.List;
import presetatlas.ui.kit.Command;
import presetatlas.ui.kit.MenuBar;
import presetatlas.ui.kit.MenuBar.Menu;
import presetatlas.ui.kit.Theme;
import presetatlas.workbench.Settings;
import presetatlas.workbench.Workbench;

/** The user's choice of theme and interface zoom. */
record Appearance(boolean dark, double zoom) {
    private static final String THEME = "theme";
    private static final String ZOOM = "zoom";
    private static final List<Double> ZOOMS = List.of(0.8, 0.9, 1.0, 1.1, 1.25, 1.5, 1.75, 2.0);

    static Appearance of(Settings settings) {
        double zoom = clamp(settings.number(ZOOM, 1), ZOOMS.get(0), ZOOMS.get(ZOOMS.size() - 1));
        return new Appearance(!settings.text(THEME, "dark").equals("light"), zoom);
    }

    /** Applies the settings now and whenever they change. */
    static void follow(Workbench bench) {
        bench.watch(() -> of(bench.settings()), chosen -> Theme.apply(chosen.dark, (float) chosen.zoom));
    }

    static void addCommands(MenuBar menus, Settings settings) {
        menus.add(
                Menu.VIEW,
                80,
                Command.of("Dark theme", () -> settings.put(THEME, "dark")).tickedWhen(() -> of(settings).dark),
                Command.of("Light theme", () -> settings.put(THEME, "light")).tickedWhen(() -> !of(settings).dark));
        menus.add(
                Menu.VIEW,
                90,
                Command.of(
                                "Larger interface",
                                () -> settings.put(ZOOM, of(settings).larger()))
                        .key("menu EQUALS"),
                Command.of(
                                "Smaller interface",
                                () -> settings.put(ZOOM, of(settings).smaller()))
                        .key("menu MINUS"),
                Command.of("Normal size", () -> settings.put(ZOOM, 1))
                        .key("menu 0")
                        .text(() -> "Normal size (now " + Math.round(100 * of(settings).zoom) + "%)"));
    }

    private double larger() {
        return ZOOMS.stream().filter(step -> step > zoom).findFirst().orElse(zoom);
    }

    private double smaller() {
        return ZOOMS.stream().filter(step -> step < zoom).reduce(zoom, (lower, higher) -> higher);
    }
}
