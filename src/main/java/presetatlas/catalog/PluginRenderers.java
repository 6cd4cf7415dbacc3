package presetatlas.catalog;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import presetatlas.host.PluginInfo;
import presetatlas.host.SynthPairing;
import presetatlas.host.pairing.SynthPairings;
import presetatlas.host.process.HostedRenderer;
import presetatlas.host.scan.InstalledPlugins;
import presetatlas.host.scan.PluginScan;
import presetatlas.image.ImageFilter;
import presetatlas.preset.Schema;
import presetatlas.progress.Progress;

/** The part of {@link Renderers} that pairs schemas with plug-ins. Copies share their renderers, and so the children. */
final class PluginRenderers {
    final @Nullable InstalledPlugins installed;
    final List<PluginInfo> chosen;
    private final @Nullable PluginScan finished;
    private final Map<Paired, HostedRenderer> made;
    private final Map<Schema, PluginScan> scans = new ConcurrentHashMap<>();
    private final Map<Schema, Optional<HostedRenderer>> ofChoice = new ConcurrentHashMap<>();
    private final Map<Schema, Optional<HostedRenderer>> automatic = new ConcurrentHashMap<>();

    private record Paired(PluginInfo plugin, Schema schema) {}

    PluginRenderers() {
        this(null, null, List.of(), new ConcurrentHashMap<>());
    }

    private PluginRenderers(
            @Nullable InstalledPlugins installed,
            @Nullable PluginScan finished,
            List<PluginInfo> chosen,
            Map<Paired, HostedRenderer> made) {
        this.installed = installed;
        this.finished = finished;
        this.chosen = chosen;
        this.made = made;
    }

    PluginRenderers scanning(InstalledPlugins plugins) {
        return new PluginRenderers(plugins, null, chosen, shared());
    }

    PluginRenderers given(PluginScan scan) {
        return new PluginRenderers(installed, scan, chosen, shared());
    }

    PluginRenderers choosing(List<PluginInfo> plugins) {
        return new PluginRenderers(installed, finished, List.copyOf(plugins), shared());
    }

    /** Those that start from the bundled engines alone have nothing to do with each other. */
    private Map<Paired, HostedRenderer> shared() {
        return installed == null && finished == null && chosen.isEmpty() ? new ConcurrentHashMap<>() : made;
    }

    Optional<HostedRenderer> chosenFor(Schema schema) {
        if (chosen.isEmpty()) {
            return Optional.empty();
        }
        return ofChoice.computeIfAbsent(
                schema,
                key -> chosen.stream()
                        .flatMap(plugin -> SynthPairings.pair(schema, plugin).stream())
                        .findFirst()
                        .map(pairing -> renderer(schema, pairing)));
    }

    Optional<HostedRenderer> automaticFor(Schema schema) {
        return scanFor(schema, Progress.NONE)
                .flatMap(scan -> automatic.computeIfAbsent(
                        schema,
                        key -> SynthPairings.automatic(schema, scan.plugins())
                                .map(pairing -> renderer(schema, pairing))));
    }

    private HostedRenderer renderer(Schema schema, SynthPairing pairing) {
        return made.computeIfAbsent(new Paired(pairing.plugin(), schema), key -> new HostedRenderer(pairing));
    }

    /** Nothing is scanned for a schema that no plug-in is known to play. */
    Optional<PluginScan> scanFor(Schema schema, Progress progress) {
        InstalledPlugins plugins = installed;
        if (finished != null || plugins == null || ImageFilter.accepts(schema)) {
            return Optional.ofNullable(finished);
        }
        return SynthPairings.synthToGet(schema)
                .map(name -> scans.computeIfAbsent(schema, key -> {
                    try {
                        return plugins.scanFor(
                                name,
                                scan -> SynthPairings.automatic(schema, scan.plugins())
                                        .isPresent(),
                                progress);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                }));
    }

    Optional<String> advice(Schema schema) {
        return scanFor(schema, Progress.NONE)
                .flatMap(scan -> SynthPairings.synthToGet(schema)
                        .map(name -> scan.failuresOf(name).stream()
                                .map(failure ->
                                        "mend " + name + " to hear them, as " + failure.path() + " cannot be used: "
                                                + failure.cause() + " ('atlas instruments --rescan' tries it again)")
                                .findFirst()
                                .orElse("install " + name
                                        + " as a plug-in to hear them, or if you have it, give its folder "
                                        + "to 'atlas instruments --add-folder'")));
    }
}
