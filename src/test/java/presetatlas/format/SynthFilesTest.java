package presetatlas.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.format.internal.SynthSchemas;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.progress.Progress;
import presetatlas.testing.SharedData;

class SynthFilesTest {
    private static final String BANK = "amSynth\n<preset> <name> Glass \n<parameter> amp_attack 2.5e-07\n"
            + "<parameter> osc1_waveform 3\n<parameter> portamento_mode 0.8\n<parameter> future 7\nEOF\n";

    @TempDir
    Path folder;

    private static LibraryLoader.Loaded loaded(Path path) throws IOException {
        return LibraryLoader.of(List.of(path.toString())).load(Progress.NONE);
    }

    private static Library load(Path path) throws IOException {
        return loaded(path).library();
    }

    private Path file(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private Path write(String name, Preset... presets) throws IOException {
        LibraryWriter.write(Library.of(presets[0].schema(), List.of(presets)), folder.resolve(name));
        return folder.resolve(name);
    }

    private Library throughJson(Library library) throws IOException {
        LibraryWriter.write(library, folder.resolve("trip.json"));
        return load(folder.resolve("trip.json"));
    }

    private static List<String> contents(Path root, String extension) throws IOException {
        List<String> contents = new ArrayList<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(extension)).toList()) {
                contents.add(Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return contents.stream().sorted().toList();
    }

    private static String vital(double level, String wave) {
        return "{\"author\":\"\",\"preset_name\":\"\",\"preset_style\":\"Bass\",\"settings\":{\"env_1_attack\":0.25,"
                + "\"lfos\":[{\"num_points\":3}],\"osc_1_level\":" + level + ",\"sample\":{\"length\":9,\"samples\":\""
                + wave
                + "\"},\"wavetables\":[{\"wave_data\":\"" + wave + "\"}]},\"synth_version\":\"1.0.7\"}";
    }

    @Test
    void amsynthsOwnBanksComeBackByteForByte() throws IOException {
        Path banks = Path.of("/usr/share/amsynth/banks");
        assumeTrue(Files.isDirectory(banks), "needs amsynth's banks");
        LibraryLoader.Loaded all = loaded(banks);
        assertThat(all.library().size()).isEqualTo(3482);
        assertThat(all.warnings()).isEmpty();
        Map<String, List<Preset>> byBank = throughJson(all.library()).presets().stream()
                .collect(Collectors.groupingBy(preset -> preset.metadata().get("bank")));
        assertThat(byBank).hasSize(28);
        for (var bank : byBank.entrySet()) {
            String name = bank.getKey() + ".bank";
            // One bank lacks the line end after EOF.
            assertThat(write(name, bank.getValue().toArray(Preset[]::new)))
                    .hasSameTextualContentAs(banks.resolve(name));
        }
        LibraryWriter.write(all.library(), folder.resolve("all.bank"));
        assertThat(folder.resolve("all").toFile().list()).hasSize(28);
        assertThat(load(folder.resolve("all/01 all.bank")).size()).isEqualTo(128);
        assertThat(load(folder.resolve("all/28 all.bank")).size()).isEqualTo(26);
    }

    @Test
    void obxfPatchesComeBackByteForByte() throws IOException {
        LibraryLoader.Loaded all = loaded(SharedData.path("obxf"));
        assertThat(all.warnings()).isEmpty();
        Library library = all.library();
        assertThat(library.size()).isEqualTo(487);
        assertThat(library.schema().size()).isEqualTo(102);
        assertThat(library.categories()).hasSize(18);
        LibraryWriter.write(throughJson(library), folder.resolve("all.fxp"));
        assertThat(contents(folder.resolve("all"), ".fxp")).isEqualTo(contents(SharedData.path("obxf"), ".fxp"));
    }

    @Test
    void anEditedBankKeepsWhatIsNotModelled() throws IOException {
        Preset glass = load(file("a.bank", BANK)).get(0);
        assertThat(glass.name()).isEqualTo("Glass");
        assertThat(glass.value("master_vol")).isEqualTo(0.67);
        assertThat(glass.value("portamento_mode")).isEqualTo(1);
        assertThat(write("b.bank", glass.with("osc1_waveform", 1).with("amp_vel_sens", 0.5)))
                .hasContent(BANK.replace("waveform 3\n", "waveform 1\n<parameter> amp_vel_sens 0.5\n"));
    }

    @Test
    void aBankMayHaveWindowsLineEndsAndDecimalCommas() throws IOException {
        assertThat(load(file("b.bank", "\uFEFF" + BANK.replace("\n", "\r\n").replace('.', ',')))
                        .get(0)
                        .toArray())
                .isEqualTo(load(file("a.bank", BANK)).get(0).toArray());
        assertThatThrownBy(() -> load(file("c.bank", BANK.replace("form 3", "form x"))))
                .hasMessageContaining("line 4", "is not a number");
    }

    @Test
    void everyStepOfANewObxfPatchReadsBack() throws IOException {
        Schema schema = SynthSchemas.of("obxf");
        for (int step = 0; step <= 48; step++) {
            double travel = step / 48.0;
            Preset made = Preset.of(
                    schema,
                    "A \"<&>\" é",
                    schema.parameters().stream()
                            .mapToDouble(p -> p.atTravel(travel))
                            .toArray());
            Preset back = load(write("a.fxp", made)).get(0);
            assertThat(back.toArray()).isEqualTo(made.toArray());
            assertThat(back.name()).isEqualTo(made.name());
        }
    }

    @Test
    void anEditedObxfPatchKeepsItsCreditAndUnknownFields() throws IOException {
        Path path = write("a.fxp", SynthSchemas.of("obxf").defaults().withMetadata(Map.of("author", "Anon")));
        Preset back =
                load(write("b.fxp", load(path).get(0).with("Transpose", 12))).get(0);
        assertThat(back.metadata()).containsEntry("author", "Anon");
        assertThat(contents(folder, "b.fxp").get(0)).contains("Transpose=\"0.75\"", "voiceCount=\"32\"");
    }

    @Test
    void brokenObxfPatchesAreRefused() throws IOException {
        Path path = write("a.fxp", SynthSchemas.of("obxf").defaults());
        String good = Files.readString(path, StandardCharsets.ISO_8859_1);
        Map<String, String> faults = Map.of(
                good.replace("<OB-Xf", "<!DOCTYPE a [<!ENTITY e \"x\">]><OB-Xf"), "DOCTYPE",
                good.replace("OBXf", "Synt"), "'Synt'",
                good.substring(0, 40), "cut short",
                good.substring(0, 400), "cut short");
        for (var fault : faults.entrySet()) {
            Files.writeString(path, fault.getKey(), StandardCharsets.ISO_8859_1);
            assertThatThrownBy(() -> load(path))
                    .isInstanceOf(FormatException.class)
                    .hasMessageContaining(fault.getValue());
        }
    }

    @Test
    void severalPatchesGetSafeNamesAndReplaceNothing() throws IOException {
        Preset preset = SynthSchemas.of("obxf").defaults();
        Path mine = file("out/Pad.fxp", "mine");
        write("out.fxp", preset.named("Pad"), preset.named("pad"), preset.named("../up"), preset.named("CON"));
        assertThat(mine).hasContent("mine");
        assertThat(folder.resolve("out").toFile().list())
                .containsExactlyInAnyOrder("Pad.fxp", "Pad (2).fxp", "pad (3).fxp", "_up.fxp", "_CON.fxp");
    }

    @Test
    void anotherSynthsFormatIsRefused() {
        for (String name : List.of("a.bank", "a.fxp", "a.helm", "a.vital")) {
            assertThatThrownBy(() -> write(name, Builtins.schema("fm6").defaults()))
                    .hasMessageContaining("another synth");
        }
    }

    @Test
    void vitalsBlobsStayOutOfTheLibraryAndComeBack() throws IOException {
        String wave = IntStream.range(0, 80_000).mapToObj(Integer::toHexString).collect(Collectors.joining());
        file("in/a.vital", vital(0.5, wave));
        Path origin = file("in/b.vital", vital(0.9, wave + "B"));
        Library library = throughJson(load(folder.resolve("in")));
        assertThat(Files.size(folder.resolve("trip.json"))).isLessThan(Files.size(origin));
        assertThat(folder.resolve("trip.json")).content().doesNotContain(wave.substring(0, 100));
        assertThat(write("x.vital", library.get(0).with("osc_1_level", 0.75))).hasContent(vital(0.75, wave));
        Preset bare = library.get(0).with("osc_1_level", 0.8).named("Blend").withMetadata(Map.of());
        write("out.vital", library.get(0), library.get(1), bare);
        assertThat(folder.resolve("out/Bass/Blend.vital"))
                .hasContent(vital(0.8, wave + "B").replace("name\":\"\"", "name\":\"Blend\""));
        Files.delete(origin);
        assertThatThrownBy(() -> write("y.vital", library.get(1))).hasMessageContaining("put the original file back");
    }

    @Test
    void nestedPatchesHaveTheSameValuesAloneAndTogether() throws IOException {
        String first =
                "{\"name\":\"A\",\"version\":3,\"osc\":[{\"wave\":\"saw\",\"level\":1}],\"ampEnv\":{\"attack\":2},\"mode\":4,\"mono\":true}";
        Preset alone = load(file("in/a.json", first)).get(0);
        file("in/b.json", "{\"name\":\"B\",\"osc\":[{\"wave\":\"tri\",\"level\":0.25}],\"mode\":0.5,\"mono\":false}");
        Library both = load(folder.resolve("in"));
        for (String id : List.of("osc.1.level", "ampEnv.attack", "mode", "mono")) {
            assertThat(both.get(0).value(id)).isEqualTo(alone.value(id));
        }
        assertThat(both.get(1).value("ampEnv.attack")).isZero();
        assertThat(both.schema().groups()).containsExactly("Osc 1", "Amp", "Main");
        assertThat(both.schema().parameter(2).section()).isEqualTo(Schema.TIME);
        assertThat(write("x.preset", both.get(0).with("osc.1.wave", 1).with("mono", 0)))
                .hasContent(first.replace("saw", "tri").replace("true", "false"));
    }

    @Test
    void aValueThatAPatchLacksIsWarnedOf() throws IOException {
        file(
                "in/a.json",
                "{\"cutoff\": 60, \"drive\": 2, \"level\": 1, \"pan\": 1, \"wave\": \"saw\", \"x\": 1, \"y\": 1}");
        Path lacking = file("in/b.json", "{\"cutoff\": null, \"drive\": 3, \"level\": 1, \"x\": 1, \"y\": 1}");
        assertThat(loaded(folder.resolve("in")).warnings())
                .containsExactly(lacking + ": cutoff is missing and counts as 0; also missing: 'pan'");
    }

    @Test
    void anArrayOfPatchesIsALibraryWhoseItemsAreWrittenBackAlone() throws IOException {
        String glass = "{\"name\": \"Glass ]\", \"tags\": [\"Keys\"], \"osc\": {\"wave\": \"saw\"}, \"cutoff\": 60}";
        Path path = file(
                "bank.json", "// mine\n[" + glass + ", 7, \"x\",\n {\"osc\": {\"wave\": \"tri\"}, \"cutoff\": 80.5},]");
        LibraryLoader.Loaded loaded = loaded(path);
        Library library = throughJson(loaded.library());
        assertThat(library.presets()).extracting(Preset::name).containsExactly("Glass ]", "bank 4");
        assertThat(library.get(0).toArray()).containsExactly(0, 60);
        assertThat(library.get(1).toArray()).containsExactly(1, 80.5);
        assertThat(library.get(0).categories()).containsExactly("Keys");
        assertThat(loaded.warnings()).hasSize(2).first().asString().startsWith(path + ": item 2 was left out");
        assertThat(write("x.preset", library.get(0).with("cutoff", 70))).hasContent(glass.replace("60", "70"));
        assertThatThrownBy(() -> load(file("numbers.json", "[1, 2, 3]"))).hasMessageContaining("not a library");
    }

    @Test
    void strayJsonBesidePresetsIsSkippedWithoutAsking() throws IOException {
        for (String kind : List.of("bank", "table", "patches")) {
            file(kind + "/a-settings.json", "{\"width\": 800, \"height\": 600}");
            file(kind + "/index.json", "[{\"size\": 1, \"plays\": 2}, {\"size\": 3, \"plays\": 4}]");
        }
        file("bank/b.bank", BANK);
        file("table/b.csv", "name,cutoff,drive\nA,1,2\nB,3,4\n");
        file("patches/b.json", "{\"cutoff\": 1, \"drive\": 2}");
        file("patches/c.json", "{\"cutoff\": 3, \"drive\": 4}");
        assertThat(load(folder.resolve("bank")).schema().id()).isEqualTo("amsynth");
        assertThat(load(folder.resolve("table")).get(1).value("drive")).isEqualTo(4);
        LibraryLoader.Loaded patches = loaded(folder.resolve("patches"));
        assertThat(patches.library().get(1).value("drive")).isEqualTo(4);
        assertThat(patches.summary().others()).containsOnlyKeys("json-patch", "json-patch-3");

        file("patches/d.bank", BANK);
        assertThatThrownBy(() -> load(folder.resolve("patches"))).isInstanceOf(SeveralSynthsException.class);
    }
}
