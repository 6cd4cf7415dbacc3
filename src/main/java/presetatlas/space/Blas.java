package presetatlas.space;

import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas_nolapack;
import org.bytedeco.openblas.presets.openblas_nolapack.SetNumThreads;
import org.jspecify.annotations.Nullable;
import smile.math.blas.UPLO;
import smile.math.matrix.Matrix;

/** OpenBLAS, which takes about half a second to load, and the one routine of it that Smile does not offer. */
final class Blas {
    private static boolean loaded;
    private static @Nullable LinkageError failure;

    private Blas() {}

    /** Returns once the library is ready, whichever thread loads it. */
    static void require() {
        LinkageError error = load();
        if (error != null) {
            throw error;
        }
    }

    /** Returns the first failure every time, because later ones no longer name the cause. */
    @SuppressWarnings("StaticAssignmentOfThrowable")
    static synchronized @Nullable LinkageError load() {
        if (!loaded) {
            loaded = true;
            try {
                useOneThread();
                // LAPACK's half is loaded on first use.
                Matrix.eye(2).uplo(UPLO.LOWER).eigen(false, true, true);
            } catch (LinkageError e) {
                failure = e;
            }
        }
        return failure;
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

    /** Adds each of {@code count} rows' product with itself to the lower triangle of {@code sum}, stored by column. */
    static void addProducts(double[] rows, int count, int width, double[] sum) {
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
}
