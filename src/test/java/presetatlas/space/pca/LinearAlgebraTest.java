package presetatlas.space.pca;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import presetatlas.preset.Library;
import presetatlas.preset.ParameterSet;
import presetatlas.space.Tables;
import presetatlas.testing.Samples;

class LinearAlgebraTest {
    private static final double AGREEMENT = 1e-9;

    /** Sizes lie on both sides of the number of columns and of a block of presets. */
    @Property(tries = 40, seed = "1")
    void bothSolversAgreeOnEveryKindOfParameter(
            @ForAll @IntRange(min = 2, max = 12) int root, @ForAll ColumnScaling scaling, @ForAll long seed) {
        assertAgreement(Samples.randomLibrary(Samples.MIXED, root * root * root / 3, seed), scaling);
    }

    @Property(tries = 60, seed = "2")
    void bothSolversFindTheRankOfDependentColumns(
            @ForAll @IntRange(min = 2, max = 90) int size,
            @ForAll @IntRange(min = 1, max = 120) int width,
            @ForAll @IntRange(min = 1, max = 8) int rank,
            @ForAll long seed) {
        Random random = new Random(seed);
        double[][] rows = new double[size][width];
        for (int k = 0; k < rank; k++) {
            double[] direction = random.doubles(width, -1, 1).toArray();
            for (double[] row : rows) {
                double along = random.nextDouble();
                Arrays.setAll(row, j -> row[j] + along * direction[j]);
            }
        }
        assertThat(assertAgreement(Tables.of(Tables.numbers(width, 10), rows), ColumnScaling.RAW))
                .hasSize(Math.min(rank, Math.min(width, size - 1)));
    }

    /** Each preset raises its own few parameters, so all the components but a few have the same variance. */
    @Property(tries = 40, seed = "3")
    void bothSolversChooseTheSameAxesAmongEqualVariances(
            @ForAll @IntRange(min = 3, max = 40) int corners,
            @ForAll @IntRange(min = 1, max = 3) int raised,
            @ForAll @IntRange(min = 1, max = 20) int copies,
            @ForAll ColumnScaling scaling) {
        double[][] rows = new double[corners * copies][corners * raised];
        for (int i = 0; i < rows.length; i++) {
            Arrays.fill(rows[i], i % corners * raised, (i % corners + 1) * raised, 0.7);
        }
        assertThat(assertAgreement(Tables.of(Tables.numbers(corners * raised, 1), rows), scaling))
                .hasSize(corners - 1);
    }

    @Property(tries = 60, seed = "4")
    void bothSolversAgreeWhereSomeColumnsAllButVanish(
            @ForAll @IntRange(min = 2, max = 60) int size,
            @ForAll @IntRange(min = 2, max = 40) int width,
            @ForAll long seed) {
        Random random = new Random(seed);
        double[] scales = new double[width];
        Arrays.setAll(scales, j -> j == width / 2 || random.nextBoolean() ? 1 : Math.pow(10, -random.nextInt(9, 170)));
        double[][] rows = new double[size][width];
        for (double[] row : rows) {
            Arrays.setAll(row, j -> scales[j] * random.nextDouble());
        }
        assertAgreement(Tables.of(Tables.numbers(width, 1), rows), ColumnScaling.RAW);
    }

    /** Much of Smile reaches OpenBLAS, and would fail where that is missing. The classes listed here do not. */
    @Test
    void nothingElseUsesThePartsOfSmileThatMayNeedNatives() {
        Set<String> pure = Set.of("MathEx", "EditDistance", "GaussianDistribution", "TTest");
        Set<String> storage = Set.of("<init>", "get", "set", "add", "div", "col", "nrow", "toArray", "wr", "Vr");
        assertThat(new ClassFileImporter()
                                .importUrl(LinearAlgebra.class
                                        .getProtectionDomain()
                                        .getCodeSource()
                                        .getLocation())
                                .stream()
                                .flatMap(type -> type.getAccessesFromSelf().stream())
                                .filter(use -> use.getTargetOwner().getName().matches("(smile|org\\.bytedeco)\\..*"))
                                .filter(use ->
                                        !pure.contains(use.getTargetOwner().getSimpleName()))
                                .filter(use -> !(use.getTargetOwner().getName().startsWith("smile.math.matrix.Matrix")
                                        && storage.contains(use.getName())))
                                .map(use -> use.getOriginOwner().getName()))
                .isNotEmpty()
                .allMatch(name -> name.startsWith(OpenBlasAlgebra.class.getName()));
    }

    private static List<PrincipalComponent> assertAgreement(Library library, ColumnScaling scaling) {
        assertThat(OpenBlasAlgebra.load()).isTrue();
        Encoding encoding = Encoding.fit(library, scaling, ParameterSet.all(library.schema()));
        List<PrincipalComponent> expected =
                new Decomposition(encoding, library.presets(), new OpenBlasAlgebra()).components();
        List<PrincipalComponent> found = new Decomposition(encoding, library.presets(), new EjmlAlgebra()).components();
        assertThat(found).hasSameSizeAs(expected);
        double[] row = encoding.row(library.get(0));
        for (int k = 0; k < found.size(); k++) {
            assertThat(figures(found.get(k), row))
                    .as("component %d", k)
                    .containsExactly(figures(expected.get(k), row), within(AGREEMENT));
        }
        return found;
    }

    private static double[] figures(PrincipalComponent component, double[] row) {
        double[] step = new double[row.length];
        component.addSteps(1, step);
        double[] loadings =
                IntStream.range(0, row.length).mapToDouble(component::loading).toArray();
        return List.of(new double[] {component.variance(), component.score(row)}, loadings, step).stream()
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}
