package presetatlas.host;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import presetatlas.host.process.PluginLoaders;
import presetatlas.testing.InChildJvm;
import presetatlas.testing.Programs;
import presetatlas.testing.ToneInstrument;

/** Plays one instrument through the VST3 and CLAP wrappers of DPF and JUCE, which are the truth about each ABI. */
@ExtendWith(InChildJvm.class)
class ToneInstrumentTest {
    private static final int RATE = 24_000;
    private static final int FRAMES = 2400;
    private static final int LEVEL = 0;
    private static final int OCTAVE = 1;
    private static final int WAVE = 2;

    private final float[] left = new float[FRAMES];
    private final float[] right = new float[FRAMES];

    @ParameterizedTest
    @EnumSource
    void isDescribedWithoutTheEffectBesideIt(ToneInstrument tone) throws IOException {
        PluginLoader loader = PluginLoaders.of(tone.format());
        assertThat(loader.isCandidate(tone.path())).isTrue();
        assertThat(loader.describe(tone.path())).singleElement().satisfies(info -> {
            assertThat(info.name()).isEqualToIgnoringCase(tone.name().replaceFirst("_.*", " Tone"));
            assertThat(info.vendor()).isEqualTo("Preset Atlas");
            // DPF leaves the version out of its CLAP.
            assertThat(info.version()).isEqualTo(tone == ToneInstrument.DPF_CLAP ? "" : "1.2.3");
        });
        PluginInfo absent = new PluginInfo(tone.format(), tone.path(), "absent", "", "", "");
        assertThatIOException()
                .isThrownBy(() -> loader.open(absent, RATE, FRAMES))
                .withMessage(tone.path() + ": it holds no instrument absent");
    }

    @ParameterizedTest
    @EnumSource
    void playsTheKeysPitchAtItsVelocityUntilItIsReleased(ToneInstrument tone) throws IOException {
        try (NativePlugin plugin = open(tone)) {
            assertSilent(plugin);
            plugin.midi(0x90, 69, 127);
            assertPlays(plugin, 440, 0.5);
            assertThat(peak(right)).isCloseTo(tone == ToneInstrument.BARE_CLAP ? 0.5 : 0.25, within(0.01));
            plugin.midi(0x93, 57, 64);
            assertPlays(plugin, 220, 0.25);
            plugin.midi(0xE3, 0, 0);
            assertPlays(plugin, 196, 0.25);
            plugin.midi(0xE3, 0, 64);
            assertPlays(plugin, 220, 0.25);
            plugin.midi(0x93, 57, 0);
            assertSilent(plugin);
            assertThatIllegalArgumentException().isThrownBy(() -> plugin.process(left, right, FRAMES + 1));
        }
    }

    @ParameterizedTest
    @EnumSource
    void noNoteOutlastsAllNotesOffEvenInAFlood(ToneInstrument tone) throws IOException {
        try (NativePlugin plugin = open(tone)) {
            plugin.midi(0x90, 69, 127);
            plugin.midi(0xB0, 123, 0);
            assertSilent(plugin);
            plugin.midi(0x90, 69, 127);
            assertPlays(plugin, 440, 0.5);
            IntStream.range(0, 5000).forEach(i -> plugin.midi(0xA0, 69, 1));
            plugin.process(left, right, FRAMES);
            plugin.midi(0xB0, 120, 0);
            assertSilent(plugin);
        }
    }

