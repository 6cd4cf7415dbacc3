package presetatlas.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import presetatlas.format.internal.SynthSchemas;
import presetatlas.format.json.Json;
import presetatlas.format.json.LibraryJson;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.testing.Fuzz;
import presetatlas.testing.SharedData;

/** OB-Xf's patches of every version, and OB-Xd's banks. The right values follow from OB-Xf's source. */
class ObxfFilesTest {
    private static final Schema OBXF = SynthSchemas.of("obxf");
    private static final String OLD = "ob-xf_version=\"2025-11-14\" ";
    private static final String NEW = "ob-xf_version=\"2025-12-13\" ";

    @TempDir
    Path temp;

    private static byte[] vst(String kind, String plugin, String xml) {
        byte[] text = xml.getBytes(StandardCharsets.UTF_8);
        int chunkAt = kind.equals("FBCh") ? 160 : 60;
        return ByteBuffer.allocate(chunkAt + 9 + text.length)
                .put(("CcnK\0\0\0\0" + kind + "\0\0\0\1" + plugin + "\0\0\0\1\0\0\0\1")
                        .getBytes(StandardCharsets.US_ASCII))
                .position(chunkAt - 4)
                .putInt(9 + text.length)
                .put("VC2!".getBytes(StandardCharsets.US_ASCII))
                .putInt(Integer.reverseBytes(text.length))
                .put(text)
                .array();
    }

    private static byte[] bank(String programs) {
        return vst("FBCh", "Obxd", "<Datsounds currentProgram=\"0\"><programs>" + programs + "</programs></Datsounds>");
    }

    private LibraryLoader.Loaded load(byte[] file) throws IOException {
        return Folder.load(new Folder(temp).write("Mine.fxb", file));
    }

    private Preset patch(String attributes, String children) throws IOException {
        return load(vst("FPCh", "OBXf", "<OB-Xf Volume=\"0.5\" " + attributes + ">" + children + "</OB-Xf>"))
                .library()
                .get(0);
    }

    private Path written(Preset preset) throws IOException {
        Path file = temp.resolve("out.fxp");
        LibraryWriter.write(Library.of(preset.schema(), List.of(preset)), file);
        return file;
    }

    private String writtenText(Preset preset) throws IOException {
        return Files.readString(written(preset), StandardCharsets.ISO_8859_1);
    }

    private static Library stored(String name) throws IOException {
        return LibraryJson.fromTree(Json.parse(Files.readString(Folder.sample(name)), name), name);
    }

    @ParameterizedTest
    @CsvSource({
        "2025-11-14, UnisonVoices, 0.995, 8",
        "2025-12-12, UnisonVoices, 0.142857, 2",
        "soon, UnisonVoices, 1, 8",
        "2025-12-13, UnisonVoices, 1, 32",
        "2026-01-01, UnisonVoices, 0.0967742, 4",
        "2025-11-14, Polyphony, 1, 32",
        "2025-12-13, Polyphony, 0.02, 1",
        "2025-12-13, LFO1ToVolume, 0.2, 0",
        "2025-12-13, LFO1ToVolume, 0.7, 1",
        "2025-12-13, LFO1ToVolume, 0.8, 2",
        "2025-12-13, HQMode, 0.5, 0",
        "2025-12-13, Unison, 0.5, 1"
    })
    void aValueIsTakenAsTheSynthTakesIt(String version, String id, String stored, double right) throws IOException {
        assertThat(patch("ob-xf_version='%s' %s='%s'".formatted(version, id, stored), "")
                        .value(id))
                .isEqualTo(right);
    }

    @Test
    void theOldSharedPatchesHaveAtMostEightVoicesInUnison() throws IOException {
        Library all = Folder.load(SharedData.path("obxf")).library();
        assertThat(all.presets())
                .filteredOn(preset -> preset.value("UnisonVoices") > 8)
                .hasSize(2);
        assertThat(all.presets()).allMatch(preset -> preset.state().isEmpty());
    }

