/** The patches of Surge and Surge XT. */
@NullMarked
package presetatlas.format.surge;

import org.jspecify.annotations.NullMarked;
