package presetatlas.link;

import static org.assertj.core.api.Assertions.assertThat;
import static presetatlas.testing.Programs.await;

import com.illposed.osc.OSCMessage;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.catalog.Instruments;
import presetatlas.link.osc.OscCodec;
import presetatlas.link.osc.Packets;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.testing.Programs;

class OscSynthLinkTest {
    private static final Schema FM6 = Instruments.byId("fm6").schema();

    private final List<String> notices = new CopyOnWriteArrayList<>();
    private final List<String> heard = new ArrayList<>();
    private DatagramChannel synth;
    private InetSocketAddress address;
    private SynthLink link;

    @BeforeEach
    void connect() throws IOException {
        listen(Addresses.of("", 0));
        link = OscSynthLink.connect(address, notices::add);
    }

    private void listen(InetSocketAddress wanted) throws IOException {
        synth = DatagramChannel.open().bind(wanted);
        synth.configureBlocking(false);
        address = (InetSocketAddress) synth.getLocalAddress();
    }

    @AfterEach
    void disconnect() throws IOException {
        link.close();
        synth.close();
    }

    /** Acts as a synth until it has heard a message, written as its address and first two arguments. */
    private void hear(String wanted) {
        ByteBuffer packet = ByteBuffer.allocate(4096);
        OscCodec codec = new OscCodec();
        await(wanted, () -> {
            for (SocketAddress from; (from = synth.receive(packet.clear())) != null; ) {
                List<OSCMessage> messages = new ArrayList<>();
                codec.decode(packet.flip(), messages::add);
                OSCMessage message = messages.get(0);
                if (message.getAddress().equals("/synth/ping")) {
                    synth.send(ByteBuffer.wrap(Packets.packet("/synth/pong")), from);
                } else {
                    heard.add(message.getAddress()
                            + message.getArguments().stream().limit(2).toList());
                }
            }
            return heard.contains(wanted);
        });
    }

    @Test
    void aBurstLosesNeitherTheLastValueNorARelease() {
        Preset preset = FM6.defaults();
        link.note(40, 100);
        for (int i = 0; i < 20_000; i++) {
            link.preset(preset.with(0, i / 20_000.0));
            link.note(60, i % 2 == 0 ? 100 : 0);
            link.bend(i / 20_000.0);
            if (i == 10_000) {
                link.note(40, 0);
            }
        }
        link.preset(preset.with(0, 7));
        link.bend(2);
        link.note(1, 1);
        hear("/synth/note[1, 1]");
        assertThat(last("/synth/preset")).isEqualTo("/synth/preset[7.0, 0.0]");
        assertThat(last("/synth/bend")).isEqualTo("/synth/bend[2.0]");
        assertThat(last("/synth/note[60")).isEqualTo("/synth/note[60, 0]");
        assertThat(heard).contains("/synth/note[40, 0]").hasSizeLessThan(20_000);
    }

    private String last(String start) {
        return heard.stream()
                .filter(message -> message.startsWith(start))
                .reduce((a, b) -> b)
                .orElseThrow();
    }

    @Test
    void aSynthThatComesBackGetsTheCurrentState() throws IOException {
        link.preset(FM6.defaults().with(0, 1));
        link.note(60, 100);
        link.note(62, 100);
        hear("/synth/note[62, 100]");
        synth.close();
        link.preset(FM6.defaults().with(0, 3));
        link.bend(-1);
        link.note(62, 0);
        await("a notice", () -> !notices.isEmpty());
        heard.clear();
        listen(address);
        hear("/synth/note[60, 100]");
        assertThat(heard)
                .containsExactly(
                        "/synth/panic[]",
                        "/synth/engine[fm6]",
                        "/synth/preset[3.0, 0.0]",
                        "/synth/bend[-1.0]",
                        "/synth/note[60, 100]");
        assertThat(notices).hasSize(2);
        assertThat(notices.get(0)).contains(Addresses.text(address), "does not answer");
        assertThat(notices.get(1)).contains("is answering");
    }

    @Test
    void presetsThatNoEnginePlaysAreSilentAndSaySoOnce() {
        Schema other = Schema.of(
                "x", "Other", List.of(Parameter.continuous("cutoff", 0, 1).build()));
        for (int i = 1; i <= 2; i++) {
            link.preset(other.defaults());
            link.note(60, 100);
            link.bend(i);
            hear("/synth/bend[" + i + ".0]");
        }
        assertThat(heard).noneMatch(message -> message.matches("/synth/(note|preset|engine).*"));
        assertThat(notices).filteredOn(notice -> notice.contains("'Other'")).hasSize(1);
    }

    @Test
    void libloReadsWhatTheLinkSends(@TempDir Path folder) throws IOException {
        Programs.assumeInstalled("oscdump", "liblo-tools");
        synth.close();
        Path log = folder.resolve("dump.txt");
        Process dump = Programs.start(new ProcessBuilder("oscdump", "-L", "" + address.getPort()), log);
        try {
            await("oscdump to hear a ping", () -> Files.readString(log).contains("/synth/ping"));
            List<Parameter> reversed = new ArrayList<>(FM6.parameters());
            Collections.reverse(reversed);
            link.preset(Schema.of("study", "Study", reversed).defaults().with("pm.1.1", 1.25));
            link.bend(0.5);
            link.note(57, 99);
            link.note(200, 99);
            link.bend(Double.NaN);
            link.close();
            await("the release", () -> Files.readString(log).contains("ii 57 0"));
        } finally {
            Programs.stop(dump);
        }
        List<String> lines = Files.readAllLines(log).stream()
                .map(line -> line.substring(line.indexOf('/')).strip())
                .filter(line -> !line.startsWith("/synth/ping"))
                .toList();
        assertThat(lines)
                .hasSize(5)
                .startsWith("/synth/engine s \"fm6\"")
                .endsWith("/synth/bend f 0.500000", "/synth/note ii 57 99", "/synth/note ii 57 0");
        assertThat(lines.get(1)).startsWith("/synth/preset " + "f".repeat(FM6.size()) + " 1.250000 0.000000");
    }
}