    @Test
    void anOldPatchTakesALaterVersionOnlyForMoreVoicesThanItCanHold() throws IOException {
        Preset old = patch(OLD + "UnisonVoices=\"0.42857\"", "");
        assertThat(writtenText(old.with("Volume", 1))).contains(OLD, "UnisonVoices=\"0.42857\"");
        assertThat(writtenText(old.with("UnisonVoices", 8))).contains(OLD, "UnisonVoices=\"1\"");
        assertThat(writtenText(old.with("UnisonVoices", 32))).contains(NEW, "UnisonVoices=\"1\"");
        for (int voices = 1; voices <= 32; voices++) {
            Preset edited = old.with("UnisonVoices", voices);
            assertThat(Folder.load(written(edited)).library().get(0).toArray()).isEqualTo(edited.toArray());
        }
    }

    @Test
    void whatLaterVersionsAddedTellsPatchesApart() throws IOException {
        String row = "<VoiceMatrix><row idx='%d' source='Timbre' target='FilterCutoff' depth='%s'/></VoiceMatrix>";
        Preset plain = patch(NEW, "");
        assertThat(patch(NEW + "Osc2Keytrack='1.0' VoiceReassign='0' project='7'", row.formatted(0, "0.0"))
                        .state())
                .isEmpty();
        Preset routed = patch(NEW, row.formatted(0, "0.5"));
        assertThat(routed.sameSound(patch(NEW, row.formatted(3, "0.50")))).isTrue();
        assertThat(List.of(plain, routed, patch(NEW + "Osc2Keytrack='0'", ""), patch(NEW + "Drive='0.3'", "")))
                .allMatch(plain::sameValues)
                .extracting(Preset::state)
                .doesNotHaveDuplicates();
    }

    @Test
    void aStoredMisreadingIsCorrectedAndAStoredEditStays() throws IOException {
        Library stored = stored("obxf.json");
        assertThat(stored.get(1).value("UnisonVoices")).isEqualTo(14);
        Preset edited = SchemaUpgrades.carry(stored.get(0), OBXF);
        Preset untouched = SchemaUpgrades.carry(stored.get(1), OBXF);
        assertThat(edited.value("UnisonVoices")).isEqualTo(20);
        assertThat(untouched.value("UnisonVoices")).isEqualTo(4);
        assertThat(untouched.value("LFO1ToVolume")).isEqualTo(2);
        assertThat(Folder.load(written(untouched)).library().get(0)).isEqualTo(untouched);
        // Once corrected, the number that was once misread is an edit like any other.
        assertThat(Folder.load(written(untouched.with("UnisonVoices", 14)))
                        .library()
                        .get(0)
                        .value("UnisonVoices"))
                .isEqualTo(14);
    }

    @Test
    void storedLibrariesAndTheirTablesAreWrittenBackRightly() throws IOException {
        LibraryWriter.write(stored("obxf.json"), temp.resolve("table.csv"));
        for (Path file : List.of(Folder.sample("obxf.json"), temp.resolve("table.csv"))) {
            Library library = Folder.load(file).library();
            assertThat(library.schema()).isEqualTo(OBXF);
            assertThat(library.get(1).value("UnisonVoices")).isEqualTo(4);
            assertThat(Folder.load(written(library.get(0))).library().get(0).value("UnisonVoices"))
                    .isEqualTo(20);
            assertThat(writtenText(library.get(1))).contains(OLD, "UnisonVoices=\"0.4285714\" LFO1ToVolume=\"0.8\"");
        }
        assertThat(writtenText(stored("obxf.json").get(1))).contains(OLD, "UnisonVoices=\"0.4285714\"");
        Library amsynth = Folder.load(Folder.sample("amsynth.json")).library();
        assertThat(amsynth.schema().tunings()).hasSize(1);
        LibraryWriter.write(amsynth, temp.resolve("out.bank"));
        assertThat(temp.resolve("out.bank")).content().contains("<name> Fifth\n", "osc2_pitch 7\n");
    }

