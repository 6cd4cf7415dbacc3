package presetatlas.workbench.playback;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.testing.RecordingLink;
import presetatlas.workbench.TestBench;

class PresetPlayerTest {
    private final RecordingLink link = new RecordingLink();
    private TestBench test;
    private PresetPlayer player;

    @BeforeEach
    void open(@TempDir Path home) throws IOException {
        test = new TestBench(home);
        player = PresetPlayer.of(test.bench, link);
    }

    @Test
    void aPreviewPlaysANoteThatEndsByItself() {
        player.preview(test.preset(7));
        assertThat(link.preset).isEqualTo(test.preset(7));
        assertThat(link.sounding).containsExactly(60);
        test.settle();
        assertThat(link.sounding).isEmpty();
    }

    @Test
    void heldKeysTakeOnThePreviewAndThenTheCurrentSoundAgain() {
        player.keyDown(48, 90);
        player.preview(test.preset(7));
        assertThat(link.preset).isEqualTo(test.preset(7));
        player.endPreview();
        assertThat(link.preset).isEqualTo(test.preset(0));
        assertThat(link.struck).containsExactly(48);
    }

    @Test
    void theEndOfAnAuditionDoesNotCutTheSameKeyWhenHeld() {
        player.audition();
        player.keyDown(60, 90);
        test.settle();
        assertThat(link.sounding).containsExactly(60);
    }

    @Test
    void aSweepStrikesAgainOnlyNowAndThen() {
        for (int step = 0; step < 20; step++) {
            player.glide(test.preset(step));
            test.loop.advance(100);
        }
        assertThat(link.struck).hasSize(3);
        assertThat(link.preset).isEqualTo(test.preset(19));
    }
}
