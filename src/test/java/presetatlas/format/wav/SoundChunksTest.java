package presetatlas.format.wav;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import presetatlas.testing.SharedData;

/** Files are built here as text with a character for each byte. */
class SoundChunksTest {
    private static final float[] SOUND = {0.5f, -0.25f, 0.125f};
    private static final String SAMPLES = little(0x4000, 2) + little(-0x2000, 2) + little(0x1000, 2);
    private static final String FORMAT = format(1, 1, 2, 16);
    private static final String ID3 = "ID3\3\0\0\0\0\0\5hello";

    @TempDir
    Path folder;

    private static String little(long value, int width) {
        StringBuilder bytes = new StringBuilder();
        for (int i = 0; i < width; i++) {
            bytes.append((char) (value >> 8 * i & 0xFF));
        }
        return bytes.toString();
    }

    private static String big(long value, int width) {
        return new StringBuilder(little(value, width)).reverse().toString();
    }

    private static String chunk(String id, String content) {
        return id + little(content.length(), 4) + content;
    }

    private static String format(int code, int channels, int frameBytes, int bits) {
        return chunk(
                "fmt ",
                little(code, 2)
                        + little(channels, 2)
                        + little(8000, 4)
                        + little(8000L * frameBytes, 4)
                        + little(frameBytes, 2)
                        + little(bits, 2));
    }

    private static String wav(String chunks) {
        return chunk("RIFF", "WAVE" + chunks);
    }

    private static String common(int frames, int bits, String kind) {
        return "COMM" + big(18 + kind.length(), 4) + big(1, 2) + big(frames, 4) + big(bits, 2) + big(0x400BFAL << 40, 8)
                + "\0\0" + kind;
    }

    private Path write(String bytes) throws IOException {
        return Files.writeString(folder.resolve("a.wav"), bytes, ISO_8859_1);
    }

    private void holdsTheSound(String bytes) throws IOException {
        AudioFile audio = AudioFile.read(write(bytes));
        assertThat(audio.sampleRate()).isEqualTo(8000);
        assertThat(audio.mono()).containsExactly(SOUND, within(1e-4f));
    }

