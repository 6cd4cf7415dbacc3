package presetatlas.format.dx7;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;
import static presetatlas.format.dx7.VoiceSamples.bank;
import static presetatlas.format.dx7.VoiceSamples.isRecognised;
import static presetatlas.format.dx7.VoiceSamples.join;
import static presetatlas.format.dx7.VoiceSamples.random;
import static presetatlas.format.dx7.VoiceSamples.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import presetatlas.format.LibraryLoader;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.VstFile;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.testing.Fuzz;

class DexedStatesTest {
    private static final List<Preset> VOICES = random(32).presets();
    private static final byte[] STATE = state(bank(VOICES), program(VOICES.get(5)), "111111");

    @TempDir
    Path folder;

    private static String juce(byte[] bytes) {
        BitSet bits = BitSet.valueOf(bytes);
        StringBuilder text = new StringBuilder(bytes.length + ".");
        for (int at = 0; at < 8 * bytes.length; at += 6) {
            int symbol = Arrays.copyOf(bits.get(at, at + 6).toByteArray(), 1)[0];
            text.append(".ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+".charAt(symbol));
        }
        return text.toString();
    }

    private static byte[] program(Preset voice) {
        return Arrays.copyOf(VoiceBytes.unpacked(voice), 161);
    }

    private static byte[] state(byte[] cartridge, byte[] program, String switches) {
        return join(
                "VC2!\377\26\0\0<?xml version=\"1.0\"?> <dexedState cutoff=\"1\" currentProgram=\"5\" opSwitch=\"",
                switches + "\"><dexedBlob base64:sysex=\"" + juce(cartridge),
                "\" base64:program=\"" + juce(program) + "\"/><midiCC/></dexedState>\0");
    }

    private static String base64(byte[] bytes, int width, String lineEnd) {
        return Base64.getEncoder().encodeToString(bytes).replaceAll("(.{" + width + "})", "$1" + lineEnd);
    }

    private static byte[] fxp(byte[] chunk) {
        return VstFile.program("Dexd").withChunk(chunk).bytes();
    }

    private static byte[] plist(byte[] state) {
        return join(
                "<?xml version=\"1.0\"?>\n<plist><dict>\n\t<key>jucePluginState</key>\n\t<data>\n\t",
                base64(state, 68, "\n\t"),
                "\n\t</data>\n</dict></plist>");
    }

    /** REAPER pads its header, the state and its trailer each by itself. */
    private static String reaper(byte[] state) {
        return "BYPASS 0 0 0\r\n<VST \"VSTi: Dexed (Digital Suburban)\" Dexed.dll 0 \"\" 1147500644\r\n  "
                + base64(join("dxeD", new byte[40]), 128, "") + "\r\n  " + base64(state, 128, "\r\n  ")
                + "\r\n  AAAQAAAA\r\n>\r\n";
    }

