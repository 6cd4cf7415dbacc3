package presetatlas.space.pca;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import presetatlas.preset.Library;
import presetatlas.preset.ParameterSet;
import presetatlas.testing.Samples;

class DecompositionTest {
    @Test
    void theGramMatrixAndTheCovarianceAgreeAcrossBlocks() {
        Library library = Samples.randomLibrary(Samples.MIXED, 530, 3);
        Encoding encoding = Encoding.fit(library, ColumnScaling.WEIGHTED, ParameterSet.all(Samples.MIXED));
        Decomposition decomposition = new Decomposition(encoding, library.presets(), LinearAlgebra.best());
        List<PrincipalComponent> gram = decomposition.byGram();
        List<PrincipalComponent> covariance = decomposition.byCovariance();
        assertThat(gram).hasSize(8).hasSameSizeAs(covariance);
        for (int k = 0; k < gram.size(); k++) {
            assertThat(gram.get(k).variance()).isCloseTo(covariance.get(k).variance(), within(1e-10));
            for (int j = 0; j < encoding.size(); j++) {
                assertThat(gram.get(k).loading(j)).isCloseTo(covariance.get(k).loading(j), within(1e-8));
                assertThat(gram.get(k).step(j)).isCloseTo(covariance.get(k).step(j), within(1e-8));
            }
        }
    }
}
