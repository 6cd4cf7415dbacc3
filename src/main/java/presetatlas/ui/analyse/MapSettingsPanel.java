package presetatlas.ui.analyse;

import java.util.List;
import java.util.Locale;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import presetatlas.space.Alignment;
import presetatlas.space.LayoutKind;
import presetatlas.space.Pca;
import presetatlas.space.Projection;
import presetatlas.space.Scaling;
import presetatlas.timbre.Descriptor;
import presetatlas.ui.kit.Choice;
import presetatlas.ui.kit.Widgets;
import presetatlas.ui.map.LayoutChooser;
import presetatlas.workbench.MapSettings;
import presetatlas.workbench.Mapping;
import presetatlas.workbench.Workbench;

/** The map's settings, with a sentence on what the present ones mean. */
final class MapSettingsPanel {
    private static final List<Scaling> SCALINGS = List.of(Scaling.WEIGHTED, Scaling.RANGE, Scaling.ZSCORE, Scaling.RAW);
    private static final List<Alignment> ALIGNMENTS = List.of(Alignment.NONE, Alignment.LEVEL, Alignment.SEARCH);
    private static final List<Descriptor> QUALITIES = List.of(Descriptor.values());

    private final Workbench bench;
    private final Mapping mapping;
    private final Choice across;
    private final Choice up;
    private final Choice scaling;
    private final Choice alignment;
    private final JCheckBox equalise = Widgets.named(new JCheckBox("Equalise"), "Equalise");
    private final JCheckBox steady = Widgets.named(new JCheckBox("Steady"), "Steady");
    private final JTextArea meaning = WrappingLabel.area("What the map shows");
    private final JPanel view = Widgets.panel("insets 0, gap 8 6, wrap 2", "[][0:0, grow, fill]", "");

    MapSettingsPanel(Workbench bench) {
        this.bench = bench;
        mapping = Mapping.of(bench);
        across = new Choice("Across", "What the map's x axis shows", this::putAcross);
        up = new Choice("Up", "What the map's y axis shows", this::putUp);
        scaling = new Choice(
                "Scaling", "How parameters in different units are compared", i -> mapping.scale(SCALINGS.get(i)));
        alignment = new Choice("Alignment", "", i -> mapping.align(ALIGNMENTS.get(i)));
        equalise.setToolTipText("Give crowded stretches of each axis more room");
        equalise.addActionListener(event -> mapping.equalise(equalise.isSelected()));
        steady.setToolTipText("Turn a PCA map to lie as it did before presets were added or removed");
        steady.addActionListener(event -> mapping.steady(steady.isSelected()));
        view.add(LayoutChooser.layouts(bench, "Layout").box(), "span, growx, wmin 0");
        for (Choice choice : List.of(across, up, scaling, alignment)) {
            JLabel label = Widgets.muted(choice.box().getName());
            label.setLabelFor(choice.box());
            view.add(label);
            view.add(choice.box(), "wmin 0");
        }
        view.add(equalise, "span, split 2");
        view.add(steady);
        view.add(meaning, "span, growx, wmin 0, gaptop 4");
        bench.watch(
                () -> List.of(bench.workspace().mapSettings(), bench.analysis(), mapping.pending()), ignored -> show());
    }

    JComponent view() {
        return view;
    }

    private boolean isNamed() {
        return bench.workspace().mapSettings().layout() == LayoutKind.AXES;
    }

    private void putAcross(int index) {
        if (isNamed()) {
            mapping.putAcross(QUALITIES.get(index));
        } else {
            mapping.putAcross(index);
        }
    }

    private void putUp(int index) {
        if (isNamed()) {
            mapping.putUp(QUALITIES.get(index));
        } else {
            mapping.putUp(index);
        }
    }

    private void show() {
        MapSettings settings = bench.workspace().mapSettings();
        Pca pca = bench.analysis().map().projection().pca();
        int chosen = Math.max(settings.across(), settings.up()) + 1;
        List<String> axes = Choice.components(Math.max(chosen, Math.min(Projection.AXES, pca.components())));
        List<String> qualities = QUALITIES.stream().map(Descriptor::label).toList();
        across.show(
                isNamed() ? qualities : axes,
                isNamed() ? QUALITIES.indexOf(settings.soundAcross()) : settings.across());
        up.show(isNamed() ? qualities : axes, isNamed() ? QUALITIES.indexOf(settings.soundUp()) : settings.up());
        across.box().setEnabled(settings.layout() != LayoutKind.NEIGHBOURS);
        up.box().setEnabled(settings.layout() != LayoutKind.NEIGHBOURS);
        steady.setEnabled(settings.layout() == LayoutKind.PCA);
        steady.setSelected(settings.isSteady());
        scaling.show(List.of("Weighted", "Range", "Z-score", "Raw"), SCALINGS.indexOf(settings.scaling()));
        alignment.show(
                List.of("Off", "By level", "By search"),
                ALIGNMENTS.indexOf(mapping.pending().orElse(settings.alignment())));
        boolean possible = pca.schema().interchangeable().isPresent();
        alignment.box().setEnabled(possible);
        alignment
                .box()
                .setToolTipText(
                        possible
                                ? "Renumber identical parts, such as operators, so that presets match. No file is changed."
                                : "This synth has no interchangeable parts to align");
        equalise.setSelected(settings.isEqualised());
        meaning.setText(
                meaning(bench.analysis().settings(), bench.analysis().map().projection()));
    }

    private static String meaning(MapSettings settings, Projection fit) {
        if (settings.isBySound()) {
            return "Placed by sound. Colours, macros and all figures but Trust are of the parameters.";
        }
        long turn = Math.round(fit.turn());
        String axes = String.format(Locale.ROOT, "These axes hold %.0f%% of the variance", 100 * fit.varianceShown())
                + (turn == 0 ? ". " : ", turned " + turn + "° from the components to keep steady. ");
        return (settings.layout() == LayoutKind.PCA ? axes : "Only nearness means anything here. ")
                + switch (settings.scaling()) {
                    case WEIGHTED -> "Parameters count by their weights.";
                    case RANGE -> "Every parameter's range counts alike.";
                    case ZSCORE -> "Every parameter's spread counts alike.";
                    case RAW -> "Parameters with large numbers dominate.";
                }
                + (settings.alignment() == Alignment.NONE ? "" : " Parts are renumbered to match.");
    }
}
