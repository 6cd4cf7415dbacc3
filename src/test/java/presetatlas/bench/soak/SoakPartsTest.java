package presetatlas.bench.soak;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.cli.AtlasRun;
import presetatlas.link.Addresses;
import presetatlas.link.OscSynthLink;
import presetatlas.link.SynthLink;
import presetatlas.link.SynthServer;
import presetatlas.testing.Programs;

class SoakPartsTest {
    private final List<String> notices = new CopyOnWriteArrayList<>();

    private SynthServer silentSynth() throws IOException {
        return SynthServer.at(Addresses.of("", 0)).silent().start(notices::add);
    }

    @Test
    void aFloodLosesNeitherTheLastValueNorANoteOff() throws Exception {
        try (SynthServer server = silentSynth()) {
            // So few packets fit any system's buffer, however long the synth is kept from running.
            Flood.Outcome flood = Flood.run(server, 1, 100);
            assertThat(flood.sent()).isGreaterThan(Flood.PER_SECOND);
            assertThat(flood.lost()).isZero();
            assertThat(flood.lastValueHeard()).isTrue();
            assertThat(flood.releaseHeard()).isTrue();
        }
        assertThat(notices).isEmpty();
    }

    @Test
    void theLoadSoundsStudiesAndStops() throws Exception {
        try (SynthServer server = silentSynth();
                SynthLink link = OscSynthLink.connect(server.address(), notice -> {})) {
            try (Load load = new Load(link)) {
                load.sweep(0.1);
                Programs.await("sound and a run", () -> server.silentSeconds() < 0.1 && load.studyRuns() > 0);
            }
            Programs.await("silence", () -> server.silentSeconds() > 0.1);
        }
        assertThat(notices).isEmpty();
    }

    @Test
    void gapsAreRunsOfZerosWithinTheStretch(@TempDir Path folder) throws IOException {
        byte[] sound = new byte[4000];
        Arrays.fill(sound, 400, 3600, (byte) 1);
        Arrays.fill(sound, 800, 800 + 4 * (Gaps.MIN_FRAMES - 1), (byte) 0);
        Arrays.fill(sound, 1200, 1200 + 4 * Gaps.MIN_FRAMES, (byte) 0);
        Arrays.fill(sound, 2000, 3000, (byte) 0);
        Path file = Files.write(folder.resolve("out.raw"), sound);
        assertThat(Gaps.in(file, 401, 3602)).isEqualTo(new Gaps(2, 800));
        assertThat(Gaps.in(file, 0, 4000).count()).isEqualTo(4);
    }

    @Test
    void badOptionsAreRefusedBeforeAnythingPlays(@TempDir Path folder) {
        assertThat(AtlasRun.of("soak", "--seconds", "0").status()).isEqualTo(2);
        AtlasRun run = AtlasRun.of("soak", "--capture", folder.resolve("none.raw"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("none.raw").hasLineCount(1);
    }
}
