package presetatlas.host;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * A preset that comes with a plug-in.
 *
 * @param bank its bank or folder, or empty
 * @param locator what its format needs to load it, such as a number, a URI or a file
 */
@API(status = INTERNAL)
public record PluginProgram(String name, String bank, String locator) {}
