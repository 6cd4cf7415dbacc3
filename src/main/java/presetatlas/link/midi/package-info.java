/** MIDI devices, through Java Sound. */
@NullMarked
package presetatlas.link.midi;

import org.jspecify.annotations.NullMarked;
