package presetatlas.workbench.perform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static presetatlas.testing.OfflineLink.RATE;
import static presetatlas.testing.OfflineLink.pitch;
import static presetatlas.testing.OfflineLink.rms;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import presetatlas.format.json.Json;
import presetatlas.perform.Touch;
import presetatlas.perform.gestures.Sequence;
import presetatlas.perform.gestures.SoundModel;
import presetatlas.perform.gestures.Trace;
import presetatlas.preset.Preset;
import presetatlas.testing.OfflineLink;
import presetatlas.workbench.TestBench;
import presetatlas.workbench.playback.AuditionStyle;
import presetatlas.workbench.playback.PresetPlayer;

/** Traces go in, and what is checked is the sound that comes out. */
class GesturePlayerTest {
    private static final double[] END = {0.5, -0.1, 0.5, 0.2};

    @TempDir
    Path folder;

    private TestBench test;
    private OfflineLink link;
    private PresetPlayer player;
    private GesturePlayer square;
    private long millis;

    @BeforeEach
    void open() throws IOException {
        open("builtin:fm6");
    }

    private void open(String library) throws IOException {
        test = new TestBench(folder, library);
        link = new OfflineLink();
        player = PresetPlayer.of(test.bench, link);
        player.auditionStyle().setTrigger(AuditionStyle.Trigger.OFF);
        square = new GesturePlayer(test.bench, player, () -> millis / 1000.0);
    }

    /** Plays touches in their own time, in steps of 4 ms, and returns the sound of that and a while longer. */
    private float[] play(List<Touch> touches, double longer) {
        double seconds = longer
                + (touches.isEmpty() ? 0 : touches.get(touches.size() - 1).seconds());
        int steps = (int) (seconds * 250) + 2;
        FloatBuffer sound = FloatBuffer.allocate(steps * RATE / 250);
        int next = 0;
        for (int step = 0; step < steps; step++) {
            while (next < touches.size() && touches.get(next).seconds() <= step / 250.0) {
                square.touch(touches.get(next++));
            }
            millis += 4;
            test.loop.advance(4);
            sound.put(link.advance(0.004));
        }
        return sound.array();
    }

    private static float[] cut(float[] sound, double from, double to) {
        return Arrays.copyOfRange(sound, (int) (from * RATE), (int) (to * RATE));
    }

    /** A measure of each 20 ms. */
    private static double[] track(float[] sound, ToDoubleFunction<float[]> measure) {
        return IntStream.range(0, sound.length / (RATE / 50))
                .mapToDouble(i -> measure.applyAsDouble(cut(sound, i * 0.02, (i + 1) * 0.02)))
                .toArray();
    }

    private static double swing(double[] track) {
        DoubleSummaryStatistics range = Arrays.stream(track).summaryStatistics();
        return (range.getMax() - range.getMin()) / 2;
    }

    private static double amplitude(float[] sound, double hertz) {
        double real = 0;
        double imaginary = 0;
        for (int i = 0; i < sound.length; i++) {
            double windowed = sound[i] * (1 - Math.cos(2 * Math.PI * i / sound.length));
            real += windowed * Math.cos(2 * Math.PI * hertz * i / RATE);
            imaginary += windowed * Math.sin(2 * Math.PI * hertz * i / RATE);
        }
        return Math.hypot(real, imaginary) / sound.length;
    }

    private float[] heldA3() {
        return cut(play(Trace.MOUSE.note(9, 57, 9, 0.4, 0), 0.4), 0.25, 0.35);
    }

    private static double centroid(float[] a3) {
        double[] harmonics = IntStream.rangeClosed(1, 60)
                .mapToDouble(k -> amplitude(a3, 220 * k))
                .toArray();
        return IntStream.range(0, 60).mapToDouble(k -> (k + 1) * harmonics[k]).sum()
                / Arrays.stream(harmonics).sum();
    }

    /** The lower left of the Spectrum graph. */
    private void makeSine() {
        play(Trace.MOUSE.through(1, 0.1, 0.2, 0.7, 0.02, 0.52), 0);
    }

