package presetatlas.link.server;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.format.Failures;
import presetatlas.format.wav.WavWriter;
import presetatlas.progress.Daemons;
import presetatlas.synth.output.AudioOutput;
import presetatlas.synth.output.Tap;

/** Writes an output's sound to a WAV file from a thread of its own, so that a slow disk never holds up the audio. */
@API(status = INTERNAL)
public final class WavRecorder implements Closeable {
    /** How long the disk may stall before sound is lost. */
    private static final int RING_SECONDS = 10;

    private static final long POLL_NANOS = 20_000_000;
    private static final int BLOCK_FRAMES = 8192;

    private final Path path;
    private final WavWriter wav;
    private final Tap tap;
    private final Consumer<String> notices;
    private final CompletableFuture<Void> finished = new CompletableFuture<>();
    private volatile boolean ending;
    private volatile @Nullable IOException failure;

    private WavRecorder(Path path, WavWriter wav, Tap tap, Consumer<String> notices) {
        this.path = path;
        this.wav = wav;
        this.tap = tap;
        this.notices = notices;
    }

    public static WavRecorder start(
            Path path, AudioOutput output, int sampleRate, long mostFrames, Consumer<String> notices)
            throws IOException {
        WavRecorder recorder =
                new WavRecorder(path, WavWriter.open(path, sampleRate), output.tap(RING_SECONDS * sampleRate), notices);
        Daemons.named("atlas-recording")
                .newThread(() -> recorder.copy(mostFrames))
                .start();
        return recorder;
    }

    private void copy(long mostFrames) {
        float[] left = new float[BLOCK_FRAMES];
        float[] right = new float[BLOCK_FRAMES];
        try {
            for (long wanted = mostFrames; wanted > 0; ) {
                boolean last = ending;
                int frames = (int) Math.min(wanted, tap.read(left, right));
                if (frames > 0) {
                    wav.append(left, right, frames);
                    wanted -= frames;
                } else if (last) {
                    break;
                }
                if (frames < BLOCK_FRAMES) {
                    LockSupport.parkNanos(POLL_NANOS);
                }
            }
        } catch (IOException e) {
            failure = e;
            notices.accept("The recording has stopped, but the synth plays on: " + Failures.describe(e));
        } finally {
            finished.complete(null);
        }
    }

    /**
     * Writes what is left and completes the file. The output must have stopped.
     *
     * @throws IOException also if writing failed earlier; the file then holds the sound up to there
     */
    @Override
    public void close() throws IOException {
        ending = true;
        finished.join();
        wav.close();
        IOException earlier = failure;
        if (earlier != null) {
            throw earlier;
        }
        if (tap.droppedFrames() > 0) {
            notices.accept(path + ": " + tap.droppedFrames() + " frames are missing, because the disk was too slow.");
        }
    }
}
