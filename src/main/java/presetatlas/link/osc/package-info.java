/** OSC over UDP: packets, ports, and the addresses and replies of the bundled synth. */
@NullMarked
package presetatlas.link.osc;

import org.jspecify.annotations.NullMarked;
