package presetatlas.ui.study;

import com.formdev.flatlaf.FlatClientProperties;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import net.miginfocom.swing.MigLayout;
import presetatlas.ui.kit.FillingPanel;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.Workbench;

/** Small components that the Study screen's pages share. */
final class StudyWidgets {
    private StudyWidgets() {}

    /** A field that reports every change to its text. */
    static JTextField field(String name, String tip, Consumer<String> typed) {
        JTextField field = Widgets.named(new JTextField(), name);
        field.setToolTipText(tip);
        Widgets.onText(field, typed);
        return field;
    }

    /** Text that wraps and cannot be edited. */
    static JTextArea paragraph(String name, String text, String style) {
        JTextArea area = Widgets.named(new JTextArea(text), name);
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        area.setEditable(false);
        area.setFocusable(false);
        area.setOpaque(false);
        return Widgets.styled(area, "margin: 0,0,0,0; " + style);
    }

    /** Why {@code field} is refused. It takes no room while all is well. */
    static JTextArea refusal(Workbench bench, JComponent field, Supplier<String> problem) {
        JTextArea note = paragraph(field.getName() + " problem", "", "foreground: $Atlas.problem; font: $small.font");
        bench.watch(problem, text -> {
            note.setText(text);
            note.setVisible(!text.isEmpty());
            field.putClientProperty(
                    FlatClientProperties.OUTLINE, text.isEmpty() ? null : FlatClientProperties.OUTLINE_ERROR);
            field.getAccessibleContext().setAccessibleDescription(text.isEmpty() ? null : text);
        });
        return note;
    }

    static JComboBox<String> choice(String name, List<String> options) {
        JComboBox<String> box = Widgets.named(new JComboBox<>(), name);
        box.setMaximumRowCount(20);
        offer(box, options);
        return box;
    }

    /** Replaces the options without an action event, keeping the chosen one if it is among them. */
    static void offer(JComboBox<String> box, List<String> options) {
        DefaultComboBoxModel<String> model = new DefaultComboBoxModel<>(options.toArray(String[]::new));
        if (box.getSelectedItem() instanceof String chosen && options.contains(chosen)) {
            model.setSelectedItem(chosen);
        }
        box.setModel(model);
        box.setEnabled(!options.isEmpty());
    }

    static JPanel filling(String layout, String columns, String rows) {
        return new FillingPanel(new MigLayout(layout, columns, rows)) {};
    }

    static JScrollPane scrolling(JComponent content) {
        return Widgets.styled(new JScrollPane(content), "border: 0,0,0,0");
    }
}
