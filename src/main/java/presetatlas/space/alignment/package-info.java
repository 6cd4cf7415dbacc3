/** Permutes the interchangeable parts of presets, and searches for the orders that make them most alike. */
@NullMarked
package presetatlas.space.alignment;

import org.jspecify.annotations.NullMarked;
