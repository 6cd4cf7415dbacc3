package presetatlas.timbre;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.catalog.Instruments;
import presetatlas.format.Builtins;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.synth.Instrument;
import presetatlas.synth.Voice;

class FeatureStoreTest {
    private static final Instrument DX7 = Instruments.byId("dx7");
    private static final List<Preset> VOICES = Builtins.library("dx7").presets();
    private static final Library FEW = Library.of(DX7.schema(), VOICES.subList(0, 4));
    private static final SoundFeatures ANY = SoundFeatures.of(DX7, VOICES.get(0));

    private final List<String> warnings = new CopyOnWriteArrayList<>();

    @TempDir
    Path folder;

    /** How many presets a new store has to render. */
    private long rendered(Instrument instrument, Library library) {
        AtomicLong count = new AtomicLong();
        List<SoundFeatures> features =
                FeatureStore.at(folder, warnings::add).features(instrument, library, (done, total) -> count.set(total));
        assertThat(features.get(library.size() - 1).stored())
                .isEqualTo(SoundFeatures.of(instrument, library.get(library.size() - 1))
                        .stored());
        return count.get();
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).toList();
        }
    }

    @Test
    void onlyNewValuesAreRendered() {
        assertThat(rendered(DX7, FEW.plus(VOICES.get(0)))).isEqualTo(4);
        assertThat(rendered(DX7, FEW.plus(VOICES.get(1).named("Other")))).isZero();
        assertThat(rendered(DX7, FEW.plus(VOICES.get(1).with("op1.output", 3)))).isEqualTo(1);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aChangedEngineIsNeverServedTheOldFeatures() {
        assertThat(List.of(rendered(ramp(100), FEW), rendered(ramp(100), FEW), rendered(ramp(101), FEW)))
                .containsExactly(4L, 0L, 4L);
    }

    /** An engine under the DX7's name that plays a saw of this period in samples. */
    private static Instrument ramp(int period) {
        return Instrument.of(DX7.schema(), rate -> new Voice() {
            private int frame;

            @Override
            public void start(double[] values, int key, int velocity, long seed) {
                frame = 0;
            }

            @Override
            public void change(double[] values) {}

            @Override
            public void release() {}

            @Override
            public boolean render(double hertz, float[] left, float[] right) {
                for (int i = 0; i < BLOCK; i++) {
                    left[i] = 0.5f * (frame++ % period) / period;
                    right[i] = left[i];
                }
                return true;
            }

            @Override
            public boolean finished() {
                return false;
            }
        });
    }

    @Test
    void aCancelKeepsWhatWasFinished() {
        Library many = Library.of(
                DX7.schema(),
                IntStream.range(0, 70)
                        .mapToObj(i -> VOICES.get(0).with("op1.output", i))
                        .toList());
        Progress cancelling = (done, total) -> {
            if (done > 0) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            }
        };
        assertThatThrownBy(() -> FeatureStore.at(folder, warnings::add).features(DX7, many, cancelling))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(rendered(DX7, many)).isEqualTo(6);
    }

    @Test
    void damageGivesOneWarningAndIsMended() throws IOException {
        Library more = FEW.plus(VOICES.get(9));
        rendered(DX7, FEW);
        rendered(DX7, more);
        byte[] flipped = Files.readAllBytes(files().get(0));
        flipped[20] ^= 1;
        Files.write(files().get(0), flipped);
        Files.write(files().get(1), new byte[3]);
        assertThat(rendered(DX7, more)).isEqualTo(5);
        assertThat(rendered(DX7, more)).isZero();
        assertThat(warnings).singleElement().asString().contains(folder.toString(), "damaged");
    }

    @Test
    void aFolderThatCannotBeWrittenGivesOneWarning() throws IOException {
        Files.writeString(folder.resolve("features"), "in the way");
        FeatureStore store = FeatureStore.at(folder, warnings::add);
        store.features(DX7, FEW, Progress.NONE);
        assertThat(store.features(DX7, FEW.plus(VOICES.get(9)), Progress.NONE)).hasSize(5);
        assertThat(warnings).singleElement().asString().contains("cannot be written", "in the way");
    }

    @Test
    void theFilesUsedLongestAgoGoFirst() throws IOException {
        FeatureFiles two = new FeatureFiles(folder, 800, warnings::add);
        two.add("a", Map.of(1L, ANY));
        two.add("b", Map.of(2L, ANY));
        for (Path file : files()) {
            Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        }
        two.read("a", Set.of(1L));
        two.add("a", Map.of(3L, ANY));
        assertThat(two.read("a", Set.of(1L, 2L, 3L))).containsOnlyKeys(1L, 3L);
        assertThat(files()).hasSize(2);
    }

    @Test
    void writersThatShareOnlyTheFolderLoseNothingAndLeaveFewFiles() throws IOException {
        List<Long> keys = LongStream.range(0, 60).boxed().toList();
        keys.parallelStream().forEach(key -> newFiles().add("a", Map.of(key, ANY)));
        assertThat(newFiles().read("a", Set.copyOf(keys))).hasSize(60);
        assertThat(files()).hasSizeLessThan(30);
        assertThat(warnings).isEmpty();
    }

    private FeatureFiles newFiles() {
        return new FeatureFiles(folder, FeatureFiles.MAX_BYTES, warnings::add);
    }

    @Test
    void testsHaveACacheOfTheirOwn() {
        assertThat(System.getProperty(FeatureStore.FOLDER_PROPERTY)).endsWith("test-cache");
    }
}
