package presetatlas.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static presetatlas.testing.Programs.await;

import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.format.Builtins;
import presetatlas.format.amsynth.Amsynth;
import presetatlas.link.profile.Profile;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.testing.Programs;

class ProfileLinkTest {
    private static final String SAMPLE = "src/test/resources/presetatlas/link/profile/version-1.json";

    private final List<String> notices = new CopyOnWriteArrayList<>();

    /** A MIDI synth that notes its volume controller at each strike. */
    private static final class Synth implements Receiver {
        final Map<Integer, Integer> controllers = new HashMap<>();
        final Map<Integer, Integer> volumeAtStrike = new HashMap<>();
        final BitSet sounding = new BitSet();
        int messages;
        int wheel = 64;
        boolean closed;

        @Override
        public void send(MidiMessage message, long time) {
            ShortMessage plain = (ShortMessage) message;
            messages++;
            switch (plain.getCommand()) {
                case ShortMessage.NOTE_ON -> {
                    sounding.set(plain.getData1());
                    volumeAtStrike.put(plain.getData1(), controllers.getOrDefault(7, -1));
                }
                case ShortMessage.NOTE_OFF -> sounding.clear(plain.getData1());
                case ShortMessage.PITCH_BEND -> wheel = plain.getData2();
                default -> controllers.put(plain.getData1(), plain.getData2());
            }
        }

        @Override
        public void close() {
            closed = true;
        }
    }

    @Test
    void aFloodKeepsToTheRateEndsOnTheLastValueAndLeavesNoNote() throws Exception {
        Schema schema = Amsynth.schema();
        Synth synth = new Synth();
        Random random = new Random(4);
        long start = System.nanoTime();
        try (ProfileLink link = ProfileLink.overMidi(Profile.load("builtin:amsynth"), schema, synth, 1, notices::add)) {
            for (int key = 0; key < 128; key++) {
                for (int i = 0; i < 100; i++) {
                    link.preset(
                            Preset.of(schema, "x", random.doubles(schema.size()).toArray())
                                    .with("master_vol", key / 127.0));
                }
                link.note(key, 100);
                link.note(random.nextInt(key + 1), 0);
                link.bend(1);
            }
            link.preset(schema.defaults().with("master_vol", 1).with("amp_attack", 1.25));
            link.flush();
            assertThat(synth.controllers).containsEntry(7, 127).containsEntry(14, 64);
            assertThat(synth.sounding.cardinality()).isPositive();
            assertThat(synth.wheel).isEqualTo(96);
        }
        // The profile allows one message a millisecond. A slow machine only makes this easier.
        assertThat(synth.messages - 1L).isLessThanOrEqualTo((System.nanoTime() - start) / 1_000_000);
        assertThat(synth.volumeAtStrike)
                .isNotEmpty()
                .allSatisfy((key, volume) -> assertThat(volume).isGreaterThanOrEqualTo(key));
        assertThat(synth.sounding.isEmpty()).isTrue();
        assertThat(synth.wheel).isEqualTo(64);
        assertThat(synth.closed).isTrue();
        assertThat(notices).isEmpty();
    }

    @Test
    void oscdumpStartedLateGetsEverythingThenOnlyChanges(@TempDir Path folder) throws Exception {
        Programs.assumeInstalled("oscdump", "liblo-tools");
        InetSocketAddress address;
        try (DatagramSocket free = new DatagramSocket(Addresses.of(Addresses.LOOPBACK, 0))) {
            address = Addresses.of(Addresses.LOOPBACK, free.getLocalPort());
        }
        Schema fm6 = Builtins.schema("fm6");
        Path log = folder.resolve("dump.txt");
        try (ProfileLink link = ProfileLink.overOsc(Profile.load(SAMPLE), fm6, address, notices::add)) {
            link.preset(fm6.defaults().with("pm.1.1", 5));
            assertThatThrownBy(link::flush).hasMessageContaining("nothing is listening");
            Process dump = Programs.start(new ProcessBuilder("oscdump", "-L", "" + address.getPort()), log);
            try {
                await("the link to notice", () -> notices.size() == 2);
                link.preset(fm6.defaults().with("pm.1.1", 5).with("pm.3.6", 2.5));
                link.note(69, 99);
                link.flush();
                link.close();
                await("the release", () -> Files.readString(log).contains("/off"));
            } finally {
                Programs.stop(dump);
            }
        }
        List<String> lines = Files.readAllLines(log).stream()
                .map(line -> line.substring(line.indexOf('/')).strip())
                .toList();
        assertThat(lines)
                .startsWith("/hello sfT \"atlas\" 1.500000 #T", "/hush", "/feedback i 200")
                .endsWith("/bend f 0.000000", "/matrix/3 if 5 0.250000", "/on ifi 69 440.000000 99", "/off i 69")
                .hasSize(2 + 36 + 4);
    }
}
