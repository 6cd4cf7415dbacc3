package presetatlas.ui.perform;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.CardLayout;
import java.awt.Window;
import java.awt.event.HierarchyEvent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.swing.ButtonGroup;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import org.jspecify.annotations.Nullable;
import presetatlas.ui.kit.Command;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.MenuBar;
import presetatlas.ui.kit.Screen;
import presetatlas.ui.kit.Widgets;
import presetatlas.ui.perform.areas.AreasSurface;
import presetatlas.ui.perform.canvas.CanvasSurface;
import presetatlas.ui.perform.gestures.GestureSurface;
import presetatlas.ui.perform.ribbon.RibbonSurface;

/** The surfaces, a tab for each. Only the one in front is touched or heard. */
public final class PerformScreen implements Screen {
    private final Context context;
    private final Map<String, SurfacePanel> made = new HashMap<>();
    private final ButtonGroup group = new ButtonGroup();
    private final JPanel tabs = Widgets.panel("insets 0, gap 0", "", "");
    private final CardLayout cards = new CardLayout();
    private final JPanel pages = new JPanel(cards);
    private final JPanel view =
            Widgets.panel("insets 0, gap 8, fill, wrap", "[fill, 0:0, grow]", "[][fill, 0:0, grow]");
    private @Nullable SurfacePanel front;
    private String hint = "";

    private PerformScreen(Context context, Runnable showRemote) {
        this.context = context;
        JButton remote = Widgets.quietButton("Remote…", "Play from TUIO trackers, TouchOSC or Wekinator", showRemote);
        context.bench()
                .watch(
                        context.remoteControl()::address,
                        address -> remote.setText(address.map(at -> "Remote: on, port " + at.getPort() + "…")
                                .orElse("Remote: off…")));
        view.add(tabs, "split 2, growx");
        view.add(remote, "growx 0");
        view.add(pages);
        view.addHierarchyListener(event -> {
            if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0 && !view.isShowing()) {
                silence();
            }
        });
        context.bench()
                .watch(
                        () -> List.of(
                                context.bench().workspace().schema(),
                                context.storage().file(),
                                context.playback().panics()),
                        ignored -> silence());
        context.remoteControl().onTouches(touch -> {
            if (front != null && view.isShowing()) {
                front.fingers().touch(touch);
            }
        });
    }

    /** Adds the command for remote control to the menus, and returns what makes the screen. */
    public static Supplier<Screen> install(Context context, Window owner) {
        List<RemotePanel> panel = new ArrayList<>();
        Runnable showRemote = () -> {
            if (panel.isEmpty()) {
                panel.add(new RemotePanel(context));
            }
            panel.get(0).show(owner);
        };
        context.menus().add(MenuBar.Menu.PLAY, 40, Command.of("Remote control…", showRemote));
        return () -> {
            PerformScreen screen = new PerformScreen(context, showRemote);
            screen.addSurfaces();
            return screen;
        };
    }

    /** In the order Areas, Ribbon, Gestures, Polygons. */
    private void addSurfaces() {
        add("Areas", () -> AreasSurface.of(context));
        add("Ribbon", () -> RibbonSurface.of(context));
        add("Gestures", () -> GestureSurface.of(context));
        add("Polygons", () -> CanvasSurface.of(context));
    }

    void add(String title, Supplier<Surface> maker) {
        JToggleButton tab = Widgets.named(new JToggleButton(title), title + " surface");
        tab.putClientProperty(FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TAB);
        Widgets.styled(tab, "margin: 4,14,6,14; tab.underlineHeight: 2");
        tab.addActionListener(event -> show(title, maker));
        group.add(tab);
        tabs.add(tab);
        if (front == null) {
            tab.setSelected(true);
            show(title, maker);
        }
    }

    private void show(String title, Supplier<Surface> maker) {
        SurfacePanel page = made.get(title);
        if (page == null) {
            page = new SurfacePanel(maker.get(), this::refreshHint);
            made.put(title, page);
            pages.add(page.view(), title);
        }
        if (!page.equals(front)) {
            silence();
            front = page;
            cards.show(pages, title);
            refreshHint();
        }
        takeFocus();
    }

    @Override
    public void takeFocus() {
        if (front != null) {
            front.surface().pad().requestFocusInWindow();
        }
    }

    private void refreshHint() {
        String now = hint();
        if (!now.equals(hint)) {
            hint = now;
            context.bench().changed();
        }
    }

    private void silence() {
        if (front != null) {
            front.silence();
        }
    }

    @Override
    public JComponent view() {
        return view;
    }

    @Override
    public String hint() {
        return front == null ? " " : front.surface().hint();
    }
}
