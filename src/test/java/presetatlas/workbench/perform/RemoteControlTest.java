package presetatlas.workbench.perform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.link.remote.Control;
import presetatlas.perform.Touch;
import presetatlas.preset.Preset;
import presetatlas.space.MacroSetting;
import presetatlas.space.Macros;
import presetatlas.space.Point;
import presetatlas.testing.OscSender;
import presetatlas.testing.Programs;
import presetatlas.testing.RecordingLink;
import presetatlas.timbre.Quality;
import presetatlas.workbench.TestBench;
import presetatlas.workbench.Workspace;
import presetatlas.workbench.playback.PresetPlayer;

/** Remote control over real UDP on loopback, with a clock that only the test moves. */
class RemoteControlTest {
    private final RecordingLink link = new RecordingLink();
    private final List<Touch> touches = new ArrayList<>();
    private volatile double seconds;
    private TestBench test;
    private PresetPlayer player;
    private AreaPlayer areas;
    private RemoteControl remote;
    private OscSender sender;
    private int sent;

    @BeforeEach
    void listen(@TempDir Path folder) throws IOException {
        test = new TestBench(folder);
        player = PresetPlayer.of(test.bench, link);
        areas = AreaPlayer.of(test.bench, player);
        remote = new RemoteControl(test.bench, player, areas, () -> seconds);
        remote.onTouches(touches::add);
        assertThat(remote.address()).isEmpty();
        remote.listen(remote.host(), "0");
        sender = new OscSender(port());
    }

    @AfterEach
    void stop() {
        remote.stop();
        sender.close();
    }

    private int port() {
        return remote.address().orElseThrow().getPort();
    }

    private void send(String... messages) throws IOException {
        for (String message : messages) {
            sender.send(message);
            sent++;
        }
        arrive();
    }

    private void frame(OscSender from, String frame) throws IOException {
        sent += from.frame(frame);
        arrive();
    }

    private void arrive() {
        Programs.await(sent + " messages", () -> remote.messages() >= sent);
        test.loop.advance(250);
    }

    private void pass(double time) {
        seconds = seconds + time;
        test.loop.advance(250);
    }

    private String taken() {
        String text = touches.stream().map(Touch::toString).collect(Collectors.joining(", "));
        touches.clear();
        return text;
    }

    @Test
    void aTraceOfTwoTrackersGivesItsTouches() throws Exception {
        Path trace = Path.of(getClass()
                .getResource("/presetatlas/workbench/two-trackers.tuio")
                .toURI());
        try (OscSender second = new OscSender(port())) {
            for (String line : Files.readAllLines(trace)) {
                if (!line.startsWith("#")) {
                    int arrow = line.indexOf(" =>");
                    frame(line.startsWith("0") ? sender : second, line.substring(2, arrow));
                    assertThat(taken())
                            .as(line)
                            .isEqualTo(line.substring(arrow + 3).strip());
                }
            }
        }
        assertThat(remote.activity()).endsWith("last /tuio/2Dcur; 3 trackers, 1 finger");
        assertThat(remote.ignored()).isEmpty();
    }

    @Test
    void onlyTheTrackerThatVanishesLosesItsTouches() throws IOException {
        frame(sender, "source a; alive 1; set 1 0.5 0.5; fseq 50");
        frame(sender, "source b; alive 1; set 1 0.25 0.5; fseq 1");
        taken();
        pass(2.9);
        frame(sender, "source b; alive 1; fseq -1");
        assertThat(taken()).isEmpty();
        pass(0.2);
        assertThat(taken()).isEqualTo("1 CANCEL 0.500 0.500");
        frame(sender, "source a; alive 1; set 1 0.5 0.5; fseq 1");
        assertThat(taken()).isEqualTo("3 DOWN 0.500 0.500");
        remote.stop();
        assertThat(taken()).isEqualTo("2 CANCEL 0.250 0.500, 3 CANCEL 0.500 0.500");
    }

    @Test
    void aFloodOfCursorsIsBoundedAndEveryTouchEnds() throws IOException {
        String alive = IntStream.range(0, 40).mapToObj(id -> " " + id).collect(Collectors.joining("", "alive", "; "));
        for (int frame = 10; frame < 40; frame++) {
            String x = " 0." + frame + " 0.5; ";
            String sets = IntStream.range(0, 40).mapToObj(id -> "set " + id + x).collect(Collectors.joining());
            sent += sender.frame(alive + sets + "fseq " + frame);
        }
        frame(sender, "alive; fseq 40");
        assertThat(touches).hasSizeLessThan(256 + 64);
        assertThat(touches).filteredOn(t -> t.phase() == Touch.Phase.DOWN).hasSize(32);
        assertThat(touches).filteredOn(Touch::ends).hasSize(32).allMatch(t -> t.at().x() == 0.39f);
    }

    @Test
    void junkChangesNothingAndIsExplained() throws IOException {
        Workspace before = test.now();
        send("/atlas/map 0.5");
        assertThat(remote.ignored()).isEqualTo("Ignored /atlas/map: argument 2 is missing.");
        send("/atlas/macros 0.9 NaN");
        assertThat(remote.ignored()).isEqualTo("Ignored /atlas/macros: argument 2 is NaN.");
        send("/atlas/open sounds.json");
        assertThat(remote.ignored()).isEqualTo("Ignored /atlas/open: there is no such address.");
        send("/atlas/macro/9 1.0", "/atlas/pad a b", "/tuio/2Dcur", "/tuio/2Dcur set 1", "/tuio/2Dobj alive 3");
        Random random = new Random(7);
        for (int i = 0; i < 100; i++) {
            byte[] junk = new byte[random.nextInt(80)];
            random.nextBytes(junk);
            sender.send(junk);
        }
        frame(sender, "alive 1 2; set 1 NaN 0.5; set 2 0.5 0.5; fseq 1");
        Programs.await("the frame", () -> {
            pass(0);
            return !touches.isEmpty();
        });
        assertThat(taken()).isEqualTo("1 DOWN 0.500 0.500");
        assertThat(test.now()).isSameAs(before);
        assertThat(link.struck).isEmpty();
    }

