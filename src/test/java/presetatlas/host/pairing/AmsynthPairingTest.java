package presetatlas.host.pairing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.format.LibraryLoader;
import presetatlas.host.PluginInfo;
import presetatlas.host.PluginParameter;
import presetatlas.host.PluginProgram;
import presetatlas.host.PluginSound;
import presetatlas.host.SynthPairing;
import presetatlas.host.process.HostedRenderer;
import presetatlas.host.process.PluginClient;
import presetatlas.host.scan.InstalledPlugins;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.synth.Note;

/** Runs Debian's amsynth, whose programs are its banks as it reads them itself. */
class AmsynthPairingTest {
    private static final Path BINARY = Path.of("/usr/lib/vst/amsynth_vst.so");
    private static final Path BANK = Path.of("/usr/share/amsynth/banks/BriansBank01.amSynth.bank");

    private static PluginInfo amsynth;
    private static Library bank;
    private static SynthPairing pairing;

    @BeforeAll
    static void find(@TempDir Path home) throws IOException {
        assumeTrue(Files.exists(BINARY) && Files.exists(BANK), "needs Debian's package amsynth");
        amsynth = InstalledPlugins.in(List.of(BINARY), home, PluginClient.usualLimit())
                .named("amsynth", Progress.NONE)
                .get(0);
        bank = LibraryLoader.of(List.of(BANK.toString())).load(Progress.NONE).library();
        pairing = SynthPairings.automatic(bank.schema(), List.of(amsynth)).orElseThrow();
    }

    @Test
    void changesLeadToTheValuesThatAmsynthItselfTakesFromItsBank() throws IOException {
        try (PluginClient client = new PluginClient(amsynth)) {
            List<PluginParameter> parameters = client.parameters();
            List<PluginProgram> programs = client.programs();
            Preset start = bank.schema().defaults();
            Set<String> moved = new HashSet<>();
            for (Preset preset : bank.presets()) {
                List<PluginProgram> named = programs.stream()
                        .filter(program -> program.name().equals(preset.name()))
                        .toList();
                if (named.size() == 1) {
                    PluginSound held = client.load(named.get(0));
                    pairing.changes(start, preset, parameters).orElseThrow().forEach((id, value) -> {
                        assertThat(value)
                                .as("%s of %s", id, preset)
                                .isCloseTo(held.values().get(id), within(1e-4));
                        moved.add(id);
                    });
                    assertThat(pairing.refusal(preset, held)).isEmpty();
                    assertThat(pairing.refusal(start, held)).isPresent();
                }
            }
            assertThat(moved).hasSizeGreaterThan(30);
        }
    }

    @Test
    void itTakesAPresetWhateverItsName() {
        try (HostedRenderer renderer = new HostedRenderer(pairing)) {
            Note note = Note.of(60, 100, 0.1, 0.1);
            Preset preset = bank.schema().defaults().with("amp_attack", 0.2);
            float[] plain = renderer.render(preset, note, 24_000).mono();
            assertThat(renderer.render(preset.named(""), note, 24_000).mono()).isEqualTo(plain);
            assertThat(renderer.render(preset.with("amp_attack", 0.5), note, 24_000)
                            .mono())
                    .isNotEqualTo(plain);
        }
    }
}
