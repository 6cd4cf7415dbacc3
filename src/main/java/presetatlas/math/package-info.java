/** Arithmetic that every package needs. */
@NullMarked
package presetatlas.math;

import org.jspecify.annotations.NullMarked;
