package presetatlas.format.wav;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import presetatlas.testing.Programs;

/** Files that sox writes, against what sox or Java Sound reads from them. */
class SoxAgreementTest {
    @TempDir
    Path folder;

    private String sox(String arguments) throws Exception {
        Programs.assumeInstalled("sox", "sox");
        Path log = folder.resolve("log");
        ProcessBuilder sox = new ProcessBuilder(("sox -R -D " + arguments).split(" ")).directory(folder.toFile());
        int status = Programs.start(sox, log).waitFor();
        String said = Files.readString(log);
        assumeTrue(!said.contains("no handler"), "needs MP3 in sox (Debian package libsox-fmt-mp3)");
        assertThat(status).as(said).isZero();
        return said;
    }

    private Path made(String name, String options, double seconds) throws Exception {
        sox("-n " + options + " " + name + " synth " + seconds + " sine 200-1500 0 25 pinknoise vol 0.6");
        return folder.resolve(name);
    }

    private static float[] floats(byte[] bytes) {
        float[] samples = new float[bytes.length / Float.BYTES];
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().get(samples);
        return samples;
    }

    private float[] bySox(Path file) throws Exception {
        sox(file.getFileName() + " -L truth.f32 remix -");
        return floats(Files.readAllBytes(folder.resolve("truth.f32")));
    }

    @ParameterizedTest
    @CsvSource({
        "a.wav, -r 44100 -b 16 -B -c 2, 1e-4",
        "a.wav, -r 44100 -b 24 -B -c 3, 1e-6",
        "a.wav, -r 8000 -e a-law, 1e-4",
        "a.wav, -r 8000 -e u-law, 1e-4",
        "a.aifc, -r 48000 -b 64 -e float -c 2, 1e-6",
        "a.flac, -r 8000 -b 8, 1e-2",
        "a.flac, -r 44100 -b 16 -c 2, 1e-4",
        "a.flac, -r 96000 -b 24 -c 2 -C 8, 1e-6",
        "a.flac, -r 192000 -b 24 -c 6 -C 0, 1e-6",
        "a.flac, -r 37123 -b 24, 1e-6",
        "a.ogg, -r 8000, 1e-4",
        "a.ogg, -r 44100 -c 2 -C -1, 1e-4",
        "a.ogg, -r 96000 -c 2 -C 10, 1e-4",
        "a.ogg, -r 48000 -c 4, 1e-4"
    })
    void givesTheSamplesThatSoxDoes(String name, String options, float tolerance) throws Exception {
        Path file = made(name, options, 1.3);
        assertThat(AudioFile.read(file).mono()).containsExactly(bySox(file), within(tolerance));
    }

