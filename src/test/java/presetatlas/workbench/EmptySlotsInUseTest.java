package presetatlas.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import presetatlas.format.Builtins;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.space.Projection;
import presetatlas.space.Scaling;
import presetatlas.study.Goals;
import presetatlas.study.Study;

class EmptySlotsInUseTest {
    private static final Library VOICES = Builtins.library("dx7");
    private static final Preset EMPTY =
            VOICES.get(0).withValues(new double[VOICES.schema().size()]).asEmptySlot();
    private static final Library BANK = Library.of(
            VOICES.schema(),
            Stream.concat(Stream.of(EMPTY), VOICES.presets().stream()).toList());

    @Test
    void theSoundsLieWhereTheyWouldWithoutThem() {
        Projection with = Projection.fit(BANK, Scaling.WEIGHTED);
        Projection without = Projection.fit(VOICES, Scaling.WEIGHTED);
        for (Preset voice : VOICES.presets()) {
            assertThat(with.coordinates(voice)).isEqualTo(without.coordinates(voice));
        }
    }

    @Test
    void noneIsTheGoalOfAStudy() {
        List<Integer> goals = Goals.of(Study.builder().goals(BANK.size()).build(), BANK);
        assertThat(goals).hasSize(VOICES.size()).doesNotContain(0);
    }

    @Test
    void aLibraryOpensOnItsFirstSound() {
        assertThat(Workspace.of(BANK, CuratedLibrary.of(BANK)).current()).isEqualTo(VOICES.get(0));
    }
}