    @ParameterizedTest
    @EnumSource
    void aStrokeFromTheTopHasItsKeysPitchAndItsSpeedsLoudness(Trace device) {
        makeSine();
        float[] slow = cut(play(device.note(1, 50, 0.6, 0.4, 0), 0.4), 0.4, 0.6);
        float[] fast = play(device.note(2, 69, 2.4, 0.4, 0), 0.5);
        assertThat(pitch(slow)).isCloseTo(50, within(0.02));
        assertThat(pitch(cut(fast, 0.2, 0.4))).isCloseTo(69, within(0.02));
        // 24 dB lie between 0.25 and 6 sides a second.
        assertThat(20 * Math.log10(rms(cut(fast, 0.2, 0.4)) / rms(slow)))
                .isCloseTo(24 * Math.log(4) / Math.log(24), within(1.5));
        assertThat(rms(cut(fast, 0, 0.04))).isZero();
        assertThat(rms(cut(fast, 0.9, 0.95))).isLessThan(1e-5);
    }

    @ParameterizedTest
    @EnumSource
    void aWobbleIsAVibratoOfItsRateAndDepth(Trace device) {
        makeSine();
        double[] pitches = track(cut(play(device.note(1, 64, 1, 1.6, 0.03), 0), 0.7, 1.7), OfflineLink::pitch);
        assertThat(Arrays.stream(pitches).average().orElseThrow()).isCloseTo(64, within(0.05));
        assertThat(swing(pitches)).isCloseTo(0.48, within(0.1));
        assertThat(IntStream.range(1, pitches.length)
                        .filter(i -> pitches[i] > 64 != pitches[i - 1] > 64)
                        .count())
                .isBetween(9L, 11L);
    }

    @ParameterizedTest
    @EnumSource(names = {"BRIGHTNESS", "ADDITIVE"})
    void theSpectralEnvelopeSetsTheCentroid(SoundModel model) {
        square.choose(model);
        // A straight line that falls d decibels a harmonic has its centroid at 1 / (1 - 10^(-d / 20)).
        play(Trace.CAMERA.through(1, 0.6, -0.1, 1, 0, 1, 1, 0), 0);
        assertThat(centroid(heldA3())).isCloseTo(1 / (1 - Math.pow(10, -48.0 / 23 / 20)), withinPercentage(8));
        play(Trace.MOUSE.through(1, 0.6, -0.1, 1, 0, 1, 0.3, 0), 0);
        assertThat(centroid(heldA3())).isCloseTo(1 / (1 - Math.pow(10, -48.0 / 6.9 / 20)), withinPercentage(8));
    }

    @Test
    void theTimbreModelFollowsAHump() {
        square.choose(SoundModel.ADDITIVE);
        play(Trace.TABLET.through(1, 0.9, -0.1, 0.5, 0, 0.5, 0.3, 1, 0.65, 0.4), 0);
        float[] sound = heldA3();
        assertThat(20 * Math.log10(amplitude(sound, 8 * 220) / amplitude(sound, 220)))
                .isCloseTo(24, within(3.0));
        assertThat(amplitude(sound, 20 * 220)).isLessThan(amplitude(sound, 220) / 30);
    }

    @ParameterizedTest
    @EnumSource(names = {"MOUSE", "CAMERA"})
    void theTemporalEnvelopeSetsTheAttack(Trace device) {
        makeSine();
        play(device.through(1, 1, 1.1, 0, 1, 0, 0.6, 0.9, 0.1, 0.9), 0);
        double[] levels = track(play(Trace.MOUSE.note(1, 69, 6, 1, 0), 0), OfflineLink::rms);
        double peak = Arrays.stream(levels).max().orElseThrow();
        long below =
                Arrays.stream(levels).takeWhile(level -> level < 0.97 * peak).count();
        assertThat(below * 0.02 - 0.025).isCloseTo(4 * 0.36 * 0.36, within(0.06));
    }

    @Test
    void reversalsAddJitterFromTheLeftAndShimmerFromTheRight() {
        play(Trace.MOUSE.through(1, 1, -0.1, 1, 0, 1, 0.05, 0, 0.7, 0, 0.1, 0), 0);
        float[] jittery = cut(play(Trace.MOUSE.note(1, 69, 6, 1.2, 0), 0.4), 0.2, 1.2);
        square.sounds().reset();
        makeSine();
        play(Trace.MOUSE.through(1, 1, 1.1, 0.9, 0.2, 0.9, 0.8, 0.9), 0);
        float[] shimmering = cut(play(Trace.MOUSE.note(1, 69, 6, 1.2, 0), 0), 0.2, 1.2);
        assertThat(swing(track(jittery, OfflineLink::pitch))).isGreaterThan(0.1);
        assertThat(swing(track(jittery, OfflineLink::rms)) / rms(jittery)).isLessThan(0.03);
        assertThat(swing(track(shimmering, OfflineLink::pitch))).isLessThan(0.02);
        assertThat(swing(track(shimmering, OfflineLink::rms)) / rms(shimmering)).isGreaterThan(0.15);
    }

