/** Child processes, in which plug-ins run so that their faults cost no more than a message. */
@NullMarked
package presetatlas.host.process;

import org.jspecify.annotations.NullMarked;
