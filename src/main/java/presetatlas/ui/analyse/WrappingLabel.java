package presetatlas.ui.analyse;

import javax.swing.JTextArea;
import presetatlas.ui.kit.Widgets;

/** Text that wraps, in the look of a label. */
final class WrappingLabel {
    private WrappingLabel() {}

    static JTextArea area(String name) {
        JTextArea area = Widgets.named(new JTextArea(), name);
        area.setEditable(false);
        area.setFocusable(false);
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        return Widgets.styled(area, "margin: 0,0,0,0; inactiveBackground: $Atlas.panel; foreground: $Atlas.muted");
    }
}
