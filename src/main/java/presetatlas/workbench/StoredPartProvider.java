package presetatlas.workbench;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;

/**
 * How a feature registers its parts, so that they are read from workspace files. Implementations are listed in
 * {@code META-INF/services}, and are loaded when a file that has parts is opened.
 */
@API(status = INTERNAL)
public interface StoredPartProvider {
    List<StoredPart<?>> parts();
}
