package presetatlas.ui.edit;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import javax.swing.JLabel;
import javax.swing.JLayeredPane;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import presetatlas.ui.kit.Readout;
import presetatlas.ui.kit.Theme;
import presetatlas.ui.kit.Widgets;

/** A field that floats over a control, with its limits beneath. A refused value stays in it, with the reason. */
final class ValueEntry {
    private final ControlView view;
    private final ParameterControl control;
    private final JLayeredPane layers;
    private final String before;
    private final JPanel box = Widgets.panel("insets 6, gap 4, wrap", "[110::420, fill]", "");
    private final JTextField field = Widgets.named(new JTextField(), "Typed value");
    private final JLabel note;

    private ValueEntry(ControlView view) {
        this.view = view;
        control = view.control();
        layers = view.getRootPane().getLayeredPane();
        before = control.text();
        note = Widgets.named(Widgets.small(Readout.limits(control.parameter())), "Allowed values");
    }

    /** Opens it with {@code start} typed, or else with the present value selected. */
    static void open(ControlView view, @Nullable String start) {
        if (view.isShowing()) {
            view.control().begin();
            new ValueEntry(view).show(start);
        }
    }

    private void show(@Nullable String start) {
        field.putClientProperty(
                FlatClientProperties.SELECT_ALL_ON_FOCUS_POLICY, FlatClientProperties.SELECT_ALL_ON_FOCUS_POLICY_NEVER);
        field.setHorizontalAlignment(JTextField.CENTER);
        field.setText(start == null ? before : start);
        field.getAccessibleContext().setAccessibleDescription(control.description());
        if (start == null) {
            field.selectAll();
        }
        field.addKeyListener(new KeyAdapter() {
            @Override
            public void keyPressed(KeyEvent event) {
                boolean enter = event.getKeyCode() == KeyEvent.VK_ENTER;
                if (enter || event.getKeyCode() == KeyEvent.VK_ESCAPE) {
                    event.consume();
                    if (!enter || accepted()) {
                        view.requestFocusInWindow();
                        close();
                    }
                }
            }
        });
        field.addFocusListener(new FocusAdapter() {
            @Override
            public void focusLost(FocusEvent event) {
                close();
            }
        });
        Widgets.styled(box, "border: 1,1,1,1,$Atlas.muted,1,8; background: $Atlas.panel");
        box.add(field);
        box.add(note, "wmin 0");
        note.setHorizontalAlignment(JLabel.CENTER);
        layers.add(box, JLayeredPane.PALETTE_LAYER);
        place();
        field.requestFocusInWindow();
    }

    private void place() {
        Rectangle over = SwingUtilities.convertRectangle(view, view.valueArea(), layers);
        Dimension size = box.getPreferredSize();
        int x = Math.min(layers.getWidth() - size.width, (int) over.getCenterX() - size.width / 2);
        box.setBounds(Math.max(0, x), (int) over.getCenterY() - Theme.scale(19), size.width, size.height);
        box.validate();
    }

    private boolean accepted() {
        try {
            // What is shown is rounded, so taking it back unchanged would move the value.
            if (!field.getText().equals(before)) {
                control.set(Readout.parse(control.parameter(), field.getText()));
            }
            return true;
        } catch (IllegalArgumentException refusal) {
            note.setText(refusal.getMessage());
            Widgets.styled(note, "foreground: $Atlas.problem; font: $small.font");
            field.putClientProperty(FlatClientProperties.OUTLINE, FlatClientProperties.OUTLINE_ERROR);
            field.getAccessibleContext().setAccessibleDescription(refusal.getMessage());
            field.selectAll();
            place();
            return false;
        }
    }

    private void close() {
        layers.remove(box);
        layers.repaint(box.getBounds());
    }
}
