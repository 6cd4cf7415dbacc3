package presetatlas.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import presetatlas.catalog.Capabilities;
import presetatlas.catalog.Renderers;
import presetatlas.format.LibraryWriter;
import presetatlas.format.wav.AudioFile;
import presetatlas.format.wav.WavWriter;
import presetatlas.preset.Preset;
import presetatlas.space.LayoutKind;
import presetatlas.synth.Audio;
import presetatlas.synth.Note;
import presetatlas.testing.PluckRenderer;
import presetatlas.testing.RecordingLink;
import presetatlas.workbench.browsing.RecordingSearch;
import presetatlas.workbench.playback.AuditionStyle;
import presetatlas.workbench.playback.PresetPlayer;
import presetatlas.workbench.trials.LiveTrial;
import presetatlas.workbench.trials.StudyFields.Field;
import presetatlas.workbench.trials.StudySession;

/** A workbench that is handed a renderer which the program knows nothing of. */
class AddedRendererTest {
    private static final int RATE = 48_000;

    @TempDir
    Path folder;

    private volatile boolean broken;

    /** Its identity is new, so that nothing is found in the cache of an earlier run. */
    private final PluckRenderer pluck = new PluckRenderer(UUID.randomUUID().toString(), preset -> broken);

    private TestBench test;
    private PresetPlayer player;
    private RecordingSearch search;
    private StudySession studies;

    @BeforeEach
    void open() throws IOException {
        Path library = folder.resolve("plucks.json");
        LibraryWriter.write(PluckRenderer.library(), library);
        test = new TestBench(folder, Renderers.bundled().with(pluck), library.toString());
        player = PresetPlayer.of(test.bench, new RecordingLink());
        search = RecordingSearch.of(test.bench);
        studies = StudySession.of(test.documents, player);
        Audio note = pluck.render(test.preset(6), Note.of(64, 100, 0.4, 0.5), RATE);
        WavWriter.write(folder.resolve("note.wav"), note.left(), note.right(), RATE);
        test.settle();
    }

    private void map() {
        Mapping.of(test.bench).layOut(LayoutKind.AXES, true);
    }

    private void match() {
        search.open(folder.resolve("note.wav"));
    }

    private void study() {
        Map.of(
                        Field.INTERFACES,
                        "knobs-best",
                        Field.METRIC,
                        "sound",
                        Field.SIGMAS,
                        "0",
                        Field.ITERATIONS,
                        "2",
                        Field.REPEATS,
                        "1",
                        Field.GOALS,
                        "2")
                .forEach(studies.form()::set);
        assertThat(studies.run()).isTrue();
    }

    private void export() {
        player.export(folder.resolve("out.wav"));
    }

    @Test
    void capabilitiesFollowTheOpenLibrary() {
        assertThat(test.bench.capabilities()).isEqualTo(new Capabilities(true, false, false));
        assertThat(player.canExport()).isTrue();
        assertThat(player.connection().isSilent()).isTrue();
        test.documents.open(List.of("builtin:image"));
        test.settle();
        assertThat(test.bench.capabilities()).isEqualTo(new Capabilities(false, false, true));
    }

    @Test
    void itsPresetsLieFromDullToBrightOnAMapBySound() {
        map();
        test.settle();
        assertThat(test.bench.analysis().settings().isBySound()).isTrue();
        assertThat(IntStream.range(0, 4)
                        .mapToObj(
                                i -> test.bench.analysis().place(test.preset(i)).x())
                        .toList())
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void aRecordingOfOneFindsIt() {
        match();
        test.settle();
        assertThat(search.nearest().get(0).preset()).isEqualTo(test.preset(6));
    }

    @Test
    void aStudyAndATrialAreJudgedByItsSound() {
        int before = pluck.renders();
        study();
        test.settle();
        assertThat(studies.isComplete()).isTrue();
        assertThat(pluck.renders()).isGreaterThan(before);
        studies.trials().start(LiveTrial.Tool.KNOBS);
        test.settle();
        studies.trials().current().orElseThrow().turn(0, 0.97);
        studies.trials().current().orElseThrow().letGo();
        studies.trials().finish();
        test.settle();
        assertThat(studies.status()).isEqualTo("2 goals, 1 trial, by sound");
        assertThat(test.problems()).isEmpty();
    }

    @Test
    void anExportedChordIsTheSumOfItsNotes() throws IOException {
        player.auditionStyle().setPattern(AuditionStyle.Pattern.CHORD);
        export();
        test.settle();
        float[] written = AudioFile.read(folder.resolve("out.wav")).mono();
        List<float[]> notes = Stream.of(60, 64, 67)
                .map(key -> pluck.render(test.now().current(), Note.of(key, 80, 2, 3), RATE)
                        .mono())
                .toList();
        // Reading leaves out the first frame, which is silent.
        for (int i = 1; i < 3 * RATE; i += 97) {
            assertThat(written[i - 1]).isCloseTo(notes.get(0)[i] + notes.get(1)[i] + notes.get(2)[i], within(1e-4f));
        }
        // Three notes of level 0.1 that decay by e in half a second are below the last bit after about five.
        assertThat(written.length).isBetween(4 * RATE, 6 * RATE);
    }

    static Stream<Named<Consumer<AddedRendererTest>>> work() {
        return Stream.of(
                Named.of("map", AddedRendererTest::map),
                Named.of("match", AddedRendererTest::match),
                Named.of("study", AddedRendererTest::study),
                Named.of("export", AddedRendererTest::export));
    }

    @ParameterizedTest
    @MethodSource("work")
    void aFailureCostsOneNoticeAndLosesNothing(Consumer<AddedRendererTest> work) throws IOException {
        Path earlier = Files.writeString(folder.resolve("out.wav"), "an earlier export");
        test.bench.editing().set("Edit", test.now().current().with("tone", 0.5));
        Preset edit = test.now().current();
        broken = true;
        work.accept(this);
        test.settle();
        assertThat(test.problems()).singleElement().asString().contains("pluck cannot play", "a string broke");
        assertThat(test.now().current()).isEqualTo(edit);
        assertThat(test.now().mapSettings().isBySound()).isFalse();
        assertThat(earlier).hasContent("an earlier export");
        assertThat(new TestBench(folder).now().current()).isEqualTo(edit);

        broken = false;
        work.accept(this);
        test.settle();
        assertThat(test.problems()).hasSize(1);
    }
}
