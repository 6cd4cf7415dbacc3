package presetatlas.ui.sound;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Rectangle;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Schema;
import presetatlas.ui.kit.PlainText;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.Subscription;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.Workspace;

/** The ways to freeze parameters, by section or by group. All follow the schema of the open library. */
public final class FreezeControls {
    private static final int COLUMNS = 4;

    private FreezeControls() {}

    /** A tick box for timbre, for time and for each group. More than three rows of groups scroll. */
    public static JComponent panel(Workbench bench) {
        JPanel view = Widgets.panel("insets 0, gapy 2, fillx, wrap", "[0:0, grow, fill]", "");
        List<Subscription> watching = new ArrayList<>();
        bench.watch(() -> bench.workspace().schema(), schema -> {
            watching.forEach(Subscription::cancel);
            watching.clear();
            view.removeAll();
            JPanel head = Widgets.panel("insets 0, gapx 12, fillx", "", "");
            head.add(Widgets.heading("Freeze"));
            sections(bench).forEach(part -> head.add(box(bench, part, watching)));
            head.add(Widgets.small("What is ticked stays as it is at A."), "pushx, wmin 0");
            JButton thaw = Widgets.quietButton(
                    "Thaw all",
                    "Let every parameter move",
                    () -> bench.editing().freeze(ParameterSet.NONE));
            watching.add(bench.watch(() -> !bench.workspace().frozen().isEmpty(), thaw::setEnabled));
            head.add(thaw);
            JPanel boxes = Widgets.panel("insets 0, gap 4 0, fillx, wrap " + COLUMNS, "[0:0, grow, fill, sg]", "");
            groups(schema).forEach(part -> boxes.add(box(bench, part, watching), "wmin 0, h 22!"));
            view.add(head, "wmin 0");
            view.add(
                    ScrollColumn.scrolling(boxes),
                    "wmin 0, h " + 22 * Math.min(3, (schema.groups().size() + COLUMNS - 1) / COLUMNS) + "!");
            view.revalidate();
            view.repaint();
        });
        return view;
    }

    private static JCheckBox box(Workbench bench, Part part, List<Subscription> watching) {
        JCheckBox box = Widgets.named(PlainText.of(new JCheckBox()), "Freeze " + part.label());
        box.setText(part.label());
        box.setToolTipText(part.label() + ": " + part.size() + (part.size() == 1 ? " parameter" : " parameters"));
        box.addActionListener(event -> part.toggle(bench));
        box.addFocusListener(new FocusAdapter() {
            @Override
            public void focusGained(FocusEvent event) {
                box.scrollRectToVisible(new Rectangle(box.getSize()));
            }
        });
        watching.add(bench.watch(() -> bench.workspace().frozen(), frozen -> {
            box.setSelected(part.isWithin(frozen));
            boolean partly = !part.isWithin(frozen) && part.touches(frozen);
            box.putClientProperty(
                    FlatClientProperties.SELECTED_STATE,
                    partly ? FlatClientProperties.SELECTED_STATE_INDETERMINATE : null);
        }));
        return box;
    }

    /** The same choices as a menu, as they stand now. */
    static JPopupMenu menu(Workbench bench) {
        Workspace now = bench.workspace();
        JPopupMenu menu = new JPopupMenu();
        for (List<Part> parts : List.of(sections(bench), groups(now.schema()))) {
            // A menu cannot scroll, so long lists go on in a submenu.
            JComponent into = menu;
            for (int i = 0; i < parts.size(); i++) {
                if (i > 0 && i % 16 == 0) {
                    JMenu more = new JMenu("More");
                    into.add(more);
                    into = more.getPopupMenu();
                }
                Part part = parts.get(i);
                JCheckBoxMenuItem item = PlainText.of(new JCheckBoxMenuItem());
                item.setText(part.label());
                item.setSelected(part.isWithin(now.frozen()));
                item.addActionListener(event -> part.toggle(bench));
                into.add(Widgets.named(item, part.label() + " frozen"));
            }
            if (!parts.isEmpty()) {
                menu.addSeparator();
            }
        }
        menu.add("Thaw all").addActionListener(event -> bench.editing().freeze(ParameterSet.NONE));
        return menu;
    }

    /** What is frozen in the fewest words: whole sections, then the other groups. */
    static String summary(Workbench bench) {
        ParameterSet frozen = bench.workspace().frozen();
        if (frozen.isEmpty()) {
            return "Nothing frozen";
        }
        List<String> names = new ArrayList<>();
        ParameterSet left = frozen;
        for (Part section : sections(bench)) {
            if (section.isWithin(frozen)) {
                names.add(section.label());
                left = left.without(section.members());
            }
        }
        for (Part group : groups(bench.workspace().schema())) {
            if (group.touches(left)) {
                names.add(group.isWithin(frozen) ? group.label() : "part of " + group.label());
            }
        }
        return "Frozen: " + String.join(", ", names);
    }

    private static List<Part> sections(Workbench bench) {
        Schema schema = bench.workspace().schema();
        return Stream.of(
                        new Part(
                                SectionNames.in(bench.capabilities(), "Timbre"),
                                ParameterSet.section(schema, Schema.TIMBRE)),
                        new Part(
                                SectionNames.in(bench.capabilities(), "Time"),
                                ParameterSet.section(schema, Schema.TIME)))
                .filter(part -> part.size() > 0)
                .toList();
    }

    private static List<Part> groups(Schema schema) {
        return schema.groups().stream()
                .map(group -> new Part(
                        schema.groupLabel(group),
                        ParameterSet.where(
                                schema, parameter -> parameter.group().equals(group))))
                .toList();
    }

    private record Part(String label, ParameterSet members) {
        long size() {
            return members.indices().count();
        }

        boolean isWithin(ParameterSet frozen) {
            return members.without(frozen).isEmpty();
        }

        boolean touches(ParameterSet frozen) {
            return members.indices().anyMatch(frozen::contains);
        }

        void toggle(Workbench bench) {
            ParameterSet frozen = bench.workspace().frozen();
            ParameterSet all = ParameterSet.all(bench.workspace().schema());
            bench.editing()
                    .freeze(
                            isWithin(frozen)
                                    ? frozen.without(members)
                                    : all.without(all.without(frozen).without(members)));
        }
    }
}
