package presetatlas.timbre;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.space.Layout;
import presetatlas.space.Pca;
import presetatlas.space.Point;
import presetatlas.space.PresetMap;
import presetatlas.space.Projection;
import presetatlas.space.Scaling;
import presetatlas.testing.PluckRenderer;

/** Two presets with equal values, which differ only in what no parameter models. */
class PresetStateTest {
    private static final Preset SAW = PluckRenderer.library().get(0).withState("saw");
    private static final Preset BELL = SAW.withState("bell");
    private static final Library LIBRARY = PluckRenderer.library().plus(SAW).plus(BELL);

    @Test
    void eachIsRenderedOnceAndCachedApart(@TempDir Path cache) {
        PluckRenderer renderer = new PluckRenderer();
        Library pair = Library.of(SAW.schema(), List.of(SAW, BELL, SAW));
        for (int run = 0; run < 2; run++) {
            FeatureStore.at(cache, warning -> {}).features(renderer, pair, Progress.NONE);
            assertThat(renderer.renders()).isEqualTo(2);
        }
    }

    @Test
    void eachHasACellOfItsOwn() {
        PresetMap map = PresetMap.of(LIBRARY, Projection.fit(LIBRARY, Scaling.WEIGHTED));
        assertThat(map.cells()).hasSize(14).allMatch(cell -> cell.area() > 0);
        assertThat(map.cellOf(BELL).orElseThrow().preset()).isEqualTo(BELL);
    }

    @Test
    void aLayoutBySoundKeepsTheirPlacesApart() {
        Layout layout = Layout.of(
                LIBRARY,
                Pca.fit(LIBRARY, Scaling.WEIGHTED),
                preset -> new Point(preset.state().length() / 10.0, 0),
                Progress.NONE);
        assertThat(List.of(layout.place(SAW).x(), layout.place(BELL).x())).containsExactly(0.3, 0.4);
    }
}
