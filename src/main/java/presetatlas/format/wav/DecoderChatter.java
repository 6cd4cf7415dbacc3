package presetatlas.format.wav;

import java.io.IOException;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/**
 * jFLAC and JLayer each print one line of debugging to the standard output on rare frames, where it would spoil a
 * command's results. While they decode, this stands in for that stream and passes on everything else.
 */
final class DecoderChatter extends PrintStream {
    interface Decoding {
        Mixdown run() throws IOException;
    }

    private DecoderChatter(PrintStream out) {
        super(out, true);
    }

    static synchronized Mixdown without(Decoding decoding) throws IOException {
        PrintStream out = System.out;
        System.setOut(new DecoderChatter(out));
        try {
            return decoding.run();
        } finally {
            System.setOut(out);
        }
    }

    @Override
    public void println(@Nullable String line) {
        if (line == null || !(line.startsWith("readResidual elsecase") || line.startsWith("Error in stereo"))) {
            super.println(line);
        }
    }
}
