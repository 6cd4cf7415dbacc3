/** The Perform surfaces and remote control, as they play and as a workspace keeps them. */
@NullMarked
package presetatlas.workbench.perform;

import org.jspecify.annotations.NullMarked;
