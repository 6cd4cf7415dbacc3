package presetatlas.workbench.trials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.blend.Pad;
import presetatlas.format.Release;
import presetatlas.link.SynthLink;
import presetatlas.preset.Library;
import presetatlas.preset.Metric;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.progress.Progress;
import presetatlas.report.StudyReport;
import presetatlas.space.Point;
import presetatlas.study.Curve;
import presetatlas.study.Plugins;
import presetatlas.study.Provenance;
import presetatlas.study.Run;
import presetatlas.testing.Jars;
import presetatlas.workbench.RunStep;
import presetatlas.workbench.TestBench;
import presetatlas.workbench.Workspace;
import presetatlas.workbench.playback.PresetPlayer;
import presetatlas.workbench.trials.StudyFields.Field;

class StudySessionTest {
    @TempDir
    Path folder;

    private final List<Preset> sent = new ArrayList<>();
    private final List<Preset> struck = new ArrayList<>();
    private TestBench test;
    private PresetPlayer player;
    private StudySession studies;

    @BeforeEach
    void open() throws IOException {
        test = new TestBench(folder, "builtin:fm6");
        player = PresetPlayer.of(test.bench, new SynthLink() {
            @Override
            public void preset(Preset preset) {
                sent.add(preset);
            }

            @Override
            public void note(int key, int velocity) {
                if (velocity > 0) {
                    struck.add(last(sent));
                }
            }

            @Override
            public void bend(double semitones) {}

            @Override
            public void panic() {}

            @Override
            public void close() {}
        });
        studies = StudySession.of(test.documents, player);
        Map.of(
                        Field.INTERFACES,
                        "knobs-best,blend-classic",
                        Field.SIGMAS,
                        "0.3",
                        Field.ITERATIONS,
                        "4",
                        Field.REPEATS,
                        "1",
                        Field.GOALS,
                        "2")
                .forEach(studies.form()::set);
        test.settle();
    }

    private static <T> T last(List<T> list) {
        return list.get(list.size() - 1);
    }

    private LiveTrial start(LiveTrial.Tool tool) {
        studies.trials().start(tool);
        test.settle();
        return studies.trials().current().orElseThrow();
    }

    private void export(String name) {
        studies.export(
                (results, version) -> StudyReport.in(folder.resolve(name)).write(results, version));
        test.settle();
    }

    private void finishTrial() {
        start(LiveTrial.Tool.PAD).click(Pad.B);
        studies.trials().finish();
        test.settle();
    }

    @Test
    void badChoicesAreRefusedAtTheirFieldBeforeAnyWork() {
        Map.of(
                        Field.INTERFACES,
                        "",
                        Field.SIGMAS,
                        "0, NaN",
                        Field.SKILL,
                        "2",
                        Field.THRESHOLD,
                        "-1",
                        Field.METRIC,
                        "image",
                        Field.ITERATIONS,
                        "0",
                        Field.REPEATS,
                        "1.5",
                        Field.GOALS,
                        "4294967297",
                        Field.SEED,
                        "x")
                .forEach((field, bad) -> {
                    String good = studies.form().text(field);
                    studies.form().set(field, bad);
                    assertThat(Stream.of(Field.values())
                                    .filter(f -> !studies.form().problem(f).isEmpty()))
                            .containsExactly(field);
                    assertThat(studies.run()).isFalse();
                    studies.form().set(field, good);
                });
        assertThat(studies.form().study()).isPresent();
    }

    @Test
    void aStudyFileBringsTheFormBack() {
        studies.form().set(Field.SKILL, "0.5");
        List<String> before =
                Stream.of(Field.values()).map(studies.form()::text).toList();
        studies.form().save(folder.resolve("study.json"));
        test.settle();
        studies.form().set(Field.SKILL, "x");
        studies.form().set(Field.SEED, "9");
        studies.form().load(folder.resolve("study.json"));
        test.settle();
        assertThat(Stream.of(Field.values()).map(studies.form()::text)).isEqualTo(before);
    }

    @Test
    void exportsWhatTheStudyGivesByItselfAndNothingOnceCancelled() throws IOException {
        studies.run();
        studies.cancel();
        test.settle();
        export("window");
        assertThat(folder.resolve("window")).doesNotExist();
        studies.run();
        test.settle();
        export("window");
        StudyReport.in(folder.resolve("alone"))
                .write(
                        studies.form().study().orElseThrow().run(test.now().library(), 2, Progress.NONE),
                        Release.version());
        for (String name : List.of("runs.csv", "curves.csv")) {
            assertThat(folder.resolve("window").resolve(name))
                    .hasSameBinaryContentAs(folder.resolve("alone").resolve(name));
        }
    }

