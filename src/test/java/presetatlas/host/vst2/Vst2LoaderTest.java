package presetatlas.host.vst2;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static presetatlas.testing.Playing.BLOCK;
import static presetatlas.testing.Playing.RATE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.format.internal.VstFile;
import presetatlas.host.NativePlugin;
import presetatlas.host.PluginInfo;
import presetatlas.host.PluginParameter;
import presetatlas.host.PluginProgram;
import presetatlas.host.ffi.SearchPath;
import presetatlas.testing.FaultyPlugins;
import presetatlas.testing.FaultyPlugins.Fault;
import presetatlas.testing.InChildJvm;
import presetatlas.testing.Playing;

@ExtendWith(InChildJvm.class)
class Vst2LoaderTest {
    private static final Path AMSYNTH = Path.of("/usr/lib/vst/amsynth_vst.so");

    private final Vst2Loader loader = new Vst2Loader();

    private NativePlugin open(PluginInfo plugin) throws IOException {
        return loader.open(plugin, RATE, BLOCK);
    }

    private NativePlugin amsynth() throws IOException {
        assumeTrue(Files.exists(AMSYNTH), "amsynth is not installed");
        return open(loader.describe(AMSYNTH).get(0));
    }

    @Test
    void describesAnInstrumentAndLeavesOutAnEffect() throws IOException {
        assertThat(loader.describe(FaultyPlugins.sound().path())).containsExactly(FaultyPlugins.sound());
        assertThat(loader.describe(FaultyPlugins.effect().path())).isEmpty();
    }

    @Test
    void saysWhyAFileIsNoPlugIn(@TempDir Path temp) throws IOException {
        Path text = Files.writeString(temp.resolve("notes.so"), "not a binary");
        assertThatIOException()
                .isThrownBy(() -> loader.describe(text))
                .withMessageStartingWith(text + ": it cannot be loaded: ")
                .withMessageNotContaining("\n");
        Path other = Path.of(System.getProperty("java.home"), "lib", System.mapLibraryName("zip"));
        assumeTrue(Files.exists(other), "Java keeps its libraries elsewhere");
        assertThatIOException()
                .isThrownBy(() -> loader.describe(other))
                .withMessage(other + ": it is not a VST 2 plug-in");
    }

    @Test
    void aNoteIsTheSineThatThePlugInComputes() throws IOException {
        try (NativePlugin tone = open(FaultyPlugins.sound())) {
            tone.set(0, 0.8);
            float[] note = Playing.note(tone, 69, 1);
            for (int i = 0; i < note.length; i++) {
                double sine = Math.sin(2 * Math.PI * 440 * (i % BLOCK + 1) / RATE);
                assertThat((double) note[i]).isCloseTo(0.8 / 4 * 100 / 127 * sine, within(1e-6));
            }
            assertThat(Playing.garbage(tone)).isZero();
        }
    }

    @Test
    void keepsFiveHundredAndTwelveMessagesForABlock() throws IOException {
        try (NativePlugin tone = open(FaultyPlugins.sound())) {
            for (int i = 0; i < 511; i++) {
                tone.midi(0xB0, 1, 0);
            }
            tone.midi(0x90, 60, 100);
            tone.midi(0xB0, 120, 0);
            assertThat(Playing.peak(Playing.block(tone))).isPositive();
        }
    }

    @Test
    void findsStepsFromWhatIsReadBackOrDisplayed() throws IOException {
        try (NativePlugin tone = open(FaultyPlugins.faulty())) {
            assertThat(tone.parameters()).extracting(PluginParameter::steps).containsExactly(0, 0, 0, 3, 6);
            assertThat(tone.parameters().get(2).unit()).isEqualTo("s");
            assertThat(tone.parameters().get(3).choices()).isEqualTo(Map.of(0.0, "Sine", 0.5, "Odd", 1.0, "All"));
            assertThat(tone.state()).isEqualTo(FaultyPlugins.state(0.5, 0, 0.5, 0, Fault.NONE));
        }
    }

