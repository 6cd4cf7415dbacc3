package presetatlas.ui;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.AWTError;
import java.awt.Desktop;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javax.swing.JOptionPane;
import javax.swing.SwingUtilities;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.catalog.Renderers;
import presetatlas.link.Addresses;
import presetatlas.link.OscSynthLink;
import presetatlas.link.SynthLink;
import presetatlas.link.SynthServer;
import presetatlas.link.Target;
import presetatlas.link.profile.Profile;
import presetatlas.progress.Daemons;
import presetatlas.workbench.Home;
import presetatlas.workbench.Opened;
import presetatlas.workbench.Subscription;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.playback.PresetPlayer;
import presetatlas.workbench.playback.SynthConnection;
import presetatlas.workbench.storage.DocumentSession;
import presetatlas.workbench.storage.LoadedWorkspace;

/** Runs the window with its synth, from start to close. */
// Inlining a deprecated entry point would put internal calls into the programs that use it.
@SuppressWarnings("InlineMeSuggester")
public final class App {
    private static final int EXIT_SECONDS = 3;

    private final CompletableFuture<Void> closed = new CompletableFuture<>();
    private final DocumentSession documents;
    private final Target linked;
    private final @Nullable Target first;
    private final SynthServer.Builder output;
    private @Nullable MainWindow window;

    private App(DocumentSession documents, Target linked, @Nullable Target first, SynthServer.Builder output) {
        this.output = output;
        this.linked = linked;
        this.first = first;
        this.documents = documents;
    }

    /**
     * Starts to load the look and the engines in the background, so that they are ready when the library is.
     *
     * @throws IOException if there is no display
     */
    public static void prepare() throws IOException {
        String advice = "there is no display to open the window on; every other command works without one";
        System.setProperty("apple.laf.useScreenMenuBar", "true");
        System.setProperty("apple.awt.application.name", "Preset Atlas");
        // On X11, Java waits for the server at each image that it draws. Frames are quicker and steadier drawn in
        // memory.
        System.getProperties().putIfAbsent("sun.java2d.xrender", "false");
        System.getProperties().putIfAbsent("sun.java2d.pmoffscreen", "false");
        if (GraphicsEnvironment.isHeadless()) {
            throw new IOException(advice);
        }
        try {
            WarmUp.start();
        } catch (AWTError | UnsatisfiedLinkError e) {
            throw new IOException(advice + " (" + e.getMessage() + ")", e);
        }
    }

    /**
     * Goes through the start of the window unseen and unheard, so that a class-data archive can hold what that loads.
     * It touches none of the user's files, and does nothing where there is no display.
     */
    public static void rehearse() throws IOException {
        System.setProperty("apple.awt.UIElement", "true");
        try {
            prepare();
        } catch (IOException noDisplay) {
            return;
        }
        WarmUp.rehearse();
    }

    /** @deprecated It is kept for programs written against 0.2.0. */
    @Deprecated(since = "0.3.0")
    public static void run(Opened opened, Home home, @Nullable InetSocketAddress synth) throws IOException {
        run(opened.real(), home, synth, null, SynthServer.local(), Renderers.bundled());
    }

    /** @deprecated It is kept for programs written against 0.2.0. */
    @Deprecated(since = "0.3.0")
    public static void run(Opened opened, Home home, @Nullable InetSocketAddress synth, @Nullable String profile)
            throws IOException {
        run(opened.real(), home, synth, profile, SynthServer.local(), Renderers.bundled());
    }

    /** @deprecated It is kept for programs written against 0.2.0. */
    @Deprecated(since = "0.3.0")
    public static void run(
            Opened opened,
            Home home,
            @Nullable InetSocketAddress synth,
            @Nullable String profile,
            SynthServer.Builder bundled)
            throws IOException {
        run(opened.real(), home, synth, profile, bundled, Renderers.bundled());
    }

