package presetatlas.format.wav;

import static presetatlas.math.Bounds.clamp;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.UUID;
import presetatlas.format.AtomicFile;
import presetatlas.format.Failures;

/**
 * Writes 16-bit PCM stereo WAV files, whole or block by block. Samples are rounded without dither, so that renders
 * repeat; those beyond ±1 are clipped.
 *
 * <p>A recording grows in {@code NAME.XXXXXXXX.part} beside its target, which {@link #close} replaces atomically. The part is
 * a playable WAV file after every block, so a crash loses neither the recording nor the older file.
 */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer is allocated here, so its array starts at 0.
public final class WavWriter implements Closeable {
    private static final int HEADER_BYTES = 44;
    private static final int FRAME_BYTES = 4;
    private static final int CHUNK_FRAMES = 8192;

    /** The format's sizes are unsigned 32-bit numbers. */
    private static final long MAX_FRAMES = (0xFFFF_FFFFL - HEADER_BYTES) / FRAME_BYTES;

    private final Path target;
    private final Path part;
    private final int sampleRate;

    /** Not a channel, which an interrupt of the recording thread would close. */
    private final RandomAccessFile file;

    private final ByteBuffer chunk = buffer(CHUNK_FRAMES * FRAME_BYTES);
    private long written;
    private boolean closed;

    private WavWriter(Path target, Path part, int sampleRate) throws IOException {
        this.target = target;
        this.part = part;
        this.sampleRate = sampleRate;
        file = new RandomAccessFile(part.toFile(), "rw");
    }

    /** Writes a whole sound atomically. */
    public static void write(Path path, float[] left, float[] right, int sampleRate) throws IOException {
        if (left.length != right.length || left.length > MAX_FRAMES) {
            throw new IllegalArgumentException("the channels must be equally long, and under 4 GB together");
        }
        byte[] header = header(sampleRate, left.length);
        AtomicFile.write(path, out -> {
            out.write(header);
            ByteBuffer chunk = buffer(CHUNK_FRAMES * FRAME_BYTES);
            for (int from = 0; from < left.length; from += CHUNK_FRAMES) {
                encode(left, right, from, left.length, chunk);
                out.write(chunk.array(), 0, chunk.position());
            }
        });
    }

    /** Begins a recording. A path that cannot be written fails here, not at the end. */
    public static WavWriter open(Path path, int sampleRate) throws IOException {
        byte[] header = header(sampleRate, 0);
        if (Files.isDirectory(path)) {
            throw new IOException(path + ": cannot write: it is a folder");
        }
        if (Files.exists(path) && !Files.isWritable(path)) {
            throw new IOException(path + ": cannot write: the file is read-only");
        }
        Path part = path.resolveSibling(
                path.getFileName() + "." + UUID.randomUUID().toString().substring(0, 8) + ".part");
        try {
            AtomicFile.write(part, out -> out.write(header));
        } catch (IOException e) {
            throw new IOException(Failures.describe(e).replace(part.toString(), path.toString()), e);
        }
        return new WavWriter(path, part, sampleRate);
    }

    /** Adds the first {@code frames} of both arrays. If this fails, {@link #close} still keeps what came before. */
    public synchronized void append(float[] left, float[] right, int frames) throws IOException {
        Objects.checkFromIndexSize(0, frames, Math.min(left.length, right.length));
        try {
            if (written + frames > MAX_FRAMES) {
                throw new IOException("a WAV file holds no more than 4 GB");
            }
            file.seek(HEADER_BYTES + written * FRAME_BYTES);
            for (int from = 0; from < frames; from += CHUNK_FRAMES) {
                encode(left, right, from, frames, chunk);
                file.write(chunk.array(), 0, chunk.position());
            }
            file.seek(0);
            file.write(header(sampleRate, written + frames));
            written += frames;
        } catch (IOException e) {
            throw new IOException(target + ": cannot write: " + Failures.describe(e), e);
        }
    }

    /** Puts the recording in its place. A second call does nothing. */
    @Override
    public synchronized void close() throws IOException {
        if (closed) {
            return;
        }
        closed = true;
        boolean interrupted = Thread.interrupted();
        try {
            try (file) {
                file.setLength(HEADER_BYTES + written * FRAME_BYTES);
            }
            AtomicFile.write(target, out -> Files.copy(part, out));
        } catch (IOException e) {
            throw new IOException(Failures.describe(e) + "; the recording is kept in " + part, e);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
        Files.delete(part);
    }

    private static void encode(float[] left, float[] right, int from, int end, ByteBuffer chunk) {
        chunk.clear();
        for (int i = from; i < Math.min(end, from + CHUNK_FRAMES); i++) {
            chunk.putShort(pcm(left[i])).putShort(pcm(right[i]));
        }
    }

    private static short pcm(float sample) {
        return (short) Math.round(clamp(sample, -1, 1) * Short.MAX_VALUE);
    }

    private static byte[] header(int sampleRate, long frames) {
        if (sampleRate <= 0) {
            throw new IllegalArgumentException("the sample rate must be above 0, not " + sampleRate);
        }
        ByteBuffer header = buffer(HEADER_BYTES);
        header.put(ascii("RIFF")).putInt((int) (HEADER_BYTES - 8 + frames * FRAME_BYTES));
        // The size of this chunk, the code for PCM and the number of channels.
        header.put(ascii("WAVEfmt ")).putInt(16).putShort((short) 1).putShort((short) 2);
        header.putInt(sampleRate).putInt(sampleRate * FRAME_BYTES);
        header.putShort((short) FRAME_BYTES).putShort((short) Short.SIZE);
        header.put(ascii("data")).putInt((int) (frames * FRAME_BYTES));
        return header.array();
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    private static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
