package presetatlas.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.catalog.Renderers;
import presetatlas.format.LibraryWriter;
import presetatlas.host.process.HostedRenderer;
import presetatlas.preset.Library;
import presetatlas.testing.FaultyPlugins;
import presetatlas.testing.TonePresets;

class HostingRowTest {
    @Test
    void itMeasuresThePluginThatPlaysTheLibrary(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("tones.json");
        LibraryWriter.write(
                Library.of(TonePresets.SCHEMA, List.of(TonePresets.of("A", 0.5, 0, 0), TonePresets.of("B", 0.5, 1, 0))),
                file);
        Renderers renderers = Renderers.bundled().with(new HostedRenderer(new TonePresets(FaultyPlugins.faulty())));
        assertThat(new HostingRow().measure(new BenchContext(file.toString(), folder, renderers)))
                .satisfiesExactly(
                        notes -> assertThat(notes.ours()).matches("[1-9]\\d* a second, \\d+\\.\\d\\d ×"),
                        features -> assertThat(features.work()).isEqualTo("Sound features of 2 presets on Faulty"));
    }
}
