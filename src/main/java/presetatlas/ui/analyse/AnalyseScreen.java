package presetatlas.ui.analyse;

import com.formdev.flatlaf.FlatClientProperties;
import javax.swing.ButtonGroup;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.Screen;
import presetatlas.ui.kit.Theme;
import presetatlas.ui.kit.Widgets;
import presetatlas.ui.map.MapScreen;

/** Shows what the PCA does: a figure on the left, and on the right the live map over the switches that shape it. */
public final class AnalyseScreen implements Screen {
    private static final String TITLE = "Analyse";
    private static final int SWITCHES_HEIGHT = 290;

    private final FigurePane figure;
    private final JComponent map;
    private final JPanel view =
            Widgets.panel("insets 0, gap 12 8, fill", "[0:0, grow, fill][210:33%:440, fill]", "[][0:0, grow, fill]");

    private AnalyseScreen(Context context) {
        figure = new FigurePane(context);
        JPanel tabs = Widgets.panel("insets 0, gap 2", "", "");
        ButtonGroup group = new ButtonGroup();
        for (Topic topic : Topic.values()) {
            JToggleButton tab = Widgets.named(new JToggleButton(topic.title, topic == figure.topic()), topic.title);
            tab.putClientProperty(FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
            Widgets.styled(tab, "toolbar.margin: 4,8,4,8");
            tab.addActionListener(event -> {
                context.playback().endPreview();
                figure.show(topic);
                // With the figure ready, nothing else would make the window read the hint again.
                context.show(TITLE);
            });
            group.add(tab);
            tabs.add(tab);
        }
        map = MapScreen.preview(context);
        JPanel side = side(map, new MapSettingsPanel(context.bench()).view());
        view.add(tabs, "wmin 0");
        view.add(Widgets.heading("The map"), "wrap");
        view.add(figure.view());
        view.add(side, "wmin 0");
    }

    /** The map is square if there is room, and the switches take the rest. */
    private static JPanel side(JComponent map, JComponent switches) {
        JPanel side = new JPanel(null) {
            @Override
            public void doLayout() {
                int gap = Theme.scale(8);
                int height = Math.max(0, Math.min(getWidth(), getHeight() - gap - Theme.scale(SWITCHES_HEIGHT)));
                map.setBounds(0, 0, getWidth(), height);
                switches.setBounds(0, height + gap, getWidth(), getHeight() - height - gap);
            }
        };
        side.add(map);
        side.add(switches);
        return side;
    }

    public static Screen of(Context context) {
        return new AnalyseScreen(context);
    }

    @Override
    public JComponent view() {
        return view;
    }

    @Override
    public void takeFocus() {
        map.requestFocusInWindow();
    }

    @Override
    public String hint() {
        return figure.topic().hint;
    }
}
