package presetatlas.ui.edit;

import java.awt.GridLayout;
import java.awt.Rectangle;
import java.util.List;
import javax.swing.JMenu;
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
    /** More choices than this are typed, since even their sub-menus would not fit a screen. */
    static final int MAX_CHOICES = 750;

    private static final int MAX_CHOICES_AT_ONCE = 100;
    private static final int CHOICES_PER_SUBMENU = 25;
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
        List<JMenuItem> items =
                parameter.values().stream().map(value -> choice(control, value)).toList();
        if (items.size() <= MAX_CHOICES_AT_ONCE) {
            items.forEach(menu::add);
            menu.setLayout(new GridLayout(0, (items.size() - 1) / CHOICES_PER_COLUMN + 1));
            return menu;
        }
        for (int first = 0; first < items.size(); first += CHOICES_PER_SUBMENU) {
            List<JMenuItem> run = items.subList(first, Math.min(items.size(), first + CHOICES_PER_SUBMENU));
            JMenu submenu = PlainText.of(new JMenu());
            submenu.setText(
                    run.get(0).getText() + " … " + run.get(run.size() - 1).getText());
            run.forEach(submenu::add);
            menu.add(submenu);
        }
        return menu;
    }

    private static JMenuItem choice(ParameterControl control, double value) {
        JMenuItem item =
                item(new JRadioButtonMenuItem(), Readout.of(control.parameter(), value), () -> control.set(value));
        item.setSelected(value == control.value());
        return item;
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
