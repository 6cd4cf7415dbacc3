package presetatlas.ui.play;

import java.awt.Component;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import presetatlas.space.Macros;
import presetatlas.timbre.Quality;
import presetatlas.ui.kit.Command;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.FileDialogs;
import presetatlas.ui.kit.MenuBar;
import presetatlas.ui.kit.MenuBar.Menu;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.playback.AuditionStyle;
import presetatlas.workbench.playback.MidiBindings;
import presetatlas.workbench.playback.MidiKeyboard;
import presetatlas.workbench.playback.PresetPlayer;
import presetatlas.workbench.playback.SynthOutput;

/** The Play menu. */
final class PlayMenu {
    private static final int VOLUME_STEP = 3;

    private final Context context;
    private final PresetPlayer player;
    private final MenuBar menus;

    private PlayMenu(Context context) {
        this.context = context;
        player = context.playback();
        menus = context.menus();
    }

    static void fill(Context context, ComputerKeyboard computer, Component parent) {
        PlayMenu menu = new PlayMenu(context);
        menu.addAudition();
        menu.addKeys(computer);
        menu.addDevices();
        menu.menus.add(
                Menu.PLAY,
                50,
                Command.of("Export sound as WAV…", () -> export(context, parent))
                        .key("menu alt W")
                        .enabledWhen(menu.player::canExport));
    }

    static void export(Context context, Component parent) {
        String name = context.bench().workspace().current().name();
        FileDialogs.save(
                parent, "Export sound", name + ".wav", context.storage().guarded(context.playback()::export));
    }

    static String text(AuditionStyle.Trigger trigger) {
        return switch (trigger) {
            case HOVER -> "On hover";
            case CLICK -> "On click";
            case OFF -> "Off";
        };
    }

    static String text(AuditionStyle.Pattern pattern) {
        return switch (pattern) {
            case NOTE -> "Note";
            case CHORD -> "Chord";
            case PHRASE -> "Phrase";
        };
    }

    private void addAudition() {
        AuditionStyle style = player.auditionStyle();
        menus.add(
                Menu.PLAY,
                10,
                Command.of("Play the sound", player::play).key("menu P"),
                Command.of("Silence everything", player::panic)
                        .text(() -> "Panic")
                        .key("menu PERIOD"));
        menus.add(
                Menu.PLAY,
                20,
                choice(
                        "Audition",
                        List.of(AuditionStyle.Trigger.values()),
                        PlayMenu::text,
                        style::trigger,
                        style::setTrigger));
        menus.add(
                Menu.PLAY,
                20,
                choice(
                        "Audition with",
                        List.of(AuditionStyle.Pattern.values()),
                        PlayMenu::text,
                        style::pattern,
                        style::setPattern));
        menus.add(
                Menu.PLAY,
                20,
                choice(
                        "Audition at",
                        List.of(24, 36, 48, 60, 72, 84, 96),
                        Pitches::name,
                        style::pitch,
                        style::setPitch));
    }

    private void addKeys(ComputerKeyboard computer) {
        SynthOutput output = player.output();
        menus.add(
                Menu.PLAY,
                30,
                Command.of("Octave down (Z)", () -> computer.shiftOctave(-1)),
                Command.of("Octave up (X)", () -> computer.shiftOctave(1)),
                Command.of("Lower velocity (C)", () -> computer.shiftVelocity(-1)),
                Command.of("Higher velocity (V)", () -> computer.shiftVelocity(1)),
                Command.of("Volume down", () -> output.setVolume(output.volume() - VOLUME_STEP))
                        .key("menu F11"),
                Command.of("Volume up", () -> output.setVolume(output.volume() + VOLUME_STEP))
                        .key("menu F12"));
    }

    private void addDevices() {
        MidiKeyboard input = player.midiInput();
        MidiBindings learn = player.midiLearn();
        menus.add(Menu.PLAY, 40, DeviceMenus.audio(context));
        menus.add(Menu.PLAY, 40, DeviceMenus.midi(context));
        menus.add(Menu.PLAY, 40, learnMacro(learn));
        menus.add(Menu.PLAY, 40, ControllerMenu.of(context));
        menus.add(
                Menu.PLAY,
                40,
                choice(
                        "Bend range",
                        List.of(1, 2, 7, 12, 24),
                        range -> "±" + range + (range == 1 ? " semitone" : " semitones"),
                        input::bendRange,
                        input::setBendRange));
        menus.add(
                Menu.PLAY,
                40,
                Command.of("Stop MIDI learn", learn::cancel)
                        .enabledWhen(() -> learn.learning().isPresent()),
                Command.of("Forget all MIDI controllers", learn::forgetAll)
                        .enabledWhen(() -> !learn.bindings().isEmpty()));
    }

    private JMenu learnMacro(MidiBindings learn) {
        JMenu menu = Widgets.named(new JMenu("MIDI learn for a macro"), "MIDI learn for a macro");
        for (Quality quality : Quality.values()) {
            menu.add(learnItem(learn, MidiBindings.Target.quality(quality), quality.label()));
        }
        menu.addSeparator();
        for (int macro = 0; macro < Macros.MOST; macro++) {
            menu.add(learnItem(learn, MidiBindings.Target.macro(macro), "Macro " + (macro + 1)));
        }
        return menu;
    }

    private JMenuItem learnItem(MidiBindings learn, MidiBindings.Target target, String name) {
        return Command.of("Learn " + target, () -> learn.learn(target))
                .text(() -> learn.controllerOf(target).stream()
                        .mapToObj(number -> name + " (controller " + number + ")")
                        .findFirst()
                        .orElse(name))
                .toItem(context.bench());
    }

    private <T> JMenu choice(
            String title, List<T> options, Function<T, String> text, Supplier<T> chosen, Consumer<T> choose) {
        JMenu menu = Widgets.named(new JMenu(title), title + " menu");
        for (T option : options) {
            menu.add(Command.of(text.apply(option), () -> choose.accept(option))
                    .tickedWhen(() -> option.equals(chosen.get()))
                    .toItem(context.bench()));
        }
        return menu;
    }
}
