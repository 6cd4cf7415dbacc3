package presetatlas.format.patch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static presetatlas.format.patch.PatchFolder.amounts;
import static presetatlas.format.patch.PatchFolder.blend;
import static presetatlas.format.patch.PatchFolder.helm;
import static presetatlas.format.patch.PatchFolder.load;
import static presetatlas.format.patch.PatchFolder.route;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.blend.Tuning;
import presetatlas.format.json.Json;
import presetatlas.preset.Preset;
import presetatlas.testing.Fuzz;
import presetatlas.testing.SharedData;

class HelmPatchesTest {
    private static final String OLD = helm(
            "0.5.0",
            "'osc_mix':0.25,'osc_1_unison_voices':3,'osc_2_unison_voices':15,'sub_volume':1,'cutoff':70,'keytrack':0.5,"
                    + "'filter_type':4,'filter_saturation':-3,'delay_on':1,'delay_dry_wet':0.25,'volume':1,"
                    + "'stutter_on':1,'beats_per_minute':90",
            route("poly_lfo", "osc_mix", "'amount':0.5") + "," + route("note", "filter_saturation", "'amount':6"));

    private PatchFolder folder;

    @BeforeEach
    void open(@TempDir Path temp) {
        folder = new PatchFolder(temp);
    }

    private Preset read(String settings, String... routings) throws IOException {
        return folder.read("a.helm", helm("0.9.0", settings, String.join(",", routings)));
    }

    /**
     * An even mix gives each oscillator a half, which a knob holds as its square root, and the upgrade of unison then
     * takes off 3 dB. Helm's own patches that it has upgraded and saved hold this very number.
     */
    @Test
    void anOldMixBecomesTwoVolumes() throws IOException {
        Preset old = load(SharedData.path("cases/helm-mix")).get(3);
        assertThat(old.value("osc_1_volume")).isCloseTo(0.5946035575013606, within(1e-12));
        assertThat(old.value("osc_2_volume")).isEqualTo(old.value("osc_1_volume"));
    }

    /** One of these is of 0.5.0, and the other is its sibling, which Helm 0.9.0 has upgraded and saved. */
    @Test
    void theUpgradeGivesTheNumbersThatHelmItselfSaved() throws IOException {
        Preset old = load(SharedData.path("helm/Bass/COA Trap Bass 9.helm")).get(0);
        Preset saved = load(SharedData.path("helm/Bass/COA Hard Bass 11.helm")).get(0);
        assertThat(old.metadata()).containsEntry("synth_version", "0.5.0");
        assertThat(saved.metadata()).containsEntry("synth_version", "0.9.0");
        for (String id : List.of(
                "osc_1_volume",
                "osc_2_volume",
                "sub_volume",
                "sub_octave",
                "filter_on",
                "distortion_drive",
                "volume")) {
            assertThat(old.value(id)).as(id).isCloseTo(saved.value(id), within(1e-9));
        }
    }

    @Test
    void anotherSynthsPatchWithHelmsPlainerNamesIsNotHelms() throws IOException {
        assertThat(folder.read("a.json", "{\"cutoff\": 900, \"resonance\": 2, \"modulations\": []}")
                        .schema()
                        .id())
                .isEqualTo("json-patch");
    }

    @Test
    void anOldPatchMeansWhatHelmMakesOfIt() throws IOException {
        Preset old = folder.read("a.helm", OLD);
        Map<String, Double> expected = new HashMap<>(Map.of(
                "osc_1_volume",
                Math.sqrt(0.75 * 0.5),
                "osc_2_volume",
                0.25,
                "sub_volume",
                Math.sqrt(0.5),
                "delay_dry_wet",
                0.1,
                "volume",
                Math.sqrt(0.25 / Math.sqrt(0.1))));
        expected.putAll(Map.of(
                "cutoff",
                64.0,
                "sub_octave",
                1.0,
                "filter_on",
                1.0,
                "filter_style",
                2.0,
                "filter_shelf",
                2.0,
                "filter_drive",
                -12.0,
                "distortion_drive",
                9.0,
                "stutter_sync",
                0.0,
                "beats_per_minute",
                90.0));
        expected.forEach((id, value) -> assertThat(old.value(id)).as(id).isCloseTo(value, within(1e-9)));
        assertThat(folder.write("same.helm", old)).hasContent(OLD);
        assertThat(folder.write("renamed.helm", old.named("y"))).hasContent(OLD.replace("\"x\"", "\"y\""));
    }