    @Test
    void loadsAProgramAndListsThemWithoutChangingTheSound() throws IOException {
        try (NativePlugin tone = open(FaultyPlugins.sound())) {
            tone.load(tone.programs().get(3));
            assertThat(tone.programs()).extracting(PluginProgram::name).startsWith("Pure", "Hollow", "Bright", "Long");
            assertThat(tone.state()).isEqualTo(FaultyPlugins.state(0.6, 0.3, 1, 1, Fault.NONE));
            assertThatIOException()
                    .isThrownBy(() -> tone.load(new PluginProgram("", "", "8")))
                    .withMessageEndingWith("it has no program 8");
        }
    }

    @Test
    void thePresetFileOfAPlugInWithoutChunksListsItsValues() throws IOException {
        try (NativePlugin tone = open(FaultyPlugins.stateless())) {
            tone.set(1, 0.25);
            ByteBuffer expected = ByteBuffer.allocate(72).put("CcnK".getBytes(US_ASCII));
            expected.putInt(64).put("FxCk".getBytes(US_ASCII)).putInt(1).putInt(5);
            expected.putInt(1).putInt(4).put("Mine".getBytes(US_ASCII)).position(56);
            expected.putFloat(0.5f).putFloat(0.25f).putFloat(0.5f).putFloat(0);
            assertThat(tone.presetFiles("Mine").get("")).isEqualTo(expected.array());
            assertThat(tone.state()).isEmpty();
            assertThatIOException().isThrownBy(() -> tone.restore(new byte[1]));
        }
    }

    @Test
    void amsynthPlaysAProgramAgainFromItsPresetFile() throws IOException {
        byte[] file;
        float[] note;
        try (NativePlugin first = amsynth()) {
            assertThat(first.parameters()).hasSize(41);
            assertThat(first.parameters())
                    .filteredOn(parameter -> parameter.name().matches("osc1_waveform|filter_cutoff|osc2_pitch"))
                    .extracting(PluginParameter::steps)
                    .containsExactly(5, 0, 25);
            first.load(first.programs().stream()
                    .filter(program -> program.name().equals("basic11"))
                    .findFirst()
                    .orElseThrow());
            file = first.presetFiles("Basic").get("");
            note = Playing.note(first, 60, 40);
        }
        VstFile read = VstFile.of(file).orElseThrow();
        assertThat(read.pluginId()).isEqualTo("amsy");
        try (NativePlugin second = amsynth();
                NativePlugin untouched = amsynth()) {
            second.restore(read.chunk("Basic"));
            assertThat(Playing.peak(note)).isGreaterThan(0.01f);
            assertThat(Playing.note(second, 60, 40)).containsExactly(note, within(1e-3f));
            assertThat(Playing.peak(Playing.note(untouched, 60, 40))).isNotCloseTo(Playing.peak(note), within(1e-3f));
        }
    }

    @Test
    void knowsEachPlatformsFilesAndFolders(@TempDir Path temp) throws IOException {
        Path bundle = temp.resolve("Renamed.vst");
        Path inside = Files.createDirectories(bundle.resolve("Contents/MacOS"));
        Files.createFile(inside.resolve(".DS_Store"));
        Path binary = Files.createFile(inside.resolve("Synth"));
        Path dll = Files.createFile(temp.resolve("Synth.DLL"));
        Vst2Loader mac = new Vst2Loader(new SearchPath("Mac OS X", Map.of(), "/Users/a"));
        Vst2Loader windows = new Vst2Loader(new SearchPath("Windows 11", Map.of("PROGRAMFILES", "/P"), "/a"));
        assertThat(Vst2Loader.binary(bundle)).isEqualTo(binary);
        assertThat(mac.isCandidate(bundle) && windows.isCandidate(dll)).isTrue();
        assertThat(mac.isCandidate(dll) || windows.isCandidate(bundle)).isFalse();
        assertThat(mac.usualFolders()).startsWith(Path.of("/Users/a/Library/Audio/Plug-Ins/VST"));
        assertThat(windows.usualFolders())
                .containsExactly(Path.of("/P/VSTPlugins"), Path.of("/P/Steinberg/VSTPlugins"));
        assertThat(new Vst2Loader(new SearchPath("Linux", Map.of("VST_PATH", "~/mine"), "/h")).usualFolders())
                .containsExactly(Path.of("/h/mine"));
    }
}
