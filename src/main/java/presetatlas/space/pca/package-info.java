/** Finds principal components: presets as scaled columns, and their eigenvectors by OpenBLAS or EJML. */
@NullMarked
package presetatlas.space.pca;

import org.jspecify.annotations.NullMarked;
