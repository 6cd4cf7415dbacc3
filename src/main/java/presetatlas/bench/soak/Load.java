package presetatlas.bench.soak;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import presetatlas.blend.Pad;
import presetatlas.format.Builtins;
import presetatlas.link.SynthLink;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.progress.Daemons;
import presetatlas.space.Point;
import presetatlas.study.Study;

/** What a busy window does to the synth in its process: held keys, a moving pad, the scope and one study after another. */
final class Load implements AutoCloseable {
    static final int VOICES = 16;

    private static final int MIN_KEY = 40;
    private static final int KEY_STEP = 3;
    private static final long MOVE_MILLIS = 8;

    /** The circle within the triangle, where a blend of sounds that sustain also sustains. */
    private static final double RADIUS = 0.5;

    private final SynthLink link;
    private final Library library = Builtins.library("fm6");
    private final Pad pad;
    private final AtomicBoolean running = new AtomicBoolean(true);
    private final AtomicLong studyRuns = new AtomicLong();
    private final CompletableFuture<Void> studies;
    private long moves;

    /** Starts the keys and the studies. */
    Load(SynthLink link) {
        this.link = link;
        List<Preset> corners = library.presets().stream()
                .filter(preset -> preset.categories().stream()
                        .anyMatch(name -> name.toLowerCase(Locale.ROOT).startsWith("pad")))
                .toList();
        pad = Pad.of(corners.get(0), corners.get(1), corners.get(2));
        link.onScope(frame -> {});
        link.preset(pad.a());
        for (int voice = 0; voice < VOICES; voice++) {
            link.note(MIN_KEY + voice * KEY_STEP, 100);
        }
        studies = CompletableFuture.runAsync(
                this::study,
                task -> Daemons.yielding("atlas-soak-study").newThread(task).start());
    }

    private void study() {
        // As on the Study screen, which leaves one core free and draws partial results.
        int threads = Math.max(1, Runtime.getRuntime().availableProcessors() - 1);
        try {
            while (running.get()) {
                long before = studyRuns.get();
                Study.builder().build().run(library, threads, (done, total) -> report(before + done), partial -> {});
            }
        } catch (CancellationException e) {
            running.set(false);
        }
    }

    private void report(long runs) {
        studyRuns.set(runs);
        if (!running.get()) {
            throw new CancellationException("the soak is over");
        }
    }

    /** Moves the pad's cursor in a circle, as often as a mouse reports. */
    void sweep(double seconds) throws InterruptedException {
        long start = System.nanoTime();
        while ((System.nanoTime() - start) / 1e9 < seconds) {
            double angle = moves++ / 50.0;
            link.preset(pad.at(new Point(RADIUS * Math.cos(angle), RADIUS * Math.sin(angle)))
                    .preset());
            TimeUnit.MILLISECONDS.sleep(MOVE_MILLIS);
        }
    }

    long moves() {
        return moves;
    }

    long studyRuns() {
        return studyRuns.get();
    }

    /** Silences the synth and stops the study, whose failure, if it failed, is thrown here. */
    @Override
    public void close() {
        running.set(false);
        link.panic();
        studies.join();
    }
}
