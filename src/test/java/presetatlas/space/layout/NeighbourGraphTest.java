package presetatlas.space.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import presetatlas.preset.Library;
import presetatlas.progress.Progress;
import presetatlas.space.Tables;
import presetatlas.testing.Samples;

class NeighbourGraphTest {
    @Test
    void theApproximateSearchFindsTheNearest() {
        Library library = Samples.randomLibrary(Tables.numbers(4, 1), 2500, 1);
        ScoreMatrix rows = new ScoreMatrix(library.presets(), 4, (preset, count) -> preset.toArray(), Progress.NONE);
        NeighbourGraph graph = new NeighbourGraph(rows, new Random(1), Progress.NONE);
        for (int i = 0; i < rows.size(); i += 50) {
            NearestNeighbours exact = new NearestNeighbours(2);
            for (int j = 0; j < rows.size(); j++) {
                exact.offer(j, ScoreMatrix.squaredDistance(rows.get(i), rows.get(j), Double.MAX_VALUE));
            }
            assertThat(graph.neighbours(i)[0]).isEqualTo(exact.items[1]);
        }
    }
}
