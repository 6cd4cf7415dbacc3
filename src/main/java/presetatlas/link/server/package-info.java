/** The bundled synth's end of OSC: what each address does, the scope and the recording. */
@NullMarked
package presetatlas.link.server;

import org.jspecify.annotations.NullMarked;
