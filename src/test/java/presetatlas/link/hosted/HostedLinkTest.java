package presetatlas.link.hosted;

import static org.assertj.core.api.Assertions.assertThat;
import static presetatlas.link.hosted.TonePairing.preset;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import presetatlas.format.Builtins;
import presetatlas.host.PluginInfo;
import presetatlas.link.OscSynthLink;
import presetatlas.link.ScopeFrame;
import presetatlas.link.SynthServer;
import presetatlas.preset.Preset;
import presetatlas.testing.FaultyPlugins;
import presetatlas.testing.FaultyPlugins.Fault;
import presetatlas.testing.OscSender;
import presetatlas.testing.Programs;
import presetatlas.testing.RecordingLink;

/** A real child process and plug-in, heard through the scope. */
class HostedLinkTest {
    private final List<String> notices = new CopyOnWriteArrayList<>();
    private final List<String> sent = new CopyOnWriteArrayList<>();
    private volatile ScopeFrame frame = ScopeFrame.SILENCE;

    private HostedLink open(PluginInfo plugin) {
        HostedLink link =
                HostedLink.open(new TonePairing(plugin), SynthServer.local().silent(), notices::add);
        link.onScope(next -> frame = next);
        link.onMessage(sent::add);
        return link;
    }

    private void awaitPeak(double wanted) {
        Programs.await("a peak of " + wanted, () -> {
            double peak = 0;
            for (float sample : frame.wave()) {
                peak = Math.max(peak, Math.abs(sample));
            }
            return Math.abs(peak - wanted) < 0.003;
        });
    }

    private static void awaitHeld(HostedLink link, Preset preset) {
        Programs.await(preset.name(), () -> link.holds(preset));
    }

    @Test
    void aHeldNoteGoesOnWhileParametersMoveAndIsStruckAgainAfterAWholePreset() {
        try (HostedLink link = open(FaultyPlugins.faulty())) {
            link.preset(preset("First", 0.2, Fault.NONE));
            link.note(69, 127);
            awaitPeak(0.05);
            for (int i = 1; i <= 1000; i++) {
                link.preset(preset("Blend " + i, 0.2 + 0.0002 * i, Fault.NONE));
            }
            awaitPeak(0.1);
            assertThat(sent).filteredOn(line -> line.contains("whole")).hasSize(1);
            assertThat(sent).filteredOn(line -> line.contains("/synth/note")).hasSize(1);

            link.preset(preset("Long", 0.3, Fault.PRINT).with("release", 1));
            awaitPeak(0.075);
            link.volume(-20 * Math.log10(3));
            awaitPeak(0.025);
            link.panic();
            Programs.await("silence", () -> frame.isSilent());
            assertThat(notices).isEmpty();
        }
    }

    @Test
    void anIgnoredPresetIsToldOnceAndNeverPlayedAsTheLastSound() {
        try (HostedLink link = open(FaultyPlugins.faulty())) {
            Preset good = preset("Good", 0.4, Fault.NONE);
            for (int round = 0; round < 2; round++) {
                link.preset(good);
                link.note(60, 127);
                awaitPeak(0.1);
                link.preset(preset("Newer", 0.2, Fault.IGNORE_STATE));
                link.note(72, 127);
                Programs.await("silence", () -> frame.isSilent() && !notices.isEmpty());
                link.note(72, 0);
                link.note(60, 0);
                link.bend(1 + round);
                String bend = "/synth/bend " + (1 + round);
                Programs.await("the bend", () -> sent.stream().anyMatch(line -> line.startsWith(bend)));
            }
            assertThat(sent).noneMatch(line -> line.contains("72 127"));
            assertThat(notices)
                    .containsExactly("“Newer” is silent, as Faulty did not take it: it holds another sound.");
        }
    }

    @ParameterizedTest
    @CsvSource({"CRASH, it crashed", "HANG, it hung", "NAN, not numbers"})
    void aFaultCostsOneMessageAndThePluginComesBackWithThePresetAndTheVolume(Fault fault, String cause) {
        try (HostedLink link = open(FaultyPlugins.faulty())) {
            Preset bad = preset("Bad", 0.4, fault);
            link.volume(-20 * Math.log10(2));
            link.preset(bad);
            link.note(60, 127);
            Programs.await("the message", () -> !notices.isEmpty());
            awaitHeld(link, bad);

            // The key that was never released would add to this peak.
            link.preset(preset("Good", 0.4, Fault.NONE));
            link.note(67, 127);
            awaitPeak(0.05);
            link.note(67, 0);
            Programs.await("silence", () -> frame.isSilent());
            assertThat(notices).singleElement().asString().contains("Faulty stopped on “Bad”", cause);
        }
    }

    @Test
    void aPresetThatKeepsKillingThePluginIsGivenUpUntilItIsSentAgain() {
        try (HostedLink link = open(FaultyPlugins.faulty())) {
            Preset bad = preset("Bad", 0.4, Fault.CRASH);
            Preset good = preset("Good", 0.4, Fault.NONE);
            link.preset(bad);
            link.note(60, 127);
            Programs.await("the message", () -> !notices.isEmpty());
            awaitHeld(link, bad);
            link.note(60, 127);
            Programs.await("the second crash", () -> !link.holds(bad));
            link.note(60, 0);
            link.preset(good);
            link.note(62, 127);
            awaitPeak(0.1);
            link.preset(bad);
            Programs.await("silence", () -> frame.isSilent());
            assertThat(link.holds(bad)).isFalse();
            assertThat(notices).hasSize(1);

            link.note(62, 0);
            link.repeat();
            awaitHeld(link, bad);
        }
    }

    @Test
    void aPluginThatCannotStartSaysWhy() {
        try (HostedLink link = open(FaultyPlugins.crashesOnScan())) {
            Assertions.assertThatIOException()
                    .isThrownBy(link::awaitStart)
                    .withMessageStartingWith("Crasher could not be started: it crashed");
        }
    }

    @Test
    void freeVoicesPlayOnItsKeysAndThoseOfOtherSchemasBesideIt() {
        try (HostedLink link = open(FaultyPlugins.faulty())) {
            RecordingLink bundled = new RecordingLink();
            link.beside(bundled);
            link.voice(0, preset("Area", 0.4, Fault.NONE), 64.2, 1);
            awaitPeak(0.1);
            link.voiceOff(0);
            Programs.await("silence", () -> frame.isSilent());
            assertThat(bundled.voices).isEmpty();
            link.voice(1, Builtins.schema("polygon").defaults(), 60, 1);
            assertThat(bundled.voices).containsOnlyKeys(1);
        }
    }

    @Test
    void itIsServedOverOscAndRecorded(@TempDir Path folder) throws IOException {
        Path wav = folder.resolve("out.wav");
        SynthServer.Builder options = SynthServer.local().silent().recordingTo(wav);
        PluginInfo plugin = FaultyPlugins.faulty();
        try (HostedServer server = HostedServer.start(
                        new TonePairing(plugin), preset("First", 0.1, Fault.NONE), options, notices::add);
                OscSender sender = new OscSender(server.address().getPort());
                OscSynthLink watcher = OscSynthLink.connect(server.address(), unanswered -> {})) {
            watcher.onScope(next -> frame = next);
            sender.send("/synth/engine " + FaultyPlugins.sound().path());
            sender.send("/synth/note 69 127");
            awaitPeak(0.025);
            sender.send("/synth/param/level 0.4");
            awaitPeak(0.1);
        }
        assertThat(notices).singleElement().asString().contains("there is no engine", "only tone");
        assertThat(Files.size(wav)).isGreaterThan(4800);
    }
}
