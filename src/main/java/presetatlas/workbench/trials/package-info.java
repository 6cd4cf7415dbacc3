/** Simulated studies and people's trials in the window. */
@NullMarked
package presetatlas.workbench.trials;

import org.jspecify.annotations.NullMarked;
