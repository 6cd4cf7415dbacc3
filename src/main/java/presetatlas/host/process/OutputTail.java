package presetatlas.host.process;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import presetatlas.format.Failures;

/** Reads all that a child prints, so that it never waits to print, and keeps the end. */
final class OutputTail implements Runnable {
    private static final int MAX_BYTES = 2048;
    private static final int MAX_LINES = 2;
    private static final int MAX_LENGTH = 240;

    private final InputStream output;
    private final byte[] ring = new byte[MAX_BYTES];
    private long count;

    OutputTail(InputStream output) {
        this.output = output;
    }

    @Override
    public void run() {
        byte[] piece = new byte[1 << 16];
        try (output) {
            for (int got = output.read(piece); got >= 0; got = output.read(piece)) {
                keep(piece, got);
            }
        } catch (IOException closed) {
            // The child was stopped, and has no more to say.
        }
    }

    private synchronized void keep(byte[] piece, int length) {
        for (int i = Math.max(0, length - MAX_BYTES); i < length; i++) {
            ring[(int) (count++ % MAX_BYTES)] = piece[i];
        }
    }

    /** The last lines as one, without control codes. */
    synchronized String text() {
        byte[] kept = new byte[(int) Math.min(count, MAX_BYTES)];
        for (int i = 0; i < kept.length; i++) {
            kept[i] = ring[(int) ((count - kept.length + i) % MAX_BYTES)];
        }
        List<String> lines = new String(kept, StandardCharsets.UTF_8)
                .lines()
                .map(line -> Failures.oneLine(line).strip())
                .filter(line -> !line.isEmpty())
                .distinct()
                .toList();
        String last = String.join(" / ", lines.subList(Math.max(0, lines.size() - MAX_LINES), lines.size()));
        return last.substring(Math.max(0, last.length() - MAX_LENGTH));
    }
}
