/** Which renderer plays which schema, and what can be done with a library. */
@NullMarked
package presetatlas.catalog;

import org.jspecify.annotations.NullMarked;
