/** Whether the macros and the pad keep key and level and change evenly, judged by listening. */
@NullMarked
package presetatlas.bench.musicality;

import org.jspecify.annotations.NullMarked;
