/** A plug-in's own presets as a library, and presets saved in the forms that a DAW loads. */
@NullMarked
package presetatlas.host.library;

import org.jspecify.annotations.NullMarked;
