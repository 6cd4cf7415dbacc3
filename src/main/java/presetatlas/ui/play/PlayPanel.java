package presetatlas.ui.play;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JSlider;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import presetatlas.synth.LiveSynth;
import presetatlas.ui.connect.Connecting;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.playback.AuditionStyle;
import presetatlas.workbench.playback.SynthOutput;

/** The strip below every screen: the audition on the left, the keyboard, and the output on the right. */
public final class PlayPanel {
    private static final String BLOCK = "insets 0, gap 6 8, aligny center";

    private final Context context;
    private final Workbench bench;
    private final ComputerKeyboard computer;

    private PlayPanel(Context context) {
        this.context = context;
        bench = context.bench();
        computer = new ComputerKeyboard(context);
    }

    /** Also fills the Play menu. */
    public static JComponent of(Context context) {
        PlayPanel parts = new PlayPanel(context);
        JPanel view =
                Widgets.panel("insets 8 12 0 12, gap 12, hidemode 3", "[pref!][0:0, grow, fill][pref!]", "[72!, fill]");
        Connecting connecting = Connecting.of(context);
        view.add(connecting.strip(), "dock north, gap 12 12 8 0");
        view.add(parts.playing());
        view.add(new KeyboardView(context, parts.computer));
        view.add(parts.output(connecting));
        PlayMenu.fill(context, parts.computer, view);
        return view;
    }

    private JPanel playing() {
        AuditionStyle style = context.playback().auditionStyle();
        JPanel block = Widgets.panel(BLOCK, "[][fill][fill][fill]", "");
        block.add(Widgets.muted("Audition"));
        block.add(choice(
                "When to audition",
                List.of(AuditionStyle.Trigger.values()),
                PlayMenu::text,
                style::trigger,
                style::setTrigger));
        block.add(choice(
                "What to audition with",
                List.of(AuditionStyle.Pattern.values()),
                PlayMenu::text,
                style::pattern,
                style::setPattern));
        List<Integer> pitches = IntStream.rangeClosed(AuditionStyle.MIN_PITCH, AuditionStyle.MAX_PITCH)
                .boxed()
                .toList();
        block.add(choice("Audition pitch", pitches, Pitches::name, style::pitch, style::setPitch), "wrap");
        block.add(Widgets.muted("Octave"));
        block.add(stepper("Octave", "C0 to C7", "ZX", () -> Pitches.name(computer.base()), computer::shiftOctave));
        block.add(Widgets.muted("Velocity"), "span 2, split 2, gapleft push, growx 0");
        block.add(
                stepper(
                        "Velocity",
                        "20 to 127",
                        "CV",
                        () -> Integer.toString(computer.velocity()),
                        computer::shiftVelocity),
                "growx 0");
        return block;
    }

    private <T> JComponent choice(
            String name, List<T> options, Function<T, String> text, Supplier<T> chosen, Consumer<T> choose) {
        JComboBox<String> box =
                Widgets.named(new JComboBox<>(options.stream().map(text).toArray(String[]::new)), name);
        box.setToolTipText(name);
        bench.watch(chosen, option -> box.setSelectedIndex(options.indexOf(option)));
        box.addActionListener(event -> choose.accept(options.get(box.getSelectedIndex())));
        return box;
    }

    private JComponent stepper(
            String name, String limits, String keys, Supplier<String> value, Consumer<Integer> shift) {
        JLabel shown = Widgets.named(new JLabel("", SwingConstants.CENTER), name);
        shown.setToolTipText(name + " of the letter keys, " + limits);
        bench.watch(value, shown::setText);
        JPanel row = Widgets.panel("insets 0, gap 0", "[24!, fill][32:32, grow, fill][24!, fill]", "");
        row.add(step("−", name + " down", keys.charAt(0), () -> shift.accept(-1)));
        row.add(shown);
        row.add(step("+", name + " up", keys.charAt(1), () -> shift.accept(1)));
        return row;
    }

    private static JButton step(String sign, String name, char key, Runnable action) {
        JButton button = Widgets.named(Widgets.button(sign, name + " (" + key + ")", action), name);
        return Widgets.styled(button, "margin: 2,2,2,2; minimumWidth: 0");
    }

    private JPanel output(Connecting connecting) {
        SynthOutput output = context.playback().output();
        JSlider volume = Widgets.named(new JSlider(LiveSynth.MUTE_DECIBELS, LiveSynth.LOUDEST_DECIBELS), "Volume");
        volume.setToolTipText("From off to " + decibels(LiveSynth.LOUDEST_DECIBELS) + "; the default is "
                + decibels(SynthOutput.DEFAULT_VOLUME));
        JLabel level = new JLabel("", SwingConstants.RIGHT);
        bench.watch(output::volume, now -> {
            volume.setValue(now);
            level.setText(decibels(now));
        });
        volume.addChangeListener(event -> output.setVolume(volume.getValue()));

        JPanel block = Widgets.panel(BLOCK, "[fill, sg][fill, sg][fill, sg]", "");
        block.add(Widgets.muted("Volume"), "span 3, split 3, growx 0");
        block.add(volume, "w 60:60, growx");
        block.add(level, "w 46!, wrap");
        block.add(devices(connecting));
        JButton export = Widgets.button(
                "WAV…", "Export the current sound as it is auditioned", () -> PlayMenu.export(context, block));
        bench.watch(context.playback()::canExport, export::setEnabled);
        block.add(Widgets.named(export, "Export WAV"));
        block.add(Widgets.button("Panic", "Silence everything", context.playback()::panic));
        return block;
    }

    private JButton devices(Connecting connecting) {
        JPopupMenu menu = new JPopupMenu();
        menu.add(DeviceMenus.audio(context));
        menu.add(DeviceMenus.midi(context));
        menu.add(connecting.command().toItem(bench));
        JButton button = Widgets.named(new JButton("Devices"), "Devices");
        button.setToolTipText("Choose the audio output, MIDI input and synth");
        button.addActionListener(event -> {
            // A popup is in no window while the theme changes.
            SwingUtilities.updateComponentTreeUI(menu);
            menu.show(button, 0, -menu.getPreferredSize().height);
        });
        return button;
    }

    private static String decibels(int volume) {
        return volume <= LiveSynth.MUTE_DECIBELS
                ? "Off"
                : (volume > 0 ? "+" : volume < 0 ? "−" : "") + Math.abs(volume) + " dB";
    }
}