    @Test
    void atomsGrowDenserAlongTheTopAndFollowTheDrawnBand() {
        square.choose(SoundModel.ATOMS);
        play(Trace.MOUSE.through(1, 0.1, 0.2, 0.7, 0.1, 0.73), 0);
        ToDoubleFunction<float[]> busy = sound -> IntStream.range(0, sound.length)
                .filter(i -> Math.abs(sound[i]) > 1e-4)
                .count();
        double sparse = busy.applyAsDouble(play(Trace.MOUSE.note(1, 48, 6, 0.6, 0), 0.4));
        double dense = busy.applyAsDouble(play(Trace.MOUSE.note(1, 72, 6, 0.6, 0), 0.4));
        assertThat(dense).isGreaterThan(5 * sparse).isGreaterThan(RATE / 4.0);
        square.sounds().reset();
        play(Trace.MOUSE.through(1, 1, -0.1, 0, 0.65, 0, 0.75, 1, 0.85, 0), 0);
        // Three quarters of the way across is 4 kHz, which is key 107.
        assertThat(pitch(cut(play(Trace.MOUSE.note(1, 72, 6, 0.4, 0), 0), 0.1, 0.4)))
                .isCloseTo(107, within(2.0));
    }

    @ParameterizedTest
    @EnumSource(names = {"MOUSE", "CAMERA"})
    void aSequenceLoopsWithoutDriftUntilItIsStopped(Trace device) {
        makeSine();
        play(device.note(1, 60, 3, 0.4, 0), 0.35);
        play(device.note(2, 67, 1, 0.4, 0), 0.35);
        play(device.through(3, 0.1, END), 0);
        Sequence sequence = square.sounds().sequence(SoundModel.BRIGHTNESS).orElseThrow();
        assertThat(sequence.seconds()).isCloseTo(1.72, within(0.06));
        double late = square.playhead(SoundModel.BRIGHTNESS).orElseThrow();
        float[] loop = play(List.of(), 3 * sequence.seconds());
        for (int round = 0; round < 3; round++) {
            double at = round * sequence.seconds() - late;
            assertThat(pitch(cut(loop, at + 0.1, at + 0.3))).isCloseTo(60, within(0.02));
            assertThat(rms(cut(loop, at + 0.8, at + 0.85))).isLessThan(1e-4);
            assertThat(pitch(cut(loop, at + 1, at + 1.2))).isCloseTo(67, within(0.02));
            assertThat(rms(cut(loop, at + 0.1, at + 0.3))).isGreaterThan(2 * rms(cut(loop, at + 1, at + 1.2)));
        }
        play(device.through(3, 0.1, END), 0.4);
        assertThat(rms(play(List.of(), 2))).isLessThan(1e-5);
    }

    @Test
    void notesPlayedAlongAreForgottenAfterARest() {
        play(Trace.MOUSE.note(1, 60, 3, 0.2, 0), 0.2);
        play(Trace.MOUSE.through(3, 0.1, END), 0);
        Sequence first = square.sounds().sequence(SoundModel.BRIGHTNESS).orElseThrow();
        play(Trace.MOUSE.note(1, 67, 3, 0.2, 0), 4.1);
        play(Trace.MOUSE.through(3, 0.1, END), 0);
        assertThat(square.sounds().sequence(SoundModel.BRIGHTNESS)).contains(first);
        assertThat(square.playhead(SoundModel.BRIGHTNESS)).isEmpty();
    }

    @Test
    void aStoredSampleOpensAndAFaultInItIsNamed() throws IOException {
        String sample = """
                {"gestures": {"model": "atoms", "atoms": {"from": {}, "sound": {"width": 2},
                  "sequence": {"seconds": 1.5, "notes": [
                    {"start": 0, "seconds": 1, "key": 55, "level": 0.5, "vibrato": [[0.2, 6, 0.4]]}]}}}}
                """;
        Path file = folder.resolve("sample.json");
        test.documents.saveAs(file);
        test.settle();
        ObjectNode tree = (ObjectNode) Json.read(file);
        Json.write(file, tree.set("parts", Json.parse(sample, "sample")));
        open(file.toString());
        assertThat(square.sounds().sound(square.sounds().model()).value("width"))
                .isEqualTo(2);
        Sequence.Note note =
                square.sounds().sequence(SoundModel.ATOMS).orElseThrow().notes().get(0);
        assertThat(note.vibrato(0.3).hertz()).isEqualTo(6);
        Json.write(file, tree.set("parts", Json.parse(sample.replace("1.5", "0"), "sample")));
        assertThatThrownBy(() -> open(file.toString())).hasMessageContainingAll("sample.json", "gestures", "at least");
    }

