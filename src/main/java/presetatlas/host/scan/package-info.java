/** Which instrument plug-ins this user has installed. */
@NullMarked
package presetatlas.host.scan;

import org.jspecify.annotations.NullMarked;
