/** Hosting LV2 instruments, and reading the Turtle that describes them and their presets. */
@NullMarked
package presetatlas.host.lv2;

import org.jspecify.annotations.NullMarked;
