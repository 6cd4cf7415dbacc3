package presetatlas.workbench;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.catalog.Capabilities;
import presetatlas.catalog.Renderers;
import presetatlas.host.SynthPairing;
import presetatlas.preset.Schema;
import presetatlas.timbre.FeatureStore;

/**
 * The state behind the window.
 *
 * <p>It holds one {@link Workspace}, which commands replace and undo restores, and the {@link Analysis} of that
 * workspace, which follows in the background. Views {@link #watch} the parts that they draw and call the commands of
 * {@link #selection()}, {@link #editing()}, {@link #blender()} and {@link #curation()}. All of it happens on the
 * {@link EventLoop}.
 */
public final class Workbench {
    private final Watchers watchers = new Watchers();
    private final UndoStack undoStack = new UndoStack();
    private final EventLoop loop;
    private final Notices notices;
    private final Jobs jobs;
    private final Jobs quietJobs;
    private final Darkroom darkroom = new Darkroom(this);
    private final Browsing browsing;
    private final CornerSearch cornerSearch;
    private final MacroListener macros;
    private final Settings settings;
    private final PluginChoice plugins;
    private final FeatureStore features;
    private final MapPlacer placer;
    private volatile Renderers renderers;
    private Optional<SynthPairing> pairing;
    private Workspace workspace;
    private Analysis analysis;
    private Capabilities capabilities;
    private Analysis.Inputs requested;
    private @Nullable Job analysing;
    private boolean inTrial;

    private Workbench(
            Workspace first,
            Analysis itsAnalysis,
            Settings settings,
            Renderers renderers,
            EventLoop loop,
            Executor background) {
        this.loop = loop;
        this.settings = settings;
        notices = new Notices(loop, watchers::check);
        jobs = new Jobs(loop, background, notices, watchers::check);
        quietJobs = new Jobs(loop, background, notices, watchers::check);
        workspace = first;
        analysis = itsAnalysis;
        plugins = new PluginChoice(this, renderers);
        this.renderers = plugins.renderersFor(first.schema());
        capabilities = Capabilities.of(first.schema(), this.renderers);
        pairing = this.renderers.pairing(first.schema());
        watch(() -> workspace.schema(), plugins::follow);
        requested = Analysis.Inputs.of(workspace);
        browsing = new Browsing(this);
        cornerSearch = new CornerSearch(this);
        macros = new MacroListener(this, new Jobs(loop, background, notices, watchers::check));
        features = FeatureStore.ofUser(notices::problem);
        placer = new MapPlacer(this, features, this::refresh);
        if (!workspace.mapSettings().isPlain()) {
            loop.post(this::refresh);
        }
    }

    /** A workbench that hears presets through {@code renderers}, and runs its slow work on {@code background}. */
    @API(status = INTERNAL)
    public static Workbench of(
            Workspace workspace,
            Analysis analysis,
            Settings settings,
            Renderers renderers,
            EventLoop loop,
            Executor background) {
        return new Workbench(workspace, analysis, settings, renderers, loop, background);
    }

    public Workspace workspace() {
        return workspace;
    }

    /** The map and macros. They are always of the workspace's schema, but lag its other changes for a moment. */
    public Analysis analysis() {
        return analysis;
    }

    /** What can be done with the open library. It is worked out when that or its plug-in changes, so watchers may read it. */
    @API(status = INTERNAL)
    public Capabilities capabilities() {
        return capabilities;
    }

    /** What everything on this workbench hears presets through, but for live play. Any thread may use it. */
    @API(status = INTERNAL)
    public Renderers renderers() {
        return renderers;
    }

    /** The plug-in that plays the open library, if one does. */
    @API(status = INTERNAL)
    public Optional<SynthPairing> pairing() {
        return pairing;
    }

    @API(status = INTERNAL)
    public PluginChoice plugins() {
        return plugins;
    }

    private void pair(Schema schema) {
        renderers = plugins.renderersFor(schema);
        capabilities = Capabilities.of(schema, renderers);
        pairing = renderers.pairing(schema);
    }

