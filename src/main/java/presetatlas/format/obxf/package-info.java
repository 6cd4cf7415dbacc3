/** OB-Xf's patches, and the OB-Xd banks that it imports. */
@NullMarked
package presetatlas.format.obxf;

import org.jspecify.annotations.NullMarked;
