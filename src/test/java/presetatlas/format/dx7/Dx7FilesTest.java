package presetatlas.format.dx7;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static presetatlas.format.dx7.VoiceSamples.random;
import static presetatlas.format.dx7.VoiceSamples.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.SysexMessage;
import javax.sound.midi.Track;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import presetatlas.format.FormatException;
import presetatlas.format.LibraryLoader;
import presetatlas.format.LibraryWriter;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.Source;
import presetatlas.preset.Library;
import presetatlas.progress.Progress;
import presetatlas.testing.SharedData;

class Dx7FilesTest {
    private static final Map<String, String> SAID = Map.of(
            "bad-checksum.syx", "wrong checksum",
            "out-of-range.syx", "clamped",
            "cut-short.syx", "cut short",
            "performances-only.syx", "holds performances, and no DX7 voices",
            "other-synth.syx", "four-operator");

    @TempDir
    Path folder;

    private static Library load(Path file) throws IOException {
        return LibraryLoader.of(List.of(file.toString())).load(Progress.NONE).library();
    }

    private byte[] written(Library library, String name) throws IOException {
        LibraryWriter.write(library, folder.resolve(name));
        return Files.readAllBytes(folder.resolve(name));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13})
    void realFilesGiveWhatIsExpected(int row) throws IOException {
        String[] cells =
                Files.readAllLines(SharedData.path("dx7/expected.csv")).get(row).split(",");
        Path file = SharedData.path("dx7/files/" + cells[0]);
        if (cells[1].equals("0")) {
            assertThatThrownBy(() -> load(file))
                    .hasMessageContaining(cells[0])
                    .hasMessageContaining(SAID.get(cells[0]));
            return;
        }
        Notes notes = new Notes();
        Library library = read(Files.readAllBytes(file), notes);
        assertThat(library.presets())
                .hasSize(Integer.parseInt(cells[1]))
                .isEqualTo(load(file).presets());
        assertThat(library.get(0).name()).isEqualTo(cells[2]);
        if (SAID.containsKey(cells[0])) {
            assertThat(notes.lines())
                    .filteredOn(line -> line.contains(SAID.get(cells[0])))
                    .hasSize(1);
        } else {
            // Most real banks hold a few values out of range.
            assertThat(notes.lines()).hasSizeLessThan(2).allMatch(line -> line.contains("clamped"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"bank.syx", "single-voice.syx", "two-banks.syx"})
    void cleanDumpsComeBackByteForByte(String name) throws IOException {
        Path file = SharedData.path("dx7/files/" + name);
        assertThat(written(load(file), name)).isEqualTo(Files.readAllBytes(file));
    }

    @Test
    void aWholeCollectionIsDistinctAndSurvives() throws IOException {
        Library all = load(SharedData.path("dx7/all-voices.dx7"));
        assertThat(all.distinct().size()).isEqualTo(30_079);
        assertThat(read(written(all, "all.syx"), new Notes()).equals(all)).isTrue();
        assertThat(load(SharedData.path("dx7/reference/voices.dx7")).presets().stream()
                        .map(v -> (int) v.value("algorithm")))
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.rangeClosed(1, 32).boxed().toList());
    }

    @ParameterizedTest
    @CsvSource({
        "1,a.syx,163",
        "1,a.Dexed.syx,4104",
        "2,a.syx,4104",
        "32,a.SYX,4104",
        "33,a.syx,8208",
        "1,a.dx7,128",
        "33,a.dx7,4224"
    })
    void anyNumberOfVoicesComesBackWithoutPadding(int count, String name, int size) throws IOException {
        assertThat(written(random(count), name)).hasSize(size);
        assertThat(load(folder.resolve(name))).isEqualTo(random(count));
    }

    @Test
    void aSingleVoiceSaysHowToGetAFileForDexed() throws IOException {
        assertThat(LibraryWriter.write(random(1), folder.resolve("a.syx")))
                .singleElement()
                .asString()
                .contains("Dexed opens only banks", ".dexed.syx");
    }

    @Test
    void aNumberedNameGivesAFilePerBank() throws IOException {
        assertThat(LibraryWriter.write(random(40), folder.resolve("b{n}.syx")))
                .singleElement()
                .asString()
                .contains("last 24 hold silent");
        assertThat(folder.resolve("b2.syx")).hasSize(4104);
        assertThat(load(folder.resolve("b1.syx")).presets())
                .isEqualTo(random(40).presets().subList(0, 32));
        assertThat(load(folder.resolve("b2.syx")).presets())
                .isEqualTo(random(40).presets().subList(32, 40));
    }

    @ParameterizedTest
    @CsvSource({"Flûte,Flute", "Glass harmonica 12,Glass h 12", "Glass harmonica,Glass harm", "a\\b~🎹,a/b-?"})
    void namesAreMadeLegalWithAWarning(String name, String stored) throws IOException {
        Path file = folder.resolve("one.dx7");
        Library one = Library.of(
                VoiceBytes.SCHEMA, List.of(VoiceBytes.SCHEMA.defaults().named(name)));
        assertThat(LibraryWriter.write(one, file)).singleElement().asString().contains("written as '" + stored + "'");
        assertThat(load(file).get(0).name()).isEqualTo(stored);
    }

    @ParameterizedTest
    @CsvSource({
        "op6.rate1,50,1,f04310000032f7",
        "op1.detune,-7,1,f04310007d00f7",
        "algorithm,32,16,f0431f01061ff7",
        "transpose,0,2,f04311011018f7"
    })
    void parameterChangesUseThePublishedNumbers(String id, double value, int channel, String hex) {
        assertThat(HexFormat.of().formatHex(Dx7Sysex.parameterChange(id, value, channel)))
                .isEqualTo(hex);
    }

    @Test
    void aDumpInPacketsAmongNotesIsJoined() throws Exception {
        byte[] bank = written(random(32), "a.syx");
        Sequence sequence = new Sequence(Sequence.PPQ, 96);
        Track track = sequence.createTrack();
        track.add(new MidiEvent(new ShortMessage(ShortMessage.PROGRAM_CHANGE, 3, 0), 0));
        track.add(new MidiEvent(new ShortMessage(ShortMessage.NOTE_ON, 60, 90), 1));
        track.add(new MidiEvent(new ShortMessage(ShortMessage.NOTE_ON, 60, 0), 200));
        track.add(new MidiEvent(new SysexMessage(bank, 1000), 300));
        track.add(new MidiEvent(new SysexMessage(0xF7, Arrays.copyOfRange(bank, 1000, 4104), 3104), 400));
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        MidiSystem.write(sequence, 1, file);
        assertThat(read(file.toByteArray(), new Notes())).isEqualTo(random(32));
    }

    @Test
    void otherDataIsNotTakenForVoices() {
        byte[] noise = new byte[4096];
        new Random(1).nextBytes(noise);
        byte[] sevenBits = noise.clone();
        IntStream.range(0, noise.length).forEach(i -> sevenBits[i] &= 0x7F);
        String table = "1\t0\t2\t3\n".repeat(512);
        assertThat(List.of(
                        noise,
                        sevenBits,
                        new byte[4096],
                        new byte[0],
                        table.getBytes(StandardCharsets.UTF_8),
                        table.getBytes(StandardCharsets.UTF_16LE)))
                .noneMatch(bytes -> new Dx7Reader().recognises(Source.of("test", bytes)));
    }

    @Test
    void damageGivesVoicesOrAClearError() throws IOException {
        Random random = new Random(7);
        ByteArrayOutputStream midi = new ByteArrayOutputStream();
        midi.writeBytes(HexFormat.of().parseHex("4d546864000000060000000100604d54726b000000a600f08122"));
        midi.write(written(random(1), "a.syx"), 1, 162);
        List<byte[]> files = List.of(
                midi.toByteArray(),
                written(random(1), "a.syx"),
                written(random(33), "a.syx"),
                written(random(5), "a.dx7"));
        for (int i = 0; i < 1000; i++) {
            byte[] whole = files.get(i % files.size());
            byte[] bytes = Arrays.copyOf(whole, random.nextBoolean() ? whole.length : 1 + random.nextInt(whole.length));
            for (int hit = random.nextInt(4); hit > 0; hit--) {
                bytes[random.nextInt(Math.min(bytes.length, hit == 1 ? 32 : bytes.length))] = (byte) random.nextInt();
            }
            try {
                assertThat(read(bytes, new Notes()).size()).isBetween(1, 64);
            } catch (FormatException e) {
                assertThat(e.getMessage()).startsWith("test: it");
            }
        }
    }
}
