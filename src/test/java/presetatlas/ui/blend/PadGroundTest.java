package presetatlas.ui.blend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.blend.EvenPad;
import presetatlas.blend.Pad;
import presetatlas.format.LibraryWriter;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.progress.Progress;
import presetatlas.space.Colour;
import presetatlas.space.Point;
import presetatlas.space.Projection;
import presetatlas.synth.Audio;
import presetatlas.synth.Note;
import presetatlas.synth.Renderer;
import presetatlas.testing.PluckRenderer;
import presetatlas.timbre.Listener;
import presetatlas.timbre.NoteMeasures;
import presetatlas.workbench.HeardPad;
import presetatlas.workbench.TestBench;

class PadGroundTest {
    private static final PadPlane PLANE =
            new PadPlane(new Rectangle2D.Double(0, 0, PadGround.SAMPLES, PadGround.SAMPLES), true);

    @Test
    void theTriangleHasASixthOfTheViewAndTheWholeSquareIsInReach() {
        Point2D a = PLANE.toPixel(Pad.A);
        Point2D b = PLANE.toPixel(Pad.B);
        Point2D c = PLANE.toPixel(Pad.C);
        assertThat(b.distance(c) * (a.getY() - b.getY()) / 2 / Math.pow(PadGround.SAMPLES, 2))
                .isBetween(0.15, 0.2);
        assertThat(a.distance(b)).isCloseTo(b.distance(c), within(1e-9));
        assertThat(PLANE.toPoint(new Point2D.Double(0, 0)).distance(new Point(-3, 3)))
                .isLessThan(1e-9);
        assertThat(PLANE.toPoint(new Point2D.Double(PadGround.SAMPLES, PadGround.SAMPLES))
                        .distance(new Point(3, -3)))
                .isLessThan(1e-9);
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            Point place = new Point(6 * random.nextDouble() - 3, 6 * random.nextDouble() - 3);
            assertThat(PLANE.toPoint(PLANE.toPixel(place)).distance(place)).isLessThan(1e-9);
        }
    }

    @Test
    void theMapsColoursSurviveMixingAndLabelsCanBeReadOnAnyTint(@TempDir Path folder) throws IOException {
        TestBench test = new TestBench(folder);
        for (Preset preset : test.now().library().presets()) {
            Colour own = test.bench.analysis().colour(preset);
            assertThat(apart(Tint.of(own).colour().rgb(), own.rgb())).isLessThan(6);
        }
        double label = Tint.of(Colour.LABEL).luminance();
        Random random = new Random(2);
        for (int i = 0; i < 500; i++) {
            Colour colour = new Tint(random.nextGaussian(), random.nextGaussian(), random.nextDouble()).colour();
            assertThat((Tint.of(colour).luminance() + 0.05) / (label + 0.05)).isGreaterThan(7);
        }
    }

    @Test
    void nearCornersGetColoursApartAndSilenceIsShaded(@TempDir Path folder) throws IOException {
        Path library = folder.resolve("plucks.json");
        LibraryWriter.write(PluckRenderer.library(), library);
        TestBench test = new TestBench(folder, library.toString());
        Projection projection = test.bench.analysis().map().projection();
        Preset a = test.preset(5);
        Pad pad = Pad.of(a, a.with("tone", 0.5), a.with("decay", 7));
        Renderer renderer = new Choking();
        EvenPad even = EvenPad.of(pad, ParameterSet.NONE, Optional.of(renderer));
        even.hearAll(Progress.NONE);
        HeardPad heard = new HeardPad(
                even, Listener.quick(renderer).hearAll(List.of(a, pad.b(), pad.c())), HeardPad.Extent.SQUARE);
        PadGround ground = new EvenColours(pad, ParameterSet.NONE, Optional.of(heard), projection).paint(true);

        assertThat(apart(rgb(ground, Pad.A), projection.colour(a).rgb())).isLessThan(6);
        assertThat(apart(rgb(ground, Pad.A), rgb(ground, Pad.B))).isGreaterThan(40);
        assertThat(apart(rgb(ground, Pad.A), rgb(ground, Pad.C))).isGreaterThan(40);
        assertThat(apart(rgb(ground, Pad.B), rgb(ground, Pad.C))).isGreaterThan(40);
        Shape faulty = ground.faulty().orElseThrow();
        assertThat(faulty.contains(PLANE.toPixel(new Point(2.5, -2.5)))).isTrue();
        assertThat(List.of(Pad.A, Pad.B, Pad.C, new Point(0, 0), new Point(-2, 1)))
                .noneMatch(place -> faulty.contains(PLANE.toPixel(place)));
    }

    @Test
    void noiseIsAFaultOnlyAmongTonesAndSoIsAWhisper() {
        Random random = new Random(3);
        NoteMeasures tone = note(t -> 0.3 * Math.sin(1644 * t));
        NoteMeasures noise = note(t -> 0.2 * random.nextGaussian());
        List<NoteMeasures> tones = List.of(tone, tone, tone);
        assertThat(PadFaults.isFaulty(noise, tones)).isTrue();
        assertThat(PadFaults.isFaulty(noise, List.of(tone, noise, tone))).isFalse();
        assertThat(PadFaults.isFaulty(note(t -> 0.01 * Math.sin(1644 * t)), tones))
                .isTrue();
        assertThat(PadFaults.isFaulty(note(t -> 0.15 * Math.sin(1644 * t)), tones))
                .isFalse();
    }

    private static NoteMeasures note(DoubleUnaryOperator atSeconds) {
        float[] samples = new float[24_000];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) atSeconds.applyAsDouble((double) i / samples.length);
        }
        return NoteMeasures.of(Audio.of(samples.length, samples, samples));
    }

    private static int rgb(PadGround ground, Point place) {
        Point2D pixel = PLANE.toPixel(place);
        return ground.colours().getRGB((int) pixel.getX(), (int) pixel.getY());
    }

    /** The greatest difference in one channel. */
    private static int apart(int one, int other) {
        int most = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            most = Math.max(most, Math.abs((one >> shift & 0xff) - (other >> shift & 0xff)));
        }
        return most;
    }

    /** A pluck that makes no sound when its tone is low. */
    private static final class Choking implements Renderer {
        private final PluckRenderer pluck = new PluckRenderer();

        @Override
        public Schema schema() {
            return pluck.schema();
        }

        @Override
        public String identity() {
            return "choking";
        }

        @Override
        public Audio render(Preset preset, Note note, int sampleRate) {
            float[] silence = new float[note.frames(sampleRate)];
            return preset.value("tone") < 0.2
                    ? Audio.of(sampleRate, silence, silence)
                    : pluck.render(preset, note, sampleRate);
        }
    }
}
