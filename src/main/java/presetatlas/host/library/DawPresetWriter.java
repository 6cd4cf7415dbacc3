package presetatlas.host.library;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import presetatlas.format.Failures;
import presetatlas.format.FormatException;
import presetatlas.format.internal.Export;
import presetatlas.format.internal.FormatWriter;
import presetatlas.format.internal.Kept;
import presetatlas.format.internal.Notes;
import presetatlas.host.PluginFormat;
import presetatlas.host.PluginSound;
import presetatlas.host.SynthPairing;
import presetatlas.host.pairing.InstrumentSchema;
import presetatlas.host.pairing.SynthPairings;
import presetatlas.host.process.PluginClient;
import presetatlas.host.scan.InstalledPlugins;
import presetatlas.host.scan.PluginScan;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.progress.Progress;

/** Has the installed plug-in that a schema was made from save its presets, in the form that DAWs load for its format. */
final class DawPresetWriter implements FormatWriter {
    private final PluginFormat format;
    private final String extension;
    private final Supplier<InstalledPlugins> installed;

    DawPresetWriter(PluginFormat format, String extension, Supplier<InstalledPlugins> installed) {
        this.format = format;
        this.extension = extension;
        this.installed = installed;
    }

    @Override
    public List<String> extensions() {
        return List.of(extension);
    }

    @Override
    public boolean accepts(Schema schema) {
        return InstrumentSchema.format(schema).equals(Optional.of(format));
    }

    @Override
    public List<Path> write(Library library, Path path, Notes notes) throws IOException {
        SynthPairing pairing = pairing(library.schema(), path);
        try (PluginClient client = new PluginClient(pairing.plugin())) {
            if (format != PluginFormat.LV2) {
                return Export.patches(
                        library,
                        path,
                        notes,
                        preset -> Objects.requireNonNull(
                                files(client, pairing, preset).get("")));
            }
            PresetBundle bundle = new PresetBundle(path);
            for (Preset preset : library.presets()) {
                bundle.add(preset.name(), files(client, pairing, preset));
            }
            bundle.write();
            return List.of(path);
        }
    }

    private SynthPairing pairing(Schema schema, Path path) throws IOException {
        Function<PluginScan, Optional<SynthPairing>> found = scan -> SynthPairings.automatic(schema, scan.plugins());
        return found.apply(installed
                        .get()
                        .scanFor(schema.name(), scan -> found.apply(scan).isPresent(), Progress.NONE))
                .orElseThrow(() -> new FormatException(
                        path.toString(),
                        "only the plug-in can write this, and " + Notes.quote(schema.name()) + " (" + format
                                + ") is not installed; install it, or end the name in .json"));
    }

    private static Map<String, byte[]> files(PluginClient client, SynthPairing pairing, Preset preset)
            throws IOException {
        PluginSound sound = pairing.sound(preset);
        try {
            return client.presetFiles(sound, preset.name());
        } catch (InterruptedIOException e) {
            throw new CancellationException();
        } catch (IOException e) {
            throw new FormatException(
                    Kept.place(preset), pairing.plugin().name() + " could not save it: " + Failures.describe(e));
        }
    }
}
