package presetatlas.ui.edit;

import java.awt.GridLayout;
import java.awt.Rectangle;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JRadioButtonMenuItem;
import presetatlas.preset.Parameter;
import presetatlas.ui.kit.PlainText;
import presetatlas.ui.kit.Readout;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.playback.MidiBindings;

/** The menus that a control opens. */
final class ControlMenus {
    /** More choices than this are typed, since their menu would not fit a screen. */
    static final int MAX_CHOICES = 100;

    private static final int CHOICES_PER_COLUMN = 20;

    private ControlMenus() {}

    static JPopupMenu actions(ControlView view) {
        ParameterControl control = view.control();
        Parameter parameter = control.parameter();
        JPopupMenu menu = new JPopupMenu();
        menu.add(item(new JMenuItem(), "Type a value…", () -> ValueEntry.open(view, null)));
        menu.add(jump(control, "Reset to default", parameter.defaultValue()));
        menu.add(jump(control, "Back to original", control.original()));
        menu.addSeparator();
        MidiBindings midi = control.context().playback().midiLearn();
        menu.add(
                control.learning()
                        ? item(new JMenuItem(), "Cancel MIDI learn", midi::cancel)
                        : item(new JMenuItem(), "MIDI learn", () -> midi.learn(control.target())));
        control.controller()
                .ifPresent(number -> menu.add(
                        item(new JMenuItem(), "Forget MIDI CC " + number, () -> midi.forget(control.target()))));
        return menu;
    }

    private static JMenuItem jump(ParameterControl control, String name, double value) {
        JMenuItem item = item(new JMenuItem(), name, () -> control.set(value));
        item.setText(name + " (" + Readout.of(control.parameter(), value) + ")");
        item.setEnabled(value != control.value());
        return item;
    }

    static JPopupMenu choices(ParameterControl control) {
        Parameter parameter = control.parameter();
        JPopupMenu menu = new JPopupMenu();
        for (double value : parameter.values()) {
            JMenuItem item = item(new JRadioButtonMenuItem(), Readout.of(parameter, value), () -> control.set(value));
            item.setSelected(value == control.value());
            menu.add(item);
        }
        menu.setLayout(new GridLayout(0, (parameter.values().size() - 1) / CHOICES_PER_COLUMN + 1));
        return menu;
    }

    static void showBelow(JPopupMenu menu, ControlView view) {
        Rectangle area = view.valueArea();
        menu.show(view, area.x, area.y + area.height);
    }

    private static JMenuItem item(JMenuItem item, String text, Runnable action) {
        Widgets.named(PlainText.of(item), text).setText(text);
        item.addActionListener(event -> action.run());
        return item;
    }
}
