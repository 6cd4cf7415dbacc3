package presetatlas.bench.soak;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The breaks in a stretch of raw 16-bit stereo that should sound throughout. A card that is starved plays zeros. */
record Gaps(long count, long frames) {
    private static final int FRAME_BYTES = 4;

    /** A third of a millisecond, which is longer than any crossing of zero by 16 voices. */
    static final int MIN_FRAMES = 16;

    /** Looks between two lengths that the file had while it was recorded. */
    static Gaps in(Path capture, long fromByte, long toByte) throws IOException {
        long first = fromByte / FRAME_BYTES;
        long frames = toByte / FRAME_BYTES - first;
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(capture)))) {
            in.skipNBytes(first * FRAME_BYTES);
            long count = 0;
            long zeros = 0;
            for (long frame = 0; frame < frames; frame++) {
                zeros = in.readInt() == 0 ? zeros + 1 : 0;
                if (zeros == MIN_FRAMES) {
                    count++;
                }
            }
            return new Gaps(count, frames);
        }
    }
}
