package presetatlas.space.pca;

import java.util.function.UnaryOperator;
import smile.math.matrix.Matrix;

/**
 * All the dense algebra of the program. A Smile {@link Matrix} serves as storage anywhere, but its products and
 * decompositions need native code, so they are reached only through here.
 */
interface LinearAlgebra {
    /** OpenBLAS where it loads, and otherwise EJML. Returns once that is settled, whichever thread settles it. */
    static LinearAlgebra best() {
        return OpenBlasAlgebra.load() ? new OpenBlasAlgebra() : new EjmlAlgebra();
    }

    /** A Aᵀ. */
    Matrix aat(Matrix a);

    /** Aᵀ A. */
    Matrix ata(Matrix a);

    /** Adds each of {@code count} rows' product with itself to the lower triangle of {@code sum}, stored by column. */
    void addProducts(double[] rows, int count, int width, double[] sum);

    /** The function from a vector x to A x. */
    UnaryOperator<double[]> multiplier(Matrix a);

    /** Rising eigenvalues, with unit vectors as columns. Only the lower triangle is read, and it may be overwritten. */
    Matrix.EVD eigen(Matrix symmetric);
}
