/** Live play on an instrument plug-in, which runs in a child process. */
@NullMarked
package presetatlas.link.hosted;

import org.jspecify.annotations.NullMarked;
