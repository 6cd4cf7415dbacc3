package presetatlas.ui.map;

import java.util.List;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import presetatlas.preset.Preset;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.Drawing;
import presetatlas.ui.kit.Screen;
import presetatlas.ui.kit.Swatch;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.Selection;
import presetatlas.workbench.Workbench;

/** The map, above the three picks and the button that blends them. */
public final class MapScreen implements Screen {
    private final Workbench bench;
    private final JPanel view =
            Widgets.panel("insets 0, gap 8, fill, wrap", "[0:0, grow, fill]", "[]4[]4[0:0, grow, fill][]");

    private MapScreen(Context context) {
        bench = context.bench();
        JPanel picks = Widgets.panel("insets 0", "[0:0, grow, fill][0:0, grow, fill][0:0, grow, fill][][]", "");
        for (int corner = 0; corner < Selection.CORNERS; corner++) {
            picks.add(pickLabel(corner), "wmin 0");
        }
        JButton clear = Widgets.quietButton(
                "Clear", "Let the picks go", () -> bench.selection().clear());
        JButton blend = Widgets.primaryButton(
                "Blend these", "Put the three picks on the corners of the pad", () -> context.show("Blend"));
        picks.add(clear);
        picks.add(blend);
        bench.watch(() -> bench.workspace().picks().size(), count -> {
            clear.setEnabled(count > 0);
            blend.setEnabled(count == Selection.CORNERS);
        });
        MapView map = MapInput.attach(new MapView("Map", bench, true), context);
        view.add(LayoutChooser.row(bench));
        view.add(MapBar.of(context, map));
        view.add(map);
        view.add(picks);
    }

    public static Screen of(Context context) {
        return new MapScreen(context);
    }

    /** A second live view of the whole map, which no search narrows, for another screen to embed. */
    public static JComponent preview(Context context) {
        return MapInput.attach(new MapView("Map preview", context.bench(), false), context);
    }

    private JLabel pickLabel(int corner) {
        JLabel label = Widgets.named(new JLabel(), "Pick " + Drawing.cornerName(corner));
        bench.watch(() -> List.of(bench.workspace().picks(), bench.analysis()), ignored -> {
            List<Preset> picks = bench.workspace().picks();
            boolean picked = corner < picks.size();
            label.setText(Drawing.cornerName(corner) + "   "
                    + (picked ? picks.get(corner).name() : "not picked yet"));
            label.setIcon(picked ? new Swatch(bench.analysis().colour(picks.get(corner)), 12) : null);
            label.setEnabled(picked);
        });
        return label;
    }

    @Override
    public JComponent view() {
        return view;
    }

    @Override
    public String hint() {
        return switch (bench.workspace().picks().size()) {
            case 0 ->
                "Point at a cell to " + bench.capabilities().wording("hear", "see")
                        + " it, and click three to blend them. The wheel zooms; right-click for more.";
            case 1 -> "Pick two more to blend, or shape this one with the macros.";
            case 2 -> "Pick one more to blend.";
            default -> "Press Blend these to mix your three picks.";
        };
    }
}
