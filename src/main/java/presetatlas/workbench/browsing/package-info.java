/** Ways to find a sound in the open library. */
@NullMarked
package presetatlas.workbench.browsing;

import org.jspecify.annotations.NullMarked;
