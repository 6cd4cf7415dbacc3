package presetatlas.ui.play;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JRadioButtonMenuItem;
import presetatlas.link.AudioDevices;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.PlainText;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.playback.MidiKeyboard;
import presetatlas.workbench.playback.SynthOutput;

/** The submenus of audio and MIDI devices. Each looks for devices when it opens, and fills as they are found. */
final class DeviceMenus {
    private record Entry(String name, String text, boolean chosen) {}

    private DeviceMenus() {}

    static JMenu audio(Context context) {
        SynthOutput output = context.playback().output();
        return menu(
                context, "Audio output", () -> entries(output.devices()), output::findDevices, output::chooseDevice);
    }

    static JMenu midi(Context context) {
        MidiKeyboard input = context.playback().midiInput();
        return menu(context, "MIDI input", () -> entries(input), input::find, input::choose);
    }

    private static List<Entry> entries(AudioDevices devices) {
        List<Entry> entries = new ArrayList<>();
        entries.add(new Entry(
                AudioDevices.DEFAULT, "System default", devices.playing().equals(Optional.of(AudioDevices.DEFAULT))));
        devices.names()
                .forEach(name ->
                        entries.add(new Entry(name, name, devices.playing().equals(Optional.of(name)))));
        return entries;
    }

    private static List<Entry> entries(MidiKeyboard input) {
        String chosen = input.chosen();
        List<Entry> entries = new ArrayList<>();
        entries.add(new Entry(
                MidiKeyboard.NONE,
                input.names().isEmpty() ? "None (no input found)" : "None",
                chosen.equals(MidiKeyboard.NONE)));
        input.names().stream()
                .filter(name -> !name.equals(chosen))
                .forEach(name -> entries.add(new Entry(name, name, false)));
        if (!chosen.equals(MidiKeyboard.NONE)) {
            int place = input.names().contains(chosen) ? input.names().indexOf(chosen) + 1 : entries.size();
            entries.add(place, new Entry(chosen, chosen + (input.isConnected() ? "" : " (not connected)"), true));
        }
        return entries;
    }

    private static JMenu menu(
            Context context, String title, Supplier<List<Entry>> entries, Runnable find, Consumer<String> choose) {
        JMenu menu = Widgets.named(new JMenu(title), title);
        menu.addItemListener(event -> {
            if (menu.isSelected()) {
                find.run();
            }
        });
        context.bench().watch(entries, shown -> {
            menu.removeAll();
            for (Entry entry : shown) {
                JMenuItem item = Widgets.named(PlainText.of(new JRadioButtonMenuItem()), entry.text());
                item.setText(entry.text());
                item.setSelected(entry.chosen());
                item.addActionListener(event -> {
                    // The mark shows what is in use, so it waits for the outcome.
                    item.setSelected(entry.chosen());
                    choose.accept(entry.name());
                });
                menu.add(item);
            }
            if (menu.isPopupMenuVisible()) {
                menu.getPopupMenu().pack();
            }
        });
        return menu;
    }
}