    @Test
    void aReplayPlaysTheLoggedRunAndLeavesTheWorkspaceAlone() {
        Workspace before = test.now();
        studies.run();
        test.settle();
        Curve curve = last(studies.replayable());
        Run run = last(curve.runs());
        studies.replay(curve, run);
        test.settle();
        RunReplay replay = studies.replay().orElseThrow();
        replay.play();
        test.settle();
        assertThat(replay.position()).isEqualTo(4);
        assertThat(replay.isPlaying()).isFalse();
        for (int i = 0; i <= 4; i++) {
            assertThat(Metric.L1.distance(replay.steps().get(i).preset(), replay.goal()))
                    .isEqualTo(run.error(i));
        }
        assertThat(struck)
                .containsSubsequence(
                        replay.steps().stream().map(RunStep::preset).toList());
        replay.play();
        studies.hush();
        test.settle();
        assertThat(replay.position()).isZero();
        assertThat(player.sounding()).isEqualTo(before.current());
        assertThat(test.now()).isSameAs(before);
    }

    @Test
    void aPersonHearsAHiddenGoalStartsWhereTheModelDoesAndSharesItsTable() throws IOException {
        studies.run();
        List<Preset> visible = new ArrayList<>();
        test.bench.watch(player::sounding, visible::add);
        studies.trials().setParticipant("P7");
        test.settle();
        LiveTrial trial = start(LiveTrial.Tool.KNOBS);
        Preset goal = test.preset(trial.brief().goal() - 1);
        assertThat(last(struck)).isEqualTo(goal);
        assertThat(visible.subList(1, visible.size())).isNotEmpty().noneMatch(goal::sameValues);
        trial.hearGoal();
        trial.hearOwn();
        assertThat(last(struck).sameValues(goal)).isFalse();
        int knob = IntStream.range(0, goal.schema().size())
                .filter(i -> trial.value(i) != goal.value(i))
                .findFirst()
                .orElseThrow();
        double first = trial.value(knob);
        trial.turn(knob, goal.value(knob));
        trial.turn(knob, first);
        trial.letGo();
        assertThat(trial.moves()).isZero();
        trial.turn(knob, (first + goal.value(knob)) / 2);
        trial.turn(knob, goal.value(knob));
        studies.trials().finish();
        test.settle();

        Run person = last(last(studies.replayable()).runs());
        Run model = studies.replayable().get(0).runs().stream()
                .filter(run -> run.goal() == person.goal())
                .findFirst()
                .orElseThrow();
        assertThat(person.iterations()).isEqualTo(1);
        assertThat(person.error(0)).isEqualTo(model.error(0)).isGreaterThan(person.error(1));
        export("out");
        assertThat(Files.readString(folder.resolve("out/runs.csv"))).contains("P7", "knobs-best");
        assertThat(start(LiveTrial.Tool.GLOBAL).brief().goal()).isNotEqualTo(person.goal());
    }

    @Test
    void aTrialEndsAtTheLastIterationAndIsThereAfterARestartBesideADamagedFile() throws IOException {
        LiveTrial trial = start(LiveTrial.Tool.PAD);
        IntStream.range(0, 6).forEach(i -> trial.click(new Point(0.1, -0.2)));
        test.settle();
        Run logged = studies.replayable().get(0).runs().get(0);
        assertThat(logged.iterations()).isEqualTo(4);
        Path damaged = Files.writeString(test.documents.file().resolveSibling("trials/bad.trial.json"), "{");

        open();
        Curve curve = studies.replayable().get(0);
        assertThat(curve.runs())
                .singleElement()
                .satisfies(run -> assertThat(run.error(4)).isEqualTo(logged.error(4)));
        assertThat(test.problems()).anyMatch(problem -> problem.contains("bad.trial.json"));
        assertThat(damaged).hasContent("{");
        studies.replay(curve, curve.runs().get(0));
        test.settle();
        assertThat(last(studies.replay().orElseThrow().steps()).cursor()).isEqualTo(new Point(0.1, -0.2));
    }

