/**
 * A library as a space: its principal components, the map and colours drawn from them, and the macros that move along
 * them. Everything here is immutable and safe to share between threads. The methods are those of O'Connor 2018, section
 * 5.2, as set out in docs/map.md. The sub-packages do the arithmetic, and use neither this package nor each other.
 */
@NullMarked
package presetatlas.space;

import org.jspecify.annotations.NullMarked;
