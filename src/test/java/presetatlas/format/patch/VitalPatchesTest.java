package presetatlas.format.patch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static presetatlas.format.patch.PatchFolder.amounts;
import static presetatlas.format.patch.PatchFolder.blend;
import static presetatlas.format.patch.PatchFolder.load;
import static presetatlas.format.patch.PatchFolder.route;
import static presetatlas.format.patch.PatchFolder.vital;
import static presetatlas.format.patch.PatchFolder.wave;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import presetatlas.blend.Tuning;
import presetatlas.format.LibraryLoader;
import presetatlas.format.json.Json;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.space.Pca;
import presetatlas.space.Scaling;
import presetatlas.testing.Fuzz;
import presetatlas.testing.SharedData;
import presetatlas.testing.Zips;

class VitalPatchesTest {
    private static final String CURVE = "'line_mapping':{'num_points':2,'points':[0,0,1,1],'powers':[0,0]}";

    private PatchFolder folder;

    @BeforeEach
    void open(@TempDir Path temp) {
        folder = new PatchFolder(temp);
    }

    private Preset read(String settings, String... routings) throws IOException {
        return folder.read("a.vital", vital("1.0.7", settings, String.join(",", routings)));
    }

    @ParameterizedTest
    @CsvSource({
        "volume, 5476, -6",
        "beats_per_minute, 2.5, 150",
        "env_2_attack, 0.5, 0.0625",
        "osc_1_unison_detune, 5, 25",
        "chorus_voices, 3, 12",
        "chorus_delay_1, -8, 3.90625",
        "portamento_time, -2, 0.25",
        "delay_tempo, 4, 0",
        "osc_1_level, 0.3, 0.3"
    })
    void valuesAreShownInVitalsUnits(String id, double stored, double shown) throws IOException {
        assertThat(read("'" + id + "':" + stored).value(id)).isEqualTo(shown);
        assertThat(folder.settings(read("'legato':0").with(id, shown)).path(id).asDouble())
                .isCloseTo(stored, within(1e-9));
    }

    @Test
    void anEditRewritesOneNumber() throws IOException {
        String text = vital("1.0.7", "'volume':5380.10,'env_1_attack':1.50e-1,'legato':0.0", route("", ""));
        assertThat(folder.write("b.vital", folder.read("a.vital", text).with("legato", 1)))
                .hasContent(text.replace("\"legato\":0.0", "\"legato\":1"));
    }

    @ParameterizedTest
    @EnumSource
    void switchesAndMasksComeWholeAndARoutingMixesOnlyWithItself(Tuning tuning) throws IOException {
        JsonNode mixed =
                folder.settings(blend(load(SharedData.path("cases/vital-blend")).presets(), 0.4, 0.35, tuning));
        assertThat(mixed.path("osc_1_transpose").asDouble()).isEqualTo(tuning == Tuning.KEPT ? 0 : 7);
        assertThat(mixed.path("osc_1_transpose_quantize").asDouble()).isZero();
        assertThat(mixed.path("osc_1_midi_track").asDouble()).isEqualTo(1);
        assertThat(amounts(mixed))
                .isEqualTo(Map.of(
                        "lfo_1>osc_1_tune",
                        0.008,
                        "env_2>filter_1_cutoff",
                        0.315,
                        "macro_control_1>reverb_dry_wet",
                        0.25));
    }

    @Test
    void aMissingValueIsVitalsOwn() throws IOException {
        Pca pca = Pca.fit(load(SharedData.path("cases/vital-versions")), Scaling.WEIGHTED);
        assertThat(pca.columns()).containsExactly("osc_1_level");
    }

    @Test
    void aCurveStaysWithItsRouting() throws IOException {
        Preset a = read(
                "'modulation_1_amount':0.4,'modulation_2_amount':0.9,'modulation_2_ramp_up':3",
                route("lfo_1", "osc_1_pan", CURVE),
                route("", "", CURVE));
        Preset b = read(
                "'modulation_1_amount':0.8,'modulation_1_bipolar':1,'modulation_2_amount':-0.4",
                route("env_2", "volume"),
                route("lfo_1", "osc_1_pan"));
        JsonNode mixed = folder.settings(blend(List.of(a, b, b), 0.75, 0.25, Tuning.KEPT));
        assertThat(amounts(mixed)).isEqualTo(Map.of("lfo_1>osc_1_pan", 0.2, "env_2>volume", 0.2));
        assertThat(mixed.path("modulations"))
                .extracting(item -> item.has("line_mapping"))
                .containsExactly(true, false);
        assertThat(mixed.path("modulation_2_bipolar").asInt()).isOne();
        assertThat(mixed.has("modulation_2_ramp_up")).isFalse();
        // A suggestion has one sound's file and another's routings.
        assertThat(folder.settings(b.withMetadata(a.metadata())).path("modulations"))
                .extracting(item -> item.has("line_mapping"))
                .containsExactly(false, true);
    }

