package presetatlas.ui.kit;

import java.awt.Component;
import java.awt.Container;
import java.util.stream.Stream;
import javax.swing.JComponent;

/** One of the pages in the middle of the window. It is made when it is first shown. */
public interface Screen {
    JComponent view();

    /** One line that says what to do next. It is read after every change to the workbench. */
    String hint();

    /** Called each time that the screen comes to the front. */
    default void shown() {}

    /** Gives the keyboard to the main surface. By default that is the first visible canvas that heeds the focus. */
    default void takeFocus() {
        surfaces(view()).findFirst().ifPresent(Component::requestFocusInWindow);
    }

    private static Stream<Component> surfaces(Component part) {
        if (!part.isVisible() || !(part instanceof Container parent)) {
            return Stream.empty();
        }
        return part instanceof Canvas && part.getFocusListeners().length > 0
                ? Stream.of(part)
                : Stream.of(parent.getComponents()).flatMap(Screen::surfaces);
    }
}
