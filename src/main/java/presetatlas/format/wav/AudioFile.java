package presetatlas.format.wav;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioFormat.Encoding;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import presetatlas.format.FormatException;

/** The start of a WAV or AIFF file as one channel, from its first sample that is not digital silence. */
public final class AudioFile {
    /** No more than this is kept, so a file of any length costs little memory. */
    public static final int MOST_SECONDS = 30;

    private static final int MIN_RATE = 4_000;
    private static final int MAX_RATE = 768_000;
    private static final int MAX_CHANNELS = 64;
    private static final int HEAD_BYTES = 1 << 16;
    private static final int BLOCK_FRAMES = 4096;
    /** From the start of AIFF-C's COMM chunk to the four letters that name its encoding. */
    private static final int ENCODING_OFFSET = 26;

    private final float[] samples;
    private final int sampleRate;

    private AudioFile(float[] samples, int sampleRate) {
        this.samples = samples;
        this.sampleRate = sampleRate;
    }

    /** Whether the name is that of a sound file, including kinds that {@link #read} refuses with advice. */
    public static boolean hasSoundName(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(wave?|aif[fc]?|mp3|flac|ogg|m4a|opus|caf)");
    }

    /** @throws FormatException if the file is not uncompressed WAV or AIFF, or is damaged */
    public static AudioFile read(Path file) throws IOException {
        String name = file.toString();
        if (Files.isDirectory(file)) {
            throw new FormatException(name, "is a folder, not a WAV or AIFF file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] head = in.readNBytes(HEAD_BYTES);
            String text = new String(head, StandardCharsets.ISO_8859_1);
            if (!text.matches("(?s)(RIFF.{4}WAVE|FORM.{4}AIF[FC]).*")) {
                throw new FormatException(
                        name,
                        head.length == 0
                                ? "the file is empty, so it is not audio"
                                : "not a WAV or AIFF audio file; convert other kinds of recording to one of those");
            }
            String variant = hideVariant(text, head);
            try (AudioInputStream stream = AudioSystem.getAudioInputStream(
                    new BufferedInputStream(new SequenceInputStream(new ByteArrayInputStream(head), in)))) {
                return decode(name, asFloats(name, stream, variant));
            } catch (UnsupportedAudioFileException | EOFException | IllegalArgumentException e) {
                throw new FormatException(name, "the audio is damaged or compressed; save it as PCM WAV or AIFF");
            }
        }
    }

    /** Java Sound refuses little-endian and floating AIFF-C, so those are relabelled as plain. Returns the label. */
    private static String hideVariant(String text, byte[] head) {
        int at = text.indexOf("COMM") + ENCODING_OFFSET;
        if (!text.startsWith("AIFC", 8) || at < ENCODING_OFFSET || at + 4 > text.length()) {
            return "";
        }
        String variant = text.substring(at, at + 4).toLowerCase(Locale.ROOT);
        if (variant.matches("sowt|twos|in24|in32|fl32")) {
            System.arraycopy("NONE".getBytes(StandardCharsets.US_ASCII), 0, head, at, 4);
        }
        return variant;
    }

    private static AudioInputStream asFloats(String name, AudioInputStream stream, String variant)
            throws FormatException {
        AudioFormat given = stream.getFormat();
        float rate = given.getSampleRate();
        int channels = given.getChannels();
        if (!(rate >= MIN_RATE && rate <= MAX_RATE) || channels > MAX_CHANNELS) {
            throw new FormatException(
                    name,
                    "header",
                    Math.round(rate) + " Hz in " + channels + " channels is outside what can be read: " + MIN_RATE
                            + " to " + MAX_RATE + " Hz in up to " + MAX_CHANNELS);
        }
        AudioInputStream plain = stream;
        if (variant.equals("sowt") || variant.startsWith("fl")) {
            boolean floating = variant.startsWith("fl");
            Encoding encoding = floating ? Encoding.PCM_FLOAT : Encoding.PCM_SIGNED;
            plain = new AudioInputStream(
                    stream, format(encoding, given.getSampleSizeInBits(), given, floating), stream.getFrameLength());
        } else if (!given.getEncoding().toString().startsWith("PCM")) {
            plain = AudioSystem.getAudioInputStream(format(Encoding.PCM_SIGNED, Short.SIZE, given, false), stream);
        }
        return AudioSystem.getAudioInputStream(format(Encoding.PCM_FLOAT, Float.SIZE, given, false), plain);
    }

    private static AudioFormat format(Encoding encoding, int bits, AudioFormat like, boolean bigEndian) {
        float rate = like.getSampleRate();
        int channels = like.getChannels();
        return new AudioFormat(encoding, rate, bits, channels, (bits + 7) / 8 * channels, rate, bigEndian);
    }

    private static AudioFile decode(String name, AudioInputStream stream) throws IOException {
        int rate = Math.round(stream.getFormat().getSampleRate());
        int channels = stream.getFormat().getChannels();
        Mix mix = new Mix(MOST_SECONDS * rate);
        float[] frame = new float[channels];
        byte[] block = new byte[BLOCK_FRAMES * channels * Float.BYTES];
        for (int bytes = stream.read(block); bytes > 0 && !mix.isFull(); bytes = stream.read(block)) {
            FloatBuffer values = ByteBuffer.wrap(block, 0, bytes)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asFloatBuffer();
            while (values.remaining() >= channels && !mix.isFull()) {
                values.get(frame);
                if (!mix.add(frame)) {
                    throw new FormatException(name, "the audio is damaged: it has samples that are not numbers");
                }
            }
        }
        return new AudioFile(mix.samples(), rate);
    }

    /** Full scale is ±1. It is empty if the file is digital silence. */
    public float[] mono() {
        return samples.clone();
    }

    /** In Hz. */
    public int sampleRate() {
        return sampleRate;
    }

    /** The mean of the channels, or where they cancel, their mean with every other one inverted. */
    private static final class Mix {
        /** The plain mean is given up when it has this many times less power than the other. */
        private static final double CANCELLED = 10;

        private final int most;
        private float[] together = new float[BLOCK_FRAMES];
        private float[] opposed = new float[BLOCK_FRAMES];
        private double balance;
        private int frames;

        Mix(int most) {
            this.most = most;
        }

        boolean isFull() {
            return frames == most;
        }

        /** Returns whether the frame was all finite numbers. */
        boolean add(float[] frame) {
            float sum = 0;
            float difference = 0;
            for (int channel = 0; channel < frame.length; channel++) {
                sum += frame[channel] / frame.length;
                difference += (channel % 2 == 0 ? frame[channel] : -frame[channel]) / frame.length;
            }
            if (frames == together.length) {
                together = Arrays.copyOf(together, Math.min(most, 2 * frames));
                opposed = Arrays.copyOf(opposed, together.length);
            }
            together[frames] = sum;
            opposed[frames] = difference;
            balance += CANCELLED * sum * sum - (double) difference * difference;
            frames += frames > 0 || sum != 0 || difference != 0 ? 1 : 0;
            return Float.isFinite(sum) && Float.isFinite(difference);
        }

        float[] samples() {
            return Arrays.copyOf(balance >= 0 ? together : opposed, frames);
        }
    }
}
