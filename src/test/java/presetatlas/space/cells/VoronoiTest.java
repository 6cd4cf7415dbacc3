package presetatlas.space.cells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

class VoronoiTest {
    private static final int SITES = 2116;

    @ParameterizedTest
    @ValueSource(strings = {"scattered", "grid", "line", "one spot"})
    void manySitesGetTheCellsThatEveryPairGives(String shape) {
        Random random = new Random(1);
        List<Coordinate> sites = SiteSeparation.separate(IntStream.range(0, SITES)
                .mapToObj(i -> switch (shape) {
                    case "scattered" -> new Coordinate(random.nextGaussian() / 3, 2 * random.nextDouble() - 1);
                    case "grid" -> new Coordinate((i % 46 - 23) / 32.0, (i / 46 - 23) / 32.0);
                    case "line" -> new Coordinate(2 * random.nextDouble() - 1, 0);
                    default -> new Coordinate(0.5, 0.5);
                })
                .toList());
        List<List<Coordinate>> quick = Voronoi.byTriangulation(sites);
        List<List<Coordinate>> plain = Voronoi.byEveryPair(sites);
        for (int i = 0; i < SITES; i++) {
            assertThat(ConvexPolygons.area(quick.get(i))).isCloseTo(ConvexPolygons.area(plain.get(i)), within(1e-10));
        }
    }

    @Property(tries = 20, seed = "2")
    void theTriangulationAgreesWithTryingEveryPair(@ForAll @IntRange(min = 3, max = 200) int size, @ForAll long seed) {
        Random random = new Random(seed);
        List<Coordinate> sites = SiteSeparation.separate(IntStream.range(0, size)
                .mapToObj(i -> new Coordinate(random.nextInt(9) / 5.0 - 0.8, random.nextGaussian() / 3))
                .toList());
        assertThat(Voronoi.byTriangulation(sites).stream()
                        .mapToDouble(ConvexPolygons::area)
                        .toArray())
                .containsExactly(
                        Voronoi.byEveryPair(sites).stream()
                                .mapToDouble(ConvexPolygons::area)
                                .toArray(),
                        within(1e-10));
    }
}
