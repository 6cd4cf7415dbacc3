package presetatlas.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.jtransforms.fft.FloatFFT_1D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.preset.Preset;
import presetatlas.testing.AtlasProcess;
import presetatlas.testing.Programs;
import presetatlas.testing.SoundCard;

/** A newcomer's first minutes with the whole product: real input, OSC, the synth and a sound card. */
class MainJobTest {
    private static final int FRAME = 8192;

    @TempDir
    Path folder;

    @Test
    void hearPickBlendSaveAndOpenAgain() throws Exception {
        new Hands();
        Path home = folder.resolve("home");
        try (SoundCard card = SoundCard.start();
                ChildWindow window = new ChildWindow(home, folder.resolve("log"), card.environment())) {
            Rectangle map = window.bounds("Map");
            assertThat(peak(card.capture(0.3))).as("before the first move").isZero();
            Runnable overFirst = () -> window.hands.move(Hands.at(map, 0.1, 0.9));
            Runnable overSecond = () -> window.hands.move(Hands.at(map, 0.9, 0.5));
            // A busy machine can spoil a take with a dropout, so takes go on until two of one cell agree.
            double[][] takes = new double[3][];
            Programs.await("two takes of one cell to agree", () -> {
                window.click("Panic", 0.5, 0.5);
                takes[0] = hear(card, overFirst);
                takes[1] = hear(card, overSecond);
                window.click("Panic", 0.5, 0.5);
                takes[2] = hear(card, overFirst);
                return difference(takes[0], takes[2]) < 0.15;
            });
            double[] first = takes[0];
            assertThat(difference(first, takes[1])).isGreaterThan(0.4);

            window.click("Map", 0.1, 0.9);
            window.click("Map", 0.9, 0.5);
            window.click("Map", 0.4, 0.1);
            window.click("Blend these", 0.5, 0.5);
            Rectangle pad = window.bounds("Blending pad");
            double[] blend = hear(card, () -> window.hands.click(Hands.at(pad, 0.4, 0.4)));
            assertThat(difference(first, blend)).isGreaterThan(0.2);

            window.click("Name of the sound", 0.9, 0.5);
            window.hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_A);
            window.hands.type("mine\n");
            window.hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Q);
            assertThat(window.process.onExit().get(60, TimeUnit.SECONDS).exitValue())
                    .isZero();
            assertThat(folder.resolve("log")).content().doesNotContain("Exception");
        }
        try (TestWindow again = new TestWindow(home)) {
            Preset saved = again.now().saved().get(0);
            assertThat(saved.name()).isEqualTo("mine");
            assertThat(again.now().history().orElseThrow().chosen())
                    .singleElement()
                    .matches(saved::sameValues);
            assertThat(again.get(() -> again.bench.analysis().map().cellOf(saved)))
                    .isPresent();
            assertThat(again.link.preset).isEqualTo(saved);
        }
    }

    @Test
    void amsynthsBankIsHeardOnItsPluginWithNothingSetUp() throws Exception {
        new Hands();
        Path bank = Path.of("/usr/share/amsynth/banks/amsynth_factory.bank");
        assumeTrue(Files.exists(bank), "amsynth is not installed");
        try (SoundCard card = SoundCard.start();
                ChildWindow window = new ChildWindow(
                        folder.resolve("home"), folder.resolve("log"), card.environment(), "open", bank.toString())) {
            Rectangle map = window.bounds("Map");
            Runnable overFirst = () -> window.hands.move(Hands.at(map, 0.1, 0.9));
            Runnable overSecond = () -> window.hands.move(Hands.at(map, 0.9, 0.5));
            Programs.await("the plug-in", () -> {
                overFirst.run();
                card.capture(0.2);
                overSecond.run();
                return peak(card.capture(0.5)) > 0.01;
            });
            // Its oscillators run freely, so two takes of a cell are only nearer than takes of two cells.
            Programs.await("two cells to differ more than two takes of one", () -> {
                List<double[]> takes = new ArrayList<>();
                for (Runnable over : List.of(overFirst, overSecond, overFirst)) {
                    window.click("Panic", 0.5, 0.5);
                    takes.add(hear(card, over));
                }
                double across = difference(takes.get(0), takes.get(1));
                return across > 0.4 && difference(takes.get(0), takes.get(2)) < across / 2;
            });
            assertThat(folder.resolve("log")).content().doesNotContain("Exception");
        }
    }

    @Test
    void theWindowPlaysOnASeparateSynth() throws Exception {
        new Hands();
        try (SoundCard card = SoundCard.start()) {
            ProcessBuilder builder = AtlasProcess.builder("synth", "--port", "0");
            builder.environment().putAll(card.environment());
            Path log = folder.resolve("synth.log");
            Process synth = Programs.start(builder, log);
            try {
                Programs.await("the synth", () -> Files.readString(log).contains("listening"));
                String port = Files.readString(log).replaceFirst("(?s).*127\\.0\\.0\\.1:(\\d+).*", "$1");
                // Only the separate synth has the card, so any sound on it came over OSC.
                try (ChildWindow window =
                        new ChildWindow(folder, folder.resolve("log"), Map.of(), "open", "--synth", port)) {
                    Rectangle keys = window.bounds("Keyboard");
                    window.hands.press(Hands.at(keys, 0.5, 0.9));
                    try {
                        Programs.await("a note", () -> peak(card.capture(0.1)) > 0.01);
                    } finally {
                        window.hands.release();
                    }
                    Programs.await("its end", () -> peak(card.capture(0.1)) < 0.001);
                }
            } finally {
                Programs.stop(synth);
            }
        }
    }

    /** The magnitude spectrum, of length 1, of the start of the sound that {@code gesture} sets off. */
    private static double[] hear(SoundCard card, Runnable gesture) {
        Programs.await("silence", () -> peak(card.capture(0.1)) < 0.001);
        long start = card.position();
        gesture.run();
        Programs.await("a sound", () -> peak(card.since(start)) > 0.01);
        card.capture(0.3);
        float[] heard = card.since(start);
        int onset = IntStream.range(0, heard.length)
                .filter(i -> Math.abs(heard[i]) > 0.01)
                .findFirst()
                .orElseThrow();
        float[] frame = Arrays.copyOfRange(heard, onset, onset + FRAME);
        new FloatFFT_1D(FRAME).realForward(frame);
        double[] spectrum = IntStream.range(0, FRAME / 2)
                .mapToDouble(i -> Math.hypot(frame[2 * i], frame[2 * i + 1]))
                .toArray();
        double length = difference(spectrum, new double[spectrum.length]);
        return Arrays.stream(spectrum).map(magnitude -> magnitude / length).toArray();
    }

    private static double difference(double[] a, double[] b) {
        return Math.sqrt(IntStream.range(0, a.length)
                .mapToDouble(i -> (a[i] - b[i]) * (a[i] - b[i]))
                .sum());
    }

    private static double peak(float[] samples) {
        return IntStream.range(0, samples.length)
                .mapToDouble(i -> Math.abs(samples[i]))
                .max()
                .orElse(0);
    }
}
