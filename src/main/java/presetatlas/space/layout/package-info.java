/** Turns scores into places: equalisation, steadied axes, t-SNE, and interpolation between neighbours. */
@NullMarked
package presetatlas.space.layout;

import org.jspecify.annotations.NullMarked;
