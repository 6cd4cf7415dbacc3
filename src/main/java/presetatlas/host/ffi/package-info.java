/** Opening a plug-in's binary, calling into it, and the memory that it is given. */
@NullMarked
package presetatlas.host.ffi;

import org.jspecify.annotations.NullMarked;
