package presetatlas.bench;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import presetatlas.catalog.Renderers;
import presetatlas.testing.PluckRenderer;

class ListeningRowTest {
    @Test
    void aLibraryIsTimedOnlyIfSomethingPlaysIt() {
        assertThat(ListeningRow.measure(
                        PluckRenderer.library(), Renderers.bundled().with(new PluckRenderer()), 1))
                .hasSize(4)
                .allSatisfy(row -> assertThat(row.ours()).matches("median [\\d,]+ ms, 90th percentile [\\d,]+ ms"));
        assertThat(ListeningRow.measure(PluckRenderer.library(), Renderers.bundled(), 1))
                .extracting(Measurement::verdict)
                .containsExactly(Measurement.Verdict.UNKNOWN);
    }
}