    @ParameterizedTest
    @CsvSource({
        "Val_44='0.25', FilterCutoff, 0.25",
        "44='0.25', FilterCutoff, 0.25",
        "44='0.25' Val_44='0.5' Val_0='nan', FilterCutoff, 0.5",
        "Val_2='1', FilterCutoff, 0",
        "Val_5='0.5', Transpose, 12",
        "Val_5='1' Val_30='0.5', Transpose, 24",
        "Val_5='1' Val_30='0.5', Osc1Pitch, 0.75",
        "Val_5='1' Val_30='0.5' Val_31='0.8', Osc1Pitch, 0.5",
        "Val_31='0.52' Val_32='1', Osc2Pitch, 0.5",
        "Val_3='1', Polyphony, 8",
        "Val_3='0.25' voiceCount='32', Polyphony, 8",
        "Val_3='0', Polyphony, 1",
        "Val_6='1', PitchBendDown, 12",
        "Val_12='0', NotePriority, 1",
        "Val_9='1', VibratoRate, 0.8",
        "Val_17='1', LFO1Rate, 0.80472",
        "Val_17='0.5' Val_72='1', LFO1Rate, 0.5",
        "Val_19='1', LFO1Wave2, 0",
        "Val_19='1', LFO1Wave1, 0.5",
        "Val_25='1', LFO1ToFilterCutoff, 1",
        "Val_29='1', OscCrossmod, 0.5",
        "Val_42='0.5', NoiseMix, 0.14286",
        "Val_51='1', AmpEnvAttack, 0.83883",
        "Val_69='0.3', PanVoice8, 0.3"
    })
    void anObxdProgramIsImportedAsObxfImportsIt(String attributes, String id, double right) throws IOException {
        var loaded = load(vst("FPCh", "Obxd", "<discoDSP programName='Horn' " + attributes + "/>"));
        assertThat(loaded.warnings()).isEmpty();
        assertThat(loaded.library().get(0).value(id)).isCloseTo(right, within(1e-4));
    }

    @Test
    void aBankLeavesOutItsUnusedSlots() throws IOException {
        String unused = "<program programName='Default' 2='0.5'/>";
        String named = "<program programName='It&#1;is 2=2 ' 2='1'/>" + unused + "<program programName='' 2='0'/>";
        var loaded = load(bank(named + unused));
        assertThat(loaded.library().presets()).extracting(Preset::name).containsExactly("It is 2=2", "Patch 2");
        assertThat(loaded.library().get(0).metadata()).containsEntry("project", "Mine");
        assertThat(loaded.warnings()).isEmpty();
        assertThat(load(bank(named + unused.replace("0.5", "1"))).warnings())
                .singleElement()
                .asString()
                .contains("not all alike");
        assertThatThrownBy(() -> load(bank(unused))).hasMessageContaining("no programs but unused ones");
    }

    @Test
    void theSharedBankBecomesFourObxfPatches() throws IOException {
        var loaded = Folder.load(SharedData.path("cases/obxd-bank.fxb"));
        assertThat(loaded.warnings()).isEmpty();
        assertThat(loaded.library().schema()).isEqualTo(OBXF);
        assertThat(loaded.library().presets())
                .extracting(Preset::name)
                .containsExactly("Made 1", "Made 2", "Made 3", "Made 4");
        assertThat(loaded.library().get(0).value("Volume")).isEqualTo(0.7f);
        for (Preset preset : loaded.library().presets()) {
            assertThat(writtenText(preset)).contains("OBXf", NEW);
            assertThat(Folder.load(written(preset)).library().get(0).sameSound(preset))
                    .isTrue();
        }
    }

    @Test
    void banksStayWithinTheLimitsAndSurviveDamage() throws IOException {
        String program = "<program programName=\"A\" Val_2=\"0.5\" 17=\"0.9\" Val_72=\"1\"/>";
        Fuzz.loads(bank(program.repeat(3)), temp);
        Fuzz.loads(vst("FPCh", "Obxd", program.replace("<program ", "<discoDSP ")), temp);
        var overfull = load(bank(program.repeat(130)));
        assertThat(overfull.library().size()).isEqualTo(128);
        assertThat(overfull.warnings()).singleElement().asString().contains("130 programs");
        assertThatThrownBy(() -> load(bank(program.repeat(20_000)))).hasMessageContaining("limit of 1 MB");
        assertThatThrownBy(() -> load(bank(program.replace("0.5", "loud"))))
                .hasMessageEndingWith("program 1, Val_2: 'loud' is not a number");
    }
}
