package presetatlas.workbench.playback;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.DatagramSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.link.Addresses;
import presetatlas.link.Target;
import presetatlas.testing.Programs;
import presetatlas.testing.RecordingLink;
import presetatlas.workbench.TestBench;

class SynthConnectionTest {
    private final RecordingLink bundled = new RecordingLink();

    private PresetPlayer player(TestBench test) {
        return new PresetPlayer(test.bench, bundled, new TestPorts(), Runnable::run);
    }

    @Test
    void switchingLeavesNoNoteAndIsRemembered(@TempDir Path folder) throws IOException {
        TestBench test = new TestBench(folder, "datasets/profiles/supercollider.csv");
        PresetPlayer player = player(test);
        SynthConnection connection = player.connection();
        List<String> sent = new ArrayList<>();
        connection.watchMessages(sent::addAll);
        assertThat(connection.isSilent()).isTrue();
        player.keyDown(60, 100);
        try (DatagramSocket synth = new DatagramSocket(Addresses.of(Addresses.LOOPBACK, 0))) {
            Target target = Target.profile("builtin:supercollider", "" + synth.getLocalPort(), 0);
            connection.connect(target);
            test.settle();
            assertThat(bundled.sounding).isEmpty();
            assertThat(connection.isSilent()).isFalse();
            player.keyDown(62, 100);
            Programs.await("the note", () -> {
                test.settle();
                return sent.stream().anyMatch(line -> line.startsWith("/s_new"));
            });
            assertThat(bundled.struck).containsExactly(60);
            connection.close();

            SynthConnection later = player(test).connection();
            test.settle();
            assertThat(later.target()).isEqualTo(target);
            later.close();
        }
    }

    @Test
    void aProfileForAnotherSynthIsRefusedAndTheBundledOnePlaysOn(@TempDir Path folder) throws IOException {
        TestBench test = new TestBench(folder);
        PresetPlayer player = player(test);
        player.connection().connect(Target.profile("builtin:dx7", "", 0));
        test.settle();
        assertThat(test.problems()).singleElement().asString().contains("it is for another synth");
        assertThat(player.connection().remembered()).isEqualTo(Target.BUNDLED);
        player.keyDown(60, 100);
        assertThat(bundled.sounding).containsExactly(60);
    }
}
