package presetatlas.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import presetatlas.preset.Kind;
import presetatlas.preset.Library;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.testing.Fuzz;
import presetatlas.testing.SharedData;

/** Tables as statistics programs and spreadsheets save them: missing values, thousands, units and row names. */
class TableKindsTest {
    private static final String SCHEMA = """
            {"id": "mono", "parameters": [{"id": "attack", "max": 10, "unit": "s"}, {"id": "mix"},
              {"id": "cutoff", "min": 20, "max": 20000, "unit": "Hz"}, {"id": "level", "min": -60, "max": 6, "unit": "dB"},
              {"id": "tune", "min": -24, "max": 24, "unit": "st"}, {"id": "sync", "choices": ["off", "on"]}]}""";

    @TempDir
    Path temp;

    /** A tilde stands for a line's end. */
    private LibraryLoader.Loaded table(String text) throws IOException {
        return new Folder(temp).table(text.replace('~', '\n') + "\n");
    }

    private LibraryLoader.Loaded underSchema(String text) throws IOException {
        new Folder(temp).write("t.schema.json", SCHEMA);
        return table(text);
    }

    private static LibraryLoader.Loaded shared(String name) throws IOException {
        return Folder.load(SharedData.path("cases/" + name));
    }

    private static double[] column(LibraryLoader.Loaded loaded, String id) {
        return loaded.library().presets().stream()
                .mapToDouble(preset -> preset.value(id))
                .toArray();
    }

    private static double[] numbers(String spaced) {
        return Arrays.stream(spaced.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#NULL!",
                "#N/A",
                "#DIV/0!",
                "#WERT!",
                "#NV",
                "#NAME?",
                "#¡VALOR!",
                "#¿NOMBRE?",
                "#N/D",
                "#ЗНАЧ!",
                "#Н/Д",
                "Err:502",
                "#####",
                ".",
                ".a",
                "._",
                ",",
                " ",
                "\" \"",
                "?",
                "NA",
                "<NA>",
                "NaN",
                "-nan",
                "-1.#IND",
                "\\N",
                "n.a.",
                "--"
            })
    void aMarkForNoValueIsAMissingValue(String mark) throws IOException {
        var loaded = table("name;a;b~A;%s;1~B;%s;2~C;%s;3~D;5;4~E;7;5".formatted(mark, mark, mark));
        assertThat(column(loaded, "a")).containsExactly(5, 5, 5, 5, 7);
        assertThat(loaded.warnings()).hasSize(3).allMatch(line -> line.contains("a is missing"));
    }

