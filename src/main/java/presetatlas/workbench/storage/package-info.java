/** Opening libraries and workspaces, and keeping the work saved. */
@NullMarked
package presetatlas.workbench.storage;

import org.jspecify.annotations.NullMarked;
