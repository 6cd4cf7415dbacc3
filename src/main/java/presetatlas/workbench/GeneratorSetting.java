package presetatlas.workbench;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * How the pad comes by its new corners.
 *
 * @param generator the id of one of {@link Blender#generators()}, or of a plug-in that is not here now
 * @param focus from 0, to explore, to 1, to refine
 */
@API(status = INTERNAL)
public record GeneratorSetting(String generator, double focus) {
    public static final GeneratorSetting DEFAULT = new GeneratorSetting("guided", 0.5);
}
