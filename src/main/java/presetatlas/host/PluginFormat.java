package presetatlas.host;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The kinds of instrument plug-in, in the order in which they are preferred. */
@API(status = INTERNAL)
public enum PluginFormat {
    VST3,
    CLAP,
    LV2,
    VST2
}