    /** After a search or a choice. A map by sound is heard again if another synth plays the library now. */
    void followPlugins() {
        Optional<SynthPairing> before = pairing;
        boolean heardBefore = capabilities.canRender();
        pair(workspace.schema());
        if (heardBefore && !pairing.equals(before) && workspace.mapSettings().isBySound()) {
            placer.forget();
            refresh();
        }
        watchers.check();
    }

    /** Shared by maps by sound and search by example. Unlike the rest of the workbench, any thread may use it. */
    @API(status = INTERNAL)
    public FeatureStore features() {
        return features;
    }

    public Selection selection() {
        return new Selection(this);
    }

    public Editing editing() {
        return new Editing(this);
    }

    /** What the macros have heard of the current sound. {@link #editing()} turns them. */
    @API(status = INTERNAL)
    public MacroListener macros() {
        return macros;
    }

    public Blender blender() {
        return new Blender(this);
    }

    CornerSearch cornerSearch() {
        return cornerSearch;
    }

    public Curation curation() {
        return new Curation(this);
    }

    public Settings settings() {
        return settings;
    }

    public Browsing browsing() {
        return browsing;
    }

    public Notices notices() {
        return notices;
    }

    public Darkroom darkroom() {
        return darkroom;
    }

    /** Whether a person's trial is under way, so that nothing may show the library. */
    public boolean isInTrial() {
        return inTrial;
    }

    @API(status = INTERNAL)
    public void setInTrial(boolean underWay) {
        inTrial = underWay;
    }

    public Jobs jobs() {
        return jobs;
    }

    /** For work that nobody waits for, which the status bar does not show. */
    @API(status = INTERNAL)
    public Jobs quietJobs() {
        return quietJobs;
    }

    public EventLoop loop() {
        return loop;
    }

    /**
     * Calls {@code listener} now, and again whenever the value of {@code part} has changed. A part may read this
     * workbench and anything built on it, such as its playback; it is read after every change, so keep it quick.
     */
    public <T> Subscription watch(Supplier<T> part, Consumer<T> listener) {
        return watchers.add(part, listener);
    }

    public void undo() {
        show(undoStack.undo(workspace));
    }

    public void redo() {
        show(undoStack.redo(workspace));
    }

    /** What {@link #undo} would take back, if anything. */
    public Optional<String> undoLabel() {
        return undoStack.undoLabel();
    }

    public Optional<String> redoLabel() {
        return undoStack.redoLabel();
    }

    /** Says that a drag has ended, so that the next move of the same control is a new step to undo. */
    public void endGesture() {
        undoStack.endGesture();
    }

    @API(status = INTERNAL)
    public void change(String label, Workspace next) {
        change(label, next, null);
    }

    /** The one way to change the workspace. Changes in a row that have an equal {@code gesture} are undone as one. */
    @API(status = INTERNAL)
    public void change(String label, Workspace next, @Nullable Object gesture) {
        if (!next.equals(workspace)) {
            undoStack.record(label, workspace, gesture);
            show(next);
        }
    }

    /** Puts other work on the bench, with nothing to undo. Only this changes the schema. */
    @API(status = INTERNAL)
    public void replace(Workspace other, Analysis itsAnalysis) {
        cancelAnalysis();
        placer.forget();
        undoStack.clear();
        analysis = itsAnalysis;
        pair(other.schema());
        requested = Analysis.Inputs.of(other);
        show(other);
    }

    /** Lets watchers see a change in something built on this workbench. */
    public void changed() {
        watchers.check();
    }

    private void refresh() {
        show(workspace);
    }

    private void show(Workspace next) {
        workspace = next;
        MapPlacement.Request request = MapPlacement.Request.of(next);
        Analysis.Inputs wanted = new Analysis.Inputs(request, next.frozen(), placer.follow(request));
        if (!wanted.equals(requested) || (analysing != null && analysing.isCancelled())) {
            cancelAnalysis();
            Analysis previous = analysis;
            analysing = jobs.run(
                    "Laying out the map", progress -> previous.updated(wanted, progress), result -> analysis = result);
        }
        requested = wanted;
        watchers.check();
    }

    private void cancelAnalysis() {
        if (analysing != null) {
            analysing.cancel();
            analysing = null;
        }
    }
}
