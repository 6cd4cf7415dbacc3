package presetatlas.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.report.findings.Findings;

/** The bundled presets stand where the outside libraries would be. */
class ReportsCommandTest {
    @TempDir
    static Path data;

    @TempDir
    Path out;

    @BeforeAll
    static void libraries() throws IOException {
        Path all = data.resolve("all.csv");
        assertThat(AtlasRun.of("convert", "builtin:fm6", "-o", all).status()).isZero();
        List<String> few = Files.readAllLines(all).subList(0, 13);
        for (String name : List.of("thesis/presets.csv", "thesis/presets-fm6.csv", "obxf/a.csv", "amsynth/a.csv")) {
            Files.createDirectories(data.resolve(name).getParent());
            Files.write(data.resolve(name), few);
        }
        Path bank = data.resolve("bank.syx");
        assertThat(AtlasRun.of("convert", "builtin:dx7", "-o", bank).status()).isZero();
        Files.move(bank, Files.createDirectories(data.resolve("dx7")).resolve("all-voices.dx7"));
    }

    private AtlasRun reports(Path from, String options) {
        List<Object> words =
                new ArrayList<>(List.of("reports", "--data", from, "--amsynth", from.resolve("amsynth"), "-o", out));
        words.addAll(List.of(("--sound-goals 2 --sound-iterations 1 --voices 6 " + options).split(" ")));
        return AtlasRun.of(words.toArray());
    }

    @Test
    void writesEveryPartAndRewritesOneAlone() throws IOException {
        AtlasRun run = reports(data, "--goals 3 --iterations 2");
        assertThat(run.status()).as(run.err()).isZero();
        String summary = Files.readString(out.resolve("README.md"));
        for (String part : Findings.parts()) {
            assertThat(summary).contains("(" + part + ".html)");
            String credit = part.equals("musical") ? "Yamaha-DX7-patch-library" : "Thomas O’Connor, TomOConnor95";
            assertThat(Files.readString(out.resolve(part + ".html")))
                    .contains("<svg", credit, "--goals 3 --iterations 2")
                    .doesNotContain("NaN", "Tine Piano", data.toString(), "<script", "<link", "<img");
        }
        assertThat(summary).contains("| blend-even against blend-guided | DX7 | 1 |", "| blend-even | Bundled fm6 |");
        assertThat(out.resolve("sound.html")).content(StandardCharsets.UTF_8).contains("a seeded sample of 6 of 32");

        assertThat(reports(data, "--goals 3 --iterations 2 --only workflow").status())
                .isZero();
        assertThat(Files.readString(out.resolve("README.md"))).isEqualTo(summary);

        assertThat(reports(data, "--goals 12 --iterations 3 --only workflow").status())
                .isZero();
        assertThat(Files.readString(out.resolve("README.md")))
                .startsWith(summary.substring(0, summary.indexOf("<!-- part workflow")))
                .contains("After 3 iterations", "| knobs alone, for an expert | loses")
                .doesNotContain("After 2 iterations");
    }

    @Test
    void refusesBadOptionsAndMissingDataBeforeWriting() {
        AtlasRun part = reports(data, "--only nonsense");
        assertThat(part.status()).isEqualTo(2);
        assertThat(part.err()).contains("nonsense", "workflow");
        assertThat(reports(data, "--goals 1").status()).isEqualTo(2);
        AtlasRun missing = reports(data.resolve("elsewhere"), "--only paper");
        assertThat(missing.status()).isEqualTo(1);
        assertThat(missing.err()).contains("presets.csv", "--data");
        assertThat(out).isEmptyDirectory();
    }

    @Test
    void leavesSomeoneElsesReadmeAlone() throws IOException {
        Path readme = Files.writeString(out.resolve("README.md"), "Mine");
        AtlasRun run = reports(data, "--only paper");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("would be lost");
        assertThat(readme).hasContent("Mine");
    }
}
