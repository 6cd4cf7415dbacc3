package presetatlas.study;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import presetatlas.format.internal.Sha256;

/**
 * Keeps finished runs on disk, so that work that was interrupted in any way goes on where it stopped.
 *
 * <p>Runs are always gathered in the same order, so the file is only a sequence of records: a run's errors, then a
 * checksum. That covers the work's fingerprint and the record's place too, so a record that is torn, damaged or another
 * study's ends the sequence, and is made again.
 */
public final class Checkpoint implements Closeable {
    private final Path file;
    private final FileChannel channel;
    private final byte[] fingerprint;
    private final int length;
    private final List<double[]> saved = new ArrayList<>();
    private int taken;
    private int count;

    private Checkpoint(Path file, FileChannel channel, String fingerprint, int iterations) {
        this.file = file;
        this.channel = channel;
        this.fingerprint = fingerprint.getBytes(StandardCharsets.UTF_8);
        length = iterations + 1;
    }

    /**
     * Opens or starts the checkpoint of a study in a folder that exists. Those of other studies are left alone, as
     * are those made by listening through a renderer of another identity.
     *
     * @param context all else that decides the runs, such as the program's version and a sweep's settings
     * @throws IOException also if the same study is running in that folder
     */
    public static Checkpoint open(Path folder, Provenance provenance, String context) throws IOException {
        String renderer = provenance
                .addedRenderer()
                .map(identity -> "\nrenderer " + identity)
                .orElse("");
        String fingerprint = Sha256.of(provenance.text() + context + renderer);
        Path file = folder.resolve("unfinished-" + fingerprint.substring(0, 16) + ".runs");
        FileChannel channel =
                FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        try {
            if (!lock(channel)) {
                throw new IOException(folder + ": this study is already running in this folder");
            }
            Checkpoint checkpoint = new Checkpoint(
                    file, channel, fingerprint, provenance.study().iterations());
            checkpoint.read();
            return checkpoint;
        } catch (IOException e) {
            channel.close();
            throw e;
        }
    }

    private static boolean lock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }

    private void read() throws IOException {
        InputStream in = new BufferedInputStream(Channels.newInputStream(channel));
        int size = length * Double.BYTES + Integer.BYTES;
        for (byte[] bytes = in.readNBytes(size); bytes.length == size; bytes = in.readNBytes(size)) {
            ByteBuffer entry = ByteBuffer.wrap(bytes);
            if (entry.getInt(size - Integer.BYTES) != checksum(bytes)) {
                break;
            }
            double[] errors = new double[length];
            entry.asDoubleBuffer().get(errors);
            saved.add(errors);
            count++;
        }
        channel.truncate((long) count * size).position((long) count * size);
    }

    private int checksum(byte[] entry) {
        CRC32 sum = new CRC32();
        sum.update(fingerprint);
        sum.update(ByteBuffer.allocate(Integer.BYTES).putInt(count).array());
        sum.update(entry, 0, length * Double.BYTES);
        return (int) sum.getValue();
    }

    /** How many finished runs were found on opening. */
    public int resumed() {
        return saved.size();
    }

    boolean hasNext() {
        return taken < saved.size();
    }

    double[] next() {
        return saved.get(taken++);
    }

    void append(Run run) {
        byte[] bytes = new byte[length * Double.BYTES + Integer.BYTES];
        ByteBuffer entry = ByteBuffer.wrap(bytes);
        for (int i = 0; i < length; i++) {
            entry.putDouble(run.error(i));
        }
        entry.putInt(checksum(bytes)).flip();
        try {
            while (entry.hasRemaining()) {
                channel.write(entry);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(new IOException(file + ": cannot write: " + e.getMessage(), e));
        }
        count++;
    }

    /** Closes and deletes the file. Call it once the outputs are safe. */
    public void discard() throws IOException {
        close();
        Files.deleteIfExists(file);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
