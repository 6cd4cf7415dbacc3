package presetatlas.host.process;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import presetatlas.host.PluginFormat;
import presetatlas.host.PluginLoader;
import presetatlas.host.clap.ClapLoader;
import presetatlas.host.lv2.Lv2Loader;
import presetatlas.host.vst2.Vst2Loader;
import presetatlas.host.vst3.Vst3Loader;

/** The loader of each format. Making one runs no foreign code. */
@API(status = INTERNAL)
public final class PluginLoaders {
    private static final List<PluginLoader> ALL = make();

    private PluginLoaders() {}

    private static List<PluginLoader> make() {
        List<PluginLoader> loaders = new ArrayList<>();
        loaders.add(new Vst3Loader());
        loaders.add(new ClapLoader());

        loaders.add(new Lv2Loader());
        loaders.add(new Vst2Loader());
        return List.copyOf(loaders);
    }

    public static List<PluginLoader> all() {
        return ALL;
    }

    /** @throws IOException if the format cannot be hosted */
    public static PluginLoader of(PluginFormat format) throws IOException {
        for (PluginLoader loader : ALL) {
            if (loader.format() == format) {
                return loader;
            }
        }
        throw new IOException(format + " plug-ins cannot be hosted");
    }
}
