package presetatlas.format.surge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static presetatlas.format.surge.SurgeSamples.LENGTH_AT;
import static presetatlas.format.surge.SurgeSamples.choice;
import static presetatlas.format.surge.SurgeSamples.choosing;
import static presetatlas.format.surge.SurgeSamples.file;
import static presetatlas.format.surge.SurgeSamples.read;
import static presetatlas.format.surge.SurgeSamples.table;
import static presetatlas.format.surge.SurgeSamples.written;
import static presetatlas.format.surge.SurgeSamples.xml;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import presetatlas.format.FormatException;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.VstFile;
import presetatlas.preset.Preset;
import presetatlas.testing.Fuzz;

class SurgeReaderTest {
    @TempDir
    Path temp;

    /** The right values are those that Surge's loader gives. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                     0 | a_env1_attack_shape 1                              | a_env1_attack_shape | Concave
                     1 | a_lfo2_decay 1.0;a_lfo2_sustain 0.5                | a_lfo2_sustain      | 0
                     2 | a_filter1_type 9                                   | a_filter1_type      | Comb -
                     2 | a_filter1_type 3                                   | a_filter1_subtype   | 24 dB
                     4 | a_fb_config 5;a_pan 0.5;a_pan2 0.5                 | a_pan               | 0
                     5 | a_filter1_type 2;a_filter1_resonance 0.525         | a_filter1_resonance | 0.495
                     5 | a_filter1_type 1;a_filter1_subtype 2               | a_filter1_subtype   | Standard
                     7 | a_filter1_type 1                                   | a_filter1_subtype   | Driven
                     7 | a_fb_config 5;a_pan -0.2;a_pan2 0.6                | a_pan2              | 0.4
                     8 | a_pan 0.0 ~16,1                                    | mod1_source         | LFO 1
                     9 | a_pan 0.0 ~16,1                                    | mod1_source         | Filter envelope
                     9 | character 2                                        | character           | Warm
                    10 | a_pbrange_up 7.0                                   | a_pbrange_up        | 7
                    11 | fx1_type 5;fx1_p11 3                               | fx1_p11             | Soft
                    12 | a_osc1_type 1;a_osc1_param0 1                      | a_osc1_param0       | Wave 9
                    12 | a_osc1_type 1;a_osc1_param3 1;a_osc1_param4 0      | a_osc1_param4       | 70
                    12 | fx7_type 6;fx7_p10 0                               | fx7_p10             | 1
                    13 | fx1_type 3;fx1_p8 0                                | fx1_p8              | 4
                    14 | a_filter1_type 6;a_filter1_subtype 4               | a_filter1_type      | BP 24 dB
                    14 | a_filter1_type 6;a_filter1_subtype 1               | a_filter1_subtype   | Driven (legacy)
                    14 | b_filter2_type 11;b_filter2_subtype 6              | b_filter2_type      | HP OB-Xd 12 dB
                    14 | b_filter2_type 11;b_filter2_subtype 6              | b_filter2_subtype   | Pushed
                    15 | a_filter1_type 7;a_filter1_subtype 3               | a_filter1_subtype   | Mild
                    15 | polylimit 8                                        | polylimit           | 16
                    16 | polylimit 8                                        | polylimit           | 8
                    15 | a_osc2_type 6;a_osc2_retrigger 0                   | a_osc2_retrigger    | On
                    15 | fx1_type 1;fx1_p5 20.0                             | fx1_p5              | 20
                    16 | fx1_type 1;fx1_p5 20.0                             | fx1_p5              | 20
                    17 | fx1_type 1;fx1_p5 20.0                             | fx1_p5              | 70
                    16 | volume -9.0                                        | volume              | 0
                    17 | volume -9.0                                        | volume              | -9
                    17 | fx1_type 1;fx1_p2 0.5                              | fx1_p2.deform_type  | Soft (cubic)
                    20 | volume 0.0 ~6,3                                    | mod1_source         | None
                    23 | a_osc1_type 6;a_osc1_param4 2.0 extend_range=1     | a_osc1_param4       | 2
                    24 | a_osc1_type 6;a_osc1_param4 2.0 extend_range=1     | a_osc1_param4       | 200
                    25 | a_lfo0_magnitude 0.25 extend_range=1               | a_lfo0_magnitude    | -0.5
                    26 | a_lfo0_magnitude 0.25 extend_range=1               | a_lfo0_magnitude    | 0.25
                    26 | a_filter1_type 12;a_filter1_subtype 3              | a_filter1_subtype   | 24 dB (legacy)
                    27 | a_osc1_type 1;a_osc1_param0 3                      | a_osc1_param0       | Wave 30
                    27 | fx1_type 13;fx1_p0 28                              | fx1_p0              | Audio In
                    27 | a_osc1_type 10;a_osc1_pitch 1.0                    | a_osc1_pitch        | 1.0461048
                    29 | a_osc1_pitch 1.0 extend_range=1                    | a_osc1_pitch        | 12
                    29 | a_osc1_type 10;a_osc1_param0 6                     | a_osc1_type         | Twist: Chords
                    29 | a_osc1_type 5;a_osc1_param3 9.0 absolute=1         | a_osc1_type         | FM3 (M2 fixed)
                    29 | fx2_type 14;fx2_p0 5                               | fx2_type            | Airwindows: Mojo
                    29 | fx_disable 2;fx2_type 1                            | fx2_type            | Off
                    29 | fx2_type 1;fx2_p10 1056964608                      | fx2_p10             | 0.5
                    29 | a_filter1_type 2 deactivated=1                     | a_filter1_type      | Off
                    29 | a_mute_o1 256                                      | a_mute_o1           | Off
                    29 | a_pan 0.0                                          | a_fm_depth          | -24
                    29 | a_pan 0.0 ~6,0.5                                   | mod1_amount         | 0.25
                    29 | a_pan 0.0 ~6,0.5,muted=1                           | mod1_amount         | 0
                    29 | a_pan 0 ~6,0.5                                     | mod1_source         | None
                    29 | volume 0.0 ~24,1,source_index=2,source_scene=1     | mod1_source         | Scene LFO 2 of B, output 3
                    """)
    void aValueMeansWhatSurgeTakesItToMean(int revision, String parameters, String id, String expected)
            throws IOException {
        byte[] file = file(xml(revision, parameters.split(";")));
        Preset preset = read(file);
        if (expected.matches("[-.\\d]+")) {
            assertThat(preset.value(id)).isCloseTo(Double.parseDouble(expected), within(1e-6));
        } else {
            assertThat(choice(preset, id)).isEqualTo(expected);
        }
        assertThat(written(preset)).isEqualTo(file);

        // An effect of a later day takes the patch through all the upgrades, which must not be applied again.
        Preset later = choosing(preset, "fx16_type", "Floaty Delay");
        Preset again = read(written(later));
        assertThat(again.toArray()).containsExactly(later.toArray(), within(1e-5));
        assertThat(again.state()).isEqualTo(preset.state());
    }

    @Test
    void theCreditsAreReadWhateverTheirEncoding() throws IOException {
        String sloppy = xml(9, "a_pan 0.5")
                .replace("0.5", "0,5")
                .replace("Glass", "R&B <3 caf\u00e9")
                .replace("\"Soft\"", "'Say \"ah\"&#x0A;&amp; hold'")
                .replace("A model", "Zo&#xC3;&#xAB;")
                .replace("<parameters>", "\n<!-- <old> -->\n<parameters>");
        Preset preset = read(file(sloppy));
        assertThat(preset.name()).isEqualTo("R&B <3 café");
        assertThat(preset.categories()).containsExactly("Keys");
        assertThat(preset.metadata()).containsEntry("author", "Zoë").containsEntry("description", "Say \"ah\"\n& hold");
        assertThat(preset.value("a_pan")).isEqualTo(0.5);
        assertThat(written(preset)).isEqualTo(file(sloppy));
        assertThat(xml(written(preset.with("a_drift", 1)))).contains("value=\"0.5\"", "<!-- <old> -->");
    }

    @Test
    void aPatchWithoutANameTakesItsFilesAndIsNotEditedByThat() throws IOException {
        byte[] nameless = file(xml(24, "a_pan 0.5").replace("Glass", ""));
        assertThat(read(nameless).name()).isEqualTo("glass");
        assertThat(written(read(nameless))).isEqualTo(nameless);
    }

    @Test
    void theStateIsWhatIsHeardAndNotWhatItIsCalled() throws IOException {
        String xml = xml(24, "a_osc1_type 2", "a_lfo0_attack 1.0")
                .replace("</patch>", "<customcontroller><entry v=\"0.5\" label=\"Air\" /></customcontroller></patch>");
        String state = read(file(xml, table(1))).state();
        String renamed = xml.replace("Glass", "Ice").replace("Air", "Wind").replace("0.5", "0.500000");
        assertThat(read(file(renamed, table(1))).state()).isEqualTo(state);
        for (byte[] other : List.of(
                file(xml, table(2)),
                file(xml.replace("0.5", "0.6"), table(1)),
                file(xml.replace("\"1.0\"", "\"1.0\" temposync=\"1\""), table(1)),
                file(
                        xml.replace("<stepsequences />", "<stepsequences><sequence s0=\"1\" /></stepsequences>"),
                        table(1)))) {
            assertThat(read(other).state()).isNotEqualTo(state);
        }
    }

    @Test
    void patchesShareOneCopyOfAWavetable() throws IOException {
        Preset one = read(file(xml(24, "a_pan 0.5"), table(1)));
        Preset other = read(file(xml(24, "a_pan 1.0"), table(1)));
        assertThat(one.metadata().get("_surge.1"))
                .isNotNull()
                .isSameAs(other.metadata().get("_surge.1"));
    }

    @Test
    void whatIsUnknownIsToldAndKept() throws IOException {
        byte[] file = file(xml(40, "fx1_type 77", "fx1_p0 0.5", "a_pan 3.0", "a_new 1"));
        Notes notes = new Notes();
        Preset preset = read(file, notes);
        assertThat(String.join("\n", notes.lines())).contains("revision 40", "fx1_type is of an unknown", "a_pan is 3");
        assertThat(xml(written(preset.with("a_drift", 1))))
                .contains("\"40\"", "value=\"77\"", "value=\"3.0\"", "<a_new");
    }

    @Test
    void lengthsAreNotTrusted() throws IOException {
        byte[] whole = file(xml(24, "a_pan 0.5"), table(1));
        for (int length : new int[] {-1, 0, 50, Integer.MAX_VALUE}) {
            Notes notes = new Notes();
            assertThat(read(with(whole, LENGTH_AT, length), notes).sameSound(read(whole)))
                    .isTrue();
            assertThat(notes.lines()).singleElement().asString().contains("misstates");
        }
        for (byte[] broken : List.of(
                with(whole, LENGTH_AT + 4, -1),
                with(whole, whole.length - 128 - 8, 1 << 30),
                Arrays.copyOf(whole, whole.length - 1))) {
            assertThatThrownBy(() -> read(broken))
                    .isInstanceOf(FormatException.class)
                    .hasMessageContainingAll("glass.fxp", "wavetable of a_osc1");
        }
    }

    private static byte[] with(byte[] file, int at, int number) {
        return ByteBuffer.wrap(file.clone())
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(at, number)
                .array();
    }

    @Test
    void brokenOrHugeXmlIsRefused() {
        String xml = xml(24, "a_pan 0.5");
        Map.of(
                        xml.substring(0, 200),
                        "cut short",
                        xml.replace("</parameters>", ""),
                        "'parameters' is not closed",
                        "<a>".repeat(10_000),
                        "more than 64 deep",
                        "<other />",
                        "no patch",
                        xml.replace("Soft", "x".repeat(SurgeFile.MAX_XML_BYTES)),
                        "limit of 4 MB")
                .forEach((broken, cause) -> assertThatThrownBy(() -> read(file(broken)))
                        .isInstanceOf(FormatException.class)
                        .hasMessageContainingAll("glass.fxp", cause));
    }

    @Test
    void aChunkOfXmlAloneIsAPatch() throws IOException {
        byte[] xml = xml(9, "a_pan 0.5").getBytes(StandardCharsets.ISO_8859_1);
        assertThat(read(VstFile.program("cjs3").withChunk(xml).bytes()).value("a_pan"))
                .isEqualTo(0.5);
    }

    @Test
    void damageNeverCrashesTheReader() throws IOException {
        Fuzz.loads(
                file(
                        xml(
                                5,
                                "a_osc1_type 2",
                                "a_filter1_type 11",
                                "a_filter1_subtype 2",
                                "fx1_type 1",
                                "fx1_p0 0.5 ~6,1"),
                        table(1)),
                temp);
    }
}
