package presetatlas.host.pairing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import presetatlas.format.Builtins;
import presetatlas.format.internal.SynthSchemas;
import presetatlas.host.PluginFormat;
import presetatlas.host.PluginInfo;
import presetatlas.host.SynthPairing;
import presetatlas.preset.Schema;

class SynthPairingsTest {
    static PluginInfo plugin(PluginFormat format, String id, String name) {
        return new PluginInfo(format, Path.of("nowhere"), id, name, "", "");
    }

    @ParameterizedTest
    @CsvSource({
        "amsynth, VST2, 1634562937",
        "amsynth, LV2, http://code.google.com/p/amsynth/amsynth",
        "vital, VST3, 56535456697461766974616C00000000",
        "vital, CLAP, audio.vital.synth",
        "vital, VST2, 1449751649",
        "vital, LV2, urn:distrho:vitalium",
        "surge, VST3, ABCDEF019182FAEB566D624153675854",
        "surge, CLAP, org.surge-synth-team.surge-xt",
        "surge, LV2, https://surge-synthesizer.github.io/lv2/surge-xt",
        "helm, LV2, http://tytel.org/helm",
        "helm, VST2, 1214606445",
        "obxf, VST3, ABCDEF019182FAEB535354784F425846",
        "obxf, CLAP, org.surge-synth-team.OB-Xf"
    })
    void anIdPairsAPluginWithItsOwnSchemaAndNoOther(String synth, PluginFormat format, String id) {
        List<PluginInfo> installed = List.of(plugin(format, id, "Renamed"));
        assertThat(Stream.of("amsynth", "vital", "surge", "helm", "obxf", "dx7", "fm6")
                        .filter(schema -> SynthPairings.automatic(SynthSchemas.of(schema), installed)
                                .isPresent()))
                .containsExactly(synth);
    }

    @Test
    void vitalComesBeforeItsPortsAndVst3BeforeOtherFormats() {
        PluginInfo wanted = plugin(PluginFormat.VST3, "1", "Vital");
        List<PluginInfo> installed =
                List.of(plugin(PluginFormat.VST3, "2", "Vitalium"), plugin(PluginFormat.VST2, "3", "Vital"), wanted);
        assertThat(SynthPairings.automatic(SynthSchemas.of("vital"), installed).map(SynthPairing::plugin))
                .contains(wanted);
    }

    @Test
    void dexedIsOnlyAChoiceAndItsLv2PortIsNone() {
        Schema dx7 = Builtins.schema("dx7");
        PluginInfo dexed = plugin(PluginFormat.CLAP, "com.digital-suburban.dexed", "Dexed");
        List<PluginInfo> installed =
                List.of(dexed, plugin(PluginFormat.LV2, "https://github.com/dcoredump/dexed.lv2", "Dexed"));
        assertThat(SynthPairings.automatic(dx7, installed)).isEmpty();
        assertThat(SynthPairings.choices(dx7, installed))
                .map(SynthPairing::plugin)
                .containsExactly(dexed);
        assertThat(SynthPairings.synthToGet(dx7)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"amsynth, amsynth", "vital, Vital", "surge, Surge XT", "helm, Helm", "obxf, OB-Xf"})
    void theSynthToGetIsNamed(String schema, String synth) {
        assertThat(SynthPairings.synthToGet(SynthSchemas.of(schema))).contains(synth);
    }
}
