package presetatlas.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.JFrame;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import presetatlas.format.Builtins;
import presetatlas.format.LibraryWriter;
import presetatlas.preset.Preset;
import presetatlas.ui.kit.Command;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.FileDialogs;
import presetatlas.ui.kit.MenuBar;
import presetatlas.ui.kit.MenuBar.Menu;
import presetatlas.ui.kit.PlainText;
import presetatlas.ui.kit.Widgets;
import presetatlas.ui.open.Opening;
import presetatlas.workbench.Recent;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.storage.DocumentSession;

/** Opening, saving and exporting. */
final class FileMenu {
    private final Workbench bench;
    private final DocumentSession documents;
    private final JFrame frame;

    private FileMenu(Context context, JFrame frame) {
        bench = context.bench();
        documents = context.storage();
        this.frame = frame;
    }

    static void addTo(Context context, JFrame frame) {
        new FileMenu(context, frame).fill(context.menus());
        Opening.install(context, frame);
    }

    private void fill(MenuBar menus) {
        menus.add(
                Menu.FILE,
                10,
                Command.of(
                                "Open…",
                                () -> FileDialogs.open(
                                        frame,
                                        "Open presets, folders, zips or a workspace",
                                        paths -> documents.open(paths.stream()
                                                .map(Path::toString)
                                                .toList())))
                        .key("menu O"));
        JMenu recent = Widgets.named(new JMenu("Open recent"), "Open recent");
        bench.watch(documents::recent, entries -> {
            recent.removeAll();
            entries.stream().skip(1).forEach(entry -> recent.add(item(entry)));
            recent.setEnabled(recent.getItemCount() > 0);
        });
        menus.add(Menu.FILE, 10, recent);
        JMenu bundled = Widgets.named(new JMenu("Open bundled"), "Open bundled");
        for (String id : Builtins.ids()) {
            bundled.add(Command.of(id, () -> documents.open(List.of(Builtins.PREFIX + id)))
                    .toItem(bench));
        }
        menus.add(Menu.FILE, 10, bundled);
        menus.add(
                Menu.FILE,
                20,
                Command.of("Save workspace", () -> documents.saveNow("Saved the workspace"))
                        .key("menu alt S"),
                Command.of(
                                "Save workspace as…",
                                () -> FileDialogs.save(frame, "Save workspace as", "My work.json", documents::saveAs))
                        .key("menu shift S"));
        menus.add(
                Menu.FILE,
                30,
                export("this sound", () -> List.of(bench.workspace().current())),
                export("saved sounds", () -> bench.workspace().saved()),
                export("favourites", () -> bench.workspace().favourites()),
                export("library", () -> bench.workspace().library().presets()));
    }

    private JMenuItem item(Recent entry) {
        JMenuItem item = Widgets.named(PlainText.of(new JMenuItem()), "Recent: " + entry.title());
        item.setText(entry.title());
        item.setToolTipText(entry.file().toString());
        item.addActionListener(event -> documents.open(List.of(entry.file().toString())));
        return item;
    }

    private Command export(String what, Supplier<List<Preset>> presets) {
        return Command.of("Export " + what + "…", () -> {
                    List<Preset> chosen = presets.get();
                    String name = chosen.size() == 1
                            ? chosen.get(0).name()
                            : bench.workspace().schema().id() + " " + what;
                    List<String> extensions =
                            LibraryWriter.extensions(bench.workspace().schema());
                    // The dialog is not modal, so another library may be open by the time that it is answered.
                    FileDialogs.save(
                            frame,
                            "Export " + what + " as " + String.join(", ", extensions),
                            name + extensions.get(0),
                            path -> documents.export(chosen, path));
                })
                .text(() -> "Export " + bench.capabilities().wording(what, what.replace("sound", "preset")) + "…")
                .enabledWhen(() -> !presets.get().isEmpty());
    }
}
