package presetatlas.workbench.browsing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.catalog.Instruments;
import presetatlas.format.wav.WavWriter;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.synth.Audio;
import presetatlas.synth.Note;
import presetatlas.timbre.match.Match;
import presetatlas.workbench.Marker;
import presetatlas.workbench.TestBench;
import presetatlas.workbench.Workbench;

class RecordingSearchTest {
    @Test
    void listsTheNearestAndRefinesOneIntoAMarkerThatUndoRemoves(@TempDir Path folder) throws IOException {
        TestBench test = new TestBench(folder, "builtin:fm6");
        Workbench bench = test.bench;
        Preset played = test.preset(4);
        Audio audio = Instruments.byId("fm6").render(played, Note.of(64, 100, 0.2, 0.3), 24_000);
        WavWriter.write(folder.resolve("note.wav"), audio.left(), audio.right(), 24_000);
        RecordingSearch matching = RecordingSearch.of(bench);
        matching.open(folder.resolve("note.wav"));
        test.settle();
        List<Preset> nearest = matching.nearest().stream().map(Match::preset).toList();
        assertThat(bench.browsing().presets()).isEqualTo(nearest).startsWith(played);
        assertThat(test.now().library().presets().stream()
                        .filter(bench.browsing().highlight()::matches))
                .containsExactlyInAnyOrderElementsOf(nearest);
        assertThat(bench.browsing().like().map(Preset::name)).contains("note.wav");

        bench.editing().freeze(ParameterSet.all(played.schema()));
        matching.refine(matching.nearest().get(1));
        test.settle();
        assertThat(matching.outcome()).isEqualTo("Nothing nearer was found.");
        ParameterSet frozen =
                ParameterSet.where(played.schema(), parameter -> played.schema().indexOf(parameter.id()) % 2 == 0);
        bench.editing().freeze(frozen);
        matching.refine(matching.nearest().get(1));
        test.settle();
        Marker marker = test.now().markerOf(test.now().current()).orElseThrow();
        assertThat(frozen.indices())
                .allMatch(i -> marker.preset().value(i) == nearest.get(1).value(i));
        assertThat(marker.parents()).containsExactly(nearest.get(1));
        assertThat(bench.browsing().markers()).containsExactly(marker.preset());
        bench.undo();
        assertThat(test.now().markers()).isEmpty();

        matching.search(OptionalInt.of(40));
        test.settle();
        assertThat(matching.nearest())
                .isNotEmpty()
                .allMatch(match -> match.note().key() == 40);

        matching.open(Files.writeString(folder.resolve("text.wav"), "hello"));
        test.settle();
        assertThat(test.problems()).singleElement().asString().contains("text.wav: not a WAV or AIFF");
        assertThat(matching.example().orElseThrow().name()).isEqualTo("note.wav");
        bench.browsing().showAll();
        assertThat(bench.browsing().presets()).isEqualTo(test.now().library().presets());
    }
}
