/** Live sound: what the synth plays, from which keyboard and on which synth, and its export to WAV. */
@NullMarked
package presetatlas.workbench.playback;

import org.jspecify.annotations.NullMarked;