    @Test
    void routingsOfLaterVersionsSurviveAndNoGuestIsModulatedByMistake() throws IOException {
        Preset a = read(
                "'modulation_1_amount':0.3,'modulation_2_amount':0.6,'modulation_3_amount':0.7",
                route("future_1", "osc_1_level"),
                route("macro_control_1", "modulation_1_amount"),
                route("macro_control_2", "modulation_4_amount"));
        Preset b = read(
                "'modulation_1_amount':0.8,'modulation_2_amount':1",
                route("env_2", "volume"),
                route("velocity", "modulation_1_amount"));
        JsonNode mixed = folder.settings(blend(List.of(a, b, b), 0.75, 0.25, Tuning.KEPT));
        assertThat(mixed.path("modulations"))
                .extracting(item -> item.path("source").asText())
                .containsExactly("future_1", "macro_control_1", "macro_control_2", "", "env_2");
        assertThat(amounts(mixed).values()).containsExactly(0.3, 0.6, 0.7, 0.2);
        // A routing that has to move takes along what modulates it.
        assertThat(amounts(folder.settings(b.withMetadata(a.metadata()))))
                .containsEntry("velocity>modulation_5_amount", 1.0)
                .containsEntry("env_2>volume", 0.8);
    }

    @Test
    void aFiltersStyleIsOneOfItsModels() throws IOException {
        Preset comb = read("'filter_1_model':6,'filter_1_style':5");
        assertThat(folder.settings(comb.with("filter_1_model", 4))
                        .path("filter_1_style")
                        .asInt())
                .isZero();
    }

    @Test
    void aPatchIsGivenALaterVersionOnlyForAChoiceOfThatVersion() throws IOException {
        Preset old = read("'legato':0");
        assertThat(folder.write("b.vital", old.with("osc_1_spectral_morph_phase", 0.2)))
                .content()
                .contains("\"1.0.7\"");
        assertThat(folder.write("b.vital", old.with("osc_2_spectral_morph_type", 13)))
                .content()
                .contains("\"1.5.0\"");
    }

