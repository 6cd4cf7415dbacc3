package presetatlas.workbench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import presetatlas.catalog.Renderers;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.workbench.storage.DocumentSession;
import presetatlas.workbench.storage.LoadedWorkspace;

/** A workbench with its files in a scratch folder, whose background work waits for {@link #settle()}. */
public final class TestBench {
    public final ManualLoop loop = new ManualLoop();
    public final DocumentSession documents;
    public final Workbench bench;

    public TestBench(Path folder, String... places) throws IOException {
        this(folder, Renderers.bundled(), places);
    }

    public TestBench(Path folder, Renderers renderers, String... places) throws IOException {
        Home home = Home.at(folder);
        documents = DocumentSession.of(
                LoadedWorkspace.of(List.of(places), null, home, Progress.NONE), home, renderers, loop, loop::post);
        bench = documents.bench();
        settle();
    }

    /** Lets background work and the autosave finish. */
    public void settle() {
        loop.advance(5000);
    }

    /** Puts other work on the bench at once, with no file behind it. */
    public void replace(LoadedWorkspace opened) {
        bench.replace(opened.workspace(), opened.analysis());
    }

    public Workspace now() {
        return bench.workspace();
    }

    public Preset preset(int index) {
        return now().library().get(index);
    }

    /** Picks three presets and puts them on the pad. */
    public void startBlend(int... indices) {
        for (int index : indices) {
            bench.selection().toggle(preset(index));
        }
        bench.blender().start();
    }

    public List<String> problems() {
        return bench.notices().all().stream()
                .filter(Notice::problem)
                .map(Notice::text)
                .toList();
    }
}
