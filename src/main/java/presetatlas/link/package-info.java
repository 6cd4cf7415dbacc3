/**
 * OSC and MIDI in both directions: the bundled synth as a server, and the links that play it and other synths. These
 * classes assemble the parts in the sub-packages, of which only {@code remote} builds on them in turn.
 */
@NullMarked
package presetatlas.link;

import org.jspecify.annotations.NullMarked;
