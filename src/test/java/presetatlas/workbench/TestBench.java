package presetatlas.workbench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import presetatlas.catalog.Renderers;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;

/** A workbench with its files in a scratch folder, whose background work waits for {@link #settle()}. */
final class TestBench {
    final ManualLoop loop = new ManualLoop();
    final Documents documents;
    final Workbench bench;

    TestBench(Path folder, String... places) throws IOException {
        this(folder, Renderers.bundled(), places);
    }

    TestBench(Path folder, Renderers renderers, String... places) throws IOException {
        Home home = Home.at(folder);
        documents =
                Documents.of(Opened.of(List.of(places), null, home, Progress.NONE), home, renderers, loop, loop::post);
        bench = documents.bench();
        settle();
    }

    /** Lets background work and the autosave finish. */
    void settle() {
        loop.advance(5000);
    }

    /** Puts other work on the bench at once, with no file behind it. */
    void replace(Opened opened) {
        bench.replace(opened.workspace(), opened.analysis());
    }

    Workspace now() {
        return bench.workspace();
    }

    Preset preset(int index) {
        return now().library().get(index);
    }

    /** Picks three presets and puts them on the pad. */
    void startBlend(int... indices) {
        for (int index : indices) {
            bench.selection().toggle(preset(index));
        }
        bench.blender().start();
    }

    List<String> problems() {
        return bench.notices().all().stream()
                .filter(Notice::problem)
                .map(Notice::text)
                .toList();
    }
}
