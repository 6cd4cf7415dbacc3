/** The player's end of OSC to the bundled synth: what is sent, and whether the synth still answers. */
@NullMarked
package presetatlas.link.client;

import org.jspecify.annotations.NullMarked;
