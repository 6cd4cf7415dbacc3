package presetatlas.ui.sound;

import java.awt.Dimension;
import java.awt.GridLayout;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.ScrollPaneConstants;
import presetatlas.ui.kit.FillingPanel;

/** Holds a view that fills its scroll pane, and scrolls down only where it is shorter than the view's least height. */
final class ScrollColumn extends FillingPanel {
    private ScrollColumn(JComponent view) {
        super(new GridLayout());
        add(view);
    }

    static JScrollPane scrolling(JComponent view) {
        JScrollPane pane = new JScrollPane(
                new ScrollColumn(view),
                ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED,
                ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        pane.setBorder(BorderFactory.createEmptyBorder());
        return pane;
    }

    @Override
    public Dimension getPreferredSize() {
        return getMinimumSize();
    }
}
