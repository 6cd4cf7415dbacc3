package presetatlas.space.pca;

import java.util.function.UnaryOperator;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas_nolapack;
import org.bytedeco.openblas.presets.openblas_nolapack.SetNumThreads;
import smile.math.blas.UPLO;
import smile.math.matrix.Matrix;

/** Smile on OpenBLAS, which takes about half a second to load, and the one routine of it that Smile does not offer. */
final class OpenBlasAlgebra implements LinearAlgebra {
    private static boolean tried;
    private static boolean loaded;

    /** Whether the natives are ready. They are tried once, so that every fit in a process has the same solver. */
    static synchronized boolean load() {
        if (!tried) {
            tried = true;
            try {
                useOneThread();
                // LAPACK's half is loaded on first use.
                new OpenBlasAlgebra().eigen(Matrix.eye(2));
                loaded = true;
            } catch (LinkageError | RuntimeException e) {
                // There are none for this platform, or no room to unpack them. EJML gives the same figures.
                loaded = false;
            }
        }
        return loaded;
    }

    /** Its own threads would compete with a study's and with audio, and make sums depend on the core count. */
    static void useOneThread() {
        if (!Loader.getPlatform().startsWith("linux")) {
            openblas_nolapack.blas_set_num_threads(1);
            return;
        }
        // That call searches every library for symbols that are missing, and takes the loader's locks in the wrong
        // order: the process hangs if Swing or ALSA loads a library meanwhile. A global symbol needs no search.
        Loader.loadGlobal(Loader.load(openblas_nolapack.class));
        new SetNumThreads() {}.put(Loader.addressof("openblas_set_num_threads")).call(1);
    }

    @Override
    public Matrix aat(Matrix a) {
        return a.aat();
    }

    @Override
    public Matrix ata(Matrix a) {
        return a.ata();
    }

    @Override
    public void addProducts(double[] rows, int count, int width, double[] sum) {
        openblas_nolapack.cblas_dsyrk(
                openblas_nolapack.CblasColMajor,
                openblas_nolapack.CblasLower,
                openblas_nolapack.CblasNoTrans,
                width,
                count,
                1,
                rows,
                width,
                1,
                sum,
                width);
    }

    @Override
    public UnaryOperator<double[]> multiplier(Matrix a) {
        return a::mv;
    }

    @Override
    public Matrix.EVD eigen(Matrix symmetric) {
        return symmetric.uplo(UPLO.LOWER).eigen(false, true, true);
    }
}
