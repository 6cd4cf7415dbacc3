package presetatlas.ui.blend;

import java.util.List;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import presetatlas.blend.Tuning;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.Blender;
import presetatlas.workbench.GeneratorChoice;
import presetatlas.workbench.Workbench;

/** What shapes the corners on offer: the generator, its control from Explore to Refine, and the arithmetic. */
final class IdeasPanel {
    private static final int STEPS = 20;

    private final Workbench bench;
    private final Blender blender;
    private final JPanel view = Widgets.panel("insets 0, gap 6 2, fillx, wrap, hidemode 3", "[0:0, grow, fill]", "");
    private final JSlider slider = Widgets.named(new JSlider(0, STEPS), "Explore to Refine");
    private final JLabel value = Widgets.named(Widgets.small(" "), "Focus");

    IdeasPanel(Workbench bench) {
        this.bench = bench;
        blender = bench.blender();
        view.add(Widgets.heading("Ideas"), "split 2, growx");
        view.add(generators(), "growx 0, wmin 0, wmax 150");
        view.add(slider, "wmin 0, gaptop 4");
        JPanel scale = Widgets.panel("insets 0, gap 0, fillx", "[left, sg][center, grow][right, sg]", "");
        List<JLabel> words = List.of(Widgets.small("Explore"), value, Widgets.small("Refine"));
        words.forEach(scale::add);
        view.add(scale, "wmin 0");
        view.add(plainSwitch(), "split 2, growx 0, gaptop 4");
        view.add(tuningSwitch(), "wmin 0");
        slider.addChangeListener(event -> moved());
        Widgets.onFocusLost(slider, bench::endGesture);
        bench.watch(this::position, slider::setValue);
        bench.watch(blender::generator, generator -> {
            slider.setEnabled(generator.hasFocus());
            words.forEach(word -> word.setEnabled(generator.hasFocus()));
            slider.setToolTipText(
                    generator.hasFocus()
                            ? "From 0%, bold ideas, to 100%, small steps. After a click, moving it offers new corners."
                            : generator + " has no such control");
        });
        showValue();
    }

    private int position() {
        return (int) Math.round(STEPS * blender.focus());
    }

    private void moved() {
        showValue();
        // A drag counts once it is let go, so that the corners do not flicker.
        if (slider.getValueIsAdjusting()) {
            bench.endGesture();
        } else if (slider.getValue() != position()) {
            blender.setFocus((double) slider.getValue() / STEPS);
        }
    }

    private void showValue() {
        value.setText(100 * slider.getValue() / STEPS + "%");
    }

    private JComponent generators() {
        JComboBox<GeneratorChoice> box =
                Widgets.named(new JComboBox<>(blender.generators().toArray(GeneratorChoice[]::new)), "Generator");
        bench.watch(blender::generator, generator -> {
            box.setSelectedItem(generator);
            box.setToolTipText(generator.description());
        });
        box.addActionListener(event -> blender.setGenerator(box.getItemAt(box.getSelectedIndex())));
        return box;
    }

    private JCheckBox plainSwitch() {
        JCheckBox box = Widgets.named(new JCheckBox("Plain mix"), "Plain mix");
        box.setToolTipText("Average the parameters as the paper does, without evening the steps or holding the level."
                + " This also switches the macros and the areas.");
        box.addActionListener(event -> bench.editing().setPlain(box.isSelected()));
        bench.watch(() -> bench.workspace().isPlain(), box::setSelected);
        return box;
    }

    private JCheckBox tuningSwitch() {
        JCheckBox box = Widgets.named(new JCheckBox("Keep in tune"), "Keep in tune");
        box.setToolTipText(
                "Take tunings from the heaviest corner. Untick to average them, for bells and sourer sounds.");
        box.addActionListener(event -> blender.setTuning(box.isSelected() ? Tuning.KEPT : Tuning.AVERAGED));
        bench.watch(() -> bench.workspace().tuning() == Tuning.KEPT, box::setSelected);
        bench.watch(
                () -> bench.workspace().isPlain()
                        && !bench.workspace().schema().tunings().isEmpty(),
                box::setVisible);
        return box;
    }

    JComponent view() {
        return view;
    }
}
