package presetatlas.host.pairing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static presetatlas.host.pairing.SynthPairingsTest.plugin;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import presetatlas.format.Builtins;
import presetatlas.format.LibraryLoader;
import presetatlas.format.internal.SynthSchemas;
import presetatlas.format.json.Json;
import presetatlas.host.PluginFormat;
import presetatlas.host.PluginInfo;
import presetatlas.host.PluginParameter;
import presetatlas.host.PluginSound;
import presetatlas.host.SynthPairing;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.testing.SharedData;

/** Holds the pairings to real patches, and to names and ranges from each synth's source. None runs a plug-in. */
class KnownPairingTest {
    private static final Map<String, List<Preset>> PATCHES = new HashMap<>();
    private static final int MAX_SAMPLED = 12;

    private static List<Preset> patches(String folder) throws IOException {
        if (!PATCHES.containsKey(folder)) {
            List<String> files;
            try (Stream<Path> all = Files.walk(SharedData.path(folder))) {
                files = all.map(Path::toString)
                        .filter(name -> name.matches(".*\\.(vital|helm|fxp)"))
                        .sorted()
                        .toList();
            }
            int step = Boolean.getBoolean("presetatlas.allPatches") ? 1 : files.size() / MAX_SAMPLED + 1;
            List<String> some = IntStream.iterate(0, i -> i < files.size(), i -> i + step)
                    .mapToObj(files::get)
                    .toList();
            PATCHES.put(
                    folder,
                    LibraryLoader.of(some)
                            .load(Progress.NONE)
                            .library()
                            .distinct()
                            .presets());
        }
        return PATCHES.get(folder);
    }

    private static SynthPairing pairing(String schema, String name) {
        return SynthPairings.pair(SynthSchemas.of(schema), plugin(PluginFormat.VST3, "0", name))
                .orElseThrow();
    }

    private static PluginParameter control(String id, String name, int steps) {
        return new PluginParameter(id, name, "", 0, 1, 0, steps, Map.of(), false);
    }

    private static String text(PluginSound sound) {
        return new String(sound.state(), StandardCharsets.ISO_8859_1);
    }

    @ParameterizedTest
    @CsvSource({"vital, Vital", "helm, Helm", "surge, Surge XT", "obxf, OB-Xf", "dx7, Dexed"})
    void aStateIsAcceptedForItsOwnPresetAndRefusedForTheNext(String schema, String synth) throws IOException {
        SynthPairing pairing = pairing(schema, synth);
        List<Preset> presets =
                schema.equals("dx7") ? Builtins.library("dx7").distinct().presets() : patches(schema);
        PluginSound last = pairing.sound(presets.get(presets.size() - 1));
        for (Preset preset : presets) {
            PluginSound sound = pairing.sound(preset);
            assertThat(pairing.refusal(preset, sound)).as(preset.name()).isEmpty();
            assertThat(pairing.refusal(preset, last)).as(preset.name()).isPresent();
            last = sound;
        }
        assertThat(pairing.refusal(presets.get(0), new PluginSound(new byte[0], Map.of())))
                .hasValueSatisfying(why -> assertThat(why).startsWith(synth + " did not give a preset back"));
    }

    @ParameterizedTest
    @CsvSource({
        "vital, Vital, env_1_attack, 2, 7, Envelope 1 Attack, 0.5",
        "vital, Vital, volume, -20, 7, Volume, 0.48652",
        "vital, Vital, osc_2_spectral_morph_amount, 0.125, 7, Oscillator 2 Frequency Morph Amount, 0.125",
        "vital, Vital, filter_fx_keytrack, 0.5, 7, Filter fx Key Track, 0.75",
        "helm, Helm, amp_attack, 1, 7, amp_attack, 0.25",
        "obxf, OB-Xf, Transpose, 12, 0, Transpose, 0.75",
        "surge, Surge XT, a_filter1_cutoff, 5, 0, A Filter 1 Cutoff, 0.5",
        "surge, Surge XT, a_octave, 3, 0, A Octave, 0.995",
        "dx7, Dexed, op2.detune, 7, 7, OP2 OSC DETUNE, 1",
        "dx7, Dexed, pitch.level3, 33, 7, PITCH EG LEVEL 3, 0.33333",
        "dx7, Dexed, algorithm, 32, 7, ALGORITHM, 1"
    })
    void oneValueMovesOneControlOnItsOwnScale(
            String schema, String synth, String id, double value, int number, String name, double expected)
            throws IOException {
        SynthPairing pairing = pairing(schema, synth);
        Preset from = schema.equals("dx7")
                ? pairing.schema().defaults()
                : patches(schema).get(0);
        Preset to = from.with(id, value);
        String controlId = Integer.toString(number == 0 ? id.hashCode() & Integer.MAX_VALUE : number);
        List<PluginParameter> offered = List.of(control("1", "Other", 0), control(controlId, name, 0));
        Map<String, Double> changes = pairing.changes(from, to, offered).orElseThrow();
        assertThat(changes).containsOnlyKeys(controlId);
        assertThat(changes.get(controlId)).isCloseTo(expected, within(1e-4));
        assertThat(pairing.changes(from, to, offered.subList(0, 1))).isEmpty();
        assertThat(pairing.changes(from, to.withState("other wavetables"), offered))
                .isEmpty();
        assertThat(pairing.refusal(to, pairing.sound(to))).isEmpty();
    }