    @Test
    void anEditedOldPatchIsNotUpgradedAgain() throws IOException {
        Preset edited = folder.read("a.helm", OLD).with("osc_1_volume", 0.9);
        Path written = folder.write("b.helm", edited);
        assertThat(load(written).get(0).sameSound(edited)).isTrue();
        assertThat(written)
                .content()
                .contains("\"0.9.0\"", "0.10000000149011611938")
                .doesNotContain("osc_mix");
        assertThat(amounts(Json.read(written).path("settings")))
                .isEqualTo(Map.of(
                        "poly_lfo>osc_1_volume", -0.5, "poly_lfo>osc_2_volume", 0.5, "note>distortion_drive", 6.0));
    }

    @Test
    void theFirstVersionsHadNoSettingsObject() throws IOException {
        String text = "{\"fil_attack\": 2, \"osc_mix\": 1, \"beats_per_minute\": 100, \"modulations\": []}";
        Preset first = folder.read("a.helm", text);
        assertThat(first.value("fil_attack")).isEqualTo(4);
        assertThat(first.value("beats_per_minute")).isEqualTo(100);
        assertThat(folder.write("same.helm", first)).hasContent(text);
        Preset edited = first.with("legato", 1);
        assertThat(load(folder.write("b.helm", edited)).get(0).sameSound(edited))
                .isTrue();
    }

    @Test
    void aTransposeIsWholeAndANewSoundHoldsItExactly() throws IOException {
        Preset preset = read("'osc_2_transpose':25.999998092651367").with("legato", 1);
        assertThat(preset.value("osc_2_transpose")).isEqualTo(26);
        assertThat(folder.write("b.helm", preset)).content().contains("25.999998092651367");
        assertThat(folder.settings(preset.named("Mine")).path("osc_2_transpose").asDouble())
                .isEqualTo(26);
    }

    @Test
    void aValueBeyondItsKnobIsKeptAndTellsPatchesApart() throws IOException {
        Preset hot = read("'distortion_drive':48");
        assertThat(hot.value("distortion_drive")).isEqualTo(30);
        assertThat(hot.sameSound(read("'distortion_drive':30"))).isFalse();
        assertThat(folder.settings(hot.with("legato", 1))
                        .path("distortion_drive")
                        .asDouble())
                .isEqualTo(48);
    }

    @Test
    void aRoutingMixesOnlyWithItselfInItsDestinationsUnits() throws IOException {
        String cutoff = route("mono_lfo_1", "cutoff", "'amount':40");
        String other = route("future", "cutoff", "'amount':1");
        Preset a = read("'cutoff':60", cutoff, other, route("velocity", "amp_attack", "'amount':-2"));
        Preset b =
                read("'cutoff':60", route("aftertouch", "osc_1_transpose", "'amount':12"), cutoff.replace("40", "80"));
        assertThat(amounts(folder.settings(blend(List.of(a, b, b), 0.75, 0.25, Tuning.KEPT))))
                .isEqualTo(Map.of(
                        "mono_lfo_1>cutoff", 50.0,
                        "future>cutoff", 1.0,
                        "velocity>amp_attack", -1.5,
                        "aftertouch>osc_1_transpose", 3.0));
        assertThat(amounts(folder.settings(b.with("modulation_1_source", 0)))).containsOnlyKeys("mono_lfo_1>cutoff");
        assertThat(read("'cutoff':60", route("velocity", "amp_attack", "'amount':-2"), other, cutoff)
                        .sameSound(a))
                .isTrue();
    }

    @Test
    void aSoundWithoutAnOriginalIsAWholePatch() throws IOException {
        Preset made = read("'fil_attack':1.5,'stutter_tempo':11", route("note", "cutoff", "'amount':9.9"))
                .withMetadata(Map.of());
        assertThat(load(folder.write("b.helm", made)).get(0).toArray()).isEqualTo(made.toArray());
        assertThat(load(folder.write("b.helm", made.schema().defaults())).schema())
                .isEqualTo(made.schema());
    }

    @Test
    void damagedPatchesLoadOrAreRefused() throws IOException {
        Fuzz.loads(OLD.getBytes(StandardCharsets.UTF_8), folder.path());
    }
}
