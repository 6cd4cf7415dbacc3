package presetatlas.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.blend.Blend;
import presetatlas.blend.Pad;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.space.Point;
import presetatlas.testing.SharedData;

/** Seeded blends of amsynth's and OB-Xf's real patches, judged by the files that are written. */
class SubtractiveBlendsTest {
    private static final int BLENDS = 100;

    @TempDir
    Path temp;

    @Test
    void amsynthBlendsAreAllowedAndInTune() throws IOException {
        Path banks = Path.of("/usr/share/amsynth/banks");
        assumeTrue(Files.isDirectory(banks), "needs amsynth's banks");
        check(banks, "a.bank", List.of("osc2_range", "osc2_pitch", "osc2_detune"), (blend, text) -> {
            assertThat(number(text, "osc2_pitch "))
                    .isBetween(-12.0, 12.0)
                    .isEqualTo(Math.rint(number(text, "osc2_pitch ")));
            assertThat(number(text, "osc2_range ")).isIn(-3.0, -2.0, -1.0, 0.0, 1.0, 2.0, 3.0, 4.0);
        });
    }

    @Test
    void obxfBlendsAreAllowedAndInTune() throws IOException {
        check(
                SharedData.path("obxf"),
                "a.fxp",
                List.of("Transpose", "Tune", "Osc1Pitch", "Osc2Pitch"),
                (blend, text) -> {
                    int most = text.contains("ob-xf_version=\"2025-11-14\"") ? 8 : 32;
                    assertThat(1 + Math.rint(number(text, " UnisonVoices=\"") * (most - 1)))
                            .isEqualTo(blend.value("UnisonVoices"));
                });
    }

    private static double number(String text, String after) {
        return Pattern.compile(after + "([-+.\\de]+)")
                .matcher(text)
                .results()
                .mapToDouble(found -> Double.parseDouble(found.group(1)))
                .findFirst()
                .orElse(0);
    }

    /** A value that the synth does not allow would be read with a warning, or as another. */
    private void check(Path patches, String name, List<String> pitches, BiConsumer<Preset, String> written)
            throws IOException {
        Library library = Folder.load(patches).library();
        Random random = new Random(13);
        Path file = temp.resolve(name);
        for (int trial = 0; trial < BLENDS; trial++) {
            List<Preset> corners =
                    random.ints(3, 0, library.size()).mapToObj(library::get).toList();
            Blend blend = Pad.of(corners.get(0), corners.get(1), corners.get(2))
                    .at(new Point(random.nextDouble(-1.5, 1.5), random.nextDouble(-1.5, 1.5)));
            LibraryWriter.write(Library.of(library.schema(), List.of(blend.preset())), file);
            var loaded = Folder.load(file);
            Preset back = loaded.library().get(0);
            assertThat(loaded.warnings()).isEmpty();
            assertThat(back.toArray()).isEqualTo(blend.preset().toArray());
            assertThat(corners).anyMatch(corner -> pitches.stream().allMatch(id -> corner.value(id) == back.value(id)));
            written.accept(blend.preset(), Files.readString(file, StandardCharsets.ISO_8859_1));
        }
    }
}
