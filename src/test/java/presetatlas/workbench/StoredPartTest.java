package presetatlas.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.format.json.Json;
import presetatlas.format.json.LibraryJson;
import presetatlas.preset.Preset;

class StoredPartTest {
    private static final StoredPart<List<Preset>> SET_LIST = StoredPart.<List<Preset>>of(
                    "setList",
                    List.of(),
                    (presets, pool) -> {
                        var list = Json.object().arrayNode();
                        pool.addAll(list, presets);
                        return list;
                    },
                    WorkspaceFields::presets)
            .following((presets, change) -> presets.stream().map(change).toList());

    @TempDir
    private Path folder;

    private TestBench test;
    private Path file;
    private List<Preset> sounds;

    @BeforeEach
    void saveAPartThatIsNotRegistered() throws IOException {
        test = new TestBench(folder);
        file = folder.resolve("work.json");
        sounds = List.of(test.preset(5), test.preset(3));
        test.bench.change("Set list", test.now().with(SET_LIST, sounds));
        test.documents.saveAs(file);
        test.settle();
    }

    private WorkspaceFields fields() throws IOException {
        JsonNode root = Json.read(file);
        return new WorkspaceFields(file, root, LibraryJson.fromTree(root.path("sounds"), "sounds"));
    }

    @Test
    void aPartFollowsItsPresetsAndIsUndone() {
        Preset renamed = sounds.get(0).named("Opener");
        assertThat(test.now().replacing(sounds.get(0), renamed).part(SET_LIST)).containsExactly(renamed, sounds.get(1));
        assertThat(test.now().with(SET_LIST, sounds)).isSameAs(test.now());
        test.bench.undo();
        assertThat(test.now().part(SET_LIST)).isEmpty();
    }

    @Test
    void anUnknownPartKeepsItsSoundsThroughOtherWork() throws IOException {
        JsonNode before = Json.read(file);
        TestBench again = new TestBench(folder, file.toString());
        again.startBlend(7, 8, 9);
        again.settle();
        assertThat(Json.read(file).path("sounds")).isNotEqualTo(before.path("sounds"));
        assertThat(SET_LIST.read(fields(), "/parts/setList").value())
                .extracting(Preset::name)
                .containsExactly(sounds.get(0).name(), sounds.get(1).name());
    }

    @Test
    void aDamagedPartIsNamedByItsPlace() throws IOException {
        ObjectNode root = (ObjectNode) Json.read(file);
        root.withArray("/parts/setList").add(999);
        Json.write(file, root);
        assertThatThrownBy(() -> SET_LIST.read(fields(), "/parts/setList"))
                .hasMessageContaining("work.json: /parts/setList/2: expected a whole number");
    }
}
