package presetatlas.workbench.trials;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.format.LibraryLoader;
import presetatlas.format.json.Json;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.study.Provenance;
import presetatlas.workbench.RunStep;

/** A trial on Helm's patches as 0.2.0 read them, under a guessed schema. */
class TrialRecordTest {
    private static final String SAMPLES = "src/test/resources/presetatlas/format/guessed/";

    @TempDir
    Path folder;

    private Library today;
    private ObjectNode tree;

    private static Library load(String name) throws IOException {
        return LibraryLoader.of(List.of(SAMPLES + name)).load(Progress.NONE).library();
    }

    @BeforeEach
    void makeTrial() throws IOException {
        today = load("helm");
        Library guessed = load("helm.json");
        Preset start = guessed.get(1);
        List<RunStep> steps = List.of(
                new RunStep(start, "", 2, null, null),
                new RunStep(start.with("cutoff", guessed.get(2).value("cutoff")), "cutoff", 1.5, null, null));
        Path file = new TrialRecord(
                        "P1",
                        "knobs",
                        Provenance.hash(guessed),
                        "l1",
                        1,
                        3,
                        today.get(2).name(),
                        Instant.EPOCH,
                        steps)
                .writeIn(folder);
        tree = (ObjectNode) Json.read(file);
    }

    private Optional<TrialRecord> read(ObjectNode trial) throws IOException {
        Path file = folder.resolve("old" + TrialRecord.EXTENSION);
        Json.write(file, trial);
        return TrialRecord.read(file, TrialRecord.hashes(today), today);
    }

    @Test
    void opensUnderTheSynthsOwnSchema() throws IOException {
        TrialRecord trial = read(tree.without("schema")).orElseThrow();
        assertThat(trial.library()).isEqualTo(Provenance.hash(today));
        assertThat(trial.steps()).extracting(RunStep::error).containsExactly(2.0, 1.5);
        assertThat(trial.steps())
                .extracting(step -> step.preset().value("cutoff"))
                .containsExactly(today.get(1).value("cutoff"), today.get(2).value("cutoff"))
                .doesNotHaveDuplicates();
    }

    @Test
    void isAnotherLibrarysIfItsGoalDiffersOrItWasMadeSince() throws IOException {
        assertThat(read(tree)).isEmpty();
        assertThat(read(tree.<ObjectNode>without("schema").put("goal", 1))).isEmpty();
    }
}
