/** Which plug-in plays the presets of which schema, and how they are handed to it. */
@NullMarked
package presetatlas.host.pairing;

import org.jspecify.annotations.NullMarked;
