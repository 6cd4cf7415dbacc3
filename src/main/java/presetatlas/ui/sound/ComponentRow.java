package presetatlas.ui.sound;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import presetatlas.preset.Parameter;
import presetatlas.space.Macros;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.Workbench;

/**
 * The slider of one PCA macro, beside what it does to the current sound: on the side that it is turned to, or at rest
 * to the right. Until that is heard it goes by its name. Where nothing can listen, the parameters stand under it.
 */
final class ComponentRow {
    /** How many parameters a tooltip names. */
    static final int MAX_LISTED = 6;

    private static final int MAX_SHOWN = 2;
    private static final double KEY_STEP = 0.1;

    private ComponentRow() {}

    static JComponent of(Context context, int macro) {
        Workbench bench = context.bench();
        JLabel label = Widgets.named(Widgets.small(""), "What macro " + (macro + 1) + " does");
        JLabel moves = Widgets.named(Widgets.small(""), "What macro " + (macro + 1) + " moves");
        JLabel value = Widgets.styled(new JLabel(), "font: $small.font");
        MacroSlider slider = Widgets.named(new MacroSlider(Macros.TRAVEL, KEY_STEP), "Macro " + (macro + 1));
        slider.connect(
                context,
                () -> position(bench, macro),
                position -> bench.editing().slideMacro(macro, position));
        bench.watch(() -> position(bench, macro), position -> value.setText(MacroSlider.text("%.1f σ", position)));
        JPanel row =
                Widgets.panel("insets 0, gap 2 0, fillx, hidemode 3", "[104!][0:0, grow, fill][38!, right]", "[16!][]");
        row.add(label, "wmin 0, h 16!");
        row.add(slider, "wmin 0, h 16!");
        row.add(value, "h 16!");
        row.add(moves, "newline, span 3, growx, w 0:0, h 13!");
        bench.watch(() -> !bench.capabilities().canRender(), moves::setVisible);
        bench.watch(
                () -> List.of(
                        bench.macros().components(),
                        words(bench, macro, -1),
                        words(bench, macro, 1),
                        position(bench, macro) < 0),
                ignored -> {
                    Macros macros = bench.macros().components();
                    row.setVisible(macro < macros.size());
                    if (macro < macros.size()) {
                        String name = SectionNames.in(bench.capabilities(), macros.label(macro));
                        Optional<String> words = words(bench, macro, position(bench, macro));
                        boolean awaited = bench.capabilities().canRender()
                                && !bench.workspace().isPlain()
                                && words.isEmpty();
                        label.setText(words.orElse(name));
                        Widgets.styled(label, "font: $small.font" + (awaited ? "; foreground: $Atlas.muted" : ""));
                        moves.setText(labels(macros.mostMoved(macro, MAX_SHOWN)));
                        String tip = tip(bench, macro, name);
                        Stream.of(label, moves, slider).forEach(part -> part.setToolTipText(tip));
                        slider.getAccessibleContext().setAccessibleDescription(tip);
                    }
                });
        return row;
    }

    private static double position(Workbench bench, int macro) {
        return bench.workspace().macroSetting().get(macro);
    }

    private static Optional<String> words(Workbench bench, int macro, double side) {
        return bench.workspace().isPlain()
                ? Optional.empty()
                : bench.macros().heard().words(macro, side);
    }

    private static String tip(Workbench bench, int macro, String name) {
        return name + ", from −4 to +4 standard deviations. Double-click for 0."
                + words(bench, macro, -1).map(left -> "\nLeft: " + left + ".").orElse("")
                + words(bench, macro, 1).map(right -> "\nRight: " + right + ".").orElse("")
                + "\nMostly moves " + labels(bench.macros().components().mostMoved(macro, MAX_LISTED)) + ".";
    }

    static String labels(List<Parameter> parameters) {
        return parameters.stream().map(Parameter::label).collect(Collectors.joining(", "));
    }
}
