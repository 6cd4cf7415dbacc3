package presetatlas.ui.sound;

import java.util.List;
import javax.swing.ButtonGroup;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JToggleButton;
import presetatlas.space.MacroSetting;
import presetatlas.space.Macros;
import presetatlas.timbre.Quality;
import presetatlas.timbre.macro.QualitySetting;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.MacroKind;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.Workspace;

/** The sliders of the qualities, then one for each PCA macro of the set in use, and what is frozen. */
final class MacroSliders {
    private final Workbench bench;
    private final JPanel view = Widgets.panel("insets 0, gap 0, fillx, hidemode 3, wrap", "[0:0, grow, fill]", "");

    MacroSliders(Context context) {
        bench = context.bench();
        ButtonGroup kinds = new ButtonGroup();
        JButton reset = Widgets.quietButton("Reset", "Return every macro to zero", () -> {
            bench.editing().resetMacros();
            context.playback().audition();
        });
        bench.watch(
                () -> !bench.workspace().macroSetting().equals(MacroSetting.ZERO)
                        || !bench.workspace().qualitySetting().equals(QualitySetting.ZERO),
                reset::setEnabled);
        view.addHierarchyListener(event -> bench.macros().listenAhead(view.isShowing()));
        JPanel head = Widgets.panel("insets 0, gap 6, fillx", "[][0:0, grow, fill][]", "[22!]");
        head.add(Widgets.heading("Macros"));
        head.add(QualityRow.status(bench), "wmin 0");
        head.add(reset);
        view.add(head);
        for (Quality quality : Quality.values()) {
            view.add(QualityRow.of(context, quality), "h 27:30:40, pushy, growy");
        }
        JPanel sets = Widgets.panel("insets 0, gap 2, fillx", "[][][grow, right]", "[22!]");
        sets.add(kindButton("Global", MacroKind.GLOBAL, kinds));
        sets.add(kindButton("Timbre/time", MacroKind.SPLIT, kinds));
        sets.add(plainBox());
        view.add(sets, "gaptop 3, gapbottom 1");
        for (int macro = 0; macro < Macros.MOST; macro++) {
            view.add(ComponentRow.of(context, macro), "hmax 40, pushy, growy");
        }
        JLabel none = Widgets.small("No macros: nothing that is free varies.");
        bench.watch(() -> bench.macros().components().size() == 0, none::setVisible);
        view.add(none, "wmin 0");
        view.add(freezeRow());
    }

    private JCheckBox plainBox() {
        JCheckBox box = Widgets.named(new JCheckBox("Plain"), "Plain arithmetic");
        box.setToolTipText("Use the paper's plain arithmetic for these macros, the pad and areas. "
                + "It may change choices, key and level.");
        box.addActionListener(event -> bench.editing().setPlain(box.isSelected()));
        bench.watch(() -> bench.workspace().isPlain(), box::setSelected);
        return box;
    }

    private JComponent freezeRow() {
        JPanel row = Widgets.panel("insets 0, fillx", "[0:0, grow, fill][]", "[22!, center]");
        JLabel frozen = Widgets.named(new JLabel(), "What is frozen");
        JButton freeze = Widgets.quietButton(
                "Freeze…", "Choose what the macros and the pad leave alone", () -> showFreezeMenu(row));
        bench.watch(() -> List.of(bench.workspace().schema(), bench.workspace().frozen()), ignored -> {
            Workspace now = bench.workspace();
            frozen.setText(FreezeControls.summary(bench));
            frozen.setToolTipText(frozen.getText());
            Widgets.styled(
                    frozen,
                    "font: $small.font; foreground: $Atlas." + (now.frozen().isEmpty() ? "muted" : "accent"));
        });
        row.add(frozen, "wmin 0");
        row.add(freeze);
        return row;
    }

    private void showFreezeMenu(JComponent under) {
        JPopupMenu menu = FreezeControls.menu(bench);
        menu.show(under, under.getWidth() - menu.getPreferredSize().width, under.getHeight());
    }

    private JToggleButton kindButton(String text, MacroKind kind, ButtonGroup group) {
        JToggleButton button =
                Widgets.styled(Widgets.named(new JToggleButton(text), text + " macros"), "buttonType: toolBarButton");
        button.addActionListener(event -> bench.editing().useMacros(kind));
        group.add(button);
        bench.watch(() -> SectionNames.in(bench.capabilities(), text), button::setText);
        bench.watch(() -> bench.workspace().macroKind() == kind, button::setSelected);
        return button;
    }

    JComponent view() {
        return view;
    }
}
