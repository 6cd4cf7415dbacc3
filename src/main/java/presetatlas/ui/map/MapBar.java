package presetatlas.ui.map;

import com.formdev.flatlaf.FlatClientProperties;
import java.util.List;
import java.util.Locale;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import presetatlas.ui.kit.Command;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.MenuBar.Menu;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.Browsing;
import presetatlas.workbench.Workbench;

/** The row above the map: what is highlighted, whether it is shown alone, and the zoom. */
final class MapBar {
    private static final int SECTION = 40;

    private MapBar() {}

    static JComponent of(Context context, MapView map) {
        Workbench bench = context.bench();
        Browsing browsing = bench.browsing();
        JLabel showing = Widgets.named(Widgets.muted(""), "What the map shows");
        JToggleButton alone = Widgets.named(new JToggleButton("Show alone"), "Show alone");
        alone.putClientProperty(FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
        alone.setToolTipText("Give the highlighted presets a diagram of their own");
        alone.addActionListener(event -> browsing.alone(alone.isSelected()));
        JButton all = Widgets.quietButton("Show all", "Turn the search and every filter off", browsing::showAll);
        bench.watch(
                () -> List.of(
                        bench.analysis(),
                        bench.workspace(),
                        browsing.highlight(),
                        browsing.presets().size(),
                        browsing.alone(),
                        browsing.like()),
                ignored -> showing.setText(summary(bench)));
        bench.watch(browsing::alone, alone::setSelected);
        bench.watch(() -> browsing.highlight().narrows(), narrows -> {
            alone.setVisible(narrows);
            all.setVisible(narrows);
        });

        Command in = Command.of("Zoom map in", () -> map.zoom(MapView.ZOOM_STEP));
        Command out = Command.of("Zoom map out", () -> map.zoom(1 / MapView.ZOOM_STEP));
        context.menus()
                .add(
                        Menu.VIEW,
                        SECTION,
                        in,
                        out,
                        Command.of("Fit map", map::fit),
                        Command.of("Show highlighted alone", () -> browsing.alone(!browsing.alone()))
                                .tickedWhen(browsing::alone),
                        Command.of("Show all presets", browsing::showAll)
                                .enabledWhen(() -> browsing.highlight().narrows()));
        JButton less = Widgets.quietButton("−", "Zoom out (−, or the wheel)", () -> map.zoom(1 / MapView.ZOOM_STEP));
        JButton more = Widgets.quietButton(
                "+", "Zoom in (+, or the wheel), then drag to pan", () -> map.zoom(MapView.ZOOM_STEP));
        JButton fit = Widgets.quietButton("Fit", "Show the whole map (0)", map::fit);
        JLabel level = Widgets.named(Widgets.muted(""), "Map zoom");
        level.setHorizontalAlignment(JLabel.CENTER);
        map.onZoom(zoom -> level.setText(String.format(Locale.ROOT, "%.1f×", zoom)));

        JPanel bar = Widgets.panel("insets 0, gap 4, hidemode 3", "", "");
        bar.add(showing, "wmin 0, growx, pushx");
        bar.add(alone);
        bar.add(all, "gapright 12");
        bar.add(Widgets.named(less, "Zoom out"), "w 26!");
        bar.add(level, "w 46!");
        bar.add(Widgets.named(more, "Zoom in"), "w 26!");
        bar.add(fit);
        return bar;
    }

    private static String summary(Workbench bench) {
        Browsing browsing = bench.browsing();
        int size = bench.workspace().library().size();
        if (!browsing.highlight().narrows()) {
            int cells = bench.analysis().map().cells().size();
            return String.format(Locale.ROOT, cells == 1 ? "%,d cell" : "%,d cells", cells);
        }
        return String.format(Locale.ROOT, "%,d of %,d ", browsing.presets().size(), size)
                + (browsing.alone() && !browsing.presets().isEmpty() ? "shown alone" : "highlighted")
                + browsing.like().map(sound -> ", like " + sound.name()).orElse("");
    }
}
