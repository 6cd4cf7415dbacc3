package presetatlas.host;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import org.apiguardian.api.API;

/**
 * One instrument that is installed.
 *
 * @param path the file or bundle that holds it, and perhaps others
 * @param id tells it from those others: an LV2 URI, a CLAP id, a VST3 class id in hex, or a VST2 unique id
 */
@API(status = INTERNAL)
public record PluginInfo(PluginFormat format, Path path, String id, String name, String vendor, String version) {}
