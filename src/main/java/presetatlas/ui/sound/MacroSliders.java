package presetatlas.ui.sound;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.swing.ButtonGroup;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JToggleButton;
import presetatlas.preset.Parameter;
import presetatlas.space.MacroSetting;
import presetatlas.space.Macros;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.MacroKind;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.Workspace;

/** A slider for each macro of the set in use, under what it mostly moves, and what is frozen. */
final class MacroSliders {
    private final Context context;
    private final Workbench bench;
    private final JPanel view = Widgets.panel("insets 0, gap 0, fillx, hidemode 3, wrap", "[0:0, grow, fill]", "");
    private boolean following;

    MacroSliders(Context context) {
        this.context = context;
        bench = context.bench();
        ButtonGroup kinds = new ButtonGroup();
        JButton reset = Widgets.quietButton("Reset", "Return every macro to zero", () -> {
            bench.editing().resetMacros();
            context.playback().audition();
        });
        bench.watch(
                () -> bench.workspace().macroSetting(),
                setting -> reset.setEnabled(!setting.equals(MacroSetting.ZERO)));
        JPanel head = Widgets.panel("insets 0, gap 2, fillx", "[grow][][][]", "[24!]");
        head.add(Widgets.heading("Macros"));
        head.add(kindButton("Global", MacroKind.GLOBAL, kinds));
        head.add(kindButton("Timbre/time", MacroKind.SPLIT, kinds));
        head.add(reset);
        view.add(head, "gapbottom 2");
        for (int macro = 0; macro < Macros.MOST; macro++) {
            addRow(macro);
        }
        JLabel none = Widgets.small("No macros: nothing that is free varies.");
        bench.watch(() -> macros().size() == 0, none::setVisible);
        view.add(none, "wmin 0");
        view.add(freezeRow());
    }

    private Macros macros() {
        return bench.analysis().macros(bench.workspace().macroKind());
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

    private void addRow(int macro) {
        JLabel label = Widgets.styled(new JLabel(), "font: $small.font");
        JLabel moves = Widgets.named(Widgets.small(""), "What macro " + (macro + 1) + " moves");
        JLabel value = Widgets.styled(new JLabel(), "font: $small.font");
        MacroSlider slider = Widgets.named(new MacroSlider(), "Macro " + (macro + 1));
        slider.addChangeListener(event -> {
            if (!following) {
                bench.editing().turnMacro(macro, slider.position());
                context.playback().sustain();
                if (!slider.getValueIsAdjusting()) {
                    bench.endGesture();
                }
            }
        });
        bench.watch(() -> bench.workspace().macroSetting().get(macro), position -> {
            following = true;
            slider.setPosition(position);
            following = false;
            value.setText(String.format(Locale.ROOT, position == 0 ? "%.1f σ" : "%+.1f σ", position)
                    .replace('-', '−'));
        });
        JPanel row = Widgets.panel("insets 0, gap 4 0, fillx", "[50!][0:0, grow, fill][38!, right]", "[13!][14!]");
        row.add(label);
        row.add(moves, "wmin 0");
        row.add(value, "wrap");
        row.add(slider, "span 3, growx, wmin 0");
        bench.watch(this::macros, macros -> {
            row.setVisible(macro < macros.size());
            if (macro < macros.size()) {
                label.setText(SectionNames.in(bench.capabilities(), macros.label(macro)));
                moves.setText(mostMoved(macros, macro, 3));
                moves.setToolTipText("Mostly moves " + mostMoved(macros, macro, 6));
                slider.setToolTipText("From −4 to +4 standard deviations. Double-click for 0.");
                slider.getAccessibleContext().setAccessibleDescription(label.getText() + ". " + moves.getToolTipText());
            }
        });
        view.add(row, "h 27:28:40, pushy, growy");
    }

    private static String mostMoved(Macros macros, int macro, int count) {
        return macros.mostMoved(macro, count).stream().map(Parameter::label).collect(Collectors.joining(", "));
    }

    JComponent view() {
        return view;
    }
}
