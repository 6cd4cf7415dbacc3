package presetatlas.link.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static presetatlas.testing.Programs.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.sound.midi.ShortMessage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.format.amsynth.Amsynth;
import presetatlas.host.NativePlugin;
import presetatlas.host.vst2.Vst2Loader;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.testing.Programs;

class AmsynthOverMidiTest {
    private static final Path PLUGIN = Path.of("/usr/lib/vst/amsynth_vst.so");
    private static final List<String> CENTRED = List.of("osc2_detune", "osc_mix", "filter_env_amount");
    private static final Preset PLAIN = Amsynth.schema().defaults().with("filter_cutoff", 0.3);
    private static final Preset DETUNED = PLAIN.with("osc2_detune", 0.5).with("osc_mix", -0.4);
    private static final List<Preset> SEQUENCE = List.of(DETUNED, PLAIN, PLAIN.with("amp_decay", 1), DETUNED, PLAIN);

    private static Wording wording() throws IOException {
        return Profile.load("builtin:amsynth").wording(Amsynth.schema(), 1);
    }

    /** Sends the profile's messages to the real amsynth, and prints its parameters, from 0 to 1, after each preset. */
    public static void main(String[] arguments) throws IOException {
        Vst2Loader loader = new Vst2Loader();
        Wording wording = wording();
        try (NativePlugin amsynth = loader.open(loader.describe(PLUGIN).get(0), 48_000, 64)) {
            for (Preset preset : SEQUENCE) {
                for (Message message : wording.preset(preset)) {
                    ShortMessage plain = (ShortMessage) message.midi();
                    amsynth.midi(plain.getStatus(), plain.getData1(), plain.getData2());
                    amsynth.process(new float[64], new float[64], 64);
                }
                IntStream.range(0, preset.schema().size()).forEach(i -> System.out.println("value " + amsynth.get(i)));
            }
        }
    }

    @Test
    void theRealAmsynthGetsEveryValueAndItsCentresExactly(@TempDir Path home) throws Exception {
        assumeTrue(Files.exists(PLUGIN), "Debian's amsynth is not installed");
        Path config = Files.createDirectories(home.resolve(".config/amsynth"));
        Files.createDirectories(home.resolve(".local/share"));
        Files.copy(Path.of("datasets/profiles/amsynth.controllers"), config.resolve("controllers"));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder command = new ProcessBuilder(
                java, "-cp", System.getProperty("java.class.path"), getClass().getName());
        command.environment().keySet().removeIf(name -> name.startsWith("XDG_"));
        command.environment().put("HOME", home.toString());
        Path log = home.resolve("log");
        Process child = Programs.start(command, log);
        try {
            await("amsynth", () -> !child.isAlive());
        } finally {
            Programs.stop(child);
        }
        List<Double> values = Files.readAllLines(log).stream()
                .filter(line -> line.startsWith("value "))
                .map(line -> Double.valueOf(line.substring(6)))
                .toList();
        int size = PLAIN.schema().size();
        assertThat(values).as(Files.readString(log)).hasSize(SEQUENCE.size() * size);
        for (int i = 0; i < values.size(); i++) {
            Parameter parameter = PLAIN.parameter(i % size);
            double sent = SEQUENCE.get(i / size).value(i % size);
            double share = (sent - parameter.min()) / (parameter.max() - parameter.min());
            double error = CENTRED.contains(parameter.id()) && sent == 0 ? 0 : 0.51 / 127;
            assertThat(values.get(i))
                    .as("%s of preset %d", parameter.id(), i / size)
                    .isCloseTo(share, within(error));
        }
    }

    @Test
    void theProgramChangesOnlyWhenACentreWasLeftAndNeverUnderANote() throws IOException {
        Wording wording = wording();
        wording.preset(PLAIN);
        assertThat(wording.preset(PLAIN.with("amp_decay", 1))).hasSize(1);
        assertThat(wording.preset(DETUNED)).hasSize(3);
        assertThat(wording.presetGently(PLAIN, true))
                .map(Message::toString)
                .containsExactly("B0 1A 40  controller 26 = 64", "B0 1F 40  controller 31 = 64");
        assertThat(wording.preset(PLAIN)).map(Message::toString).contains("C0 7F  program 127");
        assertThat(wording.preset(PLAIN)).isEmpty();
    }
}
