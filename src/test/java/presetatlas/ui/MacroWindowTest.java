package presetatlas.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.swing.JLabel;
import javax.swing.JSlider;
import org.jtransforms.fft.FloatFFT_1D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.format.Builtins;
import presetatlas.format.LibraryWriter;
import presetatlas.preset.Library;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.testing.Programs;
import presetatlas.testing.SoundCard;
import presetatlas.timbre.Quality;

class MacroWindowTest {
    private static final int RATE = SoundCard.SAMPLE_RATE;

    @TempDir
    Path folder;

    @Test
    void brightnessMakesAPianoBrighterInKeyAndAtLevel() throws IOException {
        new Hands();
        Library voices = Builtins.library("dx7");
        List<Preset> pianoFirst = voices.presets().stream()
                .sorted(Comparator.comparing(voice -> !voice.name().equals("Felt Grand")))
                .toList();
        Path bank = folder.resolve("bank.syx");
        LibraryWriter.write(Library.of(voices.schema(), pianoFirst), bank);
        Path log = folder.resolve("log");
        try (SoundCard card = SoundCard.start();
                ChildWindow window =
                        new ChildWindow(folder.resolve("home"), log, card.environment(), "open", bank.toString())) {
            Rectangle slider = window.bounds("Brightness macro");
            Take before = steady(card, window, take -> true);
            assertThat(before.hertz).as("middle C").isCloseTo(261.6, within(3.0));

            window.hands.drag(Hands.at(slider, 0.5, 0.5), Hands.at(slider, 0.85, 0.5));
            // The sound goes through a sketch or two while the macro listens.
            Take after = steady(
                    card, window, take -> take.octavesAbove(before) >= 0.07 && Math.abs(take.dB - before.dB) <= 3);
            assertThat(1200 * Math.log(after.hertz / before.hertz) / Math.log(2))
                    .as("cents")
                    .isCloseTo(0, within(20.0));

            window.click("Reset", 0.5, 0.5);
            assertThat(steady(card, window, take -> true).octavesAbove(before)).isCloseTo(0, within(0.03));
            assertThat(log).content().doesNotContain("Exception");
        }
    }

    /** A busy machine can spoil a take with a dropout, so takes go on until two in a row agree, and are as wanted. */
    private static Take steady(SoundCard card, ChildWindow window, Predicate<Take> wanted) {
        Take[] last = {take(card, window)};
        Programs.await("two takes that agree and are as wanted", () -> {
            Take earlier = last[0];
            last[0] = take(card, window);
            return Math.abs(last[0].octavesAbove(earlier)) < 0.01
                    && Math.abs(last[0].dB - earlier.dB) < 0.2
                    && wanted.test(last[0]);
        });
        return last[0];
    }

    private static Take take(SoundCard card, ChildWindow window) {
        window.click("Panic", 0.5, 0.5);
        Programs.await("silence", () -> onset(card.capture(0.1)) < 0);
        long start = card.position();
        window.hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_P);
        Programs.await("a note", () -> onset(card.since(start)) >= 0);
        card.capture(0.5);
        float[] heard = card.since(start);
        return Take.of(Arrays.copyOfRange(heard, onset(heard), onset(heard) + RATE / 2));
    }

    private static int onset(float[] samples) {
        return IntStream.range(0, samples.length)
                .filter(i -> Math.abs(samples[i]) > 0.002)
                .findFirst()
                .orElse(-1);
    }

    /** The spectral centroid, the pitch and the level of the loudest 0.2 s, by none of the product's measures. */
    private record Take(double centroid, double hertz, double dB) {
        private static final int FRAME = 16_384;

        static Take of(float[] note) {
            int period = IntStream.rangeClosed(RATE / 370, RATE / 185)
                    .boxed()
                    .max(Comparator.comparingDouble(lag -> likeness(note, lag)))
                    .orElseThrow();
            assertThat(likeness(note, period)).as("periodicity").isGreaterThan(0.5);
            double loudest = IntStream.range(0, 30)
                    .mapToDouble(step -> product(note, step * RATE / 100, 0, RATE / 5))
                    .max()
                    .orElseThrow();
            return new Take(centroid(note), (double) RATE / period, 10 * Math.log10(loudest));
        }

        private static double likeness(float[] note, int lag) {
            int from = RATE / 10;
            int count = 3 * RATE / 10;
            return product(note, from, lag, count)
                    / Math.sqrt(product(note, from, 0, count) * product(note, from + lag, 0, count));
        }

        private static double product(float[] note, int from, int lag, int count) {
            return IntStream.range(from, from + count)
                    .mapToDouble(i -> note[i] * note[i + lag])
                    .sum();
        }

        /** Weighted by power, in which the card's 16-bit noise counts for nothing. */
        private static double centroid(float[] note) {
            float[] frame = new float[FRAME];
            for (int i = 0; i < FRAME; i++) {
                frame[i] = (float) (note[i] * (1 - Math.cos(2 * Math.PI * i / FRAME)));
            }
            new FloatFFT_1D(FRAME).realForward(frame);
            double moment = 0;
            double total = 0;
            for (int bin = 1; bin < FRAME / 2; bin++) {
                double power = Math.pow(Math.hypot(frame[2 * bin], frame[2 * bin + 1]), 2);
                moment += power * bin * RATE / FRAME;
                total += power;
            }
            return moment / total;
        }

        double octavesAbove(Take other) {
            return Math.log(centroid / other.centroid) / Math.log(2);
        }
    }

    @Test
    void theColumnNamesWhatIsHeardAndShowsWhereASoundCannotGo() throws IOException {
        try (TestWindow window = new TestWindow(folder, "builtin:brightness")) {
            JLabel first = window.find("What macro 1 does", JLabel.class);
            JLabel title = window.find("Brightness value", JLabel.class);
            window.await("the words", () -> !first.getText().equals("Global 1"));
            assertThat(window.get(() -> first.getToolTipText()))
                    .contains("Global 1", "Right: " + window.get(first::getText));

            Preset origin = window.now().current();
            window.click("Brightness macro");
            window.hands.keys(KeyEvent.VK_HOME);
            window.hands.keys(KeyEvent.VK_RIGHT);
            window.await(
                    "the keys", () -> window.bench.workspace().qualitySetting().get(Quality.BRIGHTNESS) == -0.95);
            window.settle();
            assertThat(window.link.preset).isEqualTo(window.now().current()).isNotEqualTo(origin);
            window.hands.keys(KeyEvent.VK_DELETE);
            window.await(
                    "the preset again", () -> window.bench.workspace().current().equals(origin));

            window.click("Plain arithmetic");
            window.await("the name", () -> first.getText().equals("Global 1"));
            window.run(() -> window.bench.editing().freeze(ParameterSet.all(origin.schema())));
            window.click("Brightness macro", 0.9, 0.5);
            window.await("the limit", () -> title.getText().contains("at its limit"));
            JSlider slider = window.find("Brightness macro", JSlider.class);
            assertThat(window.get(() -> slider.getToolTipText())).contains("goes no brighter");
            assertThat(window.now().current()).isEqualTo(origin);

            Path other = Files.writeString(folder.resolve("other.csv"), "name,x,y\na,1,2\nb,3,1\nc,2,5\n");
            window.run(() -> window.documents.open(List.of(other.toString())));
            window.find("What macro 1 moves", JLabel.class);
            assertThat(window.get(slider::isShowing)).isFalse();
            JLabel status = window.find("What the macros have heard", JLabel.class);
            assertThat(window.get(status::getText)).isEqualTo("No engine to listen with");
        }
    }
}
