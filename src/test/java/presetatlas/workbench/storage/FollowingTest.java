package presetatlas.workbench.storage;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import presetatlas.blend.Pad;
import presetatlas.format.FormatException;
import presetatlas.format.json.Json;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.space.Point;
import presetatlas.testing.Damage;
import presetatlas.testing.Samples;
import presetatlas.workbench.Marker;
import presetatlas.workbench.Recent;
import presetatlas.workbench.TestBench;
import presetatlas.workbench.perform.AreaEditing;

/** Work stays on its presets when their table changes, moves or loses them. */
class FollowingTest {
    private static final String HEAD = "name,cutoff,reso,drive,attack";
    private static final String[] ROWS = {
        "Bass,0.1,0.2,0.3,0.4",
        "Lead,0.9,0.1,0.5,0.2",
        "Pad,0.5,0.8,0.1,0.9",
        "Keys,0.3,0.4,0.7,0.6",
        "Bell,0.7,0.6,0.9,0.1"
    };

    @TempDir
    Path folder;

    private Path table(String name, String head, String... rows) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, head + "\n" + String.join("\n", rows) + "\n");
    }

    private TestBench open(Path library) throws IOException {
        return new TestBench(folder.resolve("home"), library.toString());
    }

    private TestBench open(String head, String... rows) throws IOException {
        return open(table("t.csv", head, rows));
    }

    /** Stars the first preset, renames the second and deletes the third. */
    private static TestBench worked(TestBench test) {
        test.bench.curation().toggleFavourite(List.of(test.preset(0)));
        test.bench.curation().rename(test.preset(1), "Mine");
        test.bench.curation().delete(List.of(test.preset(2)));
        test.settle();
        return test;
    }

    private static List<String> names(List<Preset> presets) {
        return presets.stream().map(Preset::name).toList();
    }

    private static List<String> names(TestBench test) {
        return names(test.now().library().presets());
    }

    /** Without the reader's remark on a column of notes. */
    static List<String> problems(TestBench test) {
        return test.problems().stream()
                .filter(text -> !text.contains("kept as text"))
                .toList();
    }

    private static void assertWorked(TestBench test) {
        assertThat(names(test)).containsExactlyInAnyOrder("Bass", "Mine", "Keys", "Bell");
        assertThat(names(test.now().favourites())).containsExactly("Bass");
        assertThat(test.now().library().presets()).containsAll(test.now().favourites());
        assertThat(problems(test)).isEmpty();
    }

    private static String[] each(UnaryOperator<String> change) {
        return Stream.of(ROWS).map(change).toArray(String[]::new);
    }

    /** Leaves what release 0.2.0 wrote. */
    private static void withoutEvidence(Path workspace) throws IOException {
        Json.write(workspace, ((ObjectNode) Json.read(workspace)).without("evidence"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void workFollowsNotesParametersEditsAndNames(boolean old) throws IOException {
        Path file = worked(open(HEAD, ROWS)).documents.file();
        for (List<String> change : List.of(
                List.of(",notes", "$", ",a note"),
                List.of(",detune", "^(\\w)(.*)", "$1$2,7"),
                List.of("", ",0\\.(\\d)$", ",1.$1"),
                List.of("", "(\\.\\d)", "$10001"))) {
            if (old) {
                withoutEvidence(file);
            }
            assertWorked(open(HEAD + change.get(0), each(row -> row.replaceAll(change.get(1), change.get(2)))));
            assertWorked(open(HEAD, ROWS));
        }
        if (old) {
            withoutEvidence(file);
        }
        TestBench renamed = open(HEAD, each(row -> "My " + row));
        assertThat(names(renamed)).containsExactly("My Bass", "Mine", "My Keys", "My Bell");
        assertThat(renamed.now().favourites()).containsExactly(renamed.preset(0));
    }

    @Test
    void markersPicksAndTheHistoryFollowToo() throws IOException {
        TestBench test = open(HEAD, ROWS);
        test.startBlend(0, 1, 2);
        test.bench.blender().click(new Point(0.2, 0.1));
        test.bench.selection().choose(test.preset(3));
        test.bench.editing().set("Drive", test.preset(3).with("drive", 0.2));
        test.bench.selection().choose(test.preset(4));
        test.settle();
        TestBench again = open(
                HEAD + ",notes,detune",
                each(row -> row + ",x" + row.charAt(1) + row.charAt(2) + "," + row.charAt(row.length() - 1)));
        List<Preset> now = again.now().library().presets();
        Pad start = again.now().history().orElseThrow().nodes().get(0).pad();
        assertThat(List.of(start.a(), start.b(), start.c()))
                .isEqualTo(now.subList(0, 3))
                .isEqualTo(again.now().markers().get(0).parents());
        Marker edit = again.now().markers().get(1);
        assertThat(edit.original()).isEqualTo(now.get(3));
        assertThat(edit.preset().toArray())
                .isEqualTo(now.get(3).with("drive", 0.2).toArray());
        assertThat(again.now().current()).isEqualTo(now.get(4));
        assertThat(now).containsAll(again.now().picks());
        assertThat(problems(again)).isEmpty();
    }

    @Test
    void areasFollowARenamedPreset() throws IOException {
        TestBench test = open(HEAD, ROWS);
        AreaEditing.of(test.bench).fill();
        test.settle();
        TestBench again = open(HEAD, each(row -> "My " + row));
        assertThat(AreaEditing.of(again.bench).areas())
                .isNotEmpty()
                .allMatch(area -> again.now().library().presets().contains(area.preset()));
    }

    @Test
    void aWindowThatLostItsLibraryTakesItsWorkToTheNewPlace() throws IOException {
        worked(open(HEAD, ROWS));
        Path moved = Files.move(folder.resolve("t.csv"), folder.resolve("u.csv"));
        TestBench test = new TestBench(folder.resolve("home"));
        Path before = test.documents.file();
        test.documents.open(List.of(moved.toString()));
        test.settle();
        assertThat(before).doesNotExist();
        assertThat(test.documents.recent()).extracting(Recent::title).containsExactly("u.csv");
        assertWorked(open(moved));
    }

    @Test
    void damagedEvidenceOpensOrGivesAClearError() throws IOException {
        worked(open(HEAD, ROWS[0], ROWS[1], ROWS[2], ROWS[2], ROWS[1].replace("Lead", "Twin")));
        TestBench test = open(HEAD, ROWS[3], ROWS[4]);
        Path file = test.documents.file();
        ObjectNode root = (ObjectNode) Json.read(file);
        byte[] whole = Json.text(root.get("evidence")).getBytes(StandardCharsets.UTF_8);
        SourceCensus source = SourceCensus.of(test.now().source().library());
        Random random = new Random(3);
        int refused = 0;
        for (int trial = 0; trial < 300; trial++) {
            String damaged = new String(Damage.to(whole, random), StandardCharsets.UTF_8);
            Files.writeString(file, Json.text(root.put("evidence", "HERE")).replace("\"HERE\"", damaged));
            try {
                WorkspaceReader reader = WorkspaceReader.of(file);
                assertThat(reader.workspace(reader.onto(source)).favourites()).hasSize(1);
            } catch (FormatException e) {
                assertThat(e).hasMessageStartingWith(file + ": ");
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 299);
    }

    @Test
    void aNewWordInAColumnOfChoicesChangesNoSound() throws IOException {
        String[] rows = each(row -> row + (row.startsWith("B") ? ",saw" : ",square"));
        TestBench test = worked(open(HEAD + ",wave", rows));
        test.bench.editing().set("Drive", test.now().current().with("drive", 0.2));
        test.bench.curation().save("Saw");
        test.settle();
        rows[3] = rows[3].replace("square", "pulse");
        TestBench again = open(HEAD + ",wave", rows);
        assertThat(again.now().saved().get(0).value("wave"))
                .isEqualTo(again.preset(0).value("wave"))
                .isEqualTo(1);
        assertThat(problems(again)).isEmpty();
    }

    @Test
    void whatIsLostIsToldOnceKeptAndAttachedAgain() throws IOException {
        worked(open(HEAD, ROWS));
        TestBench without = open(HEAD, ROWS[3], ROWS[4]);
        assertThat(without.problems())
                .singleElement()
                .asString()
                .startsWith("3 presets")
                .contains("“Bass”, “Mine”, “Pad”", "1 star, 1 name or tag change and 1 deletion");
        assertThat(names(without)).containsExactly("Keys", "Bell", "Bass");
        assertThat(without.now().favourites()).containsExactly(without.preset(2));
        assertThat(open(HEAD + ",detune", ROWS[3] + ",1", ROWS[4] + ",2").problems())
                .isEmpty();
        assertWorked(open(HEAD, ROWS));
    }

    @Test
    void deletingOneOfTwoExactCopiesDeletesOne() throws IOException {
        TestBench test = open(HEAD, ROWS[0], ROWS[1], ROWS[0]);
        test.bench.curation().toggleFavourite(List.of(test.preset(0)));
        test.bench.curation().delete(List.of(test.preset(2)));
        test.settle();
        assertThat(names(test)).containsExactly("Bass", "Lead");
        TestBench noted = open(HEAD + ",notes", ROWS[0] + ",a", ROWS[1] + ",b", ROWS[0] + ",c");
        assertThat(names(noted)).containsExactly("Bass", "Lead");
        assertThat(noted.now().favourites()).contains(noted.preset(0));
    }

    @Test
    void aDeletionNeverPassesToALookalike() throws IOException {
        String twin = ROWS[0].replace("Bass", "Low");
        String namesake = ROWS[1].replace("0.2", "0.3");
        String head = HEAD + ",categories";
        TestBench test =
                open(head, ROWS[0] + ",", ROWS[1] + ",", ROWS[2] + ",A", twin + ",", namesake + ",", ROWS[2] + ",B");
        test.bench.curation().delete(test.now().library().presets().subList(3, 6));
        test.settle();
        TestBench again = open(head, ROWS[0] + ",", ROWS[1] + ",", ROWS[2] + ",A");
        assertThat(names(again)).containsExactly("Bass", "Lead", "Pad");
        assertThat(problems(again)).singleElement().asString().contains("3 deletions");
    }

    @Test
    void aNamelessRowIsKnownByItsValuesAndNotByItsNumber() throws IOException {
        TestBench test = open("a,b,c,d", "1,1,1,1", "1,1,2,2", "1,1,2,3", "5,5,5,5");
        test.bench.curation().delete(List.of(test.preset(1)));
        test.bench.curation().toggleFavourite(List.of(test.preset(2)));
        test.settle();
        TestBench again = open("a,b,c,d", "1,1,1,1", "1,1,2,3", "5,5,5,5", "1,1,3,2");
        assertThat(again.now().library().size()).isEqualTo(4);
        assertThat(again.now().favourites()).containsExactly(again.preset(2));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void workMovesWithItsLibraryButNotToACopy(boolean old) throws IOException {
        Path first = table("a/t.csv", HEAD, ROWS);
        Path file = worked(open(first)).documents.file();
        if (old) {
            withoutEvidence(file);
        }
        assertThat(open(table("copy.csv", HEAD, ROWS)).now().favourites()).isEmpty();
        Files.delete(first);
        assertThat(open(table("other.csv", HEAD, each(row -> row.replace("0.", "2."))))
                        .now()
                        .favourites())
                .isEmpty();
        assertThat(open(file).problems()).singleElement().asString().contains("could not be read");

        TestBench moved = open(table("b/new name.csv", HEAD + ",notes", each(row -> row + ",a note")));
        assertWorked(moved);
        assertThat(moved.bench.notices().all()).anyMatch(notice -> notice.text().contains(first + ". Your work"));
        assertThat(open(table("later copy.csv", HEAD, ROWS)).now().favourites()).isEmpty();
        // As when a drive is plugged in again.
        assertWorked(open(table("a/t.csv", HEAD, ROWS)));
    }

    @Test
    void aFolderKeepsItsWorkWhenItsFirstTableIsRenamed() throws IOException {
        Path first = table("tables/a.csv", HEAD, ROWS);
        worked(open(first.getParent()));
        Files.move(first, first.resolveSibling("b.csv"));
        assertWorked(open(first.getParent()));
    }

    @Test
    void aSoundFindsTheFileThatItNamesAfterAMove() {
        Preset preset = Samples.MIXED
                .defaults()
                .withMetadata(Map.of("_origin", folder + "/new/b.patch"))
                .withState("tables");
        FileReferences references = new FileReferences(Library.of(Samples.MIXED, List.of(preset)));
        Preset byState =
                preset.withMetadata(Map.of("_origin", folder + "/old/a.patch")).withState("tables");
        Preset byName = preset.withMetadata(Map.of("_origin", folder + "/old/b.patch"));
        Preset unknown = preset.withMetadata(Map.of("_origin", folder + "/old/c.patch"));
        assertThat(references.mended(byState)).isEqualTo(preset);
        assertThat(references.mended(byName)).isEqualTo(preset.withState(""));
        assertThat(references.mended(unknown)).isEqualTo(unknown);
    }

    @Test
    void anExportLeavesTheLibrarysOwnFilesAlone() throws IOException {
        Path table = table("tables/t.csv", HEAD, ROWS);
        String content = Files.readString(table);
        for (Path library : List.of(table, table.getParent())) {
            TestBench test = open(library);
            List<Path> written = new ArrayList<>();
            test.documents.export(List.of(test.preset(0)), folder.resolve("tables/../tables/t.csv"));
            Stream.of(table, test.documents.file(), folder.resolve("a.png"))
                    .forEach(test.documents.guarded(written::add));
            test.settle();
            assertThat(problems(test)).hasSize(3).allMatch(text -> text.endsWith("left as it is"));
            assertThat(written).containsExactly(folder.resolve("a.png"));
            assertThat(table).hasContent(content);
        }
    }
}
