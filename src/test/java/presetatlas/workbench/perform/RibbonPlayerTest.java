package presetatlas.workbench.perform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.link.SynthLink;
import presetatlas.perform.Touch;
import presetatlas.perform.Touch.Phase;
import presetatlas.perform.ribbon.Correction;
import presetatlas.synth.Sounds;
import presetatlas.testing.OfflineLink;
import presetatlas.testing.RecordingLink;
import presetatlas.workbench.TestBench;
import presetatlas.workbench.playback.PresetPlayer;
import presetatlas.workbench.playback.VoiceAllocator;

class RibbonPlayerTest {
    private TestBench test;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        test = new TestBench(folder);
    }

    @Test
    void aTraceSoundsInTuneThenWobblesThenTurnsPlain() {
        test.bench.change("Sine", test.now().withCurrent(Sounds.patch("")));
        OfflineLink link = new OfflineLink();
        RibbonPlayer ribbon = RibbonPlayer.of(test.bench, PresetPlayer.of(test.bench, link));
        List<float[]> heard = new ArrayList<>();
        // Lands 30 cents above A4, rocks by 5, slides to B4 and 20 cents, comes back, sinks to half height, lifts.
        for (String line : List.of(
                "DOWN 0.872 1",
                "MOVE 0.874 1",
                "MOVE 0.870 1",
                "MOVE 0.948 1",
                "MOVE 0.872 1",
                "MOVE 0.872 0.5",
                "UP 0.872 0.5")) {
            String[] words = line.split(" ", -1);
            ribbon.touch(Touch.of(
                    1,
                    Phase.valueOf(words[0]),
                    Double.parseDouble(words[1]),
                    Double.parseDouble(words[2]),
                    heard.size()));
            link.advance(0.15);
            heard.add(link.advance(0.1));
        }
        double[] expected = {69, 69.0749, 68.938, 71.2, 69.3, 69.3};
        for (int i = 0; i < expected.length; i++) {
            assertThat(OfflineLink.pitch(heard.get(i))).as("step %d", i).isCloseTo(expected[i], within(0.003));
        }
        assertThat(20 * Math.log10(OfflineLink.rms(heard.get(5)) / OfflineLink.rms(heard.get(4))))
                .isCloseTo(-12, within(0.1));
        link.advance(2);
        assertThat(OfflineLink.rms(link.advance(0.1))).isLessThan(1e-6);
    }

    @Test
    void fingersKeepApartFollowTheSoundAndNeverHang() {
        RecordingLink link = new RecordingLink();
        PresetPlayer player = PresetPlayer.of(test.bench, link);
        RibbonPlayer ribbon = RibbonPlayer.of(test.bench, player);
        ribbon.touch(Touch.of(1, Phase.DOWN, 0, 1, 0));
        ribbon.touch(Touch.of(2, Phase.DOWN, 1, 1, 0));
        assertThat(link.voices.values()).map(RecordingLink.Voice::pitch).containsExactlyInAnyOrder(48.0, 72.0);
        test.bench.change("Another", test.now().withCurrent(test.preset(5)));
        ribbon.touch(Touch.of(1, Phase.CANCEL, 0, 1, 0));
        assertThat(link.voices.values()).containsExactly(new RecordingLink.Voice(1, test.preset(5), 72, 1));
        player.panic();
        ribbon.touch(Touch.of(2, Phase.MOVE, 0.5, 1, 0));
        assertThat(link.voices).isEmpty();
        assertThat(ribbon.notes()).isEmpty();
        ribbon.touch(Touch.of(3, Phase.DOWN, 0.5, 1, 0));
        ribbon.correct(Correction.PLAIN);
        assertThat(link.voices).isEmpty();
        assertThat(link.voicesStruck).hasSize(3);
    }

    @Test
    void theOldestVoiceGivesWayAndItsHandleGoesDead() {
        RecordingLink link = new RecordingLink();
        VoiceAllocator voices = PresetPlayer.of(test.bench, link).voices();
        List<VoiceAllocator.Handle> handles = IntStream.rangeClosed(0, SynthLink.VOICES)
                .mapToObj(i -> voices.start(test.preset(0), 40 + i, 1))
                .toList();
        handles.get(0).change(10, 1);
        handles.get(0).release();
        assertThat(link.voices).hasSize(SynthLink.VOICES);
        assertThat(link.voices.get(0).pitch()).isEqualTo(40 + SynthLink.VOICES);
    }
}
