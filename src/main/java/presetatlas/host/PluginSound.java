package presetatlas.host;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Map;
import org.apiguardian.api.API;

/**
 * All that a plug-in is given to play one preset: first the state, unless that is empty, and then the values.
 *
 * @param state as {@link NativePlugin#restore} takes it. It is only to be read
 * @param values by {@link PluginParameter#id}
 */
@API(status = INTERNAL)
@SuppressWarnings("ArrayRecordComponent")
public record PluginSound(byte[] state, Map<String, Double> values) {}
