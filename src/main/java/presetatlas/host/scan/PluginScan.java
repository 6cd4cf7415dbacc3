package presetatlas.host.scan;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import presetatlas.host.PluginFormat;
import presetatlas.host.PluginInfo;

/**
 * What a scan found.
 *
 * @param plugins the preferred formats first, and within one the earlier folders first
 */
@API(status = INTERNAL)
public record PluginScan(List<PluginInfo> plugins, List<Unusable> failures) {
    /** A file or bundle that could not be asked what it holds. */
    public record Unusable(PluginFormat format, Path path, String cause) {}

    /**
     * Those with this name or id, in any case, or else those of the one name that has it as a part. A format may come
     * first, as in {@code lv2:amsynth}.
     */
    public List<PluginInfo> named(String name) {
        List<PluginInfo> exact = exactly(name);
        if (!exact.isEmpty() || bare(withoutFormat(name)).isEmpty()) {
            return exact;
        }
        List<PluginInfo> partly = matching(name, plugin -> bare(plugin.name()).contains(bare(withoutFormat(name))));
        return partly.stream().map(plugin -> bare(plugin.name())).distinct().count() == 1 ? partly : List.of();
    }

    List<PluginInfo> exactly(String name) {
        String wanted = withoutFormat(name);
        return matching(
                name,
                plugin -> plugin.id().equalsIgnoreCase(wanted) || plugin.name().equalsIgnoreCase(wanted));
    }

    private List<PluginInfo> matching(String name, Predicate<PluginInfo> test) {
        return plugins.stream()
                .filter(plugin -> withoutFormat(name).equals(name.strip()) || hasPrefix(name, plugin.format()))
                .filter(test)
                .toList();
    }

    private static boolean hasPrefix(String name, PluginFormat format) {
        return name.strip().toUpperCase(Locale.ROOT).startsWith(format + ":");
    }

    static String withoutFormat(String name) {
        boolean prefixed = Stream.of(PluginFormat.values()).anyMatch(format -> hasPrefix(name, format));
        return name.substring(prefixed ? name.indexOf(':') + 1 : 0).strip();
    }

    /** The failures whose files are called like this instrument. */
    public List<Unusable> failuresOf(String name) {
        return failures.stream()
                .filter(failure -> suggests(failure.path(), name))
                .toList();
    }

    /** Whether a file is called as one that holds this instrument might be. */
    static boolean suggests(Path path, String name) {
        String stem = bare(String.valueOf(path.getFileName()).replaceFirst("\\.[^.]*$", ""));
        String wanted = bare(withoutFormat(name));
        return !stem.isEmpty() && !wanted.isEmpty() && (stem.contains(wanted) || wanted.startsWith(stem));
    }

    private static String bare(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
