/** Intervals, paired tests and seeded random streams, on plain numbers. */
@NullMarked
package presetatlas.study.statistics;

import org.jspecify.annotations.NullMarked;
