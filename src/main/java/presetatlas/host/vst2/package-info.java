/** Hosting VST 2 instruments. */
@NullMarked
package presetatlas.host.vst2;

import org.jspecify.annotations.NullMarked;
