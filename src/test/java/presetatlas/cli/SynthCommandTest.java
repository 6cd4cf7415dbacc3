package presetatlas.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static presetatlas.testing.Programs.await;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import presetatlas.catalog.Instruments;
import presetatlas.link.Addresses;
import presetatlas.link.OscSynthLink;
import presetatlas.link.SynthLink;
import presetatlas.preset.Preset;
import presetatlas.testing.AtlasProcess;
import presetatlas.testing.Programs;
import presetatlas.testing.SoundCard;

class SynthCommandTest {
    private static final int RATE = 48_000;
    private static final Pattern READY = Pattern.compile("listening on (127\\.0\\.0\\.1:\\d+) ");

    @TempDir
    Path folder;

    private Process synth;
    private InetSocketAddress address;

    private void startSynth(Map<String, String> environment, String... options) throws IOException {
        ProcessBuilder builder =
                AtlasProcess.builder("synth", "--port", address == null ? "0" : "" + address.getPort());
        builder.command().addAll(List.of(options));
        builder.environment().putAll(environment);
        synth = Programs.start(builder, folder.resolve("log"));
        await("the synth to listen", () -> READY.matcher(log()).find() || !synth.isAlive());
        Matcher ready = READY.matcher(log());
        assertThat(ready.find()).as(log()).isTrue();
        address = Addresses.parse(ready.group(1));
    }

    private String log() throws IOException {
        return Files.readString(folder.resolve("log"));
    }

    @AfterEach
    void stopSynth() {
        if (synth != null) {
            Programs.stop(synth);
        }
    }

    private void oscsend(String message) throws Exception {
        List<String> command = new ArrayList<>(List.of("oscsend", "127.0.0.1", "" + address.getPort()));
        command.addAll(List.of(message.split(" ")));
        assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
    }

    /** Returns once the synth has answered, and so has read everything before. */
    private void ping() throws IOException {
        byte[] ping = "/synth/ping\0,\0\0\0".getBytes(StandardCharsets.US_ASCII);
        DatagramPacket reply = new DatagramPacket(new byte[64], 64);
        try (DatagramSocket socket = new DatagramSocket(Addresses.of("", 0))) {
            socket.setSoTimeout(Programs.PATIENCE_SECONDS * 1000);
            socket.send(new DatagramPacket(ping, ping.length, address));
            socket.receive(reply);
        }
        assertThat(new String(reply.getData(), 0, reply.getLength(), StandardCharsets.US_ASCII))
                .isEqualTo("/synth/pong\0,\0\0\0");
    }

    private void sendJunk() throws IOException {
        Random random = new Random(1);
        List<String> starts = List.of("", "/", "#bundle\0", "/synth/note\0,");
        try (DatagramSocket socket = new DatagramSocket(Addresses.of("", 0))) {
            for (int i = 0; i < 60; i++) {
                byte[] junk = new byte[i * 3];
                random.nextBytes(junk);
                byte[] start = starts.get(i % 4).getBytes(StandardCharsets.US_ASCII);
                System.arraycopy(start, 0, junk, 0, Math.min(start.length, junk.length));
                socket.send(new DatagramPacket(junk, junk.length, address));
            }
        }
    }

