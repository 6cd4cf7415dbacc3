package presetatlas.ui;

import java.awt.Component;
import java.awt.Point;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.assertj.core.api.Assertions;
import org.assertj.swing.edt.GuiActionRunnable;
import org.assertj.swing.edt.GuiActionRunner;
import presetatlas.catalog.Renderers;
import presetatlas.link.SynthServer;
import presetatlas.link.Target;
import presetatlas.progress.Progress;
import presetatlas.testing.Programs;
import presetatlas.testing.RecordingLink;
import presetatlas.ui.kit.Theme;
import presetatlas.workbench.Home;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.Workspace;
import presetatlas.workbench.playback.PresetPlayer;
import presetatlas.workbench.storage.DocumentSession;
import presetatlas.workbench.storage.LoadedWorkspace;

/** The real window in the test's own JVM, with no synth. Closing it fails the test if the Swing thread threw. */
public final class TestWindow implements AutoCloseable {
    public final Hands hands = new Hands();
    public final RecordingLink link = new RecordingLink();
    public final DocumentSession documents;
    public final Workbench bench;
    public final PresetPlayer player;
    private final ExecutorService background = Executors.newCachedThreadPool();
    private final List<Throwable> thrown = new CopyOnWriteArrayList<>();
    private final MainWindow window;

    /** Opens {@code places}, or the bundled presets, with the user's files in {@code folder}. Skips with no display. */
    public TestWindow(Path folder, String... places) throws IOException {
        this(Renderers.bundled(), folder, places);
    }

    /** A plug-in that these renderers pair with the library really runs, with no audio device. */
    public TestWindow(Renderers renderers, Path folder, String... places) throws IOException {
        Home home = Home.at(folder);
        LoadedWorkspace opened = LoadedWorkspace.of(List.of(places), null, home, Progress.NONE);
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> thrown.add(failure));
        hands.move(new Point(0, 0));
        run(Theme::install);
        documents = get(() -> DocumentSession.of(opened, home, renderers, new SwingLoop(), background));
        bench = documents.bench();
        player = get(() -> PresetPlayer.of(
                bench, link, Target.BUNDLED, null, SynthServer.local().silent()));
        window = get(() -> new MainWindow(documents, player, () -> {}));
        run(window::show);
        bounds("Map");
        // With no window manager, nothing else gives the window the keyboard.
        await("the focus", () -> {
            if (!window.frame().isFocused()) {
                Objects.requireNonNullElse(window.frame().getMostRecentFocusOwner(), window.frame())
                        .requestFocus();
            }
            return window.frame().isFocused();
        });
        settle();
    }

    /** Reads something on the Swing thread. */
    public <T> T get(Callable<T> query) {
        return GuiActionRunner.execute(query);
    }

    public void run(GuiActionRunnable action) {
        GuiActionRunner.execute(action);
    }

    /** Waits for a condition, which is read on the Swing thread. */
    public void await(String what, Callable<Boolean> condition) {
        Programs.await(what, () -> get(condition));
    }

    /** Waits for input, painting and background work to finish. */
    public void settle() {
        hands.robot().waitForIdle();
        await(
                "background work",
                () -> bench.jobs().running().isEmpty() && bench.macros().isSettled());
        hands.robot().waitForIdle();
    }

    public Workspace now() {
        return get(bench::workspace);
    }

    /** The component of this name, once it is showing. */
    public <T extends Component> T find(String name, Class<T> type) {
        await("'" + name + "' to show", () -> Components.named(name).isPresent());
        return type.cast(get(() -> Components.named(name).orElseThrow()));
    }

    public Rectangle bounds(String name) {
        Component component = find(name, Component.class);
        return get(() -> Components.onScreen(component));
    }

    public void click(String name) {
        click(name, 0.5, 0.5);
    }

    /** Clicks at these fractions of a component's width and height. */
    public void click(String name, double across, double down) {
        hands.click(Hands.at(bounds(name), across, down));
        settle();
    }

    @Override
    public void close() {
        player.connection().close();
        get(documents::save).join();
        run(() -> window.frame().dispose());
        Thread.setDefaultUncaughtExceptionHandler(null);
        Assertions.assertThat(thrown).isEmpty();
    }
}
