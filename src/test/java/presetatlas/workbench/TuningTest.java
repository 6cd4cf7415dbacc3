package presetatlas.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.blend.Pad;
import presetatlas.blend.Tuning;
import presetatlas.format.Builtins;
import presetatlas.format.LibraryWriter;
import presetatlas.format.json.SchemaJson;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.space.Point;

class TuningTest {
    private static final Schema DX7 = Builtins.schema("dx7");

    /** The weights here are 0.2, 0.6 and 0.2. */
    private static final Point NEAR_B = new Point(0.4 * Pad.B.x(), 0.2);

    @TempDir
    Path folder;

    private TestBench test;
    private Blender blender;

    @BeforeEach
    void open() throws IOException {
        List<Preset> voices = IntStream.of(0, 1, 4)
                .mapToObj(i -> DX7.defaults()
                        .named("Voice " + i)
                        .with("op2.coarse", 5 * i)
                        .with("op2.fine", 10 * i)
                        .with("op2.output", 20 * i))
                .toList();
        LibraryWriter.write(Library.of(DX7, voices), folder.resolve("three.syx"));
        test = new TestBench(folder, folder.resolve("three.syx").toString());
        blender = test.bench.blender();
        test.bench.editing().setPlain(true);
        test.startBlend(0, 1, 2);
    }

    private double nearB(String id) {
        return blender.at(NEAR_B).orElseThrow().preset().value(id);
    }

    @Test
    void theHeaviestCornerGivesTheTuningUntilSwitchedOff() throws IOException {
        assertThat(List.of(nearB("op2.coarse"), nearB("op2.fine"), nearB("op2.output")))
                .containsExactly(5.0, 10.0, 28.0);
        blender.setTuning(Tuning.AVERAGED);
        assertThat(List.of(nearB("op2.coarse"), nearB("op2.fine"))).containsExactly(7.0, 14.0);
        test.settle();
        assertThat(new TestBench(folder, test.documents.file().toString()).now().tuning())
                .isEqualTo(Tuning.AVERAGED);
        test.bench.undo();
        assertThat(nearB("op2.coarse")).isEqualTo(5);
    }

    @Test
    void proposalsOnlyUseWholeTuningsThatExist() {
        for (int click = 0; click < 20; click++) {
            blender.click(NEAR_B);
            test.loop.advance(0);
            Pad pad = blender.pad().orElseThrow();
            for (Preset corner : List.of(pad.a(), pad.b(), pad.c())) {
                assertThat(corner.value("op2.coarse")).isIn(0.0, 5.0, 20.0).isEqualTo(corner.value("op2.fine") / 2);
            }
        }
    }

    @Test
    void schemaFilesKeepTuningsAndTheOrderOfGroups() throws IOException {
        assertThat(DX7.groups()).startsWith("voice", "output", "tuning");
        assertThat(SchemaJson.fromTree(SchemaJson.toTree(DX7), "copy"))
                .isEqualTo(DX7)
                .isNotEqualTo(DX7.withTunings(List.of()));
        assertThatThrownBy(() -> DX7.withTunings(List.of(List.of("op7.fine"))))
                .hasMessageContaining("no parameter 'op7.fine'");
    }
}
