package presetatlas.format.surge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static presetatlas.format.surge.SurgeSamples.choice;
import static presetatlas.format.surge.SurgeSamples.choosing;
import static presetatlas.format.surge.SurgeSamples.file;
import static presetatlas.format.surge.SurgeSamples.mostly;
import static presetatlas.format.surge.SurgeSamples.patch;
import static presetatlas.format.surge.SurgeSamples.read;
import static presetatlas.format.surge.SurgeSamples.table;
import static presetatlas.format.surge.SurgeSamples.written;
import static presetatlas.format.surge.SurgeSamples.xml;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import presetatlas.format.LibraryLoader;
import presetatlas.format.LibraryWriter;
import presetatlas.format.internal.Notes;
import presetatlas.preset.Library;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;

class SurgeWriterTest {
    @TempDir
    Path temp;

    private static Preset routed(Preset preset, int slot, String source, String destination, double amount) {
        String id = "mod" + slot + "_";
        return choosing(choosing(preset, id + "source", source), id + "destination", destination)
                .with(id + "amount", amount);
    }

    /** The patch after an edit is the one made from the second list of parameters. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                     9 | a_pan 0.50;a_drift 0.10               | a_pan            | 0.25 | a_pan 0.25;a_drift 0.10
                    24 | a_pitch 1.0 extend_range=1            | a_pitch          | 6    | a_pitch 0.5 extend_range=1
                    24 | a_pitch 1.0 ~6,3                      | a_pitch          | 18   | a_pitch 1.5 extend_range=1 ~6,0.25
                    24 | a_pitch 6.0 ~6,3                      | mod1_amount      | 0.25 | a_pitch 0.5 extend_range=1 ~6,3.5
                    24 | a_lowcut -9.0 deactivated=1           | a_lowcut         | 2.5  | a_lowcut 2.5 deactivated=0
                    24 | a_lfo0_rate 1.0 temposync=1           | a_lfo0_rate      | 1.55 | a_lfo0_rate 1.5849625 temposync=1
                    24 | a_lfo0_hold 1.0 temposync=1           | a_lfo0_hold      | -1.6 | a_lfo0_hold -1.5849625 temposync=1
                    24 | a_pan 0.0 ~6,1,muted=1                | mod1_amount      | 0.25 | a_pan 0.0 ~6,0.5,muted=0
                    20 | a_lfo0_magnitude 1.0 extend_range=1   | a_lfo0_magnitude | -0.5 | a_lfo0_magnitude 0.25 extend_range=1
                    13 | a_filter1_type 6;a_filter1_subtype 0  | a_filter1_subtype| 4    | a_filter1_type 6;a_filter1_subtype 2
                    20 | a_osc1_type 1;a_osc1_param0 0         | a_osc1_param0    | 29   | a_osc1_type 1;a_osc1_param0 3
                    """)
    void anEditChangesOnlyWhatItMust(int revision, String before, String id, double value, String after)
            throws IOException {
        Preset preset = read(file(xml(revision, before.split(";")), table(3)));
        assertThat(written(preset.with(id, value))).isEqualTo(file(xml(revision, after.split(";")), table(3)));
    }

    @Test
    void aPatchMovesToALaterRevisionOnlyAsFarAsAnEditNeeds() throws IOException {
        Preset old = patch(12, "volume -3.0", "a_filter1_type 8", "a_filter1_subtype 3", "a_drift 0.5");
        assertThat(xml(written(old.with("volume", -6))))
                .contains(
                        "revision=\"24\"",
                        "<volume type=\"2\" value=\"-6\" />",
                        "<a_filter1_type type=\"0\" value=\"25\" /><a_filter1_subtype type=\"0\" value=\"1\" />",
                        "<a_drift type=\"2\" value=\"0.5\" extend_range=\"0\" />",
                        "<correctlyTunedCombFilter v=\"0\" />",
                        "<monoVoicePrority_0 v=\"0\" />",
                        "<tuningApplicationMode v=\"0\" />",
                        "<tempoOnSave v=\"120\" />");
        Preset bandpass = choosing(old, "a_filter1_type", "BP 12 dB");
        assertThat(xml(written(choosing(bandpass, "a_filter1_subtype", "Clean"))))
                .contains("revision=\"29\"");
    }

    @Test
    void everyTypeIsWrittenSoThatItReadsBack() throws IOException {
        Preset old =
                patch(13, "fx_disable 1", "fx1_type 1", "fx1_p0 1.0 temposync=1", "a_osc1_param1 0.5 extend_range=1");
        Random random = new Random(3);
        for (String selector : List.of("a_osc1_type", "fx1_type", "a_filter1_type", "a_lfo0_shape", "scenemode")) {
            for (double type : old.parameter(old.schema().indexOf(selector)).values()) {
                Preset edited = old.with(selector, type);
                for (Parameter control : edited.parametersInUse()) {
                    if (control.id().startsWith(selector.replaceAll("[a-z]+$", ""))
                            && old.schema().dependent().contains(old.schema().indexOf(control.id()))
                            && !control.id().matches("mod.*|.*temposync")) {
                        edited = edited.with(control.id(), control.atTravel(random.nextDouble()));
                    }
                }
                assertThat(read(written(edited)).toArray())
                        .as(choice(edited, selector))
                        .containsExactly(edited.toArray(), within(1e-3));
            }
        }
    }

    @Test
    void aPresetWithoutAFileIsWrittenWhole() throws IOException {
        Preset preset = routed(
                        choosing(SurgeSchema.SCHEMA.defaults(), "b_osc2_type", "Window"), 1, "LFO 2", "a_pan", 0.5)
                .named("\"Zoë\" & <co>")
                .withCategories(List.of("Pads"))
                .withMetadata(Map.of("author", "A model"));
        Notes notes = new Notes();
        byte[] file = SurgeWriter.encode(preset, notes);
        Preset again = read(file);
        assertThat(again.toArray()).containsExactly(preset.toArray(), within(1e-6));
        assertThat(again.name()).isEqualTo(preset.name());
        assertThat(again.categories()).containsExactly("Pads");
        assertThat(again.metadata()).containsEntry("author", "A model");
        assertThat(xml(file)).contains("revision=\"24\"", "<b_lfo11_release ", "<fx16_p11 ", "<a_osc3_param6 ");
        assertThat(file).endsWith(SurgeFile.plainTable());
        assertThat(notes.lines()).singleElement().asString().contains("b_osc2 has no wavetable");
    }

    @Test
    void aRoutingThatSurgeCannotMakeIsLeftOutWithAWarning() throws IOException {
        Notes notes = new Notes();
        Preset preset = routed(patch(24, "volume 0.0"), 1, "Velocity", "volume", 1);
        assertThat(xml(SurgeWriter.encode(preset, notes))).doesNotContain("modrouting");
        assertThat(notes.lines()).singleElement().asString().contains("Velocity to volume");
    }

    @Test
    void routingsWithoutASlotOrANameSurvive() throws IOException {
        List<String> parameters = new ArrayList<>();
        IntStream.range(0, 10)
                .forEach(i -> parameters.add("a_lfo" + i + "_rate 0.0 ~1,1 ~2,1 ~3,1 ~4,1 ~5,1 ~6,1 ~7,1"));
        parameters.add("b_pan 0.0 ~99,1");
        Preset preset = patch(24, parameters.toArray(String[]::new));
        String edited = xml(written(preset.with("mod1_source", 0)));
        assertThat(edited.split("<modrouting", -1)).hasSize(1 + 70);
        assertThat(edited).contains("source=\"99\"");
    }

    @Test
    void aBlendMixesWhatIsHeardAndOnlyLikeWithLike() throws IOException {
        Preset a = read(file(
                xml(
                        24,
                        "a_osc1_type 2",
                        "a_osc1_param3 8.0",
                        "a_osc1_param5 0.2",
                        "a_ws_drive 0.0",
                        "fx1_type 14",
                        "fx1_p0 5",
                        "fx1_p1 1.0",
                        "a_filter2_cutoff 8.0",
                        "a_lowcut -32.0"),
                table(1)));
        Preset b = read(file(
                xml(
                        11,
                        "a_osc1_type 0",
                        "a_osc1_param3 1.0",
                        "a_ws_drive 10.0 extend_range=1 ~6,4",
                        "fx1_type 14",
                        "fx1_p0 6",
                        "fx1_p1 0.0",
                        "a_f2_cf_is_offset 1",
                        "a_filter2_cutoff -12.0",
                        "a_lowcut 10.0 deactivated=1"),
                table(2)));
        byte[] file = written(mostly(a, b));
        assertThat(xml(file))
                .contains(
                        "<a_osc1_param3 type=\"2\" value=\"8.0\" />",
                        "<fx1_p1 type=\"2\" value=\"1.0\" />",
                        "<a_filter2_cutoff type=\"2\" value=\"8.0\" />",
                        "<a_lowcut type=\"2\" value=\"-42\" />",
                        "<a_ws_drive type=\"2\" value=\"5\"><modrouting source=\"6\" depth=\"2\"",
                        "name=\"Blend\"",
                        "comment=\"\"");
        assertThat(file).endsWith(table(1));
    }

    @Test
    void wavetablesTravelThroughALibrary() throws IOException {
        byte[] file = file(xml(24, "a_osc1_type 2"), table(7));
        Path library = temp.resolve("library.json");
        LibraryWriter.write(Library.of(SurgeSchema.SCHEMA, List.of(read(file))), library);
        Path back = temp.resolve("back.fxp");
        LibraryWriter.write(
                LibraryLoader.of(List.of(library.toString()))
                        .load(Progress.NONE)
                        .library(),
                back);
        assertThat(back).hasBinaryContent(file);
    }
}
