package presetatlas.bench;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import presetatlas.catalog.Renderers;
import presetatlas.host.SynthPairing;
import presetatlas.link.LinkSwitch;
import presetatlas.link.SynthServer;
import presetatlas.link.Target;
import presetatlas.link.hosted.HostedLink;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.space.Cell;
import presetatlas.space.Point;
import presetatlas.space.PresetMap;
import presetatlas.ui.SwingLoop;
import presetatlas.workbench.Home;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.playback.PresetPlayer;
import presetatlas.workbench.storage.LoadedWorkspace;

/**
 * From the pointer on a place of the map to its preset in the plug-in, read back and found right. The pointer is the
 * call that the map's view makes, on the Swing thread; no window is drawn.
 */
final class HostedHoverRow implements BenchRow {
    private static final String WORK = "Pointer on a cell to the preset in the plug-in, 99th percentile";
    private static final int TARGET_MILLIS = 30;
    private static final int WARM_UPS = 50;
    private static final int MOVES = 500;

    /** So that each preset finds the last one's note sounding, and must fade it out. */
    private static final int REST_MILLIS = 15;

    private static final int MAX_WAIT_SECONDS = 60;

    @Override
    public String id() {
        return "hosted-hover";
    }

    @Override
    public List<Measurement> measure(BenchContext context) throws IOException, InterruptedException {
        Renderers renderers = Renderers.bundled().withInstalled();
        Optional<SynthPairing> pairing = renderers.pairing(context.library().schema());
        if (pairing.isEmpty()) {
            return List.of(new Measurement(WORK, "no plug-in plays this library", "", "", Measurement.Verdict.UNKNOWN));
        }
        Home home = Home.at(context.scratch().resolve("hover"));
        LoadedWorkspace opened = LoadedWorkspace.orAsking(List.of(context.source()), null, null, home, Progress.NONE);
        Renderers chosen = renderers.choosing(List.of(pairing.get().plugin()));
        PresetPlayer player = onSwing(() -> PresetPlayer.of(
                Workbench.of(
                        opened.workspace(),
                        opened.analysis(),
                        home.settings(),
                        chosen,
                        new SwingLoop(),
                        ForkJoinPool.commonPool()),
                new LinkSwitch(),
                Target.BUNDLED,
                null,
                SynthServer.local().silent()));
        try {
            double[] millis = hover(player, opened.analysis().map());
            double worst = BenchContext.percentile(millis, 99);
            return List.of(new Measurement(
                    WORK,
                    Measurement.text("%.1f ms (median %.1f ms)", worst, BenchContext.percentile(millis, 50)),
                    "",
                    TARGET_MILLIS + " ms",
                    Measurement.Verdict.of(worst <= TARGET_MILLIS)));
        } finally {
            player.connection().close();
        }
    }

    private static double[] hover(PresetPlayer player, PresetMap map) throws IOException, InterruptedException {
        while (onSwing(player.connection()::isConnecting)) {
            Thread.sleep(REST_MILLIS);
        }
        HostedLink link = onSwing(player.connection()::hosted)
                .orElseThrow(() -> new IOException("the plug-in could not be started"));
        link.awaitStart();
        Semaphore sent = new Semaphore(0);
        link.onMessage(line -> sent.release());
        Random random = new Random(1);
        double[] millis = new double[MOVES];
        for (int move = -WARM_UPS; move < MOVES; move++) {
            Point place = map.cells().get(random.nextInt(map.cells().size())).site();
            long start = System.nanoTime();
            Preset preset = onSwing(() -> {
                map.cellAt(place).map(Cell::preset).ifPresent(player::preview);
                return player.sounding();
            });
            while (!link.holds(preset)) {
                if (!sent.tryAcquire(MAX_WAIT_SECONDS, TimeUnit.SECONDS)) {
                    throw new IOException("the plug-in did not take “" + preset.name() + "”");
                }
            }
            millis[Math.max(0, move)] = (System.nanoTime() - start) / 1e6;
            Thread.sleep(REST_MILLIS);
        }
        return millis;
    }

    private static <T> T onSwing(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, SwingUtilities::invokeLater).join();
    }
}
