package presetatlas.host.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import presetatlas.host.PluginFormat;
import presetatlas.host.PluginInfo;
import presetatlas.preset.Preset;
import presetatlas.synth.Note;
import presetatlas.synth.RenderException;
import presetatlas.synth.SkippedPresets;
import presetatlas.testing.FaultyPlugins;
import presetatlas.testing.TonePresets;

@Timeout(120)
class HostedRendererTest {
    private static final Note NOTE = Note.of(69, 127, 0.25, 0.5);
    private static final int RATE = 16_000;
    private static final Preset SINE = TonePresets.of("Sine", 0.8, 0, 0);

    private static HostedRenderer renderer;

    @BeforeAll
    static void open() {
        renderer = new HostedRenderer(new TonePresets(FaultyPlugins.faulty()));
    }

    @AfterAll
    static void close() {
        if (renderer != null) {
            renderer.close();
        }
    }

    private static float[] play(Preset preset) {
        return renderer.render(preset, NOTE, RATE).left();
    }

    @ParameterizedTest
    @ValueSource(ints = {8000, 22_050, 44_100, 192_000})
    void aNoteHasItsPitchLevelAndLengthAtAnyRate(int rate) {
        float[] samples = renderer.render(SINE, NOTE, rate).left();
        assertThat(samples).hasSize(rate / 2);
        double peak = 0.8 / 4 * renderer.pairing().gain();
        double first = 1.0 / Oversampling.forRate(rate).factor();
        for (int i = 0; i < Math.round(rate / 4.0); i++) {
            assertThat((double) samples[i])
                    .isCloseTo(peak * Math.sin(2 * Math.PI * 440 * (i + first) / rate), within(0.04 * peak));
        }
        assertThat(samples[rate * 3 / 10]).isCloseTo(0, within(1e-3f));
    }

    @Test
    void noTailOfOnePresetIsInTheNextOnesNote() {
        float[] alone = play(SINE);
        float[] ringing = play(TonePresets.of("Long", 1, 0.5, 1));
        assertThat(IntStream.range(ringing.length - 100, ringing.length)
                        .mapToDouble(i -> ringing[i])
                        .max()
                        .orElseThrow())
                .isGreaterThan(0.02);
        assertThat(play(TonePresets.of("Silent", 0, 0, 1))).containsOnly(0f);
        assertThat(play(SINE)).isEqualTo(alone);
    }

    @ParameterizedTest
    @CsvSource({"CRASH, it crashed", "NAN, it gave samples that are not numbers", "IGNORE_STATE, it was ignored"})
    void aFaultFailsOnlyItsOwnPreset(String fault, String cause) {
        float[] before = play(SINE);
        assertThatThrownBy(() -> play(TonePresets.of(fault, 0.3, 0.3, 0.3)))
                .isInstanceOf(RenderException.class)
                .hasMessageStartingWith("Faulty cannot play '" + fault + "': " + cause);
        assertThat(play(SINE)).isEqualTo(before);
    }

    @Test
    void printingChangesNothing() {
        assertThat(play(SINE.named("PRINT"))).isEqualTo(play(SINE));
    }

    @Test
    void aHangIsWaitedForOnceAndTheNextPresetPlays() {
        Preset hang = SINE.named("HANG");
        try (HostedRenderer impatient = new HostedRenderer(renderer.pairing(), Duration.ofSeconds(2))) {
            Note brief = Note.of(69, 127, 0.1, 0.1);
            assertThatThrownBy(() -> impatient.render(hang, brief, RATE)).hasMessageContaining("it hung");
            assertThat(impatient.render(SINE, NOTE, RATE).left()).isEqualTo(play(SINE));
            Set<Long> children = children();
            assertThatThrownBy(() -> impatient.render(hang, brief, RATE)).hasMessageContaining("it hung");
            assertThat(children()).isEqualTo(children);
        }
    }

    @Test
    void aBatchKeepsItsOrderOnAtMostOneChildForEachCore() {
        renderer.close();
        Set<Long> before = children();
        List<Preset> presets = IntStream.range(0, 40)
                .mapToObj(i -> TonePresets.of("Level " + i, i / 40.0, 0, 0))
                .toList();
        assertThat(renderer.renderEach(presets, NOTE, RATE, (preset, audio) -> audio.left()[8]))
                .doesNotHaveDuplicates()
                .isSorted();
        assertThat(children().stream().filter(pid -> !before.contains(pid)).count())
                .isBetween(1L, (long) Runtime.getRuntime().availableProcessors());
        renderer.close();
        assertThat(children()).isSubsetOf(before);
    }

    @Test
    void idleChildrenEndByThemselves() throws Exception {
        ClientPool pool = new ClientPool(() -> new PluginClient(FaultyPlugins.faulty()), 1, Duration.ofMillis(50));
        Set<Long> before = children();
        PluginClient client = pool.take();
        assertThat(client.parameters()).hasSize(5);
        List<ProcessHandle> started = ProcessHandle.current()
                .children()
                .filter(child -> !before.contains(child.pid()))
                .toList();
        assertThat(started).hasSize(1);
        pool.giveBack(client);
        started.get(0).onExit().get();
    }

    @Test
    void aPluginThatNeverPlaysEndsTheBatchEarly() {
        PluginInfo gone = new PluginInfo(PluginFormat.VST2, Path.of("/no/such/Gone.so"), "1", "Gone", "", "1");
        List<Preset> presets =
                IntStream.range(0, 500).mapToObj(i -> SINE.named("Sine " + i)).toList();
        SkippedPresets skipped = new SkippedPresets();
        try (HostedRenderer missing = new HostedRenderer(new TonePresets(gone))) {
            assertThatThrownBy(() -> skipped.around(missing).renderEach(presets, NOTE, RATE, (preset, audio) -> 0))
                    .hasMessageContaining("Gone cannot play: ")
                    .hasMessageContaining("there is no such file");
        }
        assertThat(presets.stream().filter(skipped::contains).count()).isLessThan(250);
    }

    @Test
    void itsIdentityFollowsThePluginAndItsVersion() {
        PluginInfo one = FaultyPlugins.faulty();
        PluginInfo two = new PluginInfo(one.format(), one.path(), one.id(), one.name(), one.vendor(), "2");
        assertThat(new HostedRenderer(new TonePresets(one)).identity())
                .isEqualTo(renderer.identity())
                .isNotEqualTo(new HostedRenderer(new TonePresets(two)).identity());
    }

    private static Set<Long> children() {
        return ProcessHandle.current().children().map(ProcessHandle::pid).collect(Collectors.toSet());
    }
}
