package presetatlas.ui.connect;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.jspecify.annotations.Nullable;
import presetatlas.format.Builtins;
import presetatlas.format.Failures;
import presetatlas.host.PluginInfo;
import presetatlas.link.Addresses;
import presetatlas.link.MidiOutputs;
import presetatlas.link.Target;
import presetatlas.link.profile.Profile;
import presetatlas.link.profile.ShippedProfiles;
import presetatlas.ui.kit.FileDialogs;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.Workbench;

/** The fields that describe a synth to connect. Only those that apply to it are shown. */
final class TargetForm {
    private static final String SEPARATE_PORT = "9000";
    private static final String ROW = "insets 0, gap 8";

    private record TargetItem(
            Target.Kind kind,
            String source,
            String text,
            @Nullable PluginInfo plugin) {
        static final TargetItem BUNDLED = new TargetItem(Target.Kind.BUNDLED, "", "The bundled synth", null);
        static final TargetItem SEPARATE =
                new TargetItem(Target.Kind.SEPARATE, "", "A separate atlas synth (OSC)", null);

        static TargetItem of(PluginInfo plugin) {
            // It begins with our own words, so a plug-in's name is never taken for HTML.
            return new TargetItem(
                    Target.Kind.BUNDLED, "", "Plug-in: " + plugin.name() + " (" + plugin.format() + ")", plugin);
        }

        static TargetItem profile(String source) {
            String name = ShippedProfiles.label(source).orElse("Profile " + source.replaceFirst(".*[/\\\\]", ""));
            return new TargetItem(Target.Kind.PROFILE, source, name, null);
        }

        @Override
        public String toString() {
            return text;
        }
    }

    private record LoadedProfile(@Nullable Profile profile, List<String> outputs, String about) {}

    private final Workbench bench;
    private final JPanel view = Widgets.panel("insets 0, gap 8, wrap, hidemode 3", "[0:0, grow, fill]", "[]0[]8[]");
    private final DefaultComboBoxModel<TargetItem> choices = new DefaultComboBoxModel<>();
    private final JTextField host = Widgets.named(new JTextField(Addresses.LOOPBACK), "Host");
    private final JTextField port = Widgets.named(new JTextField(), "Port");
    private final JComboBox<String> output = Widgets.named(new JComboBox<>(), "MIDI output");
    private final JComboBox<Integer> channel = Widgets.named(
            new JComboBox<>(IntStream.rangeClosed(1, 16).boxed().toArray(Integer[]::new)), "MIDI channel");
    private final JPanel network = Widgets.panel(ROW, "[48!][grow, fill][][80!, fill]", "");
    private final JPanel midi = Widgets.panel(ROW, "[48!][0:0, grow, fill][][][64!, fill]", "");
    private final JTextArea about = paragraph("About this synth", 3);
    private Target known = Target.BUNDLED;
    private boolean listing;

    TargetForm(Workbench bench) {
        this.bench = bench;
        choices.addElement(TargetItem.BUNDLED);
        choices.addElement(TargetItem.SEPARATE);
        Profile.shipped().forEach(source -> choices.addElement(TargetItem.profile(source)));
        JComboBox<TargetItem> synth = Widgets.named(new JComboBox<>(choices), "Synth");
        synth.addActionListener(event -> {
            if (!listing) {
                describe();
            }
        });
        JPanel top = Widgets.panel(ROW, "[48!][0:0, grow, fill][]", "");
        top.add(Widgets.muted("Synth"));
        top.add(synth);
        top.add(Widgets.button("Profile file…", "Use a profile of your own", this::browse));
        host.setToolTipText("Nothing leaves this computer unless you type another host here");
        port.setToolTipText("A UDP port, from 1 to 65535");
        addAll(network, Widgets.muted("Host"), host, Widgets.muted("Port"), port);
        addAll(
                midi,
                Widgets.muted("Output"),
                output,
                Widgets.button("Refresh", "Look for MIDI outputs again", this::describe),
                Widgets.muted("Channel"),
                channel);
        view.add(top);
        view.add(network, "cell 0 1, gaptop 8");
        view.add(midi, "cell 0 1, gaptop 8");
        view.add(Widgets.styled(about, "foreground: $Atlas.muted; margin: 0,0,0,0"), "cell 0 2, h 54!, gapleft 56");
    }

    private static void addAll(JPanel row, JComponent... parts) {
        for (JComponent part : parts) {
            row.add(part);
        }
    }

    /** Plain text that wraps. */
    static JTextArea paragraph(String name, int rows) {
        JTextArea area = Widgets.named(new JTextArea(rows, 1), name);
        area.setEditable(false);
        area.setOpaque(false);
        area.setFocusable(false);
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        return area;
    }

    JComponent view() {
        return view;
    }

    /** Shows a target or, in place of a bundled synth that cannot play, the profile shipped for this library. */
    void show(Target target, boolean silent) {
        known = target;
        listPlugins();
        String shipped = Builtins.PREFIX + bench.workspace().current().schema().id();
        if (target.kind() == Target.Kind.PROFILE) {
            select(target.source());
        } else if (silent && Profile.shipped().contains(shipped)) {
            select(shipped);
        } else {
            choices.setSelectedItem(target.kind() == Target.Kind.BUNDLED ? own() : TargetItem.SEPARATE);
        }
        describe();
    }

