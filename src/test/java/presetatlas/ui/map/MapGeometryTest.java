package presetatlas.ui.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import presetatlas.preset.Library;
import presetatlas.space.Cell;
import presetatlas.space.Point;
import presetatlas.space.PresetMap;
import presetatlas.space.Projection;
import presetatlas.space.Scaling;
import presetatlas.testing.Samples;
import presetatlas.ui.kit.Drawing;
import presetatlas.ui.kit.Plane;
import presetatlas.workbench.Highlight;

class MapGeometryTest {
    private static final Rectangle2D AREA = new Rectangle2D.Double(0, 0, 700, 500);

    private static PresetMap map(Library library) {
        return PresetMap.of(library, Projection.fit(library, Scaling.WEIGHTED));
    }

    private static MapScene scene(PresetMap map) {
        Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
        return new MapScene(map, Highlight.ALL, List.of(), 700, 500, 1, 1, font, Color.BLACK, Color.DARK_GRAY);
    }

    @Property(tries = 200, seed = "1")
    void zoomingKeepsThePlaceUnderThePointerAndPanningStopsAtTheEdge(
            @ForAll @DoubleRange(min = 0, max = 1) double across,
            @ForAll @DoubleRange(min = 0, max = 1) double down,
            @ForAll @DoubleRange(min = 1, max = 50) double factor,
            @ForAll @DoubleRange(min = -9, max = 9) double drag) {
        Viewport before = Viewport.WHOLE.zoomed(2, new Point(0.3, -0.6));
        Point2D pointer = new Point2D.Double(700 * across, 500 * down);
        Point place = before.plane(AREA).toPoint(pointer);
        Viewport after = before.zoomed(2 * factor, place);
        assertThat(after.plane(AREA).toPixel(place).distance(pointer)).isLessThan(1e-6);
        assertThat(after.dragged(drag, -drag).plane(AREA).pixels().contains(0.01, 0.01, 699.98, 499.98))
                .isTrue();
        assertThat(after.zoomed(0.5, place)).isEqualTo(Viewport.WHOLE);
    }

    @Test
    void aZoomedPictureLeavesOutNoCellThatIsInView() {
        PresetMap map = map(Samples.randomLibrary(Samples.MIXED, 2000, 1));
        Viewport viewport = Viewport.WHOLE.zoomed(9, new Point(0.4, -0.2));
        CellImage picture = CellPainter.paint(scene(map), viewport, null);
        assertThat(picture.image().getRGB(0, 0, 700, 500, null, 0, 700)).doesNotContain(Color.DARK_GRAY.getRGB());
        assertThat(picture.names()).isNotEmpty().allSatisfy((cell, name) -> {
            assertThat(viewport.plane(AREA)
                            .polygon(cell.outline())
                            .contains(name.label().box()))
                    .isTrue();
            assertThat(AREA.contains(name.label().box())).isTrue();
        });
    }

    @Test
    void noBadgeCoversAName() {
        PresetMap map = map(Samples.randomLibrary(Samples.MIXED, 60, 2));
        List<Rectangle2D> names = CellPainter.paint(scene(map), Viewport.WHOLE, null).names().values().stream()
                .map(name -> name.label().box())
                .toList();
        assertThat(names).hasSizeGreaterThan(20);
        Plane plane = Viewport.WHOLE.plane(AREA);
        for (Cell cell : map.cells()) {
            Point2D spot = MapOverlay.freeSpot(plane.toPixel(cell.site()), plane.polygon(cell.outline()), AREA, names);
            assertThat(names).noneMatch(Drawing.circle(spot, 11)::intersects);
        }
    }

    @Test
    void sitesTravelFromTheirOldPlacesToTheirNewOnes() {
        Library library = Samples.randomLibrary(Samples.MIXED, 20, 3);
        PresetMap from = map(library);
        PresetMap to = PresetMap.of(library, from.projection().withEqualisation(false));
        CellTransition journey = new CellTransition(from, to);
        journey.progress();
        for (Cell cell : to.cells()) {
            Point old = from.cellOf(cell.preset()).orElseThrow().site();
            assertThat(journey.site(cell, 0.25).distance(old)).isCloseTo(old.distance(cell.site()) / 4, within(1e-6));
        }
        assertThat(new CellTransition(from, map(library)).progress()).isEqualTo(1);
    }
}