    @ParameterizedTest
    @CsvSource({
        "-inf, -9",
        "-Inf, -9",
        "Inf, 3",
        "−∞, -9",
        "+∞, 3",
        "-inf dB, -9",
        "-infdB, -9",
        "-oo dB, -9",
        "-1.#INF, -9"
    })
    void infinityIsTheBound(String cell, double right) throws IOException {
        var loaded = table("name,level~A,-9~B,3~C," + cell);
        assertThat(column(loaded, "level")).containsExactly(-9, 3, right);
        assertThat(loaded.warnings()).singleElement().asString().contains("line 4", "Infinity");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name;a~A;1.200~B;800            | 1200 800   | true
            name;a~A;1,200~B;800            | 1200 800   | true
            name,a~A,"1,200"~B,800          | 1200 800   | true
            b;a~1.200;4.098~800;7.966       | 4098 7966  | true
            name;a~A;4.098~B;901            | 4.098 901  | true
            name;a~A;1.200~B;2.500          | 1.2 2.5    | true
            name,a~A,1.200~B,800            | 1.2 800    | true
            a;b~4.098;0,5~901;1             | 4098 901   | false
            a;b~4.098 Hz;0,5~901 Hz;1       | 4098 901   | false
            a;b~1.200;0.5~800;1             | 1.2 800    | false
            name,a~A,1.832~B,2              | 1.832 2    | false
            name;a~A;1,832~B;2,500          | 1.832 2.5  | false
            name,a~A,1.200 s~B,800 ms       | 1.2 0.8    | false
            """)
    void thousandsAreSettledOrTheDoubtIsNamed(String text, String right, boolean doubt) throws IOException {
        var loaded = table(text);
        assertThat(column(loaded, "a")).containsExactly(numbers(right));
        assertThat(loaded.warnings().stream().anyMatch(line -> line.contains("could be")))
                .isEqualTo(doubt);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name,attack~,ms~A,5~B,1.5 s             | attack | 0.005 1.5
            name,attack,mix~Einheit,[ms],x~A,5,1    | attack | 0.005
            name,attack~,ms~A,NA~B,7                | attack | 0 0.007
            attack~msec~5~7                         | attack | 0.005 0.007
            name,Attack (ms)~A,5                    | attack | 0.005
            name,attack..ms.~A,5                    | attack | 0.005
            name,attack_ms~A,5                      | attack | 0.005
            name,attack in µs~A,500                 | attack | 0.0005
            name,attack~A,26ms~B,2                  | attack | 0.026 2
            name;cutoff [kHz]~A;4,1                 | cutoff | 4100
            name;cutoff~A;4.098~B;7.966             | cutoff | 4098 7966
            name;attack~A;1.200~B;2                 | attack | 1.2 2
            name,tune~A,50 cents~B,-1 oct           | tune   | 0.5 -12
            name,level~A,-inf dB                    | level  | -60
            name,mix~A,59%                          | mix    | 0.59
            name,mix (%)~A,59~B,1                   | mix    | 0.59 0.01
            name,sync~A,TRUE~B,FALSE                | sync   | 1 0
            """)
    void valuesComeInTheSchemasUnit(String text, String id, String right) throws IOException {
        assertThat(column(underSchema(text), id)).containsExactly(numbers(right));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name,a~A,4.10 kHz~B,901 Hz      | a      | Hz | 4100 901
            name,a~A,5 ms~B,0~C,7msec       | a      | ms | 5 0 7
            name,a (ms)~A,5~B,1.5 s         | a (ms) | ms | 5 1500
            name,a~,ms~A,5~B,1.5 s          | a      | ms | 5 1500
            name,a (ms)~A,5~B,8             | a (ms) | '' | 5 8
            name,env_s~A,5%~B,80 %          | env_s  | %  | 5 80
            """)
    void anInferredColumnHasOneUnit(String text, String id, String unit, String right) throws IOException {
        var loaded = table(text);
        assertThat(loaded.library().schema().parameter(0).unit()).isEqualTo(unit);
        assertThat(column(loaded, id)).containsExactly(numbers(right));
        assertThat(loaded.warnings()).isEmpty();
    }

    @Test
    void tablesInDifferentUnitsAreMergedInOne() throws IOException {
        Folder folder = new Folder(temp);
        var loaded = Folder.load(
                folder.write("a.csv", "name,rise\nA,5 ms\nB,8 ms\n"),
                folder.write("b.csv", "name,rise\nC,2 s\nD,1 s\n"));
        assertThat(column(loaded, "rise")).containsExactly(5, 8, 2000, 1000);
    }

    @Test
    void unitsThatDoNotFitAreNamed() throws IOException {
        assertThatThrownBy(() -> table("name,a~A,1.2 kHz~B,800"))
                .hasMessageContaining("line 3, column 'a': '800' has no unit");
        assertThatThrownBy(() -> underSchema("name,attack~A,5 Hz"))
                .hasMessageEndingWith("'5 Hz' is in Hz, but attack is in s");
        assertThatThrownBy(() -> underSchema("name,attack (Hz)~A,5"))
                .hasMessageEndingWith("it is in Hz, but attack is in s");
        assertThat(underSchema("name,mix (dB)~A,0.5").warnings())
                .anyMatch(line -> line.contains("'mix in dB' were taken as they are"));
    }

    @Test
    void wordsThatLookLikeQuantitiesStayChoices() throws IOException {
        Library library = table("slope,era,rate,a~" + "12 dB,80s,5 Hz,1~24 dB,90s,sync,2~".repeat(2))
                .library();
        assertThat(library.schema().parameters())
                .extracting(Parameter::kind)
                .containsExactly(Kind.CATEGORICAL, Kind.CATEGORICAL, Kind.CATEGORICAL, Kind.STEPPED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"a\" \"b\"~\"Big 12\\\" Bass\" 1.5 2~\"Pad\" 3 4",
                "\"a\" \"b\"~\"Big 12\\\" Bass\" 1,5 2~\"Pad\" 3 4",
                "\"a\"\t\"b\"~\"Big 12\\\" Bass\"\t1.5\t2~\"Pad\"\t3\t4",
                "\"name\" \"a\" \"b\"~\"3\" \"Big 12\\\" Bass\" 1.5 2~\"8\" \"Pad\" 3 4",
                "\"name\",\"a\",\"b\"~\"1\",\"Big 12\\\" Bass\",1.5,2~\"2\",\"Pad\",3,4",
                "\"\";\"a\";\"b\"~\"Big 12\"\" Bass\";1,5;2~\"Pad\";3;4e+00",
                "name    a  b~ \"Big 12\"\" Bass\"  1.5  2 ~ Pad   3  4"
            })
    void rTablesGiveTheCleanLibrary(String text) throws IOException {
        var loaded = table(text);
        assertThat(loaded.warnings()).isEmpty();
        assertThat(loaded.library())
                .isEqualTo(table("name,a,b~\"Big 12\"\" Bass\",1.5,2~Pad,3,4").library());
    }

    @Test
    void aShortHeaderIsNotTakenForRsWithoutAWord() throws IOException {
        assertThat(table("a\tb~A\t1\t2~B\t3\t4").warnings())
                .singleElement()
                .asString()
                .contains("one cell short");
        for (String text : new String[] {"name,a~A,1,5~B,2,5", "name,a~Pad, soft,1~Bass, hard,2", "a,b~4,5,1~2,5,3"}) {
            assertThatThrownBy(() -> table(text)).hasMessageContaining("there are 3 cells, but the header has 2");
        }
        assertThat(table("Obs,a~1,5~2,9~3,4").library().schema().parameters())
                .extracting(Parameter::id)
                .containsExactly("a");
    }

    @Test
    void theSharedCasesHold() throws IOException {
        assertThat(column(shared("thousands.csv"), "cutoff")).containsExactly(1200, 12000, 800);
        assertThat(column(shared("unit-row.csv"), "attack")).containsExactly(0.005, 0.008);
        var mixed = shared("units-mixed.csv").library();
        assertThat(mixed.schema().parameters()).extracting(Parameter::unit).containsExactly("Hz", "", "", "s");
        assertThat(mixed.get(1).toArray()).containsExactly(7970, 0.63, -10.4, 0.026);
        var named = shared("r-rownames.tsv").library();
        assertThat(named.presets()).extracting(Preset::name).hasSize(12).startsWith("Amber");
        assertThat(named.get(0).toArray()).containsExactly(4098, 0.59, -8.9, 1.832);
        assertThat(shared("err-null.csv").library().size()).isEqualTo(12);
        assertThat(shared("err-null.csv").warnings()).singleElement().asString().contains("line 5: cutoff is missing");
        assertThat(column(shared("db-inf.csv"), "level")).hasSize(12).startsWith(-8.9, -11.3);
    }

    @Test
    void theseTablesSurviveDamage() throws IOException {
        for (String text : new String[] {
            "name;a (ms);b;c\n;;kHz;\nA;1.200;4 Hz;-inf dB\nB;2 s;#NV;5 dB\nC;800;1;0\n",
            "\"a\" \"b\"\n\"A \\\"\" 1 NA\n\"B\" Inf 2\n"
        }) {
            Fuzz.loads(text.getBytes(StandardCharsets.UTF_8), temp);
        }
    }
}
