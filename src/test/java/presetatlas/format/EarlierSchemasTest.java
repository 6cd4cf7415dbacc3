package presetatlas.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import presetatlas.format.internal.SynthSchemas;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/** A library under a schema of 0.2.0 is one library with fresh files of its synth. */
class EarlierSchemasTest {
    @TempDir
    Path temp;

    private Path write(String name, Preset preset) throws IOException {
        Path file = temp.resolve(name);
        LibraryWriter.write(Library.of(preset.schema(), List.of(preset)), file);
        return file;
    }

    @ParameterizedTest
    @CsvSource({"amsynth, .bank, .json, amp_attack", "obxf, .fxp, .json, Volume", "obxf, .json, .csv, Volume"})
    void oneWithoutTuningsJoins(String id, String fresh, String stored, String edited) throws IOException {
        Schema today = SynthSchemas.of(id);
        Schema earlier = today.withTunings(List.of());
        Path old = write("a" + stored, earlier.defaults().named("Old").with(edited, 0.125));
        write("b" + fresh, today.defaults().named("New"));
        assertThat(earlier).isNotEqualTo(today);
        assertThat(Folder.load(old).library().schema()).isEqualTo(today);
        Library both = Folder.load(temp).library();
        assertThat(both.schema()).isEqualTo(today);
        assertThat(both.presets()).extracting(Preset::name).containsExactly("Old", "New");
        assertThat(both.get(0).value(edited)).isEqualTo(0.125);
    }

    @Test
    void aSchemaWithTheUsersOwnWeightsStaysApart() throws IOException {
        Schema today = SynthSchemas.of("amsynth");
        Path old = write("a.json", today.withTunings(List.of()).defaults());
        Files.writeString(old, Files.readString(old).replaceFirst("\"weight\": 3", "\"weight\": 7"));
        Path fresh = write("b.bank", today.defaults());
        assertThatThrownBy(() -> Folder.load(old, fresh)).hasMessageContaining("another schema called 'amsynth'");
    }

    @Test
    void aGuessedSchemaJoins() throws IOException {
        Folder folder = new Folder(temp);
        Path old = folder.write("a.json", """
                {"format": "preset-atlas-library", "version": 1,
                 "schema": {"id": "vital", "name": "Vital", "parameters": [
                   {"id": "osc_1_level", "min": 0.25, "max": 0.25}, {"id": "env_1_attack", "min": 0.5, "max": 0.5}]},
                 "presets": [{"name": "Old", "values": {"osc_1_level": 0.25, "env_1_attack": 0.5}}]}
                """);
        Path fresh = folder.write(
                "New.vital",
                "{\"synth_version\": \"1.0.7\", \"settings\": {\"osc_1_level\": 0.75, \"env_1_attack\": 0.125}}");
        Library both = Folder.load(old, fresh).library();
        assertThat(both.schema()).isEqualTo(Folder.load(fresh).library().schema());
        assertThat(both.presets())
                .extracting(preset -> preset.value("osc_1_level"))
                .containsExactly(0.25, 0.75);
        assertThat(Folder.load(old).library().schema().size()).isEqualTo(2);
    }
}
