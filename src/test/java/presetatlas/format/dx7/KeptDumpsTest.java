package presetatlas.format.dx7;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;
import static presetatlas.format.dx7.VoiceSamples.bank;
import static presetatlas.format.dx7.VoiceSamples.isRecognised;
import static presetatlas.format.dx7.VoiceSamples.join;
import static presetatlas.format.dx7.VoiceSamples.packed;
import static presetatlas.format.dx7.VoiceSamples.random;
import static presetatlas.format.dx7.VoiceSamples.read;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import presetatlas.format.LibraryLoader;
import presetatlas.format.LibraryWriter;
import presetatlas.format.internal.Notes;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.space.Pca;
import presetatlas.space.Scaling;
import presetatlas.testing.Fuzz;
import presetatlas.testing.SharedData;

/** Voices in librarians' files, text and wrappers, and what only looks like them. */
class KeptDumpsTest {
    private static final List<Preset> VOICES = random(32).presets();
    private static final byte[] BANK = bank(VOICES);
    private static final byte[] MIDI =
            join("MThd\0\0\0\6\0\0\0\1\0`MTrk\0\0\20\13\0\360\240\7", Arrays.copyOfRange(BANK, 1, BANK.length));

    @TempDir
    Path folder;

    private static LibraryLoader.Loaded load(Path file) throws IOException {
        return LibraryLoader.of(List.of(file.toString())).load(Progress.NONE);
    }

    private static byte[] soundDiver(ByteOrder order, boolean padded) {
        ByteBuffer file = ByteBuffer.allocate(8192).order(order);
        file.putInt(0x464F524D).putInt(0).putInt(0x53534C42);
        file.putInt(0x4C454E54).putInt(20).put(join(new byte[12], "\1\6A note"));
        for (Preset voice : VOICES) {
            byte[] values = Arrays.copyOf(packed(List.of(voice)), 118);
            byte[] entry = join(
                    new byte[12], "\1" + (char) voice.name().length(), voice.name(), "\3\201\31", values, new byte[36]);
            file.putInt(0x4C454E54).putInt(entry.length).put(entry).put(new byte[padded ? entry.length % 2 : 0]);
        }
        return Arrays.copyOf(file.array(), file.position());
    }

    private static byte[] macBinary(byte[] data) {
        ByteBuffer header = ByteBuffer.allocate(128).put(join("\0\4Bank")).put(65, join("MidiTEST"));
        return join(header.putInt(83, data.length).putInt(87, 256).array(), data, new byte[256 + (-data.length & 127)]);
    }

    /** The format is given a line's offset, its digits and its characters. Lines like the last may be left out. */
    private static byte[] listing(byte[] bytes, String format, HexFormat hex, boolean starred) {
        StringBuilder text = new StringBuilder();
        String last = "";
        for (int at = 0; at < bytes.length; at += 16) {
            byte[] row = Arrays.copyOfRange(bytes, at, Math.min(bytes.length, at + 16));
            String shown = new String(row, StandardCharsets.ISO_8859_1).replaceAll("[^ -~]", ".");
            String digits = hex.formatHex(row);
            if (!starred || !digits.equals(last)) {
                text.append(format.formatted(at, digits, shown));
            } else if (!text.toString().endsWith("*\n")) {
                text.append("*\n");
            }
            last = digits;
        }
        return join(text);
    }

    private static byte[] listing(String format, HexFormat hex) {
        return listing(BANK, format, hex, false);
    }