    /** Each row is worked out from Vital's loader. The last two numbers are in the file's terms. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0.2.0 | 'env_1_attack':4                                       | env_1_attack                | 2
            0.2.3 | 'portamento_type':0,'portamento_time':-2               | portamento_time             | -10
            0.2.6 | 'osc_2_level':1                                        | osc_2_level                 | 0.840896
            0.2.9 | 'reverb_damping':0.5                                   | reverb_high_shelf_gain      | -2
            0.3.1 | 'osc_1_midi_track':0,'osc_1_transpose':60              | osc_1_transpose             | 12
            0.3.3 | 'effect_chain_order':1                                 | effect_chain_order          | 12
            0.4.2 | 'osc_1_distortion_type':2,'osc_1_distortion_amount':0.5| osc_1_distortion_amount     | 0.75
            0.4.4 | 'compressor_low_band':0,'compressor_high_band':1       | compressor_enabled_bands    | 2
            0.4.6 | 'osc_2_distortion_type':8,'osc_2_distortion_amount':0.25| osc_2_distortion_amount    | 0.5
            0.4.9 | 'sub_on':1,'sub_waveform':3                            | osc_3_wave_frame            | 128.5
            0.4.9 | 'sub_on':1,'filter_1_osc2_input':1,'filter_2_osc2_input':1 | osc_2_destination       | 2
            0.5.4 | 'delay_tempo':8                                        | delay_aux_tempo             | 9
            0.6.4 | 'stereo_routing':4                                     | stereo_routing              | 0.5
            0.6.5 | 'stereo_mode':0,'stereo_routing':0.25                  | stereo_routing              | 0.75
            0.7.0 | 'osc_1_spectral_morph_type':9,'osc_1_spectral_morph_amount':1 | osc_1_spectral_morph_amount | 0
            0.7.4 | 'flanger_center':10                                    | flanger_center              | 63.69
            0.7.5 | 'filter_fx_model':6,'filter_fx_style':1                | filter_fx_style             | 3
            0.8.0 | 'legato':0                                             | lfo_7_smooth_mode           | 0
            0.8.9 | 'filter_2_model':4,'filter_2_blend':2                  | filter_2_blend              | 0
            """)
    void anOldPatchIsUpgradedOnce(String version, String settings, String id, double upgraded) throws IOException {
        String text = vital(version, settings, "");
        Preset old = folder.read("a.vital", text);
        assertThat(folder.write("same.vital", old)).hasContent(text);
        Preset edited = old.with("polyphony", 3);
        Path written = folder.write("b.vital", edited);
        assertThat(Json.read(written).path("synth_version").asText()).isEqualTo("0.9.0");
        assertThat(Json.read(written).path("settings").path(id).asDouble(-99)).isCloseTo(upgraded, within(1e-6));
        assertThat(load(written).get(0).sameSound(edited)).isTrue();
    }

    @Test
    void theOldSubOscillatorBringsItsWavetableAndRoutings() throws IOException {
        Preset old = folder.read(
                "a.vital", vital("0.4.9", "'sub_on':1,'modulation_1_amount':0.5", route("lfo_1", "sub_level")));
        JsonNode written = folder.settings(old.with("legato", 1));
        assertThat(amounts(written)).isEqualTo(Map.of("lfo_1>osc_3_level", 0.5));
        assertThat(written.path("wavetables"))
                .extracting(table -> table.path("name").asText())
                .containsExactly("Two", "One", "Sub");
    }

    @Test
    void identityIsWhatCanBeHeard() throws IOException {
        String text = vital(
                "1.0.7",
                "'osc_1_view_2d':1,'modulation_2_amount':0.1,'effect_chain_order':7,'lfos':[{'points':[0,0.5]}],"
                        + "'sample':{'name':'Hiss','samples':'" + wave("s") + "'}",
                route("lfo_1", "volume", CURVE));
        Preset first = folder.read("a.vital", text);
        Map<String, Boolean> same = Map.of(
                text.replace(",", " ,\r\n").replace("0.5]", "0.50]"), true,
                text.replace("Hiss", "Air").replace("One", "Uno").replace("author\":\"", "author\":\"Z"), true,
                text.replace("2d\":1", "2d\":0").replace("amount\":0.1", "amount\":0.2"), true,
                text.replace("[2]", "[3]"), false,
                text.replace("s5999", "s0"), false,
                text.replace("0,0.5", "0,0.6"), false,
                text.replace("0,0,1,1", "0,1,1,1"), false,
                text.replace("order\":7", "order\":8"), false);
        for (Map.Entry<String, Boolean> other : same.entrySet()) {
            assertThat(folder.read("else/b.vital", other.getKey()).sameSound(first))
                    .isEqualTo(other.getValue());
        }
    }

    @Test
    void aBanksPatchIsWrittenAsItIsInTheBank() throws IOException {
        Path bank = SharedData.path("cases/pack.vitalbank");
        try (ZipFile zip = new ZipFile(bank.toFile())) {
            assertThat(folder.write("one.vital", load(bank).get(0)))
                    .hasBinaryContent(zip.getInputStream(zip.getEntry("Pack/Presets/One.vital"))
                            .readAllBytes());
        }
    }

    @Test
    void wavetablesAreFoundInZipsWithinZipsUnderAnyName() throws IOException {
        String text = "\uFEFF" + vital("1.0.7", "'sample':{'samples':'" + wave("zip") + "'}", "");
        byte[] outer = Zips.of("Packs/in.vitalbank", Zips.of("Presets\\Flu\u0302te.vital", text));
        Preset packed =
                load(Files.write(folder.path().resolve("download.bin"), outer)).get(0);
        assertThat(folder.write("b.vital", packed)).hasBinaryContent(text.getBytes(StandardCharsets.UTF_8));
        Preset mixed = blend(List.of(packed, packed.with("osc_1_pan", 1), packed), 0.5, 0.5, Tuning.KEPT);
        assertThat(folder.settings(mixed).at("/sample/samples").asText()).isEqualTo(wave("zip"));
    }

    @Test
    void wavetablesAreFoundAfterTheirFolderHasMoved() throws IOException {
        String text = vital("1.0.7", "'sample':{'samples':'" + wave("moved") + "'}", "");
        Preset saved = folder.read("old/pack/a.vital", text);
        Files.move(folder.path().resolve("old"), folder.path().resolve("new"));
        assertThatThrownBy(() -> folder.write("b.vital", saved))
                .hasMessageContaining("a.vital, which is no longer there");
        assertThat(folder.write("new/b.vital", saved)).hasContent(text);
        load(folder.path().resolve("new/pack"));
        assertThat(folder.write("b.vital", saved)).hasContent(text);
    }

    @Test
    void aValueThatVitalCannotHoldIsRepairedAlsoInTheFileThatIsWritten() throws IOException {
        Path path = folder.file("a.vital", vital("1.0.7", "'osc_1_on':0.25", ""));
        LibraryLoader.Loaded loaded = LibraryLoader.of(List.of(path.toString())).load(Progress.NONE);
        assertThat(loaded.warnings()).singleElement().asString().contains("osc_1_on is 0.25");
        assertThat(folder.settings(loaded.library().get(0).with("legato", 1))
                        .path("osc_1_on")
                        .asDouble())
                .isZero();
        assertThatThrownBy(() -> read("'volume':'loud'")).hasMessageContainingAll("a.vital", "volume", "not a number");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.1.9", "1.5.3"})
    void damagedPatchesLoadOrAreRefused(String version) throws IOException {
        String text = vital(
                version,
                "'sub_on':1,'osc_1_distortion_type':8,'osc_1_distortion_amount':0.5,'modulation_1_amount':0.2,"
                        + "'volume':5000,'sample':{'samples':'AACAPw=='}",
                route("perlin", "osc_1_distortion_amount", CURVE) + "," + route("lfo_1", "modulation_1_amount"));
        Fuzz.loads(text.getBytes(StandardCharsets.UTF_8), folder.path());
    }
}
