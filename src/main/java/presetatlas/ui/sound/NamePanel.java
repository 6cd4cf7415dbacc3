package presetatlas.ui.sound;

import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import presetatlas.preset.Preset;
import presetatlas.ui.kit.Command;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.MenuBar.Menu;
import presetatlas.ui.kit.Swatch;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.Workbench;

/** Says which sound is current and where it came from, and saves it under a name. */
final class NamePanel {
    private final Context context;
    private final Workbench bench;
    private final JPanel view = Widgets.panel("insets 0, gapy 3, fillx", "[][0:0, grow, fill][]", "");
    private final JLabel swatch = new JLabel();
    private final JTextField name = Widgets.named(new JTextField(), "Name of the sound");
    private final JLabel origin = Widgets.small(" ");

    NamePanel(Context context) {
        this.context = context;
        bench = context.bench();
        JButton save = Widgets.primaryButton("Save", "Add this sound to the library under this name", this::save);
        name.addActionListener(event -> save());
        name.addFocusListener(new FocusAdapter() {
            @Override
            public void focusGained(FocusEvent event) {
                SwingUtilities.invokeLater(name::selectAll);
            }
        });
        name.registerKeyboardAction(
                event -> {
                    name.setText(bench.workspace().current().name());
                    name.transferFocus();
                },
                KeyStroke.getKeyStroke("ESCAPE"),
                JComponent.WHEN_FOCUSED);
        context.menus()
                .add(
                        Menu.SOUND,
                        0,
                        Command.of("Save sound", this::nameOrSave)
                                .text(() -> bench.capabilities().wording("Save sound", "Save preset"))
                                .key("menu S")
                                .enabledWhen(bench.curation()::canSave));
        view.add(swatch);
        view.add(name, "w 0:0");
        view.add(save, "wrap");
        view.add(origin, "span 3, growx, w 0:0");
        bench.watch(() -> bench.workspace().current().name(), text -> {
            name.setText(text);
            name.setCaretPosition(0);
        });
        bench.watch(() -> bench.curation().canSave(), unsaved -> {
            save.setEnabled(unsaved);
            name.setEditable(unsaved);
            name.setFocusable(unsaved);
        });
        bench.watch(() -> List.of(bench.workspace().current(), bench.analysis()), ignored -> {
            Preset current = bench.workspace().current();
            swatch.setIcon(new Swatch(bench.analysis().colour(current), 20));
            origin.setText(describe(current));
            origin.setToolTipText(origin.getText());
        });
    }

    private String describe(Preset current) {
        return bench.workspace()
                .markerOf(current)
                .map(marker -> (marker.isBlend() ? "Blend of " : "Edit of ")
                        + marker.parents().stream().map(Preset::name).distinct().collect(Collectors.joining(", ")))
                .orElse(current.categories().isEmpty() ? "No category" : String.join(" · ", current.categories()));
    }

    /** The first call goes to the name, and a second saves under it. */
    private void nameOrSave() {
        if (name.isFocusOwner()) {
            save();
        } else {
            SwingUtilities.invokeLater(name::requestFocusInWindow);
        }
    }

    private void save() {
        if (bench.curation().canSave()) {
            bench.curation().save(name.getText());
            context.storage().saveNow("Saved “" + bench.workspace().current().name() + "”");
        }
    }

    JComponent view() {
        return view;
    }
}
