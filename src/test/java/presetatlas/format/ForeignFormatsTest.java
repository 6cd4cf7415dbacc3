package presetatlas.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import presetatlas.cli.AtlasRun;
import presetatlas.format.internal.VstFile;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.testing.SharedData;
import presetatlas.testing.Zips;

/** What cannot be read is named, and what is no preset file is counted. */
class ForeignFormatsTest {
    private static final String TABLE = "name,cutoff,level\nA,100,0.5\nB,200,0.25\n";

    @TempDir
    Path temp;

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes(text));
        }
        return packed.toByteArray();
    }

    static Stream<Arguments> signatures() throws IOException {
        String xml = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
        return Stream.of(
                arguments("a Synth1 patch", bytes("Soft, wide\ncolor=blue\nver=106\n0,1\n45,3\n1,2\n")),
                arguments("an Ableton preset", gzip(xml + "<Ableton MajorVersion=\"5\">\n<Operator/></Ableton>")),
                arguments("an Ableton Live set", gzip(xml + "<Ableton MajorVersion=\"5\">\n\t<LiveSet/></Ableton>")),
                arguments("a ZynAddSubFX", gzip("\n" + xml + "<!DOCTYPE ZynAddSubFX-data>\n<ZynAddSubFX-data/>")),
                arguments(
                        "a VST 2 preset for Serum",
                        VstFile.program("XfsX").withChunk(new byte[9]).bytes()),
                arguments(
                        "a VST 2 preset for the plug-in 'Abcd'",
                        VstFile.program("Abcd").bytes()),
                arguments("a VST 3 preset", bytes("VST3\1\0\0\0" + "0A".repeat(16) + "\0".repeat(8))),
                arguments("an Audio Unit preset", bytes(xml + "<plist><dict><key>manufacturer</key></dict></plist>")),
                arguments("a Serum 2 preset", bytes("XferJson\0\2\0\0\0\0\0\0\0{}")),
                arguments("a Native Instruments NKS preset", bytes("RIFF\4\0\0\0NIKS")),
                arguments("a Native Instruments preset", bytes("\0".repeat(12) + "hsin")),
                arguments("a u-he preset", bytes("/*@Meta\nAuthor:\n'me'\n*/\n#AM=Diva\n#cm=VCF1\nFreq=60.00\n")),
                arguments("a Bitwig file", bytes("BtWg00010002")),
                arguments("an FL Studio file", bytes("FLhd\6\0\0\0")),
                arguments("a SoundFont", bytes("RIFF\4\0\0\0sfbk")),
                arguments("an SFZ instrument", bytes("// Piano\n<region> sample=a.wav\n")),
                arguments("an audio file", bytes("RIFF\4\0\0\0WAVE")),
                arguments("a picture", bytes("\211PNG\r\n")),
                arguments("a PDF document", bytes("%PDF-1.4\n1,2\n")),
                arguments("a program", bytes("\177ELF\2\1\1\0")),
                arguments("an archive", gzip(TABLE)),
                arguments("a text file", bytes("Thank you, and have fun.\nMore at my site\n")));
    }

    @ParameterizedTest
    @MethodSource("signatures")
    void aFormatIsNamedByItsContent(String what, byte[] content) {
        assertThatThrownBy(() -> Folder.load(new Folder(temp).write("file", content)))
                .isInstanceOf(FormatException.class)
                .hasMessageContaining("file: this is " + what);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.SY1        | a Synth1 patch    | Pad,x;0,1;1,2;2,5
            a.nmsv       | a Massive preset  | ............hsin
            a.spf2       | a Spire preset    | {"cutoff": 1, "level": 2}
            a.vitaltable | a Vital wavetable | {"groups": [], "remove_all_dc": true, "full_normalize": true}
            """)
    void whatWouldPassForATableOrAPatchIsNamedByItsExtension(String name, String what, String lines) {
        assertThatThrownBy(() -> Folder.load(new Folder(temp).write(name, lines.replace(';', '\n'))))
                .hasMessageContaining(name + ": this is " + what)
                .hasMessageEndingWith("cannot read");
    }

    @ParameterizedTest
    @CsvSource({"patch.sy1, a Synth1 patch", "live.adv, an Ableton preset"})
    void theSharedCasesAreNamed(String name, String what) {
        Path file = SharedData.path("cases/" + name);
        assertThatThrownBy(() -> Folder.load(file))
                .hasMessageEndingWith("this is " + what + ", which Preset Atlas cannot read");
    }

    @Test
    void ownFilesLoadUnderAForeignName() throws IOException {
        Folder folder = new Folder(temp);
        for (String name : List.of("t.png", "t.fxp", "t.txt")) {
            assertThat(Folder.load(folder.write(name, TABLE)).library().size()).isEqualTo(2);
        }
        assertThat(Folder.load(folder.write("t.csv", "MZ,ID3\n1,2\n3,4\n"))
                        .library()
                        .size())
                .isEqualTo(2);
    }

    @Test
    void theSummaryLeadsWithWhatLoadedAndCountsTheRestInOneLine() throws IOException {
        Folder folder = new Folder(temp);
        Preset voice = Builtins.schema("fm6").defaults();
        LibraryWriter.write(Library.of(voice.schema(), List.of(voice, voice.asEmptySlot())), temp.resolve("a.json"));
        folder.write("cover.png", bytes("\211PNG\r\n"));
        folder.write("more.zip", Zips.of("back.jpg", bytes("\377\330\377\340"), "demo.mp3", bytes("ID3\3\0\0")));
        folder.write("manual.docx", Zips.of("[Content_Types].xml", "<a/>"));
        folder.write("thanks.txt", "Thank you, and have fun.\nMore at my site\n");
        folder.write("list.txt", "No\tPatch\n1\tBrass\n2\tBell\n");
        folder.write("README", "Hello");
        String counts = "7 passed over (2 pictures, 3 text files, 1 document, 1 audio file)";
        LibraryLoader.Loaded loaded = Folder.load(temp);
        assertThat(loaded.warnings()).isEmpty();
        assertThat(loaded.summary().details()).isEmpty();
        assertThat(loaded.summary().headline()).isEqualTo("2 presets from 1 file; 1 empty slot among them; " + counts);

        folder.write("lead.sy1", "Lead");
        folder.write("table.txt", "a,b,c\n1,2,3\n4,5,6,7\n");
        AtlasRun info = AtlasRun.of("info", temp);
        assertThat(info.out())
                .startsWith("Loaded:     2 presets")
                .contains("Synth1", "table.txt: line 3")
                .doesNotContain("cover");
        assertThat(info.err())
                .startsWith("Loaded 2 presets")
                .contains("2 skipped; " + counts)
                .hasLineCount(3);
    }

    @Test
    void aFolderOfPicturesSaysSo() throws IOException {
        new Folder(temp).write("a.png", bytes("\211PNG"));
        assertThatThrownBy(() -> Folder.load(temp)).hasMessageEndingWith("there are no presets (only 1 picture)");
    }
}
