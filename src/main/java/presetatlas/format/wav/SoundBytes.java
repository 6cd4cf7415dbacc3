package presetatlas.format.wav;

import static presetatlas.math.Bounds.clamp;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import presetatlas.format.FormatException;
import presetatlas.format.internal.Limits;

/** Any part of a sound file, read when it is asked for. A pipe cannot seek, so its start is held in memory. */
final class SoundBytes implements Closeable {
    private static final int MAX_PIPED_BYTES = 64 << 20;

    final String name;
    final long size;
    private final @Nullable SeekableByteChannel channel;
    private final byte[] piped;

    private SoundBytes(Path file, @Nullable SeekableByteChannel channel, byte[] piped) throws IOException {
        name = file.toString();
        size = channel == null ? piped.length : channel.size();
        this.channel = channel;
        this.piped = piped;
    }

    static SoundBytes open(Path file) throws IOException {
        if (Files.isRegularFile(file)) {
            return new SoundBytes(file, Files.newByteChannel(file), new byte[0]);
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new SoundBytes(file, null, in.readNBytes(MAX_PIPED_BYTES));
        }
    }

    /** Big-endian, and shorter than {@code count} at the end of the file. */
    ByteBuffer read(long at, int count) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(at < 0 ? 0 : (int) clamp(size - at, 0, count));
        while (bytes.hasRemaining()) {
            if (channel == null) {
                bytes.put(piped, (int) at, bytes.remaining());
            } else if (channel.position(at + bytes.position()).read(bytes) < 0) {
                break;
            }
        }
        return bytes.flip();
    }

    /** A character for each byte. */
    String text(long at, int count) throws IOException {
        return StandardCharsets.ISO_8859_1.decode(read(at, count)).toString();
    }

    /** For a decoder, which may search for its frames and so is given no more than the limit for a file. */
    InputStream from(long start) {
        return new InputStream() {
            private long at = start;

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                ByteBuffer bytes = SoundBytes.this.read(at, (int) Math.min(length, start + Limits.FILE_BYTES - at));
                int count = bytes.remaining();
                bytes.get(into, offset, count);
                at += count;
                return count == 0 && length > 0 ? -1 : count;
            }
        };
    }

    FormatException damaged(String how) {
        return new FormatException(name, "the audio is damaged: " + how);
    }

    /** @param kind such as "Opus" */
    FormatException unread(String kind) {
        return new FormatException(
                name,
                "this is " + kind + " audio, which cannot be read; convert it to PCM WAV or FLAC in an audio editor");
    }

    @Override
    public void close() throws IOException {
        if (channel != null) {
            channel.close();
        }
    }
}
