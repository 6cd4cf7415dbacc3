package presetatlas.bench.soak;

import static presetatlas.math.Bounds.clamp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import presetatlas.link.OscSynthLink;
import presetatlas.link.SynthLink;
import presetatlas.link.SynthServer;

/** Runs the soak of docs/reliability.md on the default audio device, and says how each check went. */
public final class Soak {
    /** Java compiles a method after some thousands of calls, and the audio thread makes 375 a second. */
    private static final double MAX_WARM_UP_SECONDS = 90;

    private static final double ATTACK_SECONDS = 1;
    private static final double MAX_FLOOD_SECONDS = 10;
    private static final double FLAT_MEGABYTES = 2;
    private static final int MIN_CAPTURE_RATE = 40_000;

    private final SynthServer server;
    private final Consumer<String> out;
    private boolean passed = true;

    private Soak(SynthServer server, Consumer<String> out) {
        this.server = server;
        this.out = out;
    }

    /**
     * Returns whether every check was passed.
     *
     * @param capture a file to which another program is recording the device, as raw 16-bit stereo
     * @throws IOException if there is no audio device, or the capture cannot be read
     */
    public static boolean run(double seconds, @Nullable Path capture, Consumer<String> out)
            throws IOException, InterruptedException {
        return run(SynthServer.local(), seconds, capture, out);
    }

    /** The same, on a synth with other settings. */
    public static boolean run(SynthServer.Builder synth, double seconds, @Nullable Path capture, Consumer<String> out)
            throws IOException, InterruptedException {
        length(capture);
        try (SynthServer server = synth.start(out)) {
            if (!server.hasAudioDevice()) {
                throw new IOException("the soak needs an audio device; on Linux, .ci/soak provides one");
            }
            Soak soak = new Soak(server, out);
            double end;
            try (SynthLink link = OscSynthLink.connect(server.address(), out)) {
                soak.warmUp(link, Math.min(MAX_WARM_UP_SECONDS, seconds / 2));
                double start = Heap.liveMegabytes();
                soak.play(link, seconds, capture);
                end = Heap.liveMegabytes();
                soak.checkHeap("the soak", start, end);
            }
            soak.flood(clamp(seconds / 5, 1, MAX_FLOOD_SECONDS));
            soak.checkHeap("the flood", end, Heap.liveMegabytes());
            out.accept(soak.passed ? "Passed." : "Failed.");
            return soak.passed;
        }
    }

    private void warmUp(SynthLink link, double seconds) throws InterruptedException {
        say("Collector: %s", Heap.collector());
        say("Warming up for %.0f s, from a buffer of %.1f ms", seconds, server.bufferSeconds() * 1000);
        long bytes = server.audioThreadBytes();
        try (Load load = new Load(link)) {
            load.sweep(seconds);
        }
        say(
                "Not judged: %d dropouts and %,d bytes on the audio thread in the warm-up",
                server.dropouts(), server.audioThreadBytes() - bytes);
    }

    private void play(SynthLink link, double seconds, @Nullable Path capture) throws IOException, InterruptedException {
        say("Playing %d voices for %.0f s while the pad is swept and a study runs", Load.VOICES, seconds);
        long from;
        long to;
        long dropouts;
        long bytesBefore;
        long bytesAfter;
        double buffer;
        try (Load load = new Load(link)) {
            load.sweep(ATTACK_SECONDS);
            buffer = server.bufferSeconds();
            bytesBefore = server.audioThreadBytes();
            dropouts = -server.dropouts();
            from = length(capture);
            watch(load, seconds);
            to = length(capture);
            dropouts += server.dropouts();
            bytesAfter = server.audioThreadBytes();
            check(
                    server.silentSeconds() < ATTACK_SECONDS,
                    "The voices sound to the end, after %,d pad moves and %,d study runs",
                    load.moves(),
                    load.studyRuns());
        }
        check(
                server.hasAudioDevice(),
                "Audio buffer: %.1f ms at the start, %.1f ms at the end",
                buffer * 1000,
                server.bufferSeconds() * 1000);
        check(dropouts == 0, "Dropouts by the line's count: %d", dropouts);
        if (capture != null) {
            Gaps gaps = Gaps.in(capture, from, to);
            check(gaps.count() == 0, "Gaps in the captured audio: %d", gaps.count());
            check(gaps.frames() >= seconds * MIN_CAPTURE_RATE, "Frames captured: %,d", gaps.frames());
        }
        if (bytesBefore < 0 || bytesAfter < 0) {
            check(false, "Allocated on the audio thread: could not be counted");
        } else {
            check(bytesAfter == bytesBefore, "Allocated on the audio thread: %,d bytes", bytesAfter - bytesBefore);
        }
    }

    /** Says when a fault comes, so that it can be set beside a log of the collector or the compiler. */
    private void watch(Load load, double seconds) throws InterruptedException {
        for (int second = 0; second < seconds; second++) {
            long dropouts = server.dropouts();
            long bytes = server.audioThreadBytes();
            load.sweep(1);
            dropouts = server.dropouts() - dropouts;
            bytes = server.audioThreadBytes() - bytes;
            if (dropouts > 0 || bytes > 0) {
                say("In second %d: %d dropouts, %,d bytes", second + 1, dropouts, bytes);
            }
        }
    }

    private void flood(double seconds) throws IOException, InterruptedException {
        Flood.Outcome flood = Flood.run(server, seconds, Long.MAX_VALUE);
        check(flood.perSecond() >= 0.95 * Flood.PER_SECOND, "Flood: %,.0f messages a second", flood.perSecond());
        check(flood.lost() == 0, "Messages lost: %,d of %,d", flood.lost(), flood.sent());
        check(flood.lastValueHeard(), "The flood's last value is heard");
        check(flood.releaseHeard(), "A note-off within the flood is heard");
    }

    private void checkHeap(String phase, double before, double after) {
        check(
                after - before <= FLAT_MEGABYTES,
                "Heap after collection: %.1f MB before %s, %.1f MB after",
                before,
                phase,
                after);
    }

    private static long length(@Nullable Path capture) throws IOException {
        return capture == null ? 0 : Files.size(capture);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void check(boolean met, String format, Object... values) {
        passed &= met;
        out.accept((met ? "ok    " : "FAIL  ") + String.format(Locale.ROOT, format, values));
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void say(String format, Object... values) {
        out.accept(String.format(Locale.ROOT, format, values));
    }
}
