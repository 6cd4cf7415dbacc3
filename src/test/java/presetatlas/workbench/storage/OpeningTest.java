package presetatlas.workbench.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.format.Builtins;
import presetatlas.format.FormatException;
import presetatlas.testing.Damage;
import presetatlas.testing.Zips;
import presetatlas.workbench.Home;
import presetatlas.workbench.Settings;
import presetatlas.workbench.TestBench;

/** Choosing a synth, and damaged workspaces and settings. */
class OpeningTest {
    private static final Path SAMPLES = Path.of("src/test/resources/presetatlas");

    @TempDir
    Path temp;

    @Test
    void theChosenSynthIsRememberedInTheWorkspace() throws IOException {
        Path zip = Files.write(
                temp.resolve("both.zip"),
                Zips.of(
                        "a.csv",
                        "name,pm.1.2\nA,1\n",
                        "b.json",
                        Files.readAllBytes(SAMPLES.resolve("format/v1/embedded.json")),
                        "c.json",
                        "{"));
        TestBench first = new TestBench(temp.resolve("home"));
        first.documents.open(List.of(zip.toString()));
        first.settle();
        SynthCandidates choice = first.documents.question().orElseThrow();
        assertThat(choice.synths()).containsOnlyKeys("mono", "fm6");
        assertThat(first.documents.title()).isEqualTo("builtin:fm6");

        first.documents.choose(choice, "mono");
        first.settle();
        assertThat(first.documents.question()).isEmpty();
        assertThat(first.documents.news().orElseThrow().skipped()).hasSize(1);

        TestBench next = new TestBench(temp.resolve("home"));
        assertThat(next.documents.title()).isEqualTo("both.zip (mono)");
        assertThat(next.now().library().size()).isEqualTo(2);
        assertThat(next.documents.news()).isEmpty();
        assertThat(next.documents.otherSynths().synths()).containsOnlyKeys("fm6");
    }

    @Test
    void damagedWorkspacesOpenOrGiveAClearError() throws IOException {
        byte[] whole = Files.readAllBytes(SAMPLES.resolve("workbench/workspace-1.json"));
        Path file = temp.resolve("work.json");
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 500; trial++) {
            Files.write(file, Damage.to(whole, random));
            try {
                WorkspaceReader reader = WorkspaceReader.of(file);
                assertThat(reader.sources().places()).isNotEmpty();
                assertThat(reader.workspace(reader.onto(SourceCensus.of(Builtins.library("fm6"))))
                                .library()
                                .size())
                        .isPositive();
                assertThat(reader.signs()).isNotNull();
            } catch (FormatException e) {
                assertThat(e).hasMessageStartingWith(file + ": ");
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 499);
    }

    @Test
    void damagedSettingsNeverStopTheStart() throws IOException {
        byte[] whole = Files.readAllBytes(SAMPLES.resolve("workbench/settings-1.json"));
        Random random = new Random(2);
        for (int trial = 0; trial < 300; trial++) {
            Path home = Files.createDirectory(temp.resolve("home" + trial));
            Path file = Files.write(home.resolve("settings.json"), Damage.to(whole, random));
            Settings settings = Home.at(home).settings();
            assertThat(RecentFiles.in(settings)).doesNotContainNull();
            settings.warning().ifPresent(warning -> assertThat(warning).contains(file + ": ", "kept as"));
        }
    }
}
