package presetatlas.space;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import presetatlas.format.Builtins;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.testing.ModularSynth;

class PcaExclusionsTest {
    @Test
    void emptySlotsHaveNoSay() {
        Library voices = Builtins.library("dx7");
        Preset empty =
                voices.get(0).withValues(new double[voices.schema().size()]).asEmptySlot();
        Library bank = Library.of(
                voices.schema(),
                Stream.concat(Collections.nCopies(12, empty).stream(), voices.presets().stream())
                        .toList());
        assertThat(Pca.fit(bank, Scaling.WEIGHTED).loadings(0))
                .isEqualTo(Pca.fit(voices, Scaling.WEIGHTED).loadings(0));
    }

    @Test
    void aLibraryOfNothingButEmptySlotsStillHasAMap() {
        Preset empty = ModularSynth.SCHEMA.defaults().asEmptySlot();
        Library bank = Library.of(empty.schema(), Collections.nCopies(3, empty));
        assertThat(PresetMap.of(bank, Projection.fit(bank, Scaling.WEIGHTED)).cells())
                .hasSize(1);
    }

    @Test
    void typesAreColumnsButWhatDependsOnThemIsNot() {
        assertThat(Pca.fit(ModularSynth.random(20, 1), Scaling.ZSCORE).columns())
                .contains("cutoff", "fx1.type=Delay")
                .allMatch(column -> column.matches("cutoff|level|fx.\\.type=.*"));
    }

    @Property(tries = 40, seed = "5")
    void aMacroKeepsTheRoutingsAndGivesANewTypeItsDefaults(
            @ForAll long seed, @ForAll @DoubleRange(min = -4, max = 4) double sigmas) {
        Library library = ModularSynth.random(12, seed);
        Preset before = library.get(0);
        Preset after =
                Macros.global(Pca.fit(library, Scaling.WEIGHTED)).apply(before, MacroSetting.ZERO.with(0, sigmas));
        assertThat(ModularSynth.routings(after)).isEqualTo(ModularSynth.routings(before));
        assertThat(after.value("fx1.a"))
                .isEqualTo(before.with("fx1.type", after.value("fx1.type")).value("fx1.a"));
    }
}
