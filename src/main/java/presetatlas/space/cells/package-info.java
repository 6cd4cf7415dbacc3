/** Divides the square into Voronoi cells around given places. */
@NullMarked
package presetatlas.space.cells;

import org.jspecify.annotations.NullMarked;
