package presetatlas.ui.sound;

import javax.swing.JComponent;
import javax.swing.JPanel;
import presetatlas.ui.image.ImagePanel;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.Widgets;
import presetatlas.ui.picture.Pictures;
import presetatlas.ui.play.ScopePanel;

/**
 * The column right of every screen: the current sound's name and macros, then pictures of whatever is sounding. For the
 * image filter, its preview takes the place of those pictures.
 */
public final class SoundPanel {
    private SoundPanel() {}

    public static JComponent of(Context context) {
        JPanel view = Widgets.panel("insets 8 0 4 0, gap 0, fill, hidemode 3, wrap", "[0:0, grow, fill]", "");
        view.add(new NamePanel(context).view(), "wmin 0");
        view.add(ImagePanel.of(context), "wmin 0, h 250:300, pushy 300, growy, gaptop 6");
        view.add(new MacroSliders(context).view(), "wmin 0, gaptop 6, pushy 30, growy");
        JComponent pictures = Pictures.of(context.bench(), context.playback()::sounding);
        JComponent scope = ScopePanel.of(context);
        context.bench().watch(() -> context.bench().capabilities().canSound(), heard -> {
            pictures.setVisible(heard);
            scope.setVisible(heard);
        });
        view.add(pictures, "h 176:196, pushy 100, growy, gaptop 4");
        view.add(scope, "h 60:66:130, pushy 30, growy, wmin 0, gaptop 6");
        return ScrollColumn.scrolling(view);
    }
}
