package presetatlas.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import presetatlas.format.Builtins;
import presetatlas.format.LibraryLoader;
import presetatlas.format.LibraryWriter;
import presetatlas.format.internal.SynthSchemas;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.testing.Zips;

/** No command loses a workspace or an input, and none reads its own output back. */
class OutputGuardTest {
    private static final String TABLE = "name,cutoff,level\nA,100,0.5\nB,200,0.25\nC,900,0.75\n";
    private static final String SCHEMA =
            "{\"id\": \"mono\", \"parameters\": [{\"id\": \"cutoff\", \"max\": 1000}, {\"id\": \"level\"}]}";
    private static final String LIBRARY =
            "{\"schema\": \"fm6\", \"presets\": [{\"name\": \"A\", \"values\": {\"pm.1.2\": 1}},"
                    + " {\"name\": \"B\", \"values\": {\"pm.1.2\": 2}}]}";
    private static final String WORKSPACE =
            "{\"saved\": " + LIBRARY + ", \"format\" : \"preset-atlas-workspace\", \"version\": 1}";
    private static final String STUDY = " --interface knobs-best --sigma 0 --iterations 1 --goals 2";

    @TempDir
    Path folder;

    @BeforeEach
    void writeInputs() throws IOException {
        write("t.csv", TABLE);
        write("mono.json", SCHEMA);
        write("lib.json", LIBRARY);
        write("dir/a.csv", TABLE);
        write("dir/b.csv", TABLE.replace("A,", "D,").replace("900", "800"));
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    /** A word that begins with @ is a path in the folder. */
    private AtlasRun run(String line) {
        return AtlasRun.of(Stream.of(line.split(" "))
                .map(word -> word.startsWith("@") ? folder + "/" + word.substring(1) : word)
                .toArray());
    }

    private void succeeds(String line) {
        AtlasRun run = run(line);
        assertThat(run.status()).as(run.err()).isZero();
    }

    private Map<Path, String> files() throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(file, Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }

    private void isRefused(String line, String... words) throws IOException {
        Map<Path, String> before = files();
        AtlasRun run = run(line);
        assertThat(run.err()).hasLineCount(1).contains("--force").contains(words);
        assertThat(run.status()).isOne();
        assertThat(files()).isEqualTo(before);
    }

    private List<String> names(String file) throws IOException {
        return LibraryLoader.of(List.of(folder.resolve(file).toString()))
                .load(Progress.NONE)
                .library()
                .presets()
                .stream()
                .map(Preset::name)
                .toList();
    }

    private void record() {
        succeeds("render @lib.json --length 0.3 --hold 0.2 -o @n.wav");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            my.atlas.json | convert @lib.json -o @my.atlas.json
            my.atlas.json | convert @my.atlas.json -o @my.atlas.json
            plain.json    | align @lib.json -o @new/../plain.json
            w.json        | match @n.wav @lib.json -o @w.json
            w.csv         | map @lib.json -o @w.csv
            w.wav         | render @lib.json -o @w.wav
            w.json        | speakers -o @w.json
            w.wav         | synth --port 0 --silent --seconds 0.1 --record @w.wav
            s/study.json  | simulate @lib.json -o @s
            s/tuned.json  | sweep @lib.json --vary noise=0.1,0.2 -o @s
            b-1.syx       | convert builtin:dx7 -o @b-{n}.syx
            """)
    void noCommandReplacesAWorkspaceWhateverItsName(String name, String line) throws IOException {
        record();
        write(name, WORKSPACE);
        isRefused(line, Path.of(name).getFileName() + ": ", "a workspace");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16"})
    void aLargeOrDamagedWorkspaceIsKnownToo(String encoding) throws IOException {
        String text = "{" + " ".repeat((1 << 16) - 20) + "\"format\": \"preset-atlas-workspace\", \"ver";
        Files.write(folder.resolve("w.json"), text.getBytes(encoding));
        isRefused("convert @t.csv -o @w.json", "a workspace");
    }

    @Test
    void forceReplacesAndAnOrdinaryOutputNeedsNone() throws IOException {
        write("w.json", WORKSPACE);
        succeeds("convert @t.csv -o @w.json --force");
        assertThat(names("w.json")).containsExactly("A", "B", "C");
        succeeds("convert @lib.json -o @w.json");
        assertThat(names("w.json")).containsExactly("A", "B");
    }

    @Test
    void inputsThatAreNoLibraryAreKept() throws IOException {
        isRefused("convert @t.csv --schema @mono.json -o @mono.json", "mono.json", "the schema");
        record();
        Files.copy(folder.resolve("n.wav"), folder.resolve("n.json"));
        isRefused("match @n.json @lib.json -o @n.json", "the recording");
        succeeds("render builtin:image -o @p.png");
        isRefused("render builtin:image --image @p.png -o @p.png", "the original picture");
        succeeds("render builtin:image --image @p.png -o @p.png --force");
        write("s/study.json", "{}");
        isRefused("simulate @lib.json --study @s/study.json -o @s", "the study file");
    }

    @Test
    void theSchemaBesideATableIsKept() throws IOException {
        write("t.schema.json", SCHEMA.replace("1000", "5000"));
        isRefused("convert @t.csv --schema @mono.json -o @t.csv", "t.schema.json: ", "the schema of");
        Files.move(folder.resolve("t.csv"), folder.resolve("t.tsv"));
        write("t.csv", "old");
        isRefused("convert @t.tsv --schema @mono.json -o @t.csv", "t.schema.json: ");
        succeeds("convert @t.tsv -o @t.csv");
    }

    @Test
    void aLibraryIsKnownByWhateverPath() throws IOException {
        record();
        isRefused("match @n.wav @lib.json -o @dir/../lib.json", "lib.json", "not among the results");
        try {
            Files.createSymbolicLink(folder.resolve("soft.json"), Path.of("lib.json"));
            Files.createLink(folder.resolve("hard.json"), folder.resolve("lib.json"));
            Files.createSymbolicLink(folder.resolve("dir/link.json"), Path.of("../lib.json"));
        } catch (IOException e) {
            abort("this user may not make links");
        }
        isRefused("match @n.wav @lib.json -o @soft.json", "the library");
        isRefused("match @n.wav @soft.json -o @hard.json", "the library");
        isRefused("convert @dir -o @lib.json", "2 presets that no other input holds");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "align @lib.json -o @lib.json",
                "convert @lib.json @lib.json -o @/lib.json",
                "convert @t.csv -o @t.csv",
                "convert @t.csv --schema @mono.json -o @t.csv",
                "convert @t.csv @dir -o @t.csv"
            })
    void aRewriteThatLosesNothingWorks(String line) throws IOException {
        succeeds(line);
        succeeds(line);
        assertThat(names("lib.json")).startsWith("A", "B");
        assertThat(names("t.csv")).startsWith("A", "B", "C");
    }

    @Test
    void warningsThatLoseNothingDoNotStopARewrite() throws IOException {
        Path table = folder.resolve("fm.csv");
        Files.writeString(table, "name,pm.1.2,notes\nCafé,1,mine\n", StandardCharsets.ISO_8859_1);
        succeeds("convert @fm.csv -o @fm.csv");
        assertThat(table).content(StandardCharsets.UTF_8).contains("Café", "mine");
    }

    @Test
    void aRewriteThatLosesSomethingIsRefused() throws IOException {
        write("clamped.json", LIBRARY.replace(": 2}", ": 2000}"));
        isRefused("align @clamped.json -o @clamped.json", "2000");
        write("titled.csv", "My best sounds\n" + TABLE);
        isRefused("convert @titled.csv -o @titled.csv", "My best sounds");
        write("remarks.json", "// from the gig\n" + LIBRARY);
        isRefused("convert @remarks.json -o @remarks.json", "its comments");
        write("fields.json", LIBRARY.replace("\"name\": \"B\"", "\"_todo\": 1"));
        isRefused("convert @fields.json -o @fields.json", "'_todo'");
        write("about.csv", LIBRARY.replace("{\"schema", "{\"about\": \"By me\", \"schema"));
        isRefused("convert @about.csv -o @about.csv", "its description");
        write("patch.json", "{\"cutoff\": 1, \"level\": 2}");
        isRefused("convert @patch.json -o @patch.json", "same bytes");
        isRefused("convert @t.csv @lib.json --only fm6 -o @t.csv", "none of its presets");
        succeeds("convert @t.csv -o @own.json");
        isRefused("convert @own.json --schema @mono.json -o @own.json", "its own schema");
        Files.write(folder.resolve("zip.json"), Zips.of("a.csv", TABLE));
        isRefused("convert @zip.json -o @zip.json", "zip");
    }

    @Test
    void aSynthsFileIsRewrittenOnlyIfItComesBackTheSame() throws IOException {
        succeeds("convert builtin:dx7 -o @mix.syx");
        succeeds("convert @mix.syx -o @mix.syx");
        Files.write(
                folder.resolve("mix.syx"),
                HexFormat.of().parseHex("f04110421240007f0041f7"),
                StandardOpenOption.APPEND);
        isRefused("convert @mix.syx -o @mix.syx", "mix.syx: ");
        Files.move(folder.resolve("mix.syx"), folder.resolve("mix-1.syx"));
        isRefused("convert @mix-1.syx -o @mix-{n}.syx", "mix-1.syx: ");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "convert @dir -o @dir/all.json",
                "convert @dir -o @dir/sub/all.csv",
                "map @dir -o @dir/map.csv",
                "map @dir -o @dir/map.svg",
                "simulate @dir -o @dir/study" + STUDY,
                "convert @patches -o @patches/out.fxp",
                "convert @voices -o @voices/bank-{n}.syx",
                "align @fm -o @fm/aligned.json",
                "match @n.wav @fm --renders 0 -o @fm/found.json"
            })
    void aFoldersOwnOutputIsNotReadBack(String line) throws IOException {
        Preset patch = SynthSchemas.of("obxf").defaults();
        LibraryWriter.write(
                Library.of(patch.schema(), List.of(patch.named("A"), patch.named("B"))), folder.resolve("patches.fxp"));
        Preset voice = Builtins.schema("dx7").defaults().named("Too long for a DX7");
        LibraryWriter.write(Library.of(voice.schema(), List.of(voice)), folder.resolve("voices/v.json"));
        write("fm/lib.json", LIBRARY);
        record();
        succeeds(line);
        Map<Path, String> first = files();
        AtlasRun again = run(line);
        assertThat(again.status()).as(again.err()).isZero();
        assertThat(again.err()).doesNotContain("skipped");
        assertThat(files()).isEqualTo(first);
    }

    @Test
    void theStudyCommandsGuardEveryFileThatTheyWrite() {
        succeeds("simulate @t.csv -o @one" + STUDY);
        assertThat(folder.resolve("one").toFile().list()).containsExactlyInAnyOrderElementsOf(SimulateCommand.OUTPUTS);
        succeeds("sweep @dir --vary noise=0.1,0.2 --sigma 0 --iterations 1 --repeats 1 -o @two");
        assertThat(folder.resolve("two").toFile().list()).containsExactlyInAnyOrderElementsOf(SweepCommand.OUTPUTS);
    }

    @Test
    void anEarlierOutputFollowsItsFolderUntilItIsTheOnlyCopy() throws IOException {
        String line = "convert @dir -o @dir/all.json";
        succeeds(line);
        write("dir/a.csv", TABLE.replace("A,", "New,"));
        succeeds(line);
        assertThat(names("dir/all.json")).containsExactly("New", "B", "C", "D", "B", "C");
        Files.delete(folder.resolve("dir/a.csv"));
        isRefused(line, "all.json: ", "'New'");
        succeeds(line + " --force");
        assertThat(names("dir/all.json")).containsExactly("D", "B", "C");
        write("dir/all.json", Files.readString(folder.resolve("dir/all.json")).replace("\"D\"", "\"Edited\""));
        isRefused(line, "'Edited'");
    }

    @Test
    void exportedPatchesStayOutOfTheirFolderAndTheUsersOwnStayIn() throws IOException {
        Preset patch = SynthSchemas.of("obxf").defaults();
        for (String name : List.of("in/A", "in/B", "in/out/Mine")) {
            LibraryWriter.write(
                    Library.of(patch.schema(), List.of(patch.named(name.replaceAll(".*/", "")))),
                    folder.resolve(name + ".fxp"));
        }
        String line = "convert @in -o @in/out.fxp";
        assertThat(run(line).out()).startsWith("Wrote 3 presets");
        assertThat(run(line).out()).startsWith("Wrote 3 presets");
        Files.delete(folder.resolve("in/A.fxp"));
        assertThat(run(line).out()).startsWith("Wrote 2 presets");
    }

    @Test
    void anOutputFromElsewhereIsJudgedByItsPresets() throws IOException {
        succeeds("convert @dir -o @all.csv");
        Files.move(folder.resolve("all.csv"), folder.resolve("dir/all.csv"));
        succeeds("convert @dir -o @dir/all.csv");
        assertThat(names("dir/all.csv")).hasSize(6);
    }

    @Test
    void theUsersOwnFileInAFolderIsKept() throws IOException {
        isRefused("convert @dir -o @dir/b.csv", "b.csv: ", "2 presets", "'D', 'C'");
        write("dir/broken.json", "{");
        isRefused("convert @dir -o @dir/broken.json", "all of it");
        write("dir/runs.csv", TABLE);
        isRefused("simulate @dir -o @dir" + STUDY, "runs.csv: ", "its presets");
        write("alone/lib.json", LIBRARY);
        succeeds("align @alone -o @alone/lib.json");
        assertThat(names("alone")).containsExactly("A", "B");
    }
}