    /** Decoders of MP3 differ in their delay, so the two are lined up at the onset. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "-r 44100 -c 2 -C 128",
                "-r 48000 -c 1 -C 320",
                "-r 44100 -c 2 -C -2.2",
                "-r 32000 -c 2",
                "-r 24000 -c 2",
                "-r 22050 -c 1",
                "-r 16000 -c 1",
                "-r 11025 -c 2",
                "-r 8000 -c 1"
            })
    void mp3SoundsAsItDoesInSox(String options) throws Exception {
        Path file = made("a.mp3", options, 1);
        AudioFile audio = AudioFile.read(file);
        assertThat(options).startsWith("-r " + audio.sampleRate());
        int count = audio.sampleRate() * 9 / 10;
        float[] mine = fromOnset(audio.mono(), count);
        float[] truth = fromOnset(bySox(file), count);
        double error = IntStream.range(0, count)
                .mapToDouble(i -> Math.pow(mine[i] - truth[i], 2))
                .sum();
        assertThat(Math.sqrt(error / count)).isLessThan(2e-3);
    }

    private static float[] fromOnset(float[] sound, int count) {
        int onset = IntStream.range(0, sound.length)
                .filter(i -> sound[i] > 0.2)
                .findFirst()
                .orElseThrow();
        return Arrays.copyOfRange(sound, onset, onset + count);
    }

    @ParameterizedTest
    @CsvSource({"a.wav, 8", "a.wav, 16", "a.wav, 24", "a.wav, 32", "a.aiff, 8", "a.aiff, 16", "a.aiff, 24"})
    void scalesSamplesExactlyAsJavaSoundDoes(String name, int bits) throws Exception {
        Path file = made(name, "-r 8000 -b " + bits, 0.2);
        AudioFormat wanted = new AudioFormat(AudioFormat.Encoding.PCM_FLOAT, 8000, 32, 1, 4, 8000, false);
        try (AudioInputStream in = AudioSystem.getAudioInputStream(file.toFile())) {
            assertThat(AudioFile.read(file).mono())
                    .containsExactly(
                            floats(AudioSystem.getAudioInputStream(wanted, in).readAllBytes()));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.flac", "a.mp3", "a.ogg"})
    void compressedFilesMayBeLongTaggedCutShortOrMisnamed(String name) throws Exception {
        Path file = made(name, "-r 16000", 32);
        float[] whole = AudioFile.read(file).mono();
        assertThat(whole).hasSize(16_000 * AudioFile.MOST_SECONDS);
        String bytes = Files.readString(file, ISO_8859_1);
        String changed = "ID3\4\0\0\0\0\1\0" + "\377".repeat(128) + "\0\0" + bytes.substring(0, bytes.length() / 4);
        float[] start = AudioFile.read(Files.writeString(folder.resolve("b.wav"), changed, ISO_8859_1))
                .mono();
        assertThat(start.length).isGreaterThan(16_000 * 4);
        assertThat(Arrays.mismatch(start, whole)).isEqualTo(start.length);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.flac", "a.ogg"})
    void aFailedChecksumIsNotPassedOver(String name) throws Exception {
        Path file = made(name, "-r 16000", 10);
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length / 2] ^= 1;
        assertThatThrownBy(() -> AudioFile.read(Files.write(file, bytes)))
                .hasMessageContaining(name + ": the audio is damaged");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.wav", "a.aifc", "a.flac", "a.mp3"})
    void damageGivesSamplesOrNamesTheFile(String name) throws Exception {
        SoundFuzz.survives(Files.readAllBytes(made(name, "-r 16000 -c 2", 0.1)), folder, bytes -> bytes);
    }

    @Test
    void soDoesDamageBehindOggsChecksums() throws Exception {
        SoundFuzz.survives(Files.readAllBytes(made("a.ogg", "-r 8000", 0.1)), folder, SoxAgreementTest::withChecksums);
    }

    @Test
    void surroundVorbisIsNamed() throws Exception {
        Path file = made("a.ogg", "-r 48000 -c 6", 0.1);
        assertThatThrownBy(() -> AudioFile.read(file)).hasMessageContaining("this is surround Ogg Vorbis audio");
    }

    @Test
    void aCodebookWithoutDimensionsIsRefused() throws Exception {
        Path file = made("a.ogg", "-r 8000", 0.1);
        byte[] bytes = Files.readAllBytes(file);
        bytes[new String(bytes, ISO_8859_1).indexOf("BCV") + 3] = 0;
        assertThatThrownBy(() -> AudioFile.read(Files.write(file, withChecksums(bytes))))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("its Vorbis header cannot be read");
    }

    private static byte[] withChecksums(byte[] ogg) {
        String text = new String(ogg, ISO_8859_1) + "OggS";
        ByteBuffer pages = ByteBuffer.wrap(ogg).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = text.indexOf("OggS"); at + 27 < ogg.length; at = text.indexOf("OggS", at + 1)) {
            pages.putInt(at + 22, 0);
            int sum = 0;
            int end = text.indexOf("OggS", at + 1);
            for (int i = at; i < end; i++) {
                sum ^= ogg[i] << 24;
                for (int bit = 0; bit < 8; bit++) {
                    sum = sum < 0 ? (sum << 1) ^ 0x04C11DB7 : sum << 1;
                }
            }
            pages.putInt(at + 22, sum);
        }
        return ogg;
    }
}