    @Test
    void aTrialThatCannotBeWrittenWaitsForAnotherFolder() throws IOException {
        studies.trials().saveIn(Files.writeString(folder.resolve("file"), ""));
        finishTrial();
        assertThat(studies.trials().hasUnsaved()).isTrue();
        studies.trials().saveIn(folder.resolve("other"));
        test.settle();
        assertThat(studies.trials().hasUnsaved()).isFalse();
        assertThat(folder.resolve("other")).isDirectoryContaining("glob:**.trial.json");
        assertThat(studies.replayable().get(0).runs()).hasSize(1);
    }

    @Test
    void readsTheFirstVersionOfATrialFileAndRefusesALaterOne() throws IOException {
        Schema schema =
                Schema.of("one", "One", List.of(Parameter.continuous("x", 0, 1).build()));
        Library library = Library.of(schema, List.of(Preset.of(schema, "Low", 0), Preset.of(schema, "High", 1)));
        String text = """
                {"format": "preset-atlas-trial", "version": 1, "participant": "Zoë", "interface": "knobs",
                 "library": "abc", "metric": "l1", "seed": 1, "goal": 2, "goalName": "High",
                 "finished": "2026-01-02T03:04:05Z", "parameters": ["x"],
                 "steps": [{"control": "", "error": 1, "values": [0]},
                           {"control": "x", "error": 0.25, "values": [0.75]}]}
                """;
        Path file = Files.writeString(folder.resolve("a.trial.json"), text);
        TrialRecord trial = TrialRecord.read(file, List.of("abc"), library).orElseThrow();
        assertThat(trial.participant()).isEqualTo("Zoë");
        assertThat(last(trial.steps()).preset().value(0)).isEqualTo(0.75);
        assertThat(TrialRecord.read(file, List.of("other"), library)).isEmpty();
        Schema tuned = schema.withTunings(List.of(List.of("x")));
        Library now = Library.of(
                tuned, library.presets().stream().map(p -> p.in(tuned)).toList());
        Files.writeString(file, text.replace("abc", Provenance.hash(library)));
        assertThat(TrialRecord.read(file, TrialRecord.hashes(now), now)
                        .orElseThrow()
                        .library())
                .isEqualTo(Provenance.hash(now));
        Files.writeString(file, text.replace("\"version\": 1", "\"version\": 2"));
        assertThatIOException()
                .isThrownBy(() -> TrialRecord.read(file, List.of("abc"), library))
                .withMessageContaining("version 1, not 2");
    }

    @Test
    void aTrialThatTheWindowClosedOnIsOfferedNextTimeAndCountsOnlyOnceLogged() throws IOException {
        LiveTrial trial = start(LiveTrial.Tool.PAD);
        trial.click(Pad.B);
        trial.click(new Point(0.1, -0.2));
        test.settle();
        Path trials = test.documents.file().resolveSibling("trials");

        open();
        assertThat(studies.trials().interrupted())
                .contains("A trial of P1 with blend-classic was left unfinished after 2 moves.");
        assertThat(studies.replayable()).isEmpty();
        studies.trials().logInterrupted();
        test.settle();
        assertThat(last(last(studies.trials().finished()).steps()).cursor()).isEqualTo(new Point(0.1, -0.2));
        assertThat(trials.toFile().list()).singleElement().asString().endsWith(".trial.json");

        start(LiveTrial.Tool.PAD).click(Pad.B);
        test.settle();
        open();
        studies.trials().discardInterrupted();
        finishTrial();
        start(LiveTrial.Tool.PAD).click(Pad.C);
        studies.trials().discard();
        test.settle();
        assertThat(studies.trials().interrupted()).isEmpty();
        assertThat(trials.toFile().list()).hasSize(2).allMatch(name -> name.endsWith(".trial.json"));
    }

    @Test
    void aPlugInIsLoadedRunAndNamedInTheExport() throws Exception {
        Path jar = Jars.examples(folder);
        studies.form().addPlugins(List.of(jar));
        test.settle();
        try (Plugins plugins = studies.form().plugins().keySet().iterator().next()) {
            studies.run();
            test.settle();
            assertThat(studies.replayable())
                    .extracting(Curve::interfaceId)
                    .containsAll(plugins.ids())
                    .contains("gallery");
            export("out");
            assertThat(folder.resolve("out/runs.csv"))
                    .content()
                    .contains("+plugins." + Provenance.hash(List.of(jar)).substring(0, 12));
        }
    }
}
