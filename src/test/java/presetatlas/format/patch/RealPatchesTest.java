package presetatlas.format.patch;

import static org.assertj.core.api.Assertions.assertThat;
import static presetatlas.format.patch.PatchFolder.load;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import presetatlas.blend.Blending;
import presetatlas.blend.ClassicGenerator;
import presetatlas.blend.GuidedGenerator;
import presetatlas.blend.Pad;
import presetatlas.blend.Tuning;
import presetatlas.format.LibraryWriter;
import presetatlas.format.internal.Sha256;
import presetatlas.format.json.Json;
import presetatlas.preset.Library;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.space.MacroSetting;
import presetatlas.space.Macros;
import presetatlas.space.Pca;
import presetatlas.space.Point;
import presetatlas.space.Scaling;
import presetatlas.testing.SharedData;

/** Helm's and Vital's real patches. */
class RealPatchesTest {
    /** Limits and steps in the files' own numbers, from the synths' sources, for each scale that the schemas convert. */
    private static final Map<String, List<Limit>> LIMITS = Map.of(
            "vital",
            List.of(
                    new Limit("volume", 0, 7399.4404, 0),
                    new Limit("beats_per_minute", 0.333333333, 5, 0),
                    new Limit("env_._(attack|decay|release)", 0, 2.37842, 0),
                    new Limit("env_._(delay|hold)", 0, 1.4142135624, 0),
                    new Limit("osc_._unison_detune", 0, 10, 0),
                    new Limit("chorus_delay_.", -10, -5.64386, 0),
                    new Limit("portamento_time|lfo_._smooth_time", -10, 4, 0),
                    new Limit("chorus_voices", 1, 4, 1),
                    new Limit("delay(_aux)?_tempo", 4, 12, 1),
                    new Limit("(osc_.|sample|voice)_transpose", -48, 48, 1),
                    new Limit(".*_(on|bipolar|bypass|midi_track)", 0, 1, 1)),
            "helm",
            List.of(
                    new Limit("beats_per_minute", 0.333333333, 5, 0),
                    new Limit("..._(attack|decay|release)", 0, 4, 0),
                    new Limit("portamento", -9, -1, 0),
                    new Limit("stutter_tempo", 6, 11, 1),
                    new Limit("osc_._transpose", -48, 48, 1),
                    new Limit("osc_._unison_voices", 1, 15, 2),
                    new Limit(".*_on", 0, 1, 1)));

    @TempDir
    Path temp;

    private record Limit(Pattern ids, double min, double max, int step) {
        Limit(String ids, double min, double max, int step) {
            this(Pattern.compile(ids), min, max, step);
        }
    }

    @ParameterizedTest
    @CsvSource({"vital, 28, json", "vital, 28, csv", "helm, 91, json", "helm, 91, csv"})
    void allLoadWithNoRepairAndComeBackByteForByte(String synth, int count, String via) throws IOException {
        Library library = load(SharedData.path(synth));
        assertThat(library.size()).isEqualTo(count);
        LibraryWriter.write(library, temp.resolve("trip." + via));
        Library back = load(temp.resolve("trip." + via));
        assertThat(back).isEqualTo(library);
        LibraryWriter.write(back, temp.resolve("all." + synth));
        assertThat(contents(temp.resolve("all"), synth)).isEqualTo(contents(SharedData.path(synth), synth));
    }

    private static List<String> contents(Path root, String extension) throws IOException {
        List<String> contents = new ArrayList<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(each -> each.toString().endsWith("." + extension))
                    .toList()) {
                contents.add(Sha256.of(Files.readString(file, StandardCharsets.ISO_8859_1)));
            }
        }
        return contents.stream().sorted().toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"vital", "helm"})
    void blendsSuggestionsAndMacrosAreWrittenWithAllowedValuesOnly(String synth) throws IOException {
        Library library = load(SharedData.path(synth));
        Pca pca = Pca.fit(library, Scaling.WEIGHTED);
        Random random = new Random(13);
        for (int trial = 0; trial < 12; trial++) {
            List<Preset> corners =
                    random.ints(3, 0, library.size()).mapToObj(library::get).toList();
            Tuning tuning = Tuning.values()[trial % 2];
            Blending blending = Blending.start(corners.get(0), corners.get(1), corners.get(2), library, pca, trial)
                    .using(trial % 4 < 2 ? ClassicGenerator.standard() : GuidedGenerator.standard());
            Point inside = new Point(random.nextDouble(-0.3, 0.3), random.nextDouble(-0.4, 0.4));
            Point anywhere = new Point(random.nextDouble(-3, 3), random.nextDouble(-3, 3));
            Pad next = blending.click(inside, ParameterSet.NONE, tuning).pad();
            MacroSetting turned = MacroSetting.ZERO.with(trial % Macros.MOST, random.nextDouble(-4, 4));
            for (Preset made : List.of(
                    blending.pad().at(inside, tuning).preset(),
                    blending.pad().at(anywhere, tuning).preset(),
                    next.b(),
                    next.at(anywhere, tuning).preset(),
                    Macros.global(pca).apply(corners.get(0), turned).named("Turned"))) {
                check(made, library);
            }
        }
    }

    private void check(Preset made, Library library) throws IOException {
        Schema schema = made.schema();
        Path file = new PatchFolder(temp).write("made." + schema.id(), made);
        Json.read(file).path("settings").forEachEntry((id, value) -> {
            for (Limit limit : LIMITS.get(schema.id())) {
                if (limit.ids.matcher(id).matches()) {
                    assertThat(value.asDouble()).as(id).isBetween(limit.min, limit.max);
                    assertThat(limit.step == 0 ? 0 : (value.asDouble() - limit.min) % limit.step)
                            .as(id)
                            .isZero();
                }
            }
            if (id.endsWith("_quantize")) {
                assertThat(library.presets()).anyMatch(preset -> preset.value(id) == value.asDouble());
            }
        });
        // Reading warns of any other value that is out of range or between steps. The error compares routings by name.
        assertThat(Arrays.stream(load(file).get(0).errors(made)).sum()).isLessThan(1e-4);
    }
}
