package presetatlas.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.blend.History;
import presetatlas.blend.Pad;
import presetatlas.preset.Preset;
import presetatlas.space.Point;

class BlenderTest {
    private TestBench test;
    private Blender blender;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        test = new TestBench(folder);
        test.bench.editing().setPlain(true);
        blender = test.bench.blender();
    }

    private History history() {
        return test.now().history().orElseThrow();
    }

    private void clickThrice() {
        test.startBlend(0, 5, 9);
        List.of(new Point(0, 0), new Point(1, 1), new Point(-1, 0.5)).forEach(blender::click);
        test.settle();
    }

    @Test
    void resumingBranchesAndIsUndone() {
        clickThrice();
        Workspace before = test.now();
        blender.resume(1);
        assertThat(test.now().current().toArray())
                .isEqualTo(history().soundOf(1).toArray());
        blender.click(new Point(2, 0));
        assertThat(history().path()).containsExactly(0, 1, 4);
        assertThat(history().nodes().get(4).position()).isEqualTo(new Point(2, 2));
        assertThat(test.now().markers()).hasSize(1);
        test.bench.undo();
        test.bench.undo();
        assertThat(test.now()).isSameAs(before);
    }

    @Test
    void threeNodesBecomeTheCornersAndTheNextMarkersParents() {
        clickThrice();
        blender.useAsCorners(3, 0, 2);
        assertThat(blender.pad().orElseThrow().c().toArray())
                .isEqualTo(history().nodes().get(2).preset().toArray());
        blender.click(new Point(0, 0));
        assertThat(test.now().markerOf(test.now().current()).orElseThrow().parents())
                .extracting(Preset::name)
                .containsExactly("Step 3", test.preset(0).name(), "Step 2");
    }

    @Test
    void goingBackKeepsEditsThatNoClickTookIn() {
        clickThrice();
        test.bench.editing().set("Stereo", test.now().current().with("stereo", 0.123));
        Preset edited = test.now().current();
        blender.resume(1);
        assertThat(test.now().markers()).extracting(Marker::preset).hasSize(2).contains(edited);
        assertThat(blender.pad()).contains(history().nodes().get(1).pad());
    }

    @Test
    void aSavedOrFavouriteBlendIsNeverOverwritten() {
        clickThrice();
        test.bench.curation().save("Kept");
        Preset kept = test.now().current();
        blender.click(new Point(1, 0));
        test.settle();
        Preset liked = test.now().current();
        test.bench.change("Favourite", test.now().withFavourites(List.of(liked)));
        blender.click(new Point(1, 0));
        assertThat(test.now().saved()).containsExactly(kept);
        assertThat(test.now().favourites()).containsExactly(liked);
        assertThat(test.now().markers())
                .extracting(Marker::preset)
                .containsExactly(liked, test.now().current());
    }

    @Test
    void aDeletedMarkerComesBackFromTheHistory() {
        clickThrice();
        Preset blend = test.now().current();
        test.bench.change("Delete", test.now().withoutMarkers(Set.of(blend)).choosing(test.preset(0)));
        blender.resume(3);
        assertThat(test.now().markers()).extracting(Marker::preset).containsExactly(blend);
    }

    @Test
    void fewerThanThreePicksAreFilledUpAndNeverInterruptABlend() {
        blender.arrive();
        Pad first = history().pad();
        assertThat(List.of(first.a(), first.b(), first.c())).doesNotHaveDuplicates();
        test.bench.selection().toggle(test.preset(4));
        test.bench.selection().toggle(test.preset(7));
        blender.arrive();
        assertThat(history().nodes()).hasSize(1);
        assertThat(List.of(history().pad().a(), history().pad().b()))
                .isEqualTo(test.now().picks());
        blender.click(new Point(0, 0));
        Workspace blending = test.now();
        blender.arrive();
        assertThat(test.now()).isSameAs(blending);
    }

    @Test
    void clearingKeepsThePad() {
        clickThrice();
        Pad pad = blender.pad().orElseThrow();
        blender.clearHistory();
        assertThat(history().nodes()).hasSize(1);
        assertThat(blender.pad()).contains(pad);
    }
}
