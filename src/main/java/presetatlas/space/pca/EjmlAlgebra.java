package presetatlas.space.pca;

import java.util.Comparator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.eig.SymmetricQRAlgorithmDecomposition_DDRM;
import org.ejml.dense.row.mult.MatrixMultProduct_DDRM;
import smile.math.matrix.Matrix;

/** The algebra in pure Java, for where OpenBLAS cannot be loaded. */
final class EjmlAlgebra implements LinearAlgebra {
    @Override
    public Matrix aat(Matrix a) {
        return inner(CommonOps_DDRM.transpose(copy(a), null));
    }

    @Override
    public Matrix ata(Matrix a) {
        return inner(copy(a));
    }

    @Override
    public void addProducts(double[] rows, int count, int width, double[] sum) {
        DMatrixRMaj products = new DMatrixRMaj(width, width);
        // EJML stores by row, so its upper triangle is the lower one by column.
        MatrixMultProduct_DDRM.inner_reorder_upper(DMatrixRMaj.wrap(count, width, rows), products);
        CommonOps_DDRM.addEquals(DMatrixRMaj.wrap(width, width, sum), products);
    }

    @Override
    public UnaryOperator<double[]> multiplier(Matrix a) {
        DMatrixRMaj own = copy(a);
        return x -> CommonOps_DDRM.mult(own, DMatrixRMaj.wrap(x.length, 1, x), null).data;
    }

    @Override
    public Matrix.EVD eigen(Matrix symmetric) {
        int size = symmetric.nrow();
        DMatrixRMaj whole = new DMatrixRMaj(size, size);
        for (int j = 0; j < size; j++) {
            for (int i = j; i < size; i++) {
                whole.set(i, j, symmetric.get(i, j));
                whole.set(j, i, symmetric.get(i, j));
            }
        }
        SymmetricQRAlgorithmDecomposition_DDRM solver = new SymmetricQRAlgorithmDecomposition_DDRM(true);
        solver.setComputeVectorsWithValues(true);
        if (!solver.decompose(whole)) {
            throw new ArithmeticException("the eigenvalues of a " + size + " by " + size + " matrix did not converge");
        }
        int[] rising = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> solver.getEigenvalue(k).real))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] values = new double[size];
        double[] vectors = new double[size * size];
        for (int k = 0; k < size; k++) {
            values[k] = solver.getEigenvalue(rising[k]).real;
            System.arraycopy(solver.getEigenVector(rising[k]).data, 0, vectors, k * size, size);
        }
        return new Matrix.EVD(values, new Matrix(size, size, size, vectors));
    }

    private static Matrix inner(DMatrixRMaj a) {
        return new Matrix(a.numCols, a.numCols, a.numCols, CommonOps_DDRM.multInner(a, null).data);
    }

    private static DMatrixRMaj copy(Matrix a) {
        return new DMatrixRMaj(a.toArray());
    }
}