    private long bytesInFolder() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.mapToLong(file -> file.toFile().length()).sum();
        }
    }

    private static float[] read(Path wav) throws Exception {
        try (AudioInputStream in = AudioSystem.getAudioInputStream(wav.toFile())) {
            assertThat(in.getFormat().getSampleRate()).isEqualTo(RATE);
            assertThat(44 + 4 * in.getFrameLength()).isEqualTo(Files.size(wav));
            return SoundCard.mono(in.readAllBytes());
        }
    }

    /** The frequency of a sine, from the median time between upward crossings of zero, which a gap does not move. */
    private static double hertz(float[] sine, int rate) {
        double[] crossings = IntStream.range(1, sine.length)
                .filter(i -> sine[i - 1] < 0 && sine[i] >= 0)
                .mapToDouble(i -> i - sine[i] / (double) (sine[i] - sine[i - 1]))
                .toArray();
        double[] periods = IntStream.range(1, crossings.length)
                .mapToDouble(i -> crossings[i] - crossings[i - 1])
                .sorted()
                .toArray();
        return periods.length == 0 ? 0 : rate / periods[periods.length / 2];
    }

    private static double peak(float[] sound) {
        return IntStream.range(0, sound.length)
                .mapToDouble(i -> Math.abs(sound[i]))
                .max()
                .orElseThrow();
    }

    @Test
    void oscsendPlaysANoteAfterNonsenseAndASignalCompletesTheRecording() throws Exception {
        Programs.assumeInstalled("oscsend", "liblo-tools");
        Path wav = folder.resolve("take.wav");
        startSynth(Map.of(), "--silent", "--record", wav.toString());
        sendJunk();
        oscsend("/nowhere i 1");
        oscsend("/synth/param/level.1 f nan");
        oscsend("/synth/bend d inf");
        oscsend("/synth/note i 40");
        oscsend("/synth/engine S fm6");
        oscsend("/synth/param/coarse.1 h 2");
        oscsend("/synth/note fd 57 100");
        ping();
        long before = bytesInFolder();
        await("a second of sound", () -> bytesInFolder() > before + 4 * RATE);
        Programs.stop(synth);

        float[] sound = read(wav);
        float[] end = Arrays.copyOfRange(sound, sound.length - RATE / 4, sound.length);
        assertThat(hertz(end, RATE)).isCloseTo(440, within(0.5));
        assertThat(peak(end)).isBetween(0.02, 0.9);
        assertThat(log())
                .contains(
                        "not readable OSC",
                        "Ignored /nowhere: there is no such address",
                        "Ignored /synth/param/level.1: argument 1 is NaN",
                        "Ignored /synth/bend: argument 1 is Infinity",
                        "Ignored /synth/note: it takes a key and a velocity, but got 1 argument.")
                .doesNotContain("Exception")
                .hasLineCount(7);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("log", "take.wav");
    }

    @Test
    void playsOnASoundCardAndOutlivesIt() throws Exception {
        Preset sine = Instruments.byId("fm6").schema().defaults();
        try (SoundCard card = SoundCard.start()) {
            startSynth(card.environment(), "--buffer", "2048");
            assertThat(log()).contains("audio buffer 42.7 ms");
            assertThat(peak(card.capture(0.1))).isZero();
            try (SynthLink link = OscSynthLink.connect(address, notice -> {})) {
                link.preset(sine);
                link.note(69, 100);
                awaitPitch(card, 440);
                link.preset(sine.with("coarse.1", 3));
                awaitPitch(card, 1320);
            }
            await("the release", () -> peak(card.capture(0.2)) < 0.001);
            card.unplug();
            await("a notice", () -> log().contains("was lost"));
            ping();
            assertThat(log()).containsOnlyOnce("was lost").doesNotContain("Exception");
        }
    }

    @Test
    void aKilledSynthIsNoticedAndItsSuccessorPlaysTheCurrentPreset() throws Exception {
        Preset sine = Instruments.byId("fm6").schema().defaults();
        List<String> notices = new CopyOnWriteArrayList<>();
        try (SoundCard card = SoundCard.start()) {
            startSynth(card.environment());
            try (SynthLink link = OscSynthLink.connect(address, notices::add)) {
                link.preset(sine.with("coarse.1", 3));
                link.note(69, 100);
                awaitPitch(card, 1320);
                synth.destroyForcibly().waitFor();
                await(
                        "a notice",
                        () -> !notices.isEmpty()
                                && notices.get(notices.size() - 1).contains("does not answer"));
                link.preset(sine.with("coarse.1", 2));
                Files.delete(folder.resolve("log"));
                startSynth(card.environment());
                awaitPitch(card, 880);
                assertThat(notices).anyMatch(notice -> notice.contains("is answering now"));
            }
        }
    }

    private static void awaitPitch(SoundCard card, double expected) {
        await(expected + " Hz", () -> {
            float[] sound = card.capture(0.2);
            return peak(sound) > 0.02 && Math.abs(hertz(sound, SoundCard.SAMPLE_RATE) - expected) < 2;
        });
    }

    @Test
    void secondsGiveARecordingOfExactlyThatLength() throws Exception {
        Path wav = folder.resolve("take.wav");
        AtlasRun run = AtlasRun.of("synth", "--port", 0, "--silent", "--seconds", 0.21, "--record", wav);
        assertThat(run.status()).isZero();
        assertThat(run.out()).containsPattern(READY).hasLineCount(1);
        assertThat(run.err()).isEmpty();
        assertThat(read(wav)).hasSize(10_080);
    }

    @Test
    void aTakenPortIsNamedAndLeavesAnOldRecordingAlone() throws IOException {
        Path wav = Files.writeString(folder.resolve("take.wav"), "old");
        try (DatagramSocket taken = new DatagramSocket(Addresses.of("", 0))) {
            int port = taken.getLocalPort();
            AtlasRun run = AtlasRun.of("synth", "--port", port, "--silent", "--seconds", 0.1, "--record", wav);
            assertThat(run.status()).isEqualTo(1);
            assertThat(run.out()).isEmpty();
            assertThat(run.err())
                    .contains("127.0.0.1:" + port, "already in use")
                    .hasLineCount(1);
        }
        assertThat(wav).hasContent("old");
    }

    @Test
    void anUnwritableRecordingFailsBeforePlaying() {
        AtlasRun run = AtlasRun.of("synth", "--port", 0, "--silent", "--seconds", 0.1, "--record", folder);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(folder.toString(), "folder").hasLineCount(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--port 0 --buffer 255",
                "--port 0 --buffer 8193",
                "--port 0 --buffer 10.7",
                "--seconds 1",
                "--port 70000",
                "--port -1",
                "--port 0 --seconds 0",
                "--port 0 --seconds NaN"
            })
    void wrongUsageHasStatus2(String options) {
        assertThat(AtlasRun.of(("synth --silent " + options).split(" ")).status())
                .isEqualTo(2);
    }
}
