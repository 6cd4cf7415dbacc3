package presetatlas.ui.image;

import java.awt.Dimension;
import java.nio.file.Path;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import presetatlas.preset.Preset;
import presetatlas.ui.kit.Command;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.FileDialogs;
import presetatlas.ui.kit.MenuBar.Menu;
import presetatlas.ui.kit.SideWindow;
import presetatlas.ui.kit.Theme;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.Darkroom;
import presetatlas.workbench.Workbench;

/** The preview of whatever is pointed at or else chosen, with the ways to change the picture and export it. */
public final class ImagePanel {
    private final Context context;
    private final Workbench bench;
    private final Darkroom darkroom;
    private final JPanel view =
            Widgets.panel("insets 0, gap 4, fill, wrap", "[0:0, grow, fill]", "[0:0, grow, fill][][]");
    private final JToggleButton original = new JToggleButton("Original");
    private @Nullable JDialog large;

    private ImagePanel(Context context) {
        this.context = context;
        bench = context.bench();
        darkroom = bench.darkroom();
    }

    /** One to a window. It shows only while the library is of the image filter. Also adds its menu entries. */
    public static JComponent of(Context context) {
        ImagePanel panel = new ImagePanel(context);
        panel.view.add(new PreviewView("Filtered picture", panel.bench, panel::subject));
        panel.view.add(panel.caption(), "wmin 0");
        panel.view.add(panel.buttons(), "wmin 0");
        panel.addCommands();
        panel.bench.watch(() -> panel.bench.capabilities().canPicture(), panel::use);
        // Left on, it would make the map and the pad seem dead.
        panel.bench.watch(panel::preset, ignored -> panel.original.setSelected(false));
        return panel.view;
    }

    private void use(boolean inUse) {
        view.setVisible(inUse);
        if (inUse) {
            darkroom.prepare();
        } else if (large != null) {
            large.dispose();
        }
    }

    private Preset preset() {
        return context.playback().previewed().orElse(bench.workspace().current());
    }

    private PreviewView.Subject subject() {
        Preset preset = preset();
        // A preview can outlive its library by a moment.
        boolean filtered = !original.isSelected()
                && bench.capabilities().canPicture()
                && preset.schema().equals(bench.workspace().schema());
        return new PreviewView.Subject(darkroom.photo().orElse(null), filtered ? preset : null);
    }

    private JComponent caption() {
        JLabel name = Widgets.named(Widgets.small(""), "Picture in use");
        bench.watch(darkroom::photo, photo -> {
            String size = photo.map(p -> ", " + p.width() + " × " + p.height()).orElse("");
            name.setText(
                    darkroom.file().map(Path::getFileName).map(Path::toString).orElse("Test picture") + size);
            name.setToolTipText(darkroom.file().map(Path::toString).orElse("Drop a picture on the window to use it"));
        });
        Widgets.styled(Widgets.named(original, "Show the original"), "buttonType: toolBarButton");
        original.setToolTipText("See the picture without the filter, until the preset next changes");
        original.addItemListener(event -> {
            view.repaint();
            if (large != null) {
                large.repaint();
            }
        });
        JPanel row = Widgets.panel("insets 0, gap 2, fillx", "[0:0, grow, fill][][]", "[24!]");
        row.add(name, "wmin 0");
        row.add(original);
        row.add(Widgets.quietButton("Enlarge", "Follow the picture in a window of its own", this::enlarge));
        return row;
    }

    private JComponent buttons() {
        JButton sample = Widgets.button("Test picture", "Go back to the generated picture", darkroom::useSample);
        JButton export = Widgets.button("Export…", "Save the filtered picture at full size", this::export);
        bench.watch(this::canUseSample, sample::setEnabled);
        bench.watch(darkroom::canExport, export::setEnabled);
        JPanel row = Widgets.panel("insets 0, gap 6, fillx", "[fill, sg]", "");
        row.add(Widgets.button("Open…", "Filter a picture of your own: PNG, JPEG, GIF, BMP or TIFF", this::open));
        row.add(sample);
        row.add(export);
        return row;
    }

    private boolean canUseSample() {
        return bench.capabilities().canPicture()
                && (darkroom.file().isPresent() || darkroom.photo().isEmpty());
    }

    private void addCommands() {
        context.menus()
                .add(
                        Menu.FILE,
                        35,
                        Command.of("Open a picture to filter…", this::open)
                                .enabledWhen(() -> bench.capabilities().canPicture()),
                        Command.of("Export filtered picture…", this::export).enabledWhen(darkroom::canExport));
    }

    private void open() {
        FileDialogs.open(
                view, "Open a picture", files -> files.stream().findFirst().ifPresent(darkroom::open));
    }

    private void export() {
        FileDialogs.save(
                view,
                "Export picture",
                bench.workspace().current().name() + ".png",
                context.storage().guarded(darkroom::export));
    }

    private void enlarge() {
        if (large != null && large.isDisplayable()) {
            large.toFront();
            return;
        }
        PreviewView preview = new PreviewView("Enlarged picture", bench, this::subject);
        preview.setPreferredSize(new Dimension(Theme.scale(720), Theme.scale(480)));
        large = SideWindow.show(SwingUtilities.getWindowAncestor(view), "Picture", preview);
    }
}
