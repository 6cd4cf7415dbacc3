package presetatlas.ui.play;

import java.util.List;
import javax.swing.ButtonGroup;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JRadioButtonMenuItem;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.PlainText;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.playback.ControllerMode;
import presetatlas.workbench.playback.MidiBindings;

/** The submenu of learnt controllers, in which each one's kind is shown and chosen. */
final class ControllerMenu {
    private static final String TITLE = "MIDI controllers";

    private record LearntItem(int controller, MidiBindings.Target target, ControllerMode mode) {}

    private ControllerMenu() {}

    static JMenu of(Context context) {
        MidiBindings midi = context.playback().midiLearn();
        JMenu menu = Widgets.named(new JMenu(TITLE), TITLE);
        context.bench().watch(() -> items(midi), shown -> {
            menu.removeAll();
            shown.forEach(item -> menu.add(modes(midi, item)));
            menu.setEnabled(!shown.isEmpty());
        });
        return menu;
    }

    private static List<LearntItem> items(MidiBindings midi) {
        return midi.bindings().entrySet().stream()
                .map(binding -> new LearntItem(binding.getKey(), binding.getValue(), midi.modeOf(binding.getKey())))
                .toList();
    }

    private static JMenu modes(MidiBindings midi, LearntItem learnt) {
        JMenu menu = Widgets.named(PlainText.of(new JMenu()), "Controller " + learnt.controller());
        menu.setText(learnt.controller() + ": " + learnt.target());
        ButtonGroup group = new ButtonGroup();
        for (ControllerMode mode : ControllerMode.values()) {
            JMenuItem item = Widgets.named(new JRadioButtonMenuItem(mode.label(), mode == learnt.mode()), mode.label());
            item.addActionListener(event -> midi.setMode(learnt.controller(), mode));
            group.add(item);
            menu.add(item);
        }
        JMenuItem forget = Widgets.named(new JMenuItem("Forget"), "Forget controller " + learnt.controller());
        forget.addActionListener(event -> midi.forget(learnt.target()));
        menu.addSeparator();
        menu.add(forget);
        return menu;
    }
}
