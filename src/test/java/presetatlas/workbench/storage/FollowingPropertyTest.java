package presetatlas.workbench.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.preset.Preset;
import presetatlas.workbench.TestBench;
import presetatlas.workbench.Workspace;

/** After random edits of a table, each piece of work is on its own preset, or else is kept and told. */
class FollowingPropertyTest {
    private static final int VALUES = 8;

    @TempDir
    Path folder;

    /** The id is known only to the test. */
    private record Row(int id, String name, List<Integer> values) {
        boolean is(Preset preset) {
            return IntStream.range(0, VALUES).allMatch(i -> preset.value("p" + i) == values.get(i));
        }
    }

    private static List<Row> rows(Random random) {
        List<Row> rows = new ArrayList<>();
        for (int id = 0; id < 24; id++) {
            Row row = new Row(
                    id, "Sound " + id, random.ints(VALUES, 0, 1000).boxed().toList());
            Row other = id == 0 ? row : rows.get(random.nextInt(id));
            Row next = switch (random.nextInt(6)) {
                case 0 -> new Row(id, other.name, row.values);
                case 1 -> new Row(id, row.name, other.values);
                default -> row;
            };
            rows.add(next);
        }
        return rows;
    }

    private static List<Row> edited(List<Row> rows, Random random) {
        List<Row> edited = new ArrayList<>();
        for (Row row : rows) {
            List<Integer> values = new ArrayList<>(row.values);
            values.set(random.nextInt(VALUES), 1000 + row.id);
            switch (random.nextInt(7)) {
                case 0 -> edited.add(new Row(row.id, "Renamed " + row.id, row.values));
                case 1 -> edited.add(new Row(row.id, row.name, values));
                case 2 ->
                    edited.add(new Row(
                            100 + row.id,
                            "New " + row.id,
                            random.ints(VALUES, 0, 2000).boxed().toList()));
                default -> edited.add(row);
            }
        }
        Collections.shuffle(edited, random);
        return edited;
    }

    private TestBench open(Path place, String name, List<Row> rows, int extra) throws IOException {
        StringBuilder text = new StringBuilder(
                "name,p0,p1,p2,p3,p4,p5,p6,p7" + List.of("", ",notes", ",added").get(extra));
        for (Row row : rows) {
            text.append('\n').append(row.name);
            row.values.forEach(value -> text.append(',').append(value));
            text.append(List.of("", ",about " + row.id, "," + row.id).get(extra));
        }
        Path file = Files.writeString(Files.createDirectories(place).resolve(name), text);
        return new TestBench(place.resolve("home"), file.toString());
    }

    @Test
    void workIsOnTheRightPresetsOrIsKeptAndTold() throws IOException {
        int followed = 0;
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            Path place = folder.resolve("seed" + seed);
            List<Row> rows = rows(random);
            TestBench test = open(place, "t.csv", rows, 0);
            List<Preset> presets = test.now().library().presets();
            // Rows 0 to 11 are starred, renamed and deleted in turn.
            for (int id = 0; id < 12; id += 3) {
                test.bench.curation().toggleFavourite(List.of(presets.get(id)));
                test.bench.curation().rename(presets.get(id + 1), "Mine " + (id + 1));
                test.bench.curation().delete(List.of(presets.get(id + 2)));
            }
            test.settle();
            List<Row> edited = edited(rows, random);
            TestBench again = open(place, "t.csv", edited, random.nextInt(3));
            Set<Integer> attached = attached(again, rows, edited, "seed " + seed);
            followed += attached.size();
            assertThat(FollowingTest.problems(again))
                    .as("seed " + seed)
                    .hasSize(attached.size() == 12 ? 0 : 1)
                    .allMatch(text -> text.startsWith(12 - attached.size() + " preset"));

            Set<Integer> back = attached(open(place, "t.csv", rows, 0), rows, rows, "back from seed " + seed);
            assertThat(IntStream.range(0, 12))
                    .as("seed " + seed)
                    .allMatch(id -> attached.contains(id) || back.contains(id));
        }
        assertThat(followed).isGreaterThan(60 * 9);
    }

    /** Checks every row of the edited table, and gives those that have their work. Only twins may lack it. */
    private static Set<Integer> attached(TestBench test, List<Row> before, List<Row> edited, String seed) {
        Workspace now = test.now();
        Set<Integer> attached = new HashSet<>();
        for (int i = 0; i < edited.size(); i++) {
            Row row = edited.get(i);
            Preset source = now.source().library().get(i);
            Preset shown = now.curated().relabelled().getOrDefault(source, source);
            assertThat(row.is(source)).isTrue();
            List<Boolean> has = List.of(
                    now.favourites().contains(shown),
                    !shown.equals(source),
                    !now.library().presets().contains(shown));
            boolean hasTwin = before.stream()
                            .filter(other -> row.id < 24 && other.values.equals(before.get(row.id).values))
                            .count()
                    > 1;
            for (int kind = 0; kind < 3; kind++) {
                boolean due = row.id < 12 && row.id % 3 == kind;
                assertThat(has.get(kind)).as(seed + ", " + row).isIn(due, due && !hasTwin);
                if (has.get(kind)) {
                    attached.add(row.id);
                }
            }
            assertThat(shown.name()).as(seed).isIn(row.name, "Mine " + row.id);
        }
        return attached;
    }
}