    @Test
    void aRemoteAloneGoesFromTheMapToABlend() throws IOException {
        test.bench.editing().setPlain(true);
        List<Preset> picked = new ArrayList<>();
        for (Point at : List.of(new Point(0, 0), new Point(1, 0.25), new Point(0.5, 1))) {
            send("/atlas/map/x " + at.x(), "/atlas/map/y " + at.y());
            Point place = new Point(2 * at.x() - 1, 2 * at.y() - 1);
            picked.add(test.bench.analysis().map().cellAt(place).orElseThrow().preset());
            assertThat(link.preset).isEqualTo(picked.get(picked.size() - 1));
            assertThat(test.bench.browsing().hovered()).contains(link.preset);
            send("/atlas/map/pick 1.0", "/atlas/map/pick 0.0");
            pass(0.2);
        }
        assertThat(test.now().picks()).isEqualTo(picked);
        send("/atlas/pad 0.5 0.625");
        assertThat(remote.padCursor()).contains(new Point(0, 0.75));
        Preset heard = link.preset;
        assertThat(heard.sameValues(test.bench
                        .blender()
                        .at(new Point(0, 0.75))
                        .orElseThrow()
                        .preset()))
                .isTrue();
        for (int i = 0; i < 5; i++) {
            send("/atlas/pad/click");
            pass(0.1);
        }
        assertThat(test.now().history().orElseThrow().chosen()).hasSize(1);
        assertThat(test.now().current().sameValues(heard)).isTrue();
        send("/atlas/pad 0.1 0.1");
        pass(3.1);
        assertThat(remote.padCursor()).isEmpty();
        assertThat(player.previewed()).isEmpty();
    }

    @Test
    void eachQualityHasAnAddress() throws IOException {
        Workspace before = test.now();
        for (Quality quality : Quality.values()) {
            send("/atlas/macro/" + quality.id() + " 0.75");
            assertThat(test.now().qualitySetting().get(quality)).isEqualTo(0.5);
        }
        assertThat(link.preset).isEqualTo(test.now().current()).isNotEqualTo(before.current());
        test.bench.undo();
        assertThat(test.now()).isSameAs(before);
    }

    @Test
    void aFloodOnTheMacrosIsOneChangeAndOneStepToUndo() throws IOException {
        Workspace before = test.now();
        List<MacroSetting> seen = new ArrayList<>();
        test.bench.watch(() -> test.now().macroSetting(), seen::add);
        remote.setWekinator(Control.MACROS);
        send(IntStream.range(0, 100)
                .mapToObj(i -> "/atlas/macro/" + (i % 8 + 1) + " 0." + i)
                .toArray(String[]::new));
        assertThat(seen).hasSize(2);
        send("/wek/outputs 1.0 0.25 0.5 0.5 0.5 0.5 0.5 0.5 0.9 0.9");
        send("/atlas/macro/3 -4");
        assertThat(IntStream.range(0, 4).mapToObj(test.now().macroSetting()::get))
                .containsExactly(Macros.TRAVEL, -Macros.TRAVEL / 2, -Macros.TRAVEL, 0.0);
        assertThat(link.preset).isEqualTo(test.now().current());
        Workspace rested = test.now();
        pass(3.1);
        send("/atlas/macros 0.0");
        test.bench.undo();
        assertThat(test.now()).isSameAs(rested);
        test.bench.undo();
        assertThat(test.now()).isSameAs(before);
    }

    @Test
    void theAreasAreMovedThroughAndTapped() throws IOException {
        AreaEditing.of(test.bench).fill();
        test.settle();
        Workspace before = test.now();
        remote.setWekinator(Control.AREAS);
        send("/wek/outputs 0.125 0.125");
        Preset first = link.preset;
        send("/atlas/areas 0.875 0.875");
        assertThat(areas.cursors()).containsExactly(new Point(0.875, 0.875));
        assertThat(link.preset.sameValues(first)).isFalse();
        int strikes = link.struck.size();
        send("/atlas/areas/tap");
        assertThat(link.struck).hasSize(strikes + 1);
        pass(3.1);
        assertThat(player.previewed()).isEmpty();
        assertThat(link.sounding).isEmpty();
        assertThat(test.now()).isSameAs(before);
    }

    @Test
    void aBadAddressLeavesItOffAndSaysWhy() throws IOException {
        int first = port();
        assertThat(remote.status()).isEqualTo("Listening on 127.0.0.1:" + first + ", to this computer only.");
        try (DatagramSocket taken = new DatagramSocket(0, InetAddress.getByName("127.0.0.1"))) {
            remote.listen("localhost", String.valueOf(taken.getLocalPort()));
            assertThat(remote.status()).contains(taken.getLocalPort() + ": cannot listen: the port is already in use");
        }
        remote.listen("", "70000");
        assertThat(remote.status()).contains("from 0 to 65535");
        remote.listen("my tablet", "0");
        assertThat(remote.status()).contains("in numbers");
        assertThat(remote.address()).isEmpty();
        remote.listen("", String.valueOf(first));
        assertThat(remote.hasFailed()).isFalse();
        RemoteControl later = RemoteControl.of(test.bench, player, areas);
        assertThat(later.portNumber()).isEqualTo(first);
        assertThat(later.address()).isEmpty();
    }
}
