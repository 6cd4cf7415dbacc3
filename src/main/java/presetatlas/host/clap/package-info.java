/** Hosts CLAP instruments on 64-bit platforms. Structures are read and written at their byte offsets. */
@NullMarked
package presetatlas.host.clap;

import org.jspecify.annotations.NullMarked;