    private TargetItem own() {
        return bench.pairing().map(pairing -> TargetItem.of(pairing.plugin())).orElse(TargetItem.BUNDLED);
    }

    /** Puts the plug-ins that can play this library at the top, in place of a bundled synth that cannot. */
    void listPlugins() {
        List<TargetItem> top = new ArrayList<>();
        if (bench.capabilities().canPlayLive() || bench.pairing().isEmpty()) {
            top.add(TargetItem.BUNDLED);
        }
        bench.plugins().choices().forEach(plugin -> top.add(TargetItem.of(plugin)));
        TargetItem before = chosen();
        listing = true;
        while (choices.getElementAt(0).kind() == Target.Kind.BUNDLED) {
            choices.removeElementAt(0);
        }
        choices.addAll(0, top);
        choices.setSelectedItem(choices.getIndexOf(before) < 0 ? own() : before);
        listing = false;
        if (!chosen().equals(before)) {
            describe();
        }
    }

    /** The plug-in that is chosen, if one is. */
    @Nullable
    PluginInfo plugin() {
        return chosen().plugin();
    }

    private void browse() {
        FileDialogs.open(view, "Open a profile", files -> {
            select(files.get(0).toAbsolutePath().toString());
            describe();
        });
    }

    private void select(String source) {
        TargetItem choice = TargetItem.profile(source);
        if (choices.getIndexOf(choice) < 0) {
            choices.addElement(choice);
        }
        choices.setSelectedItem(choice);
    }

    private TargetItem chosen() {
        return (TargetItem) Objects.requireNonNull(choices.getSelectedItem());
    }

    private void describe() {
        TargetItem choice = chosen();
        network.setVisible(choice.kind() == Target.Kind.SEPARATE);
        midi.setVisible(false);
        if (choice.kind() == Target.Kind.PROFILE) {
            bench.jobs().run("Reading the profile", progress -> read(choice.source()), found -> {
                if (choice.equals(chosen())) {
                    fill(found);
                }
            });
        } else if (choice.kind() == Target.Kind.SEPARATE) {
            fillAddress(SEPARATE_PORT);
            about.setText("Start it in a terminal with: atlas synth --port " + port.getText());
        } else if (choice.plugin() != null) {
            PluginInfo plugin = choice.plugin();
            about.setText((plugin.vendor().isBlank() ? "In " : "By " + plugin.vendor() + ", in ") + plugin.path());
        } else if (bench.capabilities().canPlayLive()) {
            about.setText("It runs inside this program and needs no setting up.");
        } else {
            about.setText("It has no engine for this library.");
        }
    }

    private static LoadedProfile read(String source) {
        try {
            Profile profile = Profile.load(source);
            return new LoadedProfile(profile, profile.isMidi() ? MidiOutputs.names() : List.of(), profile.about());
        } catch (IOException e) {
            return new LoadedProfile(null, List.of(), Failures.describe(e));
        }
    }

    private void fill(LoadedProfile found) {
        about.setText(found.about());
        Profile profile = found.profile();
        if (profile == null) {
            return;
        }
        network.setVisible(!profile.isMidi());
        midi.setVisible(profile.isMidi());
        fillAddress(profile.port().isPresent() ? Integer.toString(profile.port().getAsInt()) : "");
        output.setEnabled(!found.outputs().isEmpty());
        List<String> names = output.isEnabled() ? found.outputs() : List.of("No MIDI output found");
        output.setModel(new DefaultComboBoxModel<>(names.toArray(String[]::new)));
        output.setSelectedItem(known.place());
        channel.setSelectedItem(isKnown() && known.channel() > 0 ? known.channel() : profile.channel());
    }

    private boolean isKnown() {
        return known.kind() == chosen().kind() && known.source().equals(chosen().source());
    }

    /** A host that was typed for one synth is not carried over to another. */
    private void fillAddress(String usualPort) {
        String place = isKnown() && !known.place().isEmpty() ? known.place() : usualPort;
        int colon = place.lastIndexOf(':');
        host.setText(colon > 0 ? place.substring(0, colon) : Addresses.LOOPBACK);
        port.setText(place.substring(colon + 1));
    }

    /** What the fields describe. */
    Target target() {
        String name = host.getText().strip();
        String address = (name.isEmpty()
                        ? Addresses.LOOPBACK
                        : name.contains(":") && !name.startsWith("[") ? "[" + name + "]" : name)
                + ":" + port.getText().strip();
        String source = chosen().source();
        known = switch (chosen().kind()) {
            case BUNDLED -> Target.BUNDLED;
            case SEPARATE -> Target.separate(address);
            case PROFILE ->
                midi.isVisible()
                        ? Target.profile(
                                source, String.valueOf(output.getSelectedItem()), channel.getSelectedIndex() + 1)
                        : Target.profile(source, network.isVisible() ? address : "", 0);
        };
        return known;
    }
}
