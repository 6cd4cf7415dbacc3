/** Instrument plug-ins: what every format offers, and how a library is paired with one. */
@NullMarked
package presetatlas.host;

import org.jspecify.annotations.NullMarked;
