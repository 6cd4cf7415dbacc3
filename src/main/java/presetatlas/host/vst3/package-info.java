/** Hosts VST3 instruments on 64-bit platforms. Structures are read and written at their byte offsets. */
@NullMarked
package presetatlas.host.vst3;

import org.jspecify.annotations.NullMarked;