    static Stream<Named<byte[]>> banks() {
        HexFormat spaced = HexFormat.ofDelimiter(" ");
        HexFormat source = HexFormat.ofDelimiter(", ").withPrefix("0x");
        byte[] singles = join(VOICES.stream().map(v -> Dx7Sysex.voice(v, 3)).toArray());
        return Stream.of(
                named("SoundDiver", soundDiver(ByteOrder.BIG_ENDIAN, false)),
                named("SoundDiver, padded", soundDiver(ByteOrder.BIG_ENDIAN, true)),
                named("SoundDiver on a PC", soundDiver(ByteOrder.LITTLE_ENDIAN, false)),
                named("templates", join("FORM\0\0\0\0BANK\360C\0\11 \0\12\0\1\367\360C\0\0\1\33", new byte[200], BANK)),
                named("a bare frame first", join("\360C\0\11 \0\367", BANK)),
                named("a long header", join("Notes, ".repeat(900), BANK)),
                named("single voices behind a header", join("Librarian", new byte[70], singles)),
                named("unpacked", join(VOICES.stream().map(VoiceBytes::unpacked).toArray())),
                named("packed behind a header", join("Librarian", new byte[119], packed(VOICES))),
                named("packed behind a short header", join("DX7 bank", packed(VOICES))),
                named("packed in MacBinary", macBinary(packed(VOICES))),
                named("MIDI in MacBinary", macBinary(MIDI)),
                named("RMID", join("RIFF\0\0\0\0RMIDdata\0\0\0\0", MIDI, "\0LIST\0\0\0\0")),
                named("MIDI behind junk", join("Content-Type: audio/midi\r\n\r\n", MIDI)),
                named("one word", join(HexFormat.of().formatHex(BANK))),
                named("a byte to a line", join(HexFormat.ofDelimiter("\r").formatHex(BANK))),
                named("UTF-16", spaced.formatHex(BANK).getBytes(StandardCharsets.UTF_16)),
                named("comments", join("# 32 voices\nA bank\n", listing("%2$s ; 12 be\n32 more\n", spaced))),
                named("dollars", listing("%2$s,\r\n", HexFormat.ofDelimiter(",").withPrefix("$"))),
                named("suffixes", listing("%2$s\n", spaced.withSuffix("H").withUpperCase())),
                named("C", join("uint8_t bank[] = {\n", listing("  /* %1$04x */ %2$s, // ab\n", source), "};")),
                named(
                        "Python",
                        join("bank = b'", HexFormat.of().withPrefix("\\x").formatHex(BANK), "'")),
                named("labelled", join("SysEx: ", spaced.formatHex(singles).replace("f7 f0", "f7\nSysEx: f0"))),
                named("xxd", listing("%08x: %-47s  %s\n", spaced)),
                named("hexdump", join(listing("%08x  %-48s |%s|\n", spaced), "00001008\n")),
                named("a MIDI monitor", listing(" %03X  %s  | %s |\r\n", spaced.withUpperCase())));
    }

    @ParameterizedTest
    @MethodSource("banks")
    void theBankIsFoundWithNoRepair(byte[] bytes) throws IOException {
        LibraryLoader.Loaded loaded = load(Files.write(folder.resolve("file"), bytes));
        assertThat(loaded.library().presets()).isEqualTo(VOICES);
        assertThat(loaded.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"%07o %s\n", "%08x  %s  |%s|\n", "%04x: %s  %s\n"})
    void starsStandForLinesAndCharactersAreNoDigits(String format) throws IOException {
        byte[] voices = packed(VOICES);
        Arrays.fill(voices, 128, 512, (byte) 'c');
        byte[] bank = Dx7Sysex.dump(9, voices, 1);
        Notes notes = new Notes();
        assertThat(read(listing(bank, format, HexFormat.ofDelimiter(" "), true), notes))
                .isEqualTo(read(bank, new Notes()));
        assertThat(notes.lines()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "unpacked4960.syx,32,UNP 1",
        "entries-be.lib,8,Glass Tine",
        "hex-lines.syx,32,Glass Tine",
        "template.vbk,32,Glass Tine",
        "dexed.fxp,32,STATE 1"
    })
    void theCasesLoadWithNoRepair(String name, int count, String first) throws IOException {
        LibraryLoader.Loaded loaded = load(SharedData.path("cases/" + name));
        assertThat(loaded.library().size()).isEqualTo(count);
        assertThat(loaded.library().get(0).name()).isEqualTo(first);
        assertThat(loaded.warnings()).isEmpty();
    }

