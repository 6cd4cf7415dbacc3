/** The simulated user, who alone knows the goal: picking a control, finding its best position, and slipping. */
@NullMarked
package presetatlas.study.user;

import org.jspecify.annotations.NullMarked;