    @ParameterizedTest
    @EnumSource
    void playsOnAnotherThreadAndAllocatesNothingBetweenEvents(ToneInstrument tone) throws IOException {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        try (NativePlugin plugin = open(tone)) {
            long allocated = CompletableFuture.supplyAsync(() -> {
                        plugin.midi(0x90, 69, 127);
                        assertPlays(plugin, 440, 0.5);
                        assertPlays(plugin, 440, 0.5);
                        long before = threads.getCurrentThreadAllocatedBytes();
                        for (int block = 0; block < 1000; block++) {
                            plugin.process(left, right, 16);
                        }
                        return threads.getCurrentThreadAllocatedBytes() - before;
                    })
                    .join();
            // The bare one asks in every block which thread it is on.
            if (tone != ToneInstrument.BARE_CLAP) {
                assertThat(allocated).isLessThan(1000);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"DPF_VST3", "JUCE_VST3", "DPF_CLAP"})
    void listsOnlyWhatShapesTheSound(ToneInstrument tone) throws IOException {
        try (NativePlugin plugin = open(tone)) {
            List<PluginParameter> parameters = plugin.parameters();
            assertThat(parameters)
                    .extracting(
                            PluginParameter::name,
                            PluginParameter::steps,
                            it -> List.copyOf(it.choices().values()))
                    .containsExactly(
                            tuple("Level", 0, List.of()),
                            tuple("Octave", 5, List.of()),
                            tuple("Wave", 3, List.of("Sine", "Square", "Saw")));
            assertThat(parameters.get(OCTAVE).min()).isEqualTo(tone.format() == PluginFormat.CLAP ? -2 : 0);
            assertThat(parameters.get(OCTAVE).unit()).isEqualTo(tone == ToneInstrument.DPF_VST3 ? "oct" : "");
            assertThat(parameters.get(LEVEL).defaultValue()).isEqualTo(0.5);
            assertThat(plugin.get(LEVEL)).isEqualTo(0.5);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"DPF_VST3", "JUCE_VST3", "DPF_CLAP"})
    void aHeldNoteFollowsTheLatestValuesAndTheWheel(ToneInstrument tone) throws IOException {
        try (NativePlugin plugin = open(tone)) {
            plugin.midi(0x90, 69, 127);
            assertPlays(plugin, 440, 0.5);
            IntStream.rangeClosed(0, 8000).forEach(i -> plugin.set(LEVEL, i / 10_000.0));
            plugin.set(LEVEL, Double.NaN);
            plugin.set(OCTAVE, 99);
            assertPlays(plugin, 1760, 0.8);
            assertThat(plugin.get(LEVEL)).isCloseTo(0.8, within(1e-6));
            assertThat(plugin.get(OCTAVE))
                    .isEqualTo(plugin.parameters().get(OCTAVE).max());
            plugin.midi(0xB0, 1, 64);
            assertPlays(plugin, 1760, 0.4);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"DPF_VST3", "JUCE_VST3", "DPF_CLAP"})
    void aStateCarriesValuesAndWhatNoParameterHolds(ToneInstrument tone) throws IOException {
        try (NativePlugin first = open(tone);
                NativePlugin second = open(tone)) {
            first.set(LEVEL, 0.125);
            byte[] state = transposed(first.state());
            second.set(LEVEL, 1);
            second.restore(state);
            assertThat(second.get(LEVEL)).isEqualTo(0.125);
            second.midi(0x90, 62, 127);
            assertPlays(second, 440, 0.125);
            assertThat(second.state()).isEqualTo(state);
            assertSilent(first);
        }
    }

    @ParameterizedTest
    @EnumSource(names = "JUCE_VST3")
    void theStateIsTheSynthsOwnWithoutTheWrappers(ToneInstrument tone) throws IOException {
        try (NativePlugin plugin = open(tone)) {
            assertThat(plugin.state()).asString(ISO_8859_1).isEqualTo("transpose 0 0.500 2 0");
            plugin.restore("transpose 0 0.250 1 0".getBytes(ISO_8859_1));
            plugin.set(OCTAVE, 0.75);
            plugin.midi(0x90, 69, 127);
            assertPlays(plugin, 880, 0.25);
            assertThat(plugin.get(OCTAVE)).isEqualTo(0.75);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"DPF_VST3", "JUCE_VST3"})
    void loadsProgramsAlsoTheOneThatItIsOn(ToneInstrument tone) throws IOException {
        try (NativePlugin plugin = open(tone)) {
            List<PluginProgram> programs = plugin.programs();
            assertThat(programs).extracting(PluginProgram::name).containsExactly("Plain", "High Square", "Low Saw");
            plugin.set(LEVEL, 1);
            plugin.load(programs.get(0));
            plugin.midi(0x90, 69, 127);
            assertPlays(plugin, 440, 0.5);
            plugin.load(programs.get(1));
            assertPlays(plugin, 880, 0.25);
            assertThat(List.of(plugin.get(LEVEL), plugin.get(OCTAVE), plugin.get(WAVE)))
                    .containsExactly(0.25, 0.75, 0.5);
            plugin.load(programs.get(2));
            plugin.set(LEVEL, 0.125);
            assertPlays(plugin, 220, 0.125);
            assertThat(List.of(plugin.get(LEVEL), plugin.get(OCTAVE), plugin.get(WAVE)))
                    .containsExactly(0.125, 0.25, 1.0);
            assertPlays(plugin, 220, 0.125);
            assertThatIOException()
                    .isThrownBy(() -> plugin.load(new PluginProgram("", "", "3")))
                    .withMessageEndingWith("has no program 4");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"DPF_VST3", "JUCE_VST3"})
    void aSavedPresetIsFoundOnceInstalledAndPlaysTheSame(ToneInstrument tone) throws IOException {
        Path folder = home().resolve(".vst3/presets/Preset Atlas/" + info(tone).name());
        Path file = Files.createDirectories(folder.resolve("Leads/Soft")).resolve("Fifth up.vstpreset");
        Path foreign = folder.resolve("Foreign.vstpreset");
        try (NativePlugin plugin = open(tone)) {
            plugin.restore(transposed(plugin.state()));
            plugin.set(LEVEL, 0.125);
            byte[] saved = plugin.presetFiles("Fifth up").get("");
            assertThat(saved)
                    .asString(ISO_8859_1)
                    .startsWith("VST3\1\0\0\0" + info(tone).id());
            Files.write(file, saved);
            saved[8] = '7';
            Files.write(foreign, saved);
        }
        try (NativePlugin plugin = open(tone)) {
            List<PluginProgram> installed = plugin.programs().stream().skip(3).toList();
            assertThat(installed).containsExactly(new PluginProgram("Fifth up", "Leads/Soft", file.toString()));
            plugin.load(installed.get(0));
            plugin.midi(0x90, 62, 127);
            assertPlays(plugin, 440, 0.125);
            assertThatIOException()
                    .isThrownBy(() -> plugin.load(new PluginProgram("", "", foreign.toString())))
                    .withMessageContaining("another plug-in");
        } finally {
            Files.delete(file);
        }
    }

    @ParameterizedTest
    @EnumSource(names = "DPF_CLAP")
    void clapSaysThatItHasNoPresetFile(ToneInstrument tone) throws IOException {
        try (NativePlugin plugin = open(tone)) {
            assertThat(plugin.programs()).isEmpty();
            assertThatIOException().isThrownBy(() -> plugin.presetFiles("A")).withMessageContaining("as VST3 or LV2");
        }
    }

    @ParameterizedTest
    @EnumSource(names = "BARE_CLAP")
    void clapPresetsAreDiscoveredAndMayAskForARestartOrATimer(ToneInstrument tone) throws IOException {
        Path folder = Files.createDirectories(home().resolve("bare/Bass"));
        Files.writeString(folder.resolve("Deep.tone"), "-12");
        Files.writeString(folder.resolve("notes.txt"), "0");
        try (NativePlugin plugin = open(tone)) {
            List<PluginProgram> programs = plugin.programs();
            assertThat(programs)
                    .extracting(PluginProgram::name, PluginProgram::bank)
                    .containsExactly(tuple("Fifth", "Factory"), tuple("Späť", "Factory"), tuple("Deep", "Bass"));
            plugin.load(programs.get(0));
            plugin.midi(0x90, 62, 127);
            assertPlays(plugin, 440, 0.5);
            plugin.load(programs.get(2));
            plugin.midi(0x90, 69, 127);
            assertPlays(plugin, 220, 0.5);
            plugin.load(programs.get(1));
            Programs.await("the timer", () -> {
                plugin.idle();
                plugin.process(left, right, FRAMES);
                return hertz() > 400;
            });
            assertPlays(plugin, 440, 0.5);
            assertThat(plugin.state()).isEmpty();
            assertThatIOException()
                    .isThrownBy(() -> plugin.load(new PluginProgram("Lost", "", "\nlost")))
                    .withMessage("Bare Tone would not load its preset Lost");
        }
    }

    private static Path home() {
        return Path.of(System.getenv("HOME"));
    }

    private static PluginInfo info(ToneInstrument tone) throws IOException {
        return PluginLoaders.of(tone.format()).describe(tone.path()).get(0);
    }

    private static NativePlugin open(ToneInstrument tone) throws IOException {
        return PluginLoaders.of(tone.format()).open(info(tone), RATE, FRAMES);
    }

    /** Up a fifth. Both frameworks' states are text. */
    private static byte[] transposed(byte[] state) {
        return new String(state, ISO_8859_1)
                .replaceFirst("(transpose.)0", "$17")
                .getBytes(ISO_8859_1);
    }

    private void assertSilent(NativePlugin plugin) {
        plugin.process(left, right, FRAMES);
        assertThat(peak(left)).isZero();
    }

    private void assertPlays(NativePlugin plugin, double hertz, double peak) {
        plugin.process(left, right, FRAMES);
        assertThat(hertz()).isCloseTo(hertz, within(hertz / 1000));
        assertThat(peak(left)).isCloseTo(peak, within(0.01));
    }

    private double hertz() {
        int[] rises = IntStream.range(1, FRAMES)
                .filter(i -> left[i - 1] < 0 && left[i] >= 0)
                .toArray();
        return rises.length < 2 ? 0 : (rises.length - 1.0) * RATE / (rises[rises.length - 1] - rises[0]);
    }

    private static double peak(float[] samples) {
        return IntStream.range(0, FRAMES)
                .mapToDouble(i -> Math.abs(samples[i]))
                .max()
                .orElseThrow();
    }
}
