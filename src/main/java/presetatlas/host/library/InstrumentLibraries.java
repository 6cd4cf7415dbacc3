package presetatlas.host.library;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import presetatlas.format.Failures;
import presetatlas.format.FormatException;
import presetatlas.format.UserFolders;
import presetatlas.format.internal.FormatWriter;
import presetatlas.format.internal.InstrumentPresets;
import presetatlas.format.internal.Notes;
import presetatlas.host.PluginFormat;
import presetatlas.host.PluginInfo;
import presetatlas.host.scan.InstalledPlugins;
import presetatlas.host.scan.PluginScan;
import presetatlas.preset.Library;
import presetatlas.progress.Progress;

/** Opens "instrument:NAME". The name is only ever looked for among installed plug-ins, as it may come from a file. */
@API(status = INTERNAL)
public final class InstrumentLibraries implements InstrumentPresets {
    private final Supplier<InstalledPlugins> installed;
    private final Supplier<Path> cache;

    /** For the user's own plug-ins and cache. Making one looks at neither. */
    public InstrumentLibraries() {
        this(InstalledPlugins::ofUser, () -> UserFolders.ofProcess().cache());
    }

    InstrumentLibraries(Supplier<InstalledPlugins> installed, Supplier<Path> cache) {
        this.installed = installed;
        this.cache = cache;
    }

    @Override
    public Library read(String source, Notes notes, Progress progress) throws IOException {
        try {
            ProgramLibrary found = firstWithPrograms(named(source.substring(PREFIX.length()), progress), progress);
            found.skipped().forEach(why -> notes.add("presets were skipped", () -> source + ": " + why));
            if (found.library().size() > 0) {
                return found.library();
            } else if (!found.skipped().isEmpty()) {
                throw new IOException("none of its presets could be loaded ("
                        + found.skipped().get(0) + ")");
            }
            notes.add(
                    "instruments had no presets",
                    () -> source + ": it shows a host no presets, so the library holds only its default sound");
            return found.library().plus(found.library().schema().defaults());
        } catch (InterruptedIOException e) {
            throw new CancellationException();
        } catch (IOException e) {
            throw new FormatException(source, Failures.describe(e));
        }
    }

    /** One instrument, in each format that it is installed in. */
    private List<PluginInfo> named(String name, Progress progress) throws IOException {
        if (name.isBlank()) {
            throw new IOException("give an instrument's name after the colon; 'atlas instruments' lists them");
        }
        try {
            return installed.get().named(name, progress);
        } catch (InterruptedIOException e) {
            throw e;
        } catch (IOException none) {
            PluginScan scan = installed.get().scan(progress);
            List<String> near = NearNames.to(
                    name, scan.plugins().stream().map(PluginInfo::name).toList());
            if (near.isEmpty() || !scan.failuresOf(name).isEmpty()) {
                throw none;
            }
            throw new IOException(
                    "no installed instrument has that name; the nearest are " + String.join(", ", near)
                            + ". 'atlas instruments' lists them all",
                    none);
        }
    }

    /** A synth often shows its presets in only some of its formats. */
    private ProgramLibrary firstWithPrograms(List<PluginInfo> formats, Progress progress) throws IOException {
        ProgramCache kept = new ProgramCache(cache.get().resolve("instruments"));
        ProgramLibrary first = ProgramLibrary.of(formats.get(0), kept, progress);
        for (int i = 1; i < formats.size() && first.library().size() == 0; i++) {
            ProgramLibrary other = ProgramLibrary.of(formats.get(i), kept, progress);
            if (other.library().size() > 0) {
                return other;
            }
        }
        return first;
    }

    @Override
    public List<FormatWriter> writers() {
        return List.of(
                new DawPresetWriter(PluginFormat.VST3, ".vstpreset", installed),
                new DawPresetWriter(PluginFormat.LV2, ".lv2", installed),
                new DawPresetWriter(PluginFormat.VST2, ".fxp", installed));
    }
}
