package presetatlas.workbench;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.apiguardian.api.API;
import presetatlas.catalog.Renderers;
import presetatlas.format.LoadSummary;
import presetatlas.preset.Preset;
import presetatlas.workbench.storage.DocumentSession;

/** @deprecated It forwards to {@link DocumentSession}, and is kept for programs written against 0.2.0. */
@Deprecated(since = "0.3.0")
public final class Documents {

    final DocumentSession real;

    private Documents(DocumentSession real) {
        this.real = real;
    }

    @API(status = INTERNAL)
    public static Documents around(DocumentSession real) {
        return Forwards.to(real, Documents.class, Documents::new);
    }

    @API(status = INTERNAL)
    public DocumentSession real() {
        return real;
    }

    public static Documents of(Opened opened, Home home, EventLoop loop, Executor background) {
        return around(DocumentSession.of(opened.real, home, Renderers.bundled(), loop, background));
    }

    public Workbench bench() {
        return real.bench();
    }

    public String title() {
        return real.title();
    }

    public Path file() {
        return real.file();
    }

    public List<Recent> recent() {
        return real.recent();
    }

    public boolean isUnsaved() {
        return real.isUnsaved();
    }

    public void open(List<String> places) {
        real.open(places);
    }

    public Optional<LoadSummary> summary() {
        return real.summary();
    }

    public Optional<LoadSummary> news() {
        return real.news();
    }

    public Optional<SynthChoice> question() {
        return real.question().map(SynthChoice::around);
    }

    public SynthChoice otherSynths() {
        return SynthChoice.around(real.otherSynths());
    }

    public void choose(SynthChoice choice, String synth) {
        real.choose(choice.real, synth);
    }

    public void saveNow(String announcement) {
        real.saveNow(announcement);
    }

    public CompletableFuture<Optional<String>> save() {
        return real.save();
    }

    public void saveAs(Path path) {
        real.saveAs(path);
    }

    public void export(List<Preset> presets, Path path) {
        real.export(presets, path);
    }
}
