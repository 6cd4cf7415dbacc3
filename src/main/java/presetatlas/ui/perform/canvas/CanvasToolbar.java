package presetatlas.ui.perform.canvas;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;
import presetatlas.perform.canvas.Meter;
import presetatlas.perform.canvas.Scale;
import presetatlas.ui.kit.Choice;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.perform.PolygonPlayer;

/** The rows of controls about the canvas. Each hands the focus back to it, since keys act there. */
final class CanvasToolbar {
    private static final List<Scale> SCALES = List.of(Scale.values());
    private static final List<String> GRIDS = List.of("Free time", "1 beat", "1/2 beat", "1/3 beat", "1/4 beat");

    private final Workbench bench;
    private final PolygonPlayer canvas;
    private final Runnable refocus;

    /** Whether the spinners are being set from the score, which is no change of the user's. */
    private boolean showing;

    CanvasToolbar(Workbench bench, PolygonPlayer canvas, Runnable refocus) {
        this.bench = bench;
        this.canvas = canvas;
        this.refocus = refocus;
    }

    /** The loop and what oscillators snap to. */
    JPanel loop() {
        JButton play = button("Play", "Start or stop the loop (Space)", canvas::togglePlaying);
        bench.watch(canvas::isPlaying, playing -> play.setText(playing ? "Stop" : "Play"));
        JSpinner tempo = spinner(
                "Tempo",
                Meter.SLOWEST,
                Meter.FASTEST,
                value -> canvas.setMeter(new Meter(value, meter().beats(), meter().steps())));
        JSpinner beats = spinner(
                "Beats in the loop",
                1,
                Meter.MOST_BEATS,
                value -> canvas.setMeter(new Meter(meter().tempo(), value, meter().steps())));
        Choice grid = new Choice(
                "Time snap",
                "The grid to which onsets and lengths snap",
                steps -> canvas.setMeter(new Meter(meter().tempo(), meter().beats(), steps)));
        bench.watch(this::meter, meter -> {
            showing = true;
            tempo.setValue((int) Math.round(meter.tempo()));
            beats.setValue(meter.beats());
            showing = false;
            grid.show(GRIDS, meter.steps());
        });
        JPanel row = Widgets.panel("insets 0, gap 4", "[]12[][]12[][]push[]8[]8[][]", "");
        row.add(play, "w 64!");
        row.add(tempo, "w 68!");
        row.add(Widgets.muted("bpm"));
        row.add(beats, "w 60!");
        row.add(Widgets.muted("beats"));
        row.add(Widgets.muted("Snap"));
        row.add(grid.box());
        addScale(row);
        return row;
    }

    private void addScale(JPanel row) {
        List<String> roots = IntStream.range(60, 72)
                .mapToObj(key -> TraitText.pitch(key).replace("4", ""))
                .toList();
        List<String> scales = SCALES.stream()
                .map(each -> each == Scale.FREE ? "Free pitch" : TraitText.capital(each.name()))
                .toList();
        Choice root = new Choice(
                "Scale root",
                "The scale's first note",
                key -> canvas.setScale(canvas.score().scale(), key));
        Choice scale = new Choice(
                "Pitch snap",
                "The scale to which pitches snap",
                index -> canvas.setScale(SCALES.get(index), canvas.score().root()));
        bench.watch(() -> canvas.score().root(), key -> root.show(roots, key));
        bench.watch(() -> canvas.score().scale(), now -> {
            scale.show(scales, SCALES.indexOf(now));
            root.box().setEnabled(now != Scale.FREE && now != Scale.CHROMATIC);
        });
        row.add(root.box(), "w 60!");
        row.add(scale.box());
    }

    /** The commands on oscillators. */
    JPanel commands() {
        JButton add = button("Add", "Add an oscillator, as a copy of the selected one (Enter)", canvas::add);
        JButton delete = button("Delete", "Delete the selected oscillator (Delete)", canvas::delete);
        JButton keep =
                button("Keep", "Put its sound on the map as a marker, while the polygon library is open", canvas::keep);
        JButton snap = button("Snap all", "Bring every oscillator to the grid and the scale", canvas::quantise);
        JButton clear = button("Clear", "Delete every oscillator", canvas::clear);
        JCheckBox sustain = Widgets.named(new JCheckBox("Sustain while editing"), "Sustain while editing");
        sustain.setToolTipText("An oscillator sounds for as long as you hold it");
        sustain.addActionListener(event -> canvas.sustain(sustain.isSelected()));
        bench.watch(canvas::sustains, sustain::setSelected);
        bench.watch(() -> canvas.selected().isPresent(), delete::setEnabled);
        bench.watch(() -> canvas.selected().isPresent() && canvas.sharesLibrary(), keep::setEnabled);
        bench.watch(() -> !canvas.score().oscillators().isEmpty(), any -> {
            snap.setEnabled(any);
            clear.setEnabled(any);
        });
        JPanel row = Widgets.panel("insets 0, gap 4", "[][][]12[][]push[]", "");
        Stream.of(add, delete, keep, snap, clear, sustain).forEach(row::add);
        return row;
    }

    private Meter meter() {
        return canvas.score().meter();
    }

    private JButton button(String text, String tip, Runnable action) {
        return Widgets.named(
                Widgets.button(text, tip, () -> {
                    refocus.run();
                    action.run();
                }),
                text + " polygons");
    }

    private JSpinner spinner(String name, int least, int most, IntConsumer chosen) {
        SpinnerNumberModel model = new SpinnerNumberModel(least, least, most, 1);
        JSpinner spinner = Widgets.named(new JSpinner(model), name);
        spinner.setToolTipText(name + ", " + least + " to " + most);
        spinner.addChangeListener(event -> {
            if (!showing) {
                chosen.accept(model.getNumber().intValue());
            }
        });
        return spinner;
    }
}
