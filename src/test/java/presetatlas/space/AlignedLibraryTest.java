package presetatlas.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import presetatlas.catalog.Instruments;
import presetatlas.format.Builtins;
import presetatlas.preset.Interchangeable;
import presetatlas.preset.Library;
import presetatlas.preset.Metric;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.progress.Progress;
import presetatlas.space.alignment.PartPermutations;
import presetatlas.synth.Note;
import presetatlas.testing.Samples;

class AlignedLibraryTest {
    private static Schema parts(int count) {
        List<Parameter> parameters = new ArrayList<>();
        for (int i = 1; i <= count; i++) {
            parameters.add(Parameter.continuous("level." + i, -1, 1).build());
            parameters.add(
                    Parameter.categorical("wave." + i, List.of("a", "b", "c")).build());
            for (int j = 1; j <= count; j++) {
                parameters.add(Parameter.stepped("link." + i + "." + j, 0, 3).build());
            }
        }
        return Schema.of("parts", "Parts", parameters)
                .withInterchangeable(
                        new Interchangeable(count, List.of("level.{i}", "wave.{i}", "link.{i}.{j}"), "level.{i}"));
    }

    private static Library aligned(Library library, Alignment method) {
        return AlignedLibrary.of(library, method, Progress.NONE).library();
    }

    @Property(tries = 25, seed = "1")
    void theCostIsTheSumOverPairsAndTheSearchNeverRaisesIt(
            @ForAll @IntRange(min = 1, max = 9) int count,
            @ForAll @IntRange(min = 1, max = 12) int size,
            @ForAll long seed) {
        Library library = Samples.randomLibrary(parts(count), size, seed);
        double sum = 0;
        for (Preset a : library.presets()) {
            for (Preset b : library.presets()) {
                sum += Metric.L1.distance(a, b) / 2;
            }
        }
        assertThat(AlignedLibrary.cost(library)).isCloseTo(sum, within(1e-8));
        Library found = aligned(library.plus(library.get(0).named("copy")), Alignment.SEARCH);
        assertThat(found.get(size).sameValues(found.get(0))).isTrue();
        assertThat(AlignedLibrary.cost(aligned(library, Alignment.SEARCH))).isLessThanOrEqualTo(sum + 1e-8);
    }

    @Test
    void shuffledCopiesOfOnePresetBecomeOneAlsoBeyondTheSample() {
        Schema schema = parts(6);
        Random random = new Random(2);
        Preset preset = Samples.randomPreset(schema, "one", random);
        List<Preset> copies = new ArrayList<>();
        List<Integer> order = new ArrayList<>(IntStream.range(0, 6).boxed().toList());
        PartPermutations parts = new PartPermutations(schema);
        while (copies.size() < 2000) {
            Collections.shuffle(order, random);
            copies.add(parts.reordered(preset, order.stream().mapToInt(i -> i).toArray()));
        }
        Library library = Library.of(schema, copies);
        assertThat(library.distinct().size()).isGreaterThan(600);
        assertThat(aligned(library, Alignment.SEARCH).distinct().size()).isEqualTo(1);
    }

    @Test
    void anOrderThatWouldClampAValueIsNotTaken() {
        Schema uneven = Schema.of(
                        "uneven",
                        "Uneven",
                        List.of(
                                Parameter.continuous("level.1", 0, 1).build(),
                                Parameter.continuous("level.2", 0, 9).build()))
                .withInterchangeable(new Interchangeable(2, List.of("level.{i}"), "level.{i}"));
        Library library = Library.of(uneven, List.of(Preset.of(uneven, "a", 0, 5), Preset.of(uneven, "b", 0, 1)));
        Library byLevel = aligned(library, Alignment.LEVEL);
        assertThat(byLevel.get(0).toArray()).containsExactly(0, 5);
        assertThat(byLevel.get(1).toArray()).containsExactly(1, 0);
        assertThat(aligned(library, Alignment.SEARCH).get(0).toArray()).containsExactly(0, 5);
    }

    @Test
    void alignedPresetsRenderTheSameAtStereoZero() {
        Library library = Builtins.library("fm6");
        for (Alignment method : List.of(Alignment.LEVEL, Alignment.SEARCH)) {
            Library aligned = aligned(library, method);
            assertThat(aligned).isNotEqualTo(library);
            for (int i = 0; i < library.size(); i++) {
                assertThat(render(aligned.get(i))).as(library.get(i).name()).isEqualTo(render(library.get(i)));
            }
        }
    }

    @Test
    void theEarlierMapKnowsEachAlignedPreset() {
        Library library = Builtins.library("fm6");
        PresetMap before = PresetMap.of(library, Projection.fit(library, Scaling.WEIGHTED));
        assertThat(aligned(library, Alignment.LEVEL).presets())
                .map(preset -> before.counterpartOf(preset).orElseThrow().preset())
                .isEqualTo(library.presets());
        assertThat(before.counterpartOf(library.get(0).with("level.1", 0.123))).isEmpty();
    }

    private static float[] render(Preset preset) {
        return Instruments.byId("fm6")
                .render(preset.with("stereo", 0), Note.of(57, 100, 0.15, 0.2), 48_000)
                .left();
    }
}