    /**
     * Shows the window, after {@link #prepare}, and returns when the user has closed it.
     *
     * @param synth a separate synth to play on, or null to start the bundled one on a free loopback port
     * @param profile a profile to play through, whose address {@code synth} then is, if given
     * @param bundled sets up the bundled synth, if that is needed, and a plug-in's sound
     * @param renderers what presets are heard through, but for live play
     */
    @API(status = INTERNAL)
    public static void run(
            LoadedWorkspace opened,
            Home home,
            @Nullable InetSocketAddress synth,
            @Nullable String profile,
            SynthServer.Builder bundled,
            Renderers renderers)
            throws IOException {
        String place = synth == null ? "" : Addresses.text(synth);
        Target first = null;
        if (profile != null) {
            // A faulty profile fails here, in the terminal where it was named.
            Profile.load(profile);
            boolean shipped = Profile.shipped().contains(profile);
            first = Target.profile(
                    shipped ? profile : Path.of(profile).toAbsolutePath().toString(), place, 0);
        }
        ExecutorService background = Executors.newCachedThreadPool(Daemons.yielding("atlas-background"));
        // The synth starts while the Swing thread gets to this.
        CompletableFuture<DocumentSession> documents = CompletableFuture.supplyAsync(
                () -> DocumentSession.of(opened, home, renderers, new SwingLoop(), background),
                SwingUtilities::invokeLater);
        Consumer<String> notices = text -> {
            var unused = documents.thenAccept(open -> open.bench().notices().problem(text));
        };
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            notices.accept("Internal error: " + failure);
            failure.printStackTrace();
        });
        Runtime.getRuntime().addShutdownHook(new Thread(() -> saveOnExit(documents)));
        if (synth != null && first == null) {
            new App(documents.join(), Target.separate(place), null, bundled).play(synth, notices);
        } else {
            try (SynthServer server = bundled.start(text -> tellOfSound(documents, text))) {
                new App(documents.join(), Target.BUNDLED, first, bundled).play(server.address(), notices);
            }
        }
    }

    /** A library of image filters has no use for sound, so news of the synth waits until another is opened. */
    private static void tellOfSound(CompletableFuture<DocumentSession> documents, String text) {
        var unused = documents.thenAcceptAsync(
                open -> {
                    Workbench bench = open.bench();
                    CompletableFuture<Void> wanted = new CompletableFuture<>();
                    Subscription waiting =
                            bench.watch(() -> bench.capabilities().canSound(), heard -> {
                                if (heard && wanted.complete(null)) {
                                    bench.notices().problem(text);
                                }
                            });
                    var unusedToo = wanted.thenRun(waiting::cancel);
                },
                SwingUtilities::invokeLater);
    }

    /** Ctrl-C and logging out keep the last second of work too. The wait is bounded, as Swing may be stuck. */
    private static void saveOnExit(CompletableFuture<DocumentSession> documents) {
        documents
                .thenComposeAsync(DocumentSession::save, SwingUtilities::invokeLater)
                .completeOnTimeout(Optional.empty(), EXIT_SECONDS, TimeUnit.SECONDS)
                .join();
    }

    private void play(InetSocketAddress synth, Consumer<String> notices) throws IOException {
        // The window says itself when nothing plays a library, and knows of plug-ins.
        try (SynthLink link = OscSynthLink.connect(synth, notices, unplayable -> {})) {
            SynthConnection connection = CompletableFuture.supplyAsync(() -> show(link), SwingUtilities::invokeLater)
                    .join();
            // Another synth outlives this process, and so would its notes.
            Runtime.getRuntime().addShutdownHook(new Thread(connection::close));
            closed.join();
            connection.close();
        }
    }

    private SynthConnection show(SynthLink link) {
        PresetPlayer player = PresetPlayer.of(documents.bench(), link, linked, first, output);
        Runnable quit = () -> {
            player.releaseAll();
            var unused = documents.save().thenAcceptAsync(this::close, SwingUtilities::invokeLater);
        };
        if (SystemInfo.isMacOS) {
            Desktop.getDesktop().setQuitHandler((event, response) -> {
                response.cancelQuit();
                quit.run();
            });
        }
        window = new MainWindow(documents, player, quit);
        window.show();
        return player.connection();
    }

    private void close(Optional<String> failure) {
        if (window != null
                && (failure.isEmpty()
                        || JOptionPane.showConfirmDialog(
                                        window.frame(),
                                        "Your latest work is not saved. " + failure.get() + "\nQuit all the same?",
                                        "Preset Atlas",
                                        JOptionPane.YES_NO_OPTION,
                                        JOptionPane.WARNING_MESSAGE)
                                == JOptionPane.YES_OPTION)) {
            window.frame().dispose();
            closed.complete(null);
        }
    }
}
