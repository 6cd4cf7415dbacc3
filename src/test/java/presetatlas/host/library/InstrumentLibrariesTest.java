package presetatlas.host.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.format.internal.FormatWriter;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.VstFile;
import presetatlas.host.PluginInfo;
import presetatlas.host.scan.InstalledPlugins;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.testing.FaultyPlugins;

class InstrumentLibrariesTest {
    @TempDir
    Path home;

    private final Notes notes = new Notes();

    private InstrumentLibraries with(PluginInfo... plugins) {
        InstalledPlugins installed = InstalledPlugins.in(
                Stream.of(plugins).map(plugin -> plugin.path().getParent()).toList(), home, Duration.ofSeconds(30));
        return new InstrumentLibraries(() -> installed, () -> home);
    }

    private static FormatWriter writer(InstrumentLibraries libraries, Library library) {
        return libraries.writers().stream()
                .filter(writer -> writer.accepts(library.schema()))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void programsAreReadOnceAndADamagedCacheIsReplaced() throws IOException {
        InstrumentLibraries libraries = with(FaultyPlugins.sound());
        List<Long> totals = new ArrayList<>();
        Library library = libraries.read("instrument:tONE", notes, Progress.NONE);
        assertThat(library.presets())
                .map(Preset::name)
                .startsWith("Pure", "Hollow")
                .hasSize(8);
        assertThat(libraries.read("instrument:1", notes, (done, total) -> totals.add(total)))
                .isEqualTo(library);
        assertThat(totals).doesNotContain(8L);

        try (Stream<Path> kept = Files.list(home.resolve("instruments"))) {
            Files.writeString(kept.findFirst().orElseThrow(), "{\"key\": ");
        }
        assertThat(libraries.read("instrument:Tone", notes, (done, total) -> totals.add(total)))
                .isEqualTo(library);
        assertThat(totals).contains(8L);
    }

    @Test
    void aNameIsNeverTakenForAPathAndAWrongOneGetsTheNearest() {
        InstrumentLibraries libraries = with(FaultyPlugins.stateless());
        assertThatThrownBy(() ->
                        libraries.read("instrument:" + FaultyPlugins.sound().path(), notes, Progress.NONE))
                .hasMessageContaining("no installed instrument");
        assertThatThrownBy(() -> libraries.read("instrument:Statless", notes, Progress.NONE))
                .hasMessageContainingAll("instrument:Statless: ", "the nearest are Stateless");
    }

    @Test
    void anEditIsSavedAsAnFxpByThePluginAndOnlyIfThatIsInstalled() throws IOException {
        InstrumentLibraries libraries = with(FaultyPlugins.sound());
        Library library = libraries.read("instrument:Tone", notes, Progress.NONE);
        Library edit = Library.of(library.schema(), List.of(library.get(0).with(0, 0.125)));
        Path file = home.resolve("edit.fxp");
        assertThatThrownBy(() -> writer(with(), edit).write(edit, file, notes))
                .hasMessageContaining("is not installed");
        assertThat(file).doesNotExist();

        writer(libraries, edit).write(edit, file, notes);
        byte[] chunk = VstFile.of(Files.readAllBytes(file)).orElseThrow().chunk("edit");
        assertThat(new String(chunk, StandardCharsets.US_ASCII)).startsWith("tone 0.1250 ");
    }

    @Test
    void aBundleReplacesOnlyOneOfOurOwn() throws IOException {
        Path path = home.resolve("mine.lv2");
        Map<String, byte[]> one = Map.of(
                "manifest.ttl",
                "<state.ttl> a <urn:preset> .".getBytes(StandardCharsets.UTF_8),
                "state.ttl",
                new byte[1]);
        for (List<String> names : List.of(List.of("Old"), List.of("../a", "../A"))) {
            PresetBundle bundle = new PresetBundle(path);
            names.forEach(name -> bundle.add(name, one));
            bundle.write();
        }
        assertThat(home.toFile().list()).containsExactly("mine.lv2");
        assertThat(path.toFile().list()).containsExactlyInAnyOrder("manifest.ttl", "preset-_a.ttl", "preset-_A-2.ttl");
        assertThat(path.resolve("manifest.ttl")).content().contains("<preset-_a.ttl> a", "<preset-_A-2.ttl> a");

        Files.writeString(path.resolve("synth.so"), "a binary");
        assertThatThrownBy(() -> new PresetBundle(path)).hasMessageContaining("choose another name");
    }
}