    private static byte[] live(byte[] state) throws IOException {
        return gzip(join(
                "<?xml version=\"1.0\"?>\n<Ableton><Buffer>\n\t\t",
                HexFormat.of().withUpperCase().formatHex(state).replaceAll("(.{80})", "$1\n\t\t"),
                "\n\t</Buffer></Ableton>"));
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(file)) {
            out.write(bytes);
        }
        return file.toByteArray();
    }

    private static byte[] bitwig(byte[] state) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(join("BtWg00010002", new byte[700]));
        try (ZipOutputStream zip = new ZipOutputStream(file)) {
            zip.putNextEntry(new ZipEntry("plugin-states/other.fxp"));
            zip.write(new byte[300]);
            zip.putNextEntry(new ZipEntry("plugin-states/dexed.fxp"));
            zip.write(fxp(state));
        }
        return file.toByteArray();
    }

    private static byte[] lmms(byte[] state) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(join("\0\0\40\0"));
        try (OutputStream out = new DeflaterOutputStream(file)) {
            out.write(join("<lmms-project><vestige chunk=\"", base64(state, 76, ""), "\"/></lmms-project>"));
        }
        return file.toByteArray();
    }

    static Stream<Named<byte[]>> hosts() throws IOException {
        byte[] hosted = join("VC2!\0\0\0\0<VST3PluginState><IComponent>", juce(STATE), "</IComponent>");
        byte[] played = program(VOICES.get(0));
        return Stream.of(
                named("bare", STATE),
                named("XML", Arrays.copyOfRange(STATE, 8, STATE.length - 1)),
                named("fxp", fxp(STATE)),
                named("fxb", join("CcnK\0\0\0\0FBCh\0\0\0\2Dexd", new byte[140], STATE)),
                named("vstpreset", join("VST3\1\0\0\0", "AB".repeat(16), new byte[8], STATE, "JUCEPrivateDataList")),
                named("aupreset", plist(STATE)),
                named("binary aupreset", join("bplist00\321\1\2_\20\17jucePluginStateO\21\27\7", STATE, new byte[32])),
                named(
                        "LV2",
                        join(
                                "@prefix a: <b> .\n<> a:state \"\"\"",
                                base64(STATE, 76, "\n"),
                                "\"\"\"^^xsd:base64Binary .")),
                named("standalone", join("<PROPERTIES><VALUE name=\"filterState\" val=\"", juce(STATE), "\"/>")),
                named("REAPER", join(reaper(STATE))),
                named("REAPER with an Audio Unit", join(reaper(plist(STATE)))),
                named("after a word", join("<STATE 1 raw\n", base64(STATE, 128, "\n"), "\n>")),
                named("Carla with VST 3", join("<CARLA-PRESET><Chunk>\n", base64(hosted, 120, "\n"), "</Chunk>")),
                named("JSON", join("{\"name\": \"Dexed\", \"blob\": \"", base64(STATE, 76, ""), "\"}")),
                named("Live", live(STATE)),
                named("Live with an Audio Unit", live(plist(STATE))),
                named("Bitwig", bitwig(STATE)),
                named("LMMS", lmms(STATE)),
                named("struct", join(reaper(join("\2\0\0\0", bank(VOICES), played, new byte[15])))),
                named("struct without a version", fxp(join(bank(VOICES), played, new byte[11]))));
    }

    @ParameterizedTest
    @MethodSource("hosts")
    void everyHostGivesTheCartridge(byte[] bytes) throws IOException {
        Path file = Files.write(folder.resolve("file"), bytes);
        LibraryLoader.Loaded loaded = LibraryLoader.of(List.of(file.toString())).load(Progress.NONE);
        assertThat(loaded.library().presets()).isEqualTo(VOICES);
        assertThat(loaded.warnings()).isEmpty();
    }

    @Test
    void theFirstVersionsSavedOnlyTheVoice() throws IOException {
        assertThat(read(fxp(program(VOICES.get(3))), new Notes()).presets()).containsExactly(VOICES.get(3));
    }

    @Test
    void instancesAddTheirEditsAndEachCartridgeOnce() throws IOException {
        Preset edited = VOICES.get(5).with("op3.rate2", (VOICES.get(5).value("op3.rate2") + 1) % 99);
        List<Preset> others = random(40).presets().subList(0, 32);
        String project = reaper(STATE)
                + reaper(state(bank(VOICES), program(edited), "111111"))
                + reaper(state(bank(others), program(others.get(5)), "011111"));
        assertThat(read(join(project), new Notes()).presets())
                .isEqualTo(Stream.of(
                                VOICES,
                                List.of(edited),
                                others,
                                List.of(others.get(5).with("op6.output", 0)))
                        .flatMap(List::stream)
                        .toList());
    }

    @Test
    void aValueThatDexedBroughtIntoRangeIsNoEdit() throws IOException {
        byte[] cartridge = bank(VOICES);
        cartridge[6 + 5 * 128 + 102] = 127;
        byte[] program = program(VOICES.get(5));
        program[126] = 49;
        assertThat(read(state(cartridge, program, "111111"), new Notes()).size())
                .isEqualTo(32);
    }

    @Test
    void aStateThatIsCutShortGivesItsWholeVoices() throws IOException {
        Notes notes = new Notes();
        assertThat(read(Arrays.copyOf(fxp(STATE), 2000), notes).presets()).isEqualTo(VOICES.subList(0, 10));
        assertThat(notes.lines()).singleElement().asString().contains("cut short");
        assertThatThrownBy(() -> read(Arrays.copyOf(fxp(STATE), 100), notes))
                .hasMessageContaining("a state of Dexed's that is damaged or cut short");
        assertThatThrownBy(() -> read(join("CcnK\0\0\0\0FxCk\0\0\0\1Dexd", new byte[660]), notes))
                .hasMessageContaining("list of values");
    }

    @Test
    void otherSynthsAndTablesAreLeftAlone() throws IOException {
        byte[] other = join("VC2!\0\0\0\0<otherState base64:sysex=\"", juce(bank(VOICES)), "\"/>");
        String encoded = base64(STATE, 76, "");
        assertThat(List.of(
                        VstFile.program("cjs3").withChunk(other).bytes(),
                        join(reaper(other)),
                        live(other),
                        gzip(join("a.fxp", new byte[252], "ustar", new byte[250], STATE)),
                        join("name,cutoff,state\nA,1,", encoded),
                        join("{\"name\": \"Dexed bell\", \"wave\": \"", base64(other, 76, ""), "\"}")))
                .noneMatch(VoiceSamples::isRecognised);
    }

    @Test
    void bombsAndEndlessLayersAreStopped() throws IOException {
        byte[] bomb = gzip(gzip(new byte[8 << 20]));
        assertThatThrownBy(() -> read(bomb, new Notes()))
                .hasMessageContaining("test: it unpacks to more than the limit");
        byte[] nested = STATE;
        for (int layer = 0; layer < 6; layer++) {
            nested = gzip(nested);
        }
        assertThat(read(nested, new Notes()).presets()).isEqualTo(VOICES);
        assertThat(isRecognised(gzip(nested))).isFalse();
    }

    @Test
    void damageGivesVoicesOrAClearError() throws IOException {
        for (byte[] file : List.of(fxp(STATE), join(reaper(plist(STATE))), live(STATE), bitwig(STATE))) {
            Fuzz.loads(file, folder);
        }
    }
}
