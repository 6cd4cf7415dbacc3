/** Macros that listen: they keep a preset in key and at level, and move it by what is heard. */
@NullMarked
package presetatlas.timbre.macro;

import org.jspecify.annotations.NullMarked;
