package presetatlas.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import presetatlas.catalog.Renderers;
import presetatlas.format.InstalledLibrary;
import presetatlas.format.LibraryLoader;
import presetatlas.host.PluginSound;
import presetatlas.host.SynthPairing;
import presetatlas.host.process.ChildProcess;
import presetatlas.host.process.HostedRenderer;
import presetatlas.host.process.MessageWriter;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.synth.Note;
import presetatlas.synth.Renderer;
import presetatlas.synth.SkippedPresets;
import presetatlas.timbre.FeatureStore;

/**
 * Notes and sound features from a plug-in: of the library if a plug-in plays it, and else of amsynth's banks. Notes are
 * counted by the processor time of this process and its children together.
 */
final class HostingRow implements BenchRow {
    private static final Note NOTE =
            Note.of(BareLoop.KEY, BareLoop.VELOCITY, (double) BareLoop.HELD_FRAMES / BareLoop.RATE, 1);
    private static final int MAX_PRESETS = 400;
    private static final int WARM_UPS = 1;
    private static final int ROUNDS = 5;
    private static final double MIN_SHARE = 0.7;
    private static final double MAX_SECONDS = 60;
    private static final String NOTES_TARGET = "0.7 ×";

    @Override
    public String id() {
        return "hosting";
    }

    @Override
    public List<Measurement> measure(BenchContext context) throws IOException, InterruptedException {
        Renderers renderers = context.renderers();
        Library library = renderers.pairing(context.library().schema()).isPresent()
                ? context.library()
                : amsynthBanks().orElse(context.library());
        Optional<SynthPairing> pairing = renderers.pairing(library.schema());
        if (pairing.isEmpty()) {
            return List.of(new Measurement(
                    "Notes from a plug-in", "amsynth is not installed", "", NOTES_TARGET, Measurement.Verdict.UNKNOWN));
        }
        return List.of(notes(pairing.get(), library), features(pairing.get(), library, context));
    }

    private static Optional<Library> amsynthBanks() throws IOException {
        for (InstalledLibrary found : InstalledLibrary.find()) {
            if (found.title().equals("amsynth factory banks")) {
                return Optional.of(LibraryLoader.of(List.of(found.path().toString()))
                        .load(Progress.NONE)
                        .library());
            }
        }
        return Optional.empty();
    }

    /** The two take turns, so that both meet the same machine. */
    private static Measurement notes(SynthPairing pairing, Library library) throws IOException, InterruptedException {
        int count = Math.min(MAX_PRESETS, library.size());
        List<Preset> presets = IntStream.range(0, count)
                .mapToObj(i -> library.get((int) ((long) i * library.size() / count)))
                .toList();
        List<PluginSound> sounds = new ArrayList<>();
        for (Preset preset : presets) {
            sounds.add(pairing.sound(preset));
        }
        MessageWriter request = new MessageWriter().plugin(pairing.plugin());
        byte[] all = request.list(sounds, request::sound).toBytes();
        double[] ours = new double[ROUNDS];
        double[] bare = new double[ROUNDS];
        try (HostedRenderer hosted = new HostedRenderer(pairing);
                ChildProcess loop = ChildProcess.start(BareLoop.class, List.of(), List.of())) {
            Renderer renderer = new SkippedPresets().around(hosted);
            for (int round = -WARM_UPS; round < ROUNDS; round++) {
                ours[Math.max(0, round)] = count
                        / processorSeconds(
                                () -> presets.forEach(preset -> renderer.render(preset, NOTE, BareLoop.RATE)));
                bare[Math.max(0, round)] = count
                        / processorSeconds(() -> {
                            loop.send(all);
                            loop.receive(Duration.ofHours(1));
                        });
            }
        }
        double rate = BenchContext.percentile(ours, 50);
        double bareRate = BenchContext.percentile(bare, 50);
        return new Measurement(
                "1 s notes of " + pairing.plugin().name() + " through a child process, per core",
                Measurement.text("%.0f a second, %.2f ×", rate, rate / bareRate),
                Measurement.text("A bare loop, also with an instance for each note: %.0f", bareRate),
                NOTES_TARGET,
                Measurement.Verdict.of(rate >= MIN_SHARE * bareRate));
    }

    private static Measurement features(SynthPairing pairing, Library library, BenchContext context)
            throws IOException, InterruptedException {
        Path cache = Files.createTempDirectory(context.scratch(), "features");
        List<String> warnings = new ArrayList<>();
        try (HostedRenderer renderer = new HostedRenderer(pairing)) {
            long start = System.nanoTime();
            double processor = processorSeconds(
                    () -> FeatureStore.at(cache, warnings::add).features(renderer, library, Progress.NONE));
            double seconds = (System.nanoTime() - start) / 1e9;
            return new Measurement(
                    Measurement.text("Sound features of %,d presets on %s", library.size(), renderer.id()),
                    Measurement.text("%.1f s (%.1f s of processor time)", seconds, processor),
                    String.join("; ", warnings),
                    "60 s on two cores",
                    Measurement.Verdict.of(seconds <= MAX_SECONDS));
        }
    }

    private static double processorSeconds(BenchContext.Timed work) throws IOException, InterruptedException {
        long before = processorNanos();
        work.run();
        // The system counts in hundredths of a second.
        return Math.max(0.01, (processorNanos() - before) / 1e9);
    }

    private static long processorNanos() {
        return Stream.concat(
                        Stream.of(ProcessHandle.current()),
                        ProcessHandle.current().children())
                .flatMap(process -> process.info().totalCpuDuration().stream())
                .mapToLong(Duration::toNanos)
                .sum();
    }
}