    @Test
    void twoPlayAChordWhileAThirdShapesIt() {
        List<Touch> together = Stream.of(
                        Trace.CAMERA.note(1, 57, 3, 1, 0),
                        Trace.CAMERA.note(2, 64, 3, 1, 0),
                        Trace.CAMERA.through(3, 0.9, 0.4, 0.6, 0.4, 0.6, 0.02, 0.52, 0.02, 0.52))
                .flatMap(List::stream)
                .sorted(Comparator.comparingDouble(Touch::seconds))
                .toList();
        float[] sound = play(together, 0);
        float[] early = cut(sound, 0.15, 0.3);
        float[] late = cut(sound, 0.8, 0.95);
        assertThat(amplitude(late, 329.63) / amplitude(late, 220)).isBetween(0.8, 1.25);
        assertThat(amplitude(early, 440) / amplitude(early, 220)).isGreaterThan(0.7);
        assertThat(amplitude(late, 440) / amplitude(late, 220)).isLessThan(0.01);
        test.bench.undo();
        assertThat(test.bench.undoLabel()).isEmpty();
    }

    @Test
    void aLostPointerEndsItsSoundAndCompletesNothing() {
        player.auditionStyle().setTrigger(AuditionStyle.Trigger.HOVER);
        for (List<Touch> trace : List.of(
                Trace.CAMERA.through(1, 0.3, -0.1, 0.9, 0.8, 0.9),
                Trace.CAMERA.note(2, 60, 2, 0.2, 0),
                Trace.CAMERA.through(3, 0.2, 0.2, 0.2, 0.3, 0.3))) {
            assertThat(square.sounds().isShaped()).isFalse();
            Touch last = trace.get(trace.size() - 1);
            play(trace.subList(0, trace.size() - 1), 0);
            assertThat(player.voices().held()).isEqualTo(last.id() == 1 ? 0 : 1);
            square.touch(last.then(Touch.Phase.CANCEL, 1));
            assertThat(rms(cut(play(List.of(), 0.5), 0.4, 0.5))).isLessThan(1e-5);
        }
    }

    @Test
    void soundsAndSequencesAreUndoneAndReopened() throws IOException {
        square.choose(SoundModel.ADDITIVE);
        play(Trace.MOUSE.through(1, 0.1, 0.7, 0.2, 0.8, 0.3), 0);
        play(Trace.MOUSE.note(1, 60, 3, 0.6, 0.03), 0);
        play(Trace.MOUSE.through(3, 0.1, END), 0.1);
        StoredGestures made = test.now().part(StoredGestures.PART);
        assertThat(made.sequences().get(SoundModel.ADDITIVE).notes().get(0).changes())
                .isNotEmpty();
        assertThat(player.voices().held()).isOne();
        test.bench.undo();
        assertThat(rms(cut(play(List.of(), 1), 0.5, 1))).isLessThan(1e-5);
        test.bench.redo();
        square.loop(true);
        square.silence();
        assertThat(player.voices().held()).isZero();
        test.settle();
        open("builtin:fm6");
        assertThat(test.now().part(StoredGestures.PART).sequences()).isEqualTo(made.sequences());
        assertThat(square.sounds().model()).isEqualTo(SoundModel.ADDITIVE);
        assertThat(square.sounds().sound(SoundModel.ADDITIVE).toArray())
                .isEqualTo(made.sounds().get(SoundModel.ADDITIVE).sound().toArray());
        assertThat(square.sounds().canKeep()).isFalse();
    }

    @ParameterizedTest
    @EnumSource
    void aModelsOwnLibraryLendsItsCurrentSoundAndKeepsTheResult(SoundModel model) throws IOException {
        open("builtin:" + model.id());
        Preset origin = test.now().current();
        assertThat(square.sounds().model()).isEqualTo(model);
        assertThat(square.sounds().sound(model).sameValues(origin)).isTrue();
        play(Trace.MOUSE.through(1, 0.3, 1.1, 0, 0.3, 0.9), 0);
        Preset shaped = square.sounds().sound(model);
        square.sounds().keep();
        assertThat(test.now().current().sameValues(shaped)).isTrue();
        assertThat(test.now().markerOf(test.now().current()).orElseThrow().parents())
                .containsExactly(origin);
        assertThat(square.sounds().canKeep()).isFalse();
        test.bench.undo();
        assertThat(test.now().markers()).isEmpty();
        assertThat(square.sounds().canKeep()).isTrue();
    }
}
