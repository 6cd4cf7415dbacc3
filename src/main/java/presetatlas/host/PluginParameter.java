package presetatlas.host;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Map;
import org.apiguardian.api.API;

/**
 * One control of a plug-in. Its values are those that the format passes: 0 to 1 in VST2 and VST3, plain in the others.
 *
 * @param id what stays the same between runs: an LV2 symbol, a CLAP or VST3 id, or a VST2 index
 * @param steps how many evenly spaced values it takes from {@code min} to {@code max}, or 0 if it slides
 * @param choices the name of each value that has one, if the plug-in offers it as a list
 */
@API(status = INTERNAL)
public record PluginParameter(
        String id,
        String name,
        String unit,
        double min,
        double max,
        double defaultValue,
        int steps,
        Map<Double, String> choices,
        boolean logarithmic) {}