    @Test
    void aListWhoseLengthDependsOnVitalsVersionMovesOnlyByThePluginsOwnSteps() throws IOException {
        SynthPairing vital = pairing("vital", "Vital");
        Preset from = patches("vital").get(0).with("osc_1_stack_style", 0);
        Preset to = from.with("osc_1_stack_style", 5);
        Function<Integer, List<PluginParameter>> offered =
                steps -> List.of(control("9", "Oscillator 1 Stack Style", steps));
        assertThat(vital.changes(from, to, offered.apply(11))).contains(Map.of("9", 0.5));
        assertThat(vital.changes(from, to, offered.apply(0))).isEmpty();
        assertThat(vital.changes(from, from.with("osc_1_stack_style", 12), offered.apply(11)))
                .isEmpty();
    }

    @Test
    void aControlThatTheFirstVitalLacksNeitherStopsNotesNorCountsAsARefusal() throws IOException {
        SynthPairing vitalium = pairing("vital", "Vitalium");
        Preset from = patches("vital").get(0);
        Preset to = from.with("osc_1_spectral_morph_phase", 0.125);
        assertThat(vitalium.changes(from, to, List.of())).contains(Map.of());
        assertThat(vitalium.refusal(to, vitalium.sound(from))).isEmpty();
        assertThat(pairing("vital", "Vital").changes(from, to, List.of())).isEmpty();
    }

    @Test
    void aSurgeValueBeyondThePlainRangeTakesTheWholeState() throws IOException {
        SynthPairing surge = pairing("surge", "Surge XT");
        Preset from = surge.schema().defaults();
        List<PluginParameter> offered = List.of(control("a_pitch", "A Pitch", 0));
        assertThat(surge.changes(from, from.with("a_pitch", 3.5), offered)).contains(Map.of("a_pitch", 0.75));
        assertThat(surge.changes(from, from.with("a_pitch", 42), offered)).isEmpty();
        assertThat(surge.changes(from.with("a_pitch", 24), from.with("a_pitch", 42), offered))
                .contains(Map.of("a_pitch", 0.75));
    }

    @Test
    void vitalGetsTheWavetablesThatThePresetLeftInItsFile() throws IOException {
        Path file = SharedData.path("vital/MixedChoir.vital");
        Preset preset = LibraryLoader.of(List.of(file.toString()))
                .load(Progress.NONE)
                .library()
                .get(0);
        byte[] state =
                pairing("vital", "Vital").sound(preset.with("volume", -30)).state();
        JsonNode settings = Json.parse(new String(state, 0, state.length - 1, StandardCharsets.UTF_8), "state")
                .path("settings");
        for (String part : List.of("wavetables", "sample", "modulations")) {
            assertThat(settings.path(part)
                            .equals(Json.read(file).path("settings").path(part)))
                    .as(part)
                    .isTrue();
        }
        assertThat(settings.path("volume").asDouble()).isEqualTo(2500);
    }

    @Test
    void aPatchThatIsTooNewForVitalIsReportedBeforeAndAfter() throws IOException {
        Preset newer = patches("vital").get(0).with("osc_1_stack_style", 12);
        PluginInfo old = new PluginInfo(PluginFormat.VST3, Path.of("nowhere"), "0", "Vital", "", "1.0.6");
        assertThatThrownBy(() ->
                        SynthPairings.pair(newer.schema(), old).orElseThrow().sound(newer))
                .hasMessageContainingAll("Vital 1.5.", "1.0.6 ignores", "install a newer Vital");
        SynthPairing unversioned = pairing("vital", "Vitalium");
        byte[] wrapped = ("VstW\0\0" + text(unversioned.sound(newer)) + "JUCEPrivateData")
                .replaceFirst("\"synth_version\":\"[^\"]*", "\"synth_version\":\"1.0.6")
                .getBytes(StandardCharsets.ISO_8859_1);
        assertThat(unversioned.refusal(newer, new PluginSound(wrapped, Map.of())))
                .hasValueSatisfying(why -> assertThat(why).contains("Vitalium 1.0.6 ignores"));
    }

    @Test
    void statesHaveTheFramesThatTheSynthsLookFor() throws IOException {
        assertThat(text(pairing("surge", "Surge XT").sound(patches("surge").get(0))))
                .startsWith("sub3")
                .doesNotContain("dawExtraState");
        assertThat(text(pairing("obxf", "OB-Xf").sound(patches("obxf").get(0))))
                .matches("(?s)VC2!.{4}<\\?xml[^>]*> <OB-Xf ob-xf_version=\"[-\\d]+\"[^>]*><program .*</OB-Xf>\0");
        assertThat(text(pairing("dx7", "Dexed").sound(Builtins.library("dx7").get(0))))
                .matches("(?s)VC2!.*gain=\"1\".*sysex=\"4104\\.[^\"]{5472}\" base64:program=\"161\\.[^\"]{215}\".*");
    }
}
