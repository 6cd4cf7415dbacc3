package presetatlas.ui.kit;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.Consumer;
import org.apiguardian.api.API;
import presetatlas.workbench.Documents;
import presetatlas.workbench.Player;
import presetatlas.workbench.Remote;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.perform.AreaPlayer;
import presetatlas.workbench.perform.RemoteControl;
import presetatlas.workbench.playback.PresetPlayer;
import presetatlas.workbench.storage.DocumentSession;

/** What every view is built on. */
public final class Context {
    private final DocumentSession storage;
    private final PresetPlayer playback;
    private final AreaPlayer areas;
    private final RemoteControl remoteControl;
    private final MenuBar menus;
    private final Consumer<String> showScreen;

    private Context(DocumentSession storage, PresetPlayer playback, AreaPlayer areas, Consumer<String> showScreen) {
        this.storage = storage;
        this.playback = playback;
        this.areas = areas;
        remoteControl = RemoteControl.of(storage.bench(), playback, areas);
        menus = new MenuBar(storage.bench());
        this.showScreen = showScreen;
    }

    /** {@code showScreen} brings the screen with a given title to the front. */
    @API(status = INTERNAL)
    public static Context of(DocumentSession storage, PresetPlayer playback, Consumer<String> showScreen) {
        return new Context(storage, playback, AreaPlayer.of(storage.bench(), playback), showScreen);
    }

    /** @deprecated It is kept for programs written against 0.2.0. */
    @Deprecated(since = "0.3.0")
    public static Context of(Documents documents, Player player, Consumer<String> showScreen) {
        return new Context(documents.real(), player.real(), player.areas().real(), showScreen);
    }

    public Workbench bench() {
        return storage.bench();
    }

    @API(status = INTERNAL)
    public DocumentSession storage() {
        return storage;
    }

    @API(status = INTERNAL)
    public PresetPlayer playback() {
        return playback;
    }

    @API(status = INTERNAL)
    public AreaPlayer areas() {
        return areas;
    }

    @API(status = INTERNAL)
    public RemoteControl remoteControl() {
        return remoteControl;
    }

    /** @deprecated It forwards to {@link #storage}. */
    @Deprecated(since = "0.3.0")
    public Documents documents() {
        return Documents.around(storage);
    }

    /** @deprecated It forwards to {@link #playback}. */
    @Deprecated(since = "0.3.0")
    public Player player() {
        return Player.around(playback, areas);
    }

    /** @deprecated It forwards to {@link #remoteControl}. */
    @Deprecated(since = "0.3.0")
    public Remote remote() {
        return Remote.around(remoteControl);
    }

    public MenuBar menus() {
        return menus;
    }

    /** Brings the screen with this title to the front. */
    public void show(String screen) {
        showScreen.accept(screen);
    }
}