    @Test
    void functionDataIsNoVoiceEvenWithoutItsHeader() throws IOException {
        Path file = SharedData.path("cases/tx7func.syx");
        assertThatThrownBy(() -> load(file)).hasMessageContaining("function data");
        assertThat(isRecognised(Arrays.copyOfRange(Files.readAllBytes(file), 126, 4222)))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "1,'',function data",
        "4,'',four-operator",
        "6,'',DX7II's supplementary settings",
        "126,LM  8973PM,performances",
        "126,LM  8976AE,four-operator",
        "126,LM  MCRYE,microtunings"
    })
    void otherDumpsAreNamedThoughTheyLookLikeVoices(int format, String label, String said) {
        byte[] dump = Dx7Sysex.dump(format, join(label, packed(VOICES)), 1);
        for (byte[] file :
                List.of(dump, join(new byte[122], dump), join(HexFormat.of().formatHex(dump)))) {
            assertThatThrownBy(() -> read(file, new Notes())).hasMessageContainingAll(said, "no DX7 voices");
        }
    }

    @Test
    void anotherMakerIsNamed() {
        assertThatThrownBy(() -> read(join("\360A\20\26\22", packed(VOICES), "\367\r\n"), new Notes()))
                .hasMessageContaining("Roland's");
    }

    @ParameterizedTest
    @ValueSource(strings = {"f0,f1,f2\n10,20,30\n", "f0\n43\n00\n12\n", "name,dump\nA,F0 43 00 09 20 00 F7\n"})
    void tablesAreNoHexDumps(String table) {
        assertThat(isRecognised(join(table))).isFalse();
    }

    @Test
    void aDumpThatIsReallyCutShortIsStillReported() throws IOException {
        Notes notes = new Notes();
        assertThat(read(join("Header", BANK, Arrays.copyOf(BANK, 60)), notes).size())
                .isEqualTo(32);
        assertThat(read(Arrays.copyOf(soundDiver(ByteOrder.BIG_ENDIAN, false), 700), notes)
                        .presets())
                .isEqualTo(VOICES.subList(0, 3));
        assertThat(notes.lines()).hasSize(2).allMatch(line -> line.contains("cut short"));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 0x20, 0x7F, 0xE5, 0xFF})
    void emptySlotsKeepTheirPlacesAndAreNoRepair(int filler) throws IOException {
        byte[] voices = packed(VOICES);
        Arrays.fill(voices, 3 * 128, 31 * 128, (byte) filler);
        System.arraycopy(join("----------"), 0, voices, 4 * 128 - 10, 10);
        for (byte[] bytes : List.of(voices, Dx7Sysex.dump(9, voices, 1))) {
            LibraryLoader.Loaded loaded = load(Files.write(folder.resolve("in"), bytes));
            Library library = loaded.library();
            assertThat(loaded.warnings()).isEmpty();
            assertThat(library.get(31)).isEqualTo(VOICES.get(31));
            assertThat(library.withoutEmptySlots().size()).isEqualTo(4);
            assertThat(LibraryWriter.write(library, folder.resolve("out.syx"))).isEmpty();
            assertThat(load(folder.resolve("out.syx")).library()).isEqualTo(library);
        }
    }

    @Test
    void anInitVoiceIsNoEmptySlot() throws IOException {
        Preset init = VoiceBytes.SCHEMA.defaults();
        assertThat(read(packed(List.of(init, init.with("op1.output", 0))), new Notes())
                        .presets())
                .hasSize(2)
                .noneMatch(Preset::isEmptySlot);
    }

    @Test
    void emptySlotsDoNotInflateTheFirstComponent() throws IOException {
        Path file = SharedData.path("cases/zero-slots.syx");
        Library library = load(file).library();
        assertThat(library.presets())
                .hasSize(32)
                .filteredOn(Preset::isEmptySlot)
                .hasSize(12);
        assertThat(Pca.fit(library, Scaling.WEIGHTED).explainedVarianceRatio(0)).isBetween(0.145, 0.155);
        LibraryWriter.write(library, folder.resolve("out.syx"));
        assertThat(load(folder.resolve("out.syx")).library()).isEqualTo(library);
    }

    @Test
    void damageGivesVoicesOrAClearError() throws IOException {
        for (byte[] file : List.of(
                soundDiver(ByteOrder.LITTLE_ENDIAN, false),
                macBinary(MIDI),
                join(VOICES.stream().limit(5).map(VoiceBytes::unpacked).toArray()),
                listing(Dx7Sysex.voice(VOICES.get(0), 1), "%08x: %s  %s\n*\n", HexFormat.ofDelimiter(" "), false))) {
            Fuzz.loads(file, folder);
        }
    }
}
