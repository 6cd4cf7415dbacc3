/** What a player has asked of a synth and is still to be sent, whatever the protocol. */
@NullMarked
package presetatlas.link.outbox;

import org.jspecify.annotations.NullMarked;