    @Test
    void chunksOfAnySizeComeInAnyOrderPaddedOrNot() throws IOException {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            List<String> chunks = new ArrayList<>(List.of(FORMAT, chunk("data", SAMPLES)));
            String pad = List.of("\0", "", " ").get(trial % 3);
            for (String id : List.of("LIST", "bext", "iXML", "id3 ")) {
                int size = random.nextInt(random.nextInt(8) == 0 ? 100_000 : 40);
                chunks.add(chunk(id, "data fmt ".repeat(size).substring(0, size)) + pad.repeat(size % 2));
            }
            Collections.shuffle(chunks, random);
            holdsTheSound(ID3.repeat(trial % 2) + wav(String.join("", chunks)) + ID3);
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 0xFFFF_FFFFL, 0x7FFF_FFFFL, 100_000})
    void samplesOfAnUnknownSizeRunToTheEndOrTheTags(long size) throws IOException {
        String file = "RIFF" + little(size, 4) + "WAVE" + FORMAT + "data" + little(size, 4) + SAMPLES;
        holdsTheSound(file);
        holdsTheSound(file + "\1");
        holdsTheSound(file + chunk("LIST", "INFO") + chunk("id3 ", ID3));
        holdsTheSound(file + "TAG" + "x".repeat(125));
        holdsTheSound("FORM" + big(size, 4) + "AIFF" + common(0, 16, "") + "SSND" + big(size, 4) + big(0, 8)
                + big(0x4000_E000_1000L, 6));
    }

    @Test
    void aWrongSizeIsSteppedOverAndAnEmptyFileStaysEmpty() throws IOException {
        holdsTheSound(wav(FORMAT + "LIST" + little(9999, 4) + "INFO" + chunk("data", SAMPLES)));
        holdsTheSound(wav(FORMAT + "\0\0\0" + chunk("data", SAMPLES)));
        assertThat(AudioFile.read(write(wav(FORMAT + chunk("data", "") + chunk("LIST", "INFO"))))
                        .mono())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"RF64", "BW64"})
    void sixtyFourBitFilesKeepTheirSizeApart(String kind) throws IOException {
        String sizes = chunk("ds64", little(0, 8) + little(6, 8) + little(3, 8) + little(0, 4));
        String file = kind + little(-1, 4) + "WAVE" + sizes + FORMAT + "data" + little(-1, 4) + SAMPLES
                + chunk("axml", "<a/>");
        holdsTheSound(file);
        SoundFuzz.survives(file.getBytes(ISO_8859_1), folder, bytes -> bytes);
    }

    @Test
    void twentyFourBitsLieAtEitherEndOfThirtyTwo() throws IOException {
        for (int shift : new int[] {0, 8}) {
            String samples =
                    little(0x400001L << shift, 4) + little(-0x200001L << shift, 4) + little(0x100001L << shift, 4);
            holdsTheSound(wav(format(1, 1, 4, 24) + chunk("data", samples)));
        }
    }

    @Test
    void manyChannelsAreAveraged() throws IOException {
        String frames = SAMPLES.replaceAll("(?s)..", "$0".repeat(128));
        holdsTheSound(wav(format(1, 128, 256, 16) + chunk("data", frames)));
    }

    @ParameterizedTest
    @CsvSource({"NONE, 16", "twos, 16", "sowt, 16", "sowt, 24", "in24, 24", "in32, 32", "fl32, 32", "FL64, 64"})
    void aiffHasItsKindsAndAnOffset(String kind, int bits) throws IOException {
        StringBuilder samples = new StringBuilder("12345");
        for (float sample : SOUND) {
            long value = kind.equals("fl32")
                    ? Float.floatToIntBits(sample)
                    : bits == 64 ? Double.doubleToLongBits(sample) : (long) Math.scalb(sample, bits - 1);
            samples.append(kind.equals("sowt") ? little(value, bits / 8) : big(value, bits / 8));
        }
        String sound = "SSND" + big(8 + samples.length(), 4) + big(5, 4) + big(0, 4) + samples;
        holdsTheSound("FORM\0\0\0\0AIFCANNO" + big(5, 4) + "COMM!\0" + sound + common(3, bits, kind + "\0\0"));
    }

    @Test
    void onlyTheStartOfAHugeFileIsRead() throws IOException {
        Path file = write(wav(FORMAT + "data" + little(0, 4) + SAMPLES));
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(5L << 30);
        }
        assertThat(AudioFile.read(file).mono()).hasSize(8000 * AudioFile.MOST_SECONDS);
    }

    @Test
    void otherFormatsAreNamed() {
        String ogg = "OggS" + "\0".repeat(24);
        isNamed(ogg + "OpusHead", "Opus");
        isNamed(ogg + "\177FLAC", "Ogg FLAC");
        isNamed("\0\0\0 ftypM4A ", "MPEG-4 (AAC or Apple Lossless)");
        isNamed(ID3 + "\377\361P", "AAC");
        isNamed("caff\0\1", "Core Audio (CAF)");
        isNamed(wav(format(0x11, 1, 256, 4) + chunk("data", SAMPLES)), "ADPCM WAV");
        isNamed("FORM\0\0\0\0AIFC" + common(1, 16, "ima4"), "compressed AIFF-C ('ima4')");
    }

    private void isNamed(String bytes, String kind) {
        assertThatThrownBy(() -> AudioFile.read(write(bytes)))
                .hasMessageContaining("a.wav: this is " + kind + " audio, which cannot be read; convert it");
    }

    @ParameterizedTest
    @ValueSource(strings = {"zero-sizes.wav", "long-header.wav", "offset.aiff"})
    void awkwardFilesHoldTheSameNoteAsTheCleanOne(String name) throws IOException {
        assertThat(AudioFile.read(SharedData.path("cases/" + name)).mono())
                .containsExactly(
                        AudioFile.read(SharedData.path("cases/clean.wav")).mono(), within(1e-4f));
    }
}
