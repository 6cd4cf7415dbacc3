package presetatlas.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.testing.Zips;

/** Zips, folders of several synths, the summary and installed libraries. */
class CollectionsTest {
    private static final String ONE = "name,pm.1.2\nA,1\n";

    @TempDir
    Path temp;

    private Path write(String name, Object content) throws IOException {
        Folder folder = new Folder(temp);
        return content instanceof byte[] bytes ? folder.write(name, bytes) : folder.write(name, content.toString());
    }

    @Test
    void aMessyZipLoadsWithItsFoldersAsCategories() throws IOException {
        var loaded = Folder.load(write(
                "pack.bin",
                Zips.of(
                        "Pack/Bass/a.csv",
                        ONE,
                        "Pack\\Keys\\b.csv",
                        ONE.replace("A", "Twin"),
                        "Pack/More.zip",
                        Zips.of("Pads/c.txt", "name,pm.1.2\nC,3\n", "d.csv", "name,pm.1.2\nD,4\n"),
                        "Pack/README.txt",
                        "Hello",
                        "Pack/._a.csv",
                        "junk",
                        "__MACOSX/Pack/a.csv",
                        "junk",
                        "Pack/broken.json",
                        "{",
                        "Pack/cut.zip",
                        Arrays.copyOf(Zips.of("a.csv", ONE), 40))));
        assertThat(loaded.library().presets())
                .extracting(preset -> preset.name() + preset.categories())
                .containsExactly("A[Bass]", "Twin[Keys]", "D[More]", "C[More, Pads]");
        assertThat(loaded.library().groupedByValues().get(0))
                .extracting(Preset::name)
                .containsExactly("A", "Twin");
        assertThat(loaded.summary().headline())
                .startsWith("4 presets from 4 files; 4 repaired; 2 skipped; 3 passed over");
        assertThat(loaded.summary().skipped())
                .satisfiesExactly(
                        line -> assertThat(line).endsWith("pack.bin/Pack/cut.zip: the zip is damaged or cut short"),
                        line -> assertThat(line).contains("pack.bin/Pack/broken.json: line 1"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"IBM437", "UTF-8"})
    void oldAndNewZipsKeepTheirAccents(String charset) throws IOException {
        byte[] zip = Zips.in(Charset.forName(charset), "Flûtes/a.csv", ONE, "b.csv", ONE);
        assertThat(Folder.load(write("old.zip", zip)).library().categories()).containsExactly("Flûtes");
    }

    @Test
    void aTableInAZipFindsItsSchema() throws IOException {
        byte[] zip = Zips.of(
                "x/mono.csv",
                Files.readAllBytes(Folder.sample("mono.csv")),
                "x/mono.schema.json",
                Files.readAllBytes(Folder.sample("mono.schema.json")));
        assertThat(Folder.load(write("m.zip", zip)).library())
                .isEqualTo(Folder.load(Folder.sample("mono.csv")).library());
    }

    @Test
    void banksAreCategoriesWhereThereAreSeveral() throws IOException {
        write("Brass.csv", ONE + "B,2\n");
        assertThat(Folder.load(temp).library().categories()).isEmpty();
        write("Winds.csv", ONE + "C,3\n");
        write("License to kill.csv", ONE);
        assertThat(Folder.load(temp).library().categories()).containsExactly("Brass", "Winds");
        assertThat(Folder.load(temp).library().size()).isEqualTo(5);
    }

    @Test
    void linksThatLoopAreFollowedOnce() throws IOException {
        write("Bass/a.csv", ONE);
        try {
            Files.createSymbolicLink(temp.resolve("Bass/up"), temp);
            Files.createSymbolicLink(temp.resolve("Alias"), temp.resolve("Bass"));
            Files.createSymbolicLink(temp.resolve("self"), temp.resolve("self"));
        } catch (IOException e) {
            org.junit.jupiter.api.Assumptions.abort("this user may not make symbolic links");
        }
        var loaded = Folder.load(temp);
        assertThat(loaded.library().presets()).extracting(Preset::categories).containsExactly(List.of("Bass"));
        assertThat(loaded.summary().skipped()).singleElement().asString().contains("self");
    }

    @Test
    void ofSeveralSynthsTheUserChoosesOne() throws IOException {
        write("a.csv", ONE);
        Files.copy(Folder.sample("embedded.json"), temp.resolve("b.json"));
        LibraryLoader loader = LibraryLoader.of(List.of(temp.toString()));
        assertThatThrownBy(() -> loader.load(Progress.NONE))
                .hasMessageEndingWith(
                        "several synths; choose with --only mono (2 presets in 1 file) or --only fm6 (1 preset in 1 file)");
        assertThatThrownBy(() -> loader.only("moog").load(Progress.NONE))
                .hasMessageContainingAll("no presets for 'moog'", "--only fm6");
        var loaded = loader.only("FM6").load(Progress.NONE);
        assertThat(loaded.library().presets()).extracting(Preset::name).containsExactly("A");
        assertThat(loaded.summary().others()).containsOnlyKeys("mono");
        assertThat(loaded.summary().skipped()).isEmpty();
    }

    @Test
    void nestingIsLimitedAndSpreadsheetsAreExplained() throws IOException {
        byte[] zip = Zips.of("a.csv", ONE);
        for (int depth = 1; depth < 4; depth++) {
            zip = Zips.of("inner.zip", zip);
        }
        assertThat(Folder.load(write("four.zip", zip)).library().size()).isOne();
        Path five = write("five.zip", Zips.of("inner.zip", zip));
        assertThatThrownBy(() -> Folder.load(five)).hasMessageContaining("zips are nested deeper than the limit of 4");
        write("deep/" + "d/".repeat(33) + "a.csv", ONE);
        assertThatThrownBy(() -> Folder.load(temp.resolve("deep"))).hasMessageContaining("deeper than the limit of 32");
        Path sheet = write("t.xlsx", Zips.of("[Content_Types].xml", "<Types/>"));
        assertThatThrownBy(() -> Folder.load(sheet)).hasMessageContaining("save the sheet as CSV");
    }

    @ParameterizedTest
    @CsvSource({"Linux,.local/share", "Mac OS X,Library/Application Support", "Windows 11,AppData/Roaming"})
    void installedLibrariesAreFoundWhereEachSystemKeepsThem(String system, String data) throws IOException {
        Path bank = write(data + "/DigitalSuburban/Dexed/Cartridges/a.syx", "x");
        Files.createDirectories(temp.resolve(data + "/amsynth/banks"));
        assertThat(InstalledLibrary.find(system, temp.toString(), Map.of("XDG_DATA_HOME", "")))
                .extracting(InstalledLibrary::path)
                .filteredOn(path -> path.startsWith(temp))
                .containsExactly(bank.getParent());
    }

    @ParameterizedTest
    @CsvSource({"Linux,.local/share", "Mac OS X,Library/Preferences", "Windows 11,AppData/Roaming"})
    void amsynthsOwnBanksAreFoundOnEachSystem(String system, String data) throws IOException {
        Path bank = write(data + "/amsynth/banks/default", "x");
        assertThat(InstalledLibrary.find(system, temp.toString(), Map.of()))
                .extracting(InstalledLibrary::path)
                .contains(bank.getParent());
    }
}
