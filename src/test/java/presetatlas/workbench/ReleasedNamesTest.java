package presetatlas.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.blend.Pad;
import presetatlas.perform.Touch;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.space.Point;
import presetatlas.testing.RecordingLink;
import presetatlas.ui.kit.Context;

/** A program as it would have been written against 0.2.0, which now goes through the deprecated forwards. */
@SuppressWarnings("deprecation")
class ReleasedNamesTest {
    private final ManualLoop loop = new ManualLoop();

    private Documents open(Path folder) throws IOException {
        Home home = Home.at(folder);
        return Documents.of(Opened.of(List.of("builtin:fm6"), null, home, Progress.NONE), home, loop, loop::post);
    }

    @Test
    void aProgramOpensPlaysEditsPerformsAndRunsATrial(@TempDir Path folder) throws IOException {
        Documents documents = open(folder);
        Workbench bench = documents.bench();
        Player player = Player.of(bench, new RecordingLink());
        Context context = Context.of(documents, player, screen -> {});
        assertThat(context.player()).isSameAs(player);
        assertThat(context.documents()).isSameAs(documents);
        assertThat(context.remote().status()).isEqualTo("Not listening.");

        player.keyDown(64, 90);
        assertThat(context.playback().heldKeys()).containsExactly(64);
        player.keyUp(64);
        player.auditionStyle().setPattern(Audition.Pattern.CHORD);
        assertThat(player.auditionStyle().pattern()).isEqualTo(Audition.Pattern.CHORD);
        player.midiLearn().learn(MidiLearn.Target.macro(2));
        assertThat(player.midiLearn().learning()).contains(MidiLearn.Target.macro(2));

        bench.editing().turnMacro(0, 1);
        Preset edit = bench.workspace().current();
        assertThat(player.sounding()).isEqualTo(edit);

        AreaEditor.of(bench).fill();
        player.areas().jumpTo(new Point(0.3, 0.6));
        assertThat(context.areas().mix()).isPresent();
        Ribbon ribbon = Ribbon.of(bench, player);
        ribbon.touch(Touch.of(1, Touch.Phase.DOWN, 0.5, 0.5, 0));
        assertThat(ribbon.notes()).extracting(Ribbon.Note::decibels).containsExactly(-12.0);
        assertThat(player.voices().held()).isOne();
        ribbon.silence();

        Studies studies = Studies.of(documents, player);
        studies.form().set(StudyForm.Field.ITERATIONS, "2");
        List<Optional<Trial>> seen = new ArrayList<>();
        bench.watch(studies.trials()::current, seen::add);
        loop.advance(5000);
        studies.trials().start(Trial.Tool.PAD);
        loop.advance(5000);
        studies.trials().current().orElseThrow().click(Pad.B);
        studies.trials().current().orElseThrow().click(Pad.C);
        loop.advance(5000);
        assertThat(seen).extracting(Optional::isPresent).containsExactly(false, true, false);
        assertThat(studies.trials().status()).contains("after 2 moves", "1 trial on this library");

        Workbench again = open(folder).bench();
        assertThat(again.workspace().current()).isEqualTo(edit);
        assertThat(AreaEditor.of(again).areas()).hasSize(12);
    }
}
