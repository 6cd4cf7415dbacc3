package presetatlas.host.pairing;

import static org.assertj.core.api.Assertions.assertThat;
import static presetatlas.host.pairing.SynthPairingsTest.plugin;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import presetatlas.format.LibraryLoader;
import presetatlas.format.LibraryWriter;
import presetatlas.host.PluginFormat;
import presetatlas.host.PluginInfo;
import presetatlas.host.PluginParameter;
import presetatlas.host.PluginSound;
import presetatlas.preset.Kind;
import presetatlas.preset.Library;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.preset.Taper;
import presetatlas.progress.Progress;

class InstrumentSchemaTest {
    private static final PluginInfo LV2 = plugin(PluginFormat.LV2, "urn:test", "Test");
    private static final List<PluginParameter> PORTS = List.of(
            new PluginParameter("cutoff", "Cutoff", "Hz", 10, 16_000, 440, 0, Map.of(), true),
            new PluginParameter(
                    "wave", "Osc1 Wave", "", 1, 4, 2, 0, Map.of(1.0, "Saw", 2.0, "Sine", 4.0, "Saw"), false),
            new PluginParameter("voices", "Voices", "", 0, 2, 1, 3, Map.of(0.0, "8", 1.0, "4", 2.0, "1"), false),
            new PluginParameter("xpose", "Osc2 Transpose", "", -24, 24, 0, 49, Map.of(), false),
            new PluginParameter("sync", "Sync", "", 0, 1, 0, 2, Map.of(), false),
            new PluginParameter("fixed", "Fixed", "", 1, 1, 1, 0, Map.of(), false),
            new PluginParameter("midi", "MIDI Channel", "", 0, 16, 0, 17, Map.of(), false));
    private static final Schema SCHEMA = InstrumentSchema.of(LV2, PORTS).orElseThrow();

    @Test
    void stepsChoicesUnitsAndTapersCarryOver() {
        assertThat(SCHEMA.parameters()).map(Parameter::id).containsExactly("cutoff", "wave", "voices", "xpose", "sync");
        assertThat(SCHEMA.parameter(0).taper()).isEqualTo(Taper.LOG);
        assertThat(SCHEMA.parameter(0).unit()).isEqualTo("Hz");
        assertThat(SCHEMA.parameter(1).choices()).containsExactly("Saw = 1", "Sine = 2", "Saw = 4");
        assertThat(SCHEMA.parameter(3).kind()).isEqualTo(Kind.STEPPED);
        assertThat(SCHEMA.parameter(4).choices()).containsExactly("Off", "On");
        assertThat(SCHEMA.tunings()).singleElement().matches(set -> set.contains(3));
    }

    @Test
    void aNumberedParameterGetsAReadableIdAndKeepsItsScale() throws IOException {
        PluginInfo vst3 = plugin(PluginFormat.VST3, "AB", "Test");
        Map<Double, String> modes = Map.of(0.0, "LP", 0.5, "BP", 1.0, "HP");
        Schema schema = InstrumentSchema.of(
                        vst3, List.of(new PluginParameter("12", "Filter @ Mode", "dB", 0, 1, 0.5, 3, modes, false)))
                .orElseThrow();
        assertThat(schema.parameter(0).id()).isEqualTo("filter_mode@12");
        assertThat(SynthPairings.pair(schema, vst3)
                        .orElseThrow()
                        .sound(schema.defaults())
                        .values())
                .isEqualTo(Map.of("12", 0.5));
    }

    @ParameterizedTest
    @CsvSource({
        "VCF Att, Filter envelope, time, false",
        "EG2 Decay, Envelope 2, time, false",
        "LFO1->Pitch, LFO 1, time, false",
        "Osc2 Transpose, Oscillator 2, timbre, true",
        "FineTune, Pitch, timbre, true",
        "Octave, Pitch, timbre, true",
        "OP3 F COARSE, Operator 3, timbre, true",
        "Pitch Bend Range, Pitch, timbre, false",
        "Osc2 Unison Detune, Oscillator 2, timbre, false",
        "Filter Fine, Filter, timbre, false",
        "Decimate, Main, timbre, false"
    })
    void plainWordsDecideGroupSectionAndTuning(String name, String group, String section, boolean tuning) {
        ParameterWords words = new ParameterWords(name);
        assertThat(List.of(words.group(), words.section(), words.setsPitch())).containsExactly(group, section, tuning);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.json", "a.csv"})
    void aStoredLibraryPlaysAsBeforeButOnlyOnItsOwnPlugin(String name, @TempDir Path folder) throws IOException {
        byte[] state = new byte[200_000];
        new Random(1).nextBytes(state);
        PluginSound sound = new PluginSound(
                state, Map.of("cutoff", 1234.5, "wave", 4.0, "voices", 2.0, "xpose", -7.0, "sync", 1.0));
        Preset preset = new OwnPresetPairing(SCHEMA, LV2).preset("One", sound, Map.of());
        LibraryWriter.write(Library.of(SCHEMA, List.of(preset)), folder.resolve(name));
        Library again = LibraryLoader.of(List.of(folder.resolve(name).toString()))
                .load(Progress.NONE)
                .library();

        PluginSound played = SynthPairings.automatic(again.schema(), List.of(LV2))
                .orElseThrow()
                .sound(again.get(0));
        assertThat(played.values()).isEqualTo(sound.values());
        assertThat(played.state()).isEqualTo(state);
        assertThat(SynthPairings.choices(again.schema(), List.of(plugin(PluginFormat.LV2, "urn:other", "Test"))))
                .isEmpty();
        assertThat(SynthPairings.synthToGet(again.schema())).contains("Test (LV2)");
    }

    @Test
    void valuesMoveAloneUnlessTheStateDiffersAndOnlyAnIgnoredPresetIsRefused() throws IOException {
        OwnPresetPairing pairing = new OwnPresetPairing(SCHEMA, LV2);
        Preset from = pairing.preset("", new PluginSound(new byte[] {1}, Map.of()), Map.of());
        Preset other = pairing.preset("", new PluginSound(new byte[] {2}, Map.of()), Map.of());
        Preset to = from.with("wave", 2).with("xpose", 5).with("sync", 1);
        assertThat(from.sameSound(other)).isFalse();
        assertThat(pairing.changes(from, other, PORTS)).isEmpty();
        assertThat(pairing.changes(from, to, PORTS)).contains(Map.of("wave", 4.0, "xpose", 5.0, "sync", 1.0));
        assertThat(pairing.refusal(to, pairing.sound(to.with("xpose", 4)))).isEmpty();
        assertThat(pairing.refusal(to, pairing.sound(from))).contains("Test holds other values of wave, xpose, sync");
    }
}
