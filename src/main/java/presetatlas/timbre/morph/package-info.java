/** Blends that listen: they change evenly by ear, and hold their level. */
@NullMarked
package presetatlas.timbre.morph;

import org.jspecify.annotations.NullMarked;
