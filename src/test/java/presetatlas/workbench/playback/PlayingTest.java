package presetatlas.workbench.playback;

import static javax.sound.midi.ShortMessage.CONTROL_CHANGE;
import static javax.sound.midi.ShortMessage.NOTE_OFF;
import static javax.sound.midi.ShortMessage.NOTE_ON;
import static javax.sound.midi.ShortMessage.PITCH_BEND;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.preset.Parameter;
import presetatlas.progress.Progress;
import presetatlas.testing.RecordingLink;
import presetatlas.timbre.Quality;
import presetatlas.workbench.Home;
import presetatlas.workbench.TestBench;
import presetatlas.workbench.playback.MidiBindings.Target;
import presetatlas.workbench.storage.LoadedWorkspace;

/** MIDI, auditions, devices and export. */
class PlayingTest {
    private final RecordingLink link = new RecordingLink();
    private final TestPorts ports = new TestPorts();
    private Path home;
    private TestBench test;
    private PresetPlayer player;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        home = folder;
        start();
        player.midiInput().choose("Keys");
        test.settle();
    }

    private void start() throws IOException {
        test = new TestBench(home);
        player = new PresetPlayer(test.bench, link, ports, test.loop::post);
    }

    private LoadedWorkspace otherLibrary() throws IOException {
        Path table = Files.writeString(home.resolve("other.csv"), "name,a,b,c\nx,1,2,3\ny,2,1,5\nz,4,4,4\n");
        return LoadedWorkspace.of(List.of(table.toString()), null, Home.at(home.resolve("other")), Progress.NONE);
    }

    @Test
    void midiPlaysTheCurrentSoundWhileTheLoopStandsStill() {
        player.preview(test.preset(5));
        player.endPreview();
        ports.send(NOTE_ON + 3, 50, 33);
        assertThat(link.sounding).containsExactly(50);
        assertThat(link.lastVelocity).isEqualTo(33);
        assertThat(link.preset).isEqualTo(test.preset(0));
        ports.send(PITCH_BEND, 127, 127);
        assertThat(link.bend).isEqualTo(2);
        player.midiInput().setBendRange(12);
        ports.send(PITCH_BEND, 0, 0);
        assertThat(link.bend).isEqualTo(-12);
        ports.send(NOTE_ON + 3, 50, 0);
        assertThat(link.sounding).isEmpty();
    }

    @Test
    void thePedalHoldsReleasedKeysAndAllNotesOffEndsThem() {
        ports.send(CONTROL_CHANGE, 64, 127);
        ports.send(NOTE_ON, 50, 90);
        ports.send(NOTE_OFF, 50, 64);
        ports.send(NOTE_ON, 52, 90);
        assertThat(link.sounding).containsOnly(50, 52);
        ports.send(CONTROL_CHANGE, 64, 0);
        assertThat(link.sounding).containsOnly(52);
        ports.send(CONTROL_CHANGE, 123, 0);
        assertThat(link.sounding).isEmpty();
    }

    @Test
    void aMidiKeyOutlastsPresetLibraryAndFocusButNotItsRelease() throws IOException {
        ports.send(NOTE_ON, 50, 90);
        player.keyDown(70, 90);
        test.bench.selection().toggle(test.preset(3));
        test.replace(otherLibrary());
        assertThat(link.sounding).containsOnly(50);
        player.keyDown(50, 90);
        player.releaseAll();
        assertThat(link.sounding).containsOnly(50);
        ports.send(NOTE_OFF, 50, 0);
        assertThat(link.sounding).isEmpty();
    }

    @Test
    void changingOrLosingTheInputReleasesItsNotesAndALostOneComesBack() {
        ports.send(NOTE_ON, 50, 90);
        ports.send(PITCH_BEND, 0, 0);
        player.midiInput().choose("Pads");
        test.settle();
        assertThat(link.sounding).isEmpty();
        assertThat(link.bend).isZero();
        assertThat(ports.open).isOne();
        ports.send(NOTE_ON, 51, 90);
        ports.plugged = List.of();
        test.settle();
        ports.send(NOTE_ON, 52, 90);
        assertThat(link.sounding).isEmpty();
        assertThat(test.problems()).singleElement().asString().contains("Pads", "not connected");
        ports.plugged = List.of("Pads");
        ports.busy = true;
        test.settle();
        assertThat(player.midiInput().isConnected()).isFalse();
        ports.busy = false;
        test.settle();
        ports.send(NOTE_ON, 53, 90);
        assertThat(link.sounding).containsOnly(53);
    }

    private void turn(int controller, int value) {
        ports.send(CONTROL_CHANGE, controller, value);
        test.loop.advance(10);
    }

    @Test
    void aLearntControllerMovesItsTargetAsOneStepToUndo() {
        Parameter level = test.now()
                .current()
                .schema()
                .parameter(test.now().current().schema().indexOf("level.2"));
        player.midiLearn().learn(Target.parameter(level.id()));
        turn(64, 0);
        turn(0, 1);
        turn(74, 10);
        assertThat(player.midiLearn().controllerOf(Target.parameter(level.id())))
                .hasValue(74);
        turn(74, 0);
        turn(74, 50);
        turn(74, 127);
        assertThat(test.now().current().value(level.id())).isEqualTo(level.max());
        test.bench.undo();
        assertThat(test.now().current()).isEqualTo(test.preset(0));

        player.midiLearn().learn(Target.macro(1));
        turn(74, 70);
        turn(74, 0);
        assertThat(test.now().macroSetting().get(1)).isEqualTo(-4);
        turn(74, 64);
        assertThat(test.now().macroSetting().get(1)).isZero();
        assertThat(player.midiLearn().controllerOf(Target.parameter(level.id())))
                .isEmpty();
        player.midiLearn().forget(Target.macro(1));
        turn(74, 127);
        assertThat(test.now().macroSetting().get(1)).isZero();
    }

    @Test
    void aControllerTurnsAQualityAndItsBindingIsKept() {
        Target brightness = Target.quality(Quality.BRIGHTNESS);
        player.midiLearn().learn(brightness);
        turn(74, 70);
        turn(74, 32);
        assertThat(test.now().qualitySetting().get(Quality.BRIGHTNESS)).isEqualTo(-0.5);
        turn(74, 64);
        assertThat(test.now().current()).isEqualTo(test.preset(0));
        assertThat(new MidiBindings(test.bench, () -> {}).controllerOf(brightness))
                .hasValue(74);
    }

    @Test
    void choicesOutlastARestart() throws IOException {
        player.midiLearn().learn(Target.macro(2));
        turn(21, 1);
        player.output().setVolume(-9);
        player.output().chooseDevice("Headphones");
        player.auditionStyle().setPattern(AuditionStyle.Pattern.CHORD);
        player.auditionStyle().setPitch(45);
        test.settle();
        link.volume = 0;
        link.device = "";
        start();
        test.settle();
        assertThat(player.midiLearn().controllerOf(Target.macro(2))).hasValue(21);
        assertThat(player.midiInput().isConnected()).isTrue();
        assertThat(link.volume).isEqualTo(-9);
        assertThat(link.device).isEqualTo("Headphones");
        player.audition();
        assertThat(link.sounding).containsOnly(45, 49, 52);
        player.output().chooseDevice("Gone");
        test.settle();
        assertThat(link.sounding).isEmpty();
        assertThat(test.problems()).singleElement().asString().contains("Gone", "plays on the default");
    }

    @Test
    void theTriggerDecidesWhatIsHeard() {
        player.auditionStyle().setTrigger(AuditionStyle.Trigger.CLICK);
        player.preview(test.preset(4));
        player.glide(test.preset(5));
        assertThat(link.struck).isEmpty();
        assertThat(player.sounding()).isEqualTo(test.preset(0));
        player.audition();
        assertThat(link.sounding).containsOnly(60);
        assertThat(link.preset).isEqualTo(test.preset(5));
        player.auditionStyle().setTrigger(AuditionStyle.Trigger.OFF);
        player.audition();
        player.sustain();
        assertThat(link.sounding).isEmpty();
        player.auditionStyle().setPattern(AuditionStyle.Pattern.PHRASE);
        link.struck.clear();
        player.play();
        test.settle();
        assertThat(link.struck).containsExactly(60, 67, 72, 70, 67, 60);
        assertThat(link.sounding).isEmpty();
    }

    @Test
    void anExportHoldsTheAuditionAndAFailedOneSaysWhy() throws Exception {
        Path note = home.resolve("note.wav");
        Path chord = home.resolve("chord.wav");
        player.export(note);
        player.auditionStyle().setPattern(AuditionStyle.Pattern.CHORD);
        player.export(chord);
        player.export(note.resolve("under-a-file.wav"));
        test.settle();
        try (AudioInputStream sound = AudioSystem.getAudioInputStream(note.toFile())) {
            assertThat(sound.getFrameLength()).isBetween(96_000L, 480_000L);
            byte[] bytes = sound.readAllBytes();
            assertThat(bytes).isNotEqualTo(new byte[bytes.length]);
            assertThat(Math.abs(bytes[bytes.length - 1] << 8 | (bytes[bytes.length - 2] & 0xff)))
                    .isLessThan(8);
        }
        assertThat(Files.mismatch(note, chord)).isNotNegative();
        assertThat(test.problems()).singleElement().asString().contains("Exporting", "note.wav");
    }

    @Test
    void noSequenceOfEventsLeavesANoteWithoutAHolder() throws IOException {
        Random random = new Random(3);
        List<LoadedWorkspace> libraries =
                List.of(otherLibrary(), LoadedWorkspace.of(List.of(), null, Home.at(home), Progress.NONE));
        for (int sequence = 0; sequence < 150; sequence++) {
            for (int step = 0; step < 40; step++) {
                act(random, libraries);
                assertThat(link.sounding).as("sequence %d", sequence).containsAll(player.heldKeys());
            }
            for (int key = 59; key < 62; key++) {
                player.keyUp(key);
                ports.send(NOTE_OFF, key, 0);
            }
            ports.send(CONTROL_CHANGE, 64, 0);
            test.loop.advance(2500);
            assertThat(link.sounding).as("sequence %d", sequence).isEmpty();
        }
    }

    private void act(Random random, List<LoadedWorkspace> libraries) {
        int key = 59 + random.nextInt(3);
        int pick = random.nextInt(3);
        switch (random.nextInt(18)) {
            case 0 -> player.keyDown(key, 90);
            case 1, 2 -> player.keyUp(key);
            case 3 -> ports.send(NOTE_ON, key, 90);
            case 4, 5 -> ports.send(NOTE_OFF, key, 0);
            case 6 -> ports.send(CONTROL_CHANGE, List.of(64, 64, 123).get(pick), random.nextInt(128));
            case 7 -> player.preview(test.preset(pick));
            case 8 -> player.glide(test.preset(pick));
            case 9 ->
                List.<Runnable>of(player::endPreview, player::audition, player::sustain)
                        .get(pick)
                        .run();
            case 10 ->
                List.<Runnable>of(player::releaseAll, player::panic, player::play)
                        .get(pick)
                        .run();
            case 11 -> player.auditionStyle().setTrigger(AuditionStyle.Trigger.values()[pick]);
            case 12 -> player.auditionStyle().setPattern(AuditionStyle.Pattern.values()[pick]);
            case 13 -> player.auditionStyle().setPitch(key);
            case 14 -> player.midiInput().choose(List.of("", "Keys", "Pads").get(pick));
            case 15 -> test.bench.selection().toggle(test.preset(pick));
            case 16 -> test.replace(libraries.get(pick % 2));
            default -> test.loop.advance(random.nextInt(700));
        }
    }
}
