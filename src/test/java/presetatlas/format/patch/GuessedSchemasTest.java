package presetatlas.format.patch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static presetatlas.format.patch.PatchFolder.amounts;
import static presetatlas.format.patch.PatchFolder.load;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import presetatlas.format.LibraryLoader;
import presetatlas.format.SchemaUpgrades;
import presetatlas.format.internal.SynthSchemas;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.workbench.TestBench;

/** The samples are what 0.2.0 stored of the made-up patches beside them. */
class GuessedSchemasTest {
    private static final Path SAMPLES = Path.of("src/test/resources/presetatlas/format/guessed");

    private PatchFolder folder;

    @BeforeEach
    void open(@TempDir Path temp) {
        folder = new PatchFolder(temp);
    }

    private static List<Preset> carried(String name, String synth) throws IOException {
        return load(SAMPLES.resolve(name)).presets().stream()
                .map(stored -> SchemaUpgrades.carry(stored, SynthSchemas.of(synth)))
                .toList();
    }

    private static Library under(Path schema, String name) throws IOException {
        return LibraryLoader.of(List.of(SAMPLES.resolve(name).toString()))
                .withSchema(schema)
                .load(Progress.NONE)
                .library();
    }

    @ParameterizedTest
    @CsvSource({
        "helm.json, helm, helm",
        "sparse.json, sparse, helm",
        "vital.json, vital, vital",
        "vital.csv, vital, vital"
    })
    void uneditedPresetsBecomeWhatTheirFilesGiveToday(String stored, String patches, String synth) throws IOException {
        assertThat(carried(stored, synth))
                .containsAll(load(SAMPLES.resolve(patches)).presets());
    }

    @ParameterizedTest
    @CsvSource({"helm.json, helm/Ancient.helm", "vital.json, vital/Early.vital", "vital.csv, vital/Early.vital"})
    void theyAreStillWrittenBack(String stored, String patch) throws IOException {
        assertThat(folder.write(
                        patch.replace('/', '-'), load(SAMPLES.resolve(stored)).get(0)))
                .hasSameBinaryContentAs(SAMPLES.resolve(patch));
    }

    @Test
    void editsOfAnOldPatchAreUpgradedWithIt() throws IOException {
        Preset edit = carried("helm.json", "helm").get(3);
        assertThat(edit.name()).isEqualTo("Ancient edit");
        assertThat(Stream.of("cutoff", "beats_per_minute", "osc_1_volume", "filter_on")
                        .map(edit::value))
                .containsExactly(80.0, 60.0, 0.7, 1.0);
        Path written = folder.write("a.helm", load(SAMPLES.resolve("helm.json")).get(3));
        assertThat(load(written).get(0).sameSound(edit)).isTrue();
        assertThat(carried("sparse.json", "helm").get(2).value("amp_attack")).isEqualTo(0.64);
    }

    @ParameterizedTest
    @ValueSource(strings = {"vital.json", "vital.csv"})
    void editsComeAlongButNotAnAveragedMask(String name) throws IOException {
        List<Preset> carried = carried(name, "vital");
        assertThat(carried.get(3).value("volume")).isEqualTo(-8);
        JsonNode written = folder.settings(carried.get(3));
        assertThat(amounts(written)).isEqualTo(Map.of("lfo_1>osc_1_tune", 0.5));
        assertThat(written.path("effect_chain_order").asDouble()).isEqualTo(12);
        assertThat(written.path("osc_1_transpose_quantize").asDouble()).isZero();
        assertThat(written.has("osc_1_spectral_morph_phase")).isFalse();
        assertThat(carried.get(4).value("volume")).as("without an original").isEqualTo(-10);
    }

    @Test
    void aWorkspaceComesIntoTheRealSchemaWhole() throws IOException {
        for (String name : List.of("vital.atlas.json", "vital/Early.vital", "vital/Late.vital", "vital/Plain.vital")) {
            folder.file(name, Files.readString(SAMPLES.resolve(name)));
        }
        TestBench opened = new TestBench(
                folder.path().resolve("home"),
                folder.path().resolve("vital.atlas.json").toString());
        assertThat(opened.problems()).isEmpty();
        assertThat(opened.now().schema()).isEqualTo(SynthSchemas.of("vital"));
        assertThat(opened.now().library().presets())
                .extracting(Preset::name)
                .containsExactly("Early", "Late", "Renamed", "Mine");
        assertThat(opened.now().favourites()).containsExactly(opened.preset(1));
        // Two thirds of Early, and a sixth of each of the others.
        assertThat(folder.settings(opened.preset(3)).path("volume").asDouble()).isCloseTo(5380, within(0.01));
    }

    @Test
    void aLibraryJoinsItsSynthsPatches() throws IOException {
        LibraryLoader.Loaded both = LibraryLoader.of(List.of(
                        SAMPLES.resolve("helm.json").toString(),
                        SAMPLES.resolve("helm").toString()))
                .load(Progress.NONE);
        assertThat(both.warnings()).isEmpty();
        assertThat(both.library().size()).isEqualTo(7);
        assertThat(both.library().distinct().size()).isEqualTo(4);
    }

    @Test
    void aGivenSchemaOfTheFilesOwnNumbersReadsAndWritesThem() throws IOException {
        Preset early = under(SAMPLES.resolve("vital.schema.json"), "vital").get(0);
        assertThat(early.schema().size()).isEqualTo(7);
        assertThat(early.value("volume")).isEqualTo(5476);
        assertThat(early.value("osc_1_spectral_morph_phase")).isEqualTo(0.5);
        assertThat(folder.write("a.vital", early.with("volume", 4900).with("effect_chain_order", 12)))
                .hasContent(Files.readString(SAMPLES.resolve("vital/Early.vital"))
                        .replace("5476", "4900")
                        .replace("order\": 0", "order\": 12"));
    }

    @Test
    void aCopyOfTheRealSchemaKeepsItsUnits() throws IOException {
        Path copy = folder.file(
                "mine.schema.json",
                Files.readString(Path.of("datasets/helm.schema.json")).replace("\"weight\": 0.5", "\"weight\": 1"));
        for (String name : List.of("helm", "helm.json")) {
            Preset bright = under(copy, name).get(1);
            assertThat(bright.value("fil_attack")).isEqualTo(4);
            assertThat(folder.settings(bright.with("fil_attack", 9))
                            .path("fil_attack")
                            .asDouble())
                    .isEqualTo(3);
        }
    }
}
