package presetatlas.host.library;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import presetatlas.format.Failures;
import presetatlas.format.internal.InstrumentPresets;
import presetatlas.format.internal.Limits;
import presetatlas.format.internal.Notes;
import presetatlas.host.PluginInfo;
import presetatlas.host.PluginProgram;
import presetatlas.host.pairing.InstrumentSchema;
import presetatlas.host.pairing.OwnPresetPairing;
import presetatlas.host.process.ChildFailure;
import presetatlas.host.process.PluginClient;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.progress.Progress;

/**
 * A plug-in's own programs, each as the plug-in holds it once it has loaded it. There may be none.
 *
 * @param skipped which could not be loaded, and why
 */
record ProgramLibrary(Library library, List<String> skipped) {
    /** After this many crashes or hangs in a row, the rest are not tried. */
    private static final int MAX_FAULTS_IN_A_ROW = 8;

    /** The plug-in is always asked for its list, so that a preset that the user has since saved is seen. */
    static ProgramLibrary of(PluginInfo plugin, ProgramCache cache, Progress progress) throws IOException {
        try (PluginClient client = new PluginClient(plugin)) {
            progress.report(0, 0);
            Schema schema = InstrumentSchema.of(plugin, client.parameters())
                    .orElseThrow(() -> new IOException(plugin.name() + " shows a host no parameters"));
            List<PluginProgram> programs = client.programs();
            Limits.checkPresets(plugin.name(), programs.size(), schema.size());
            String listing = ProgramCache.listing(programs);
            Optional<ProgramLibrary> kept = cache.get(plugin, listing)
                    .filter(found -> found.library().schema().equals(schema));
            if (kept.isPresent()) {
                return kept.get();
            }
            ProgramLibrary loaded = load(client, new OwnPresetPairing(schema, plugin), programs, progress);
            cache.put(plugin, listing, loaded);
            return loaded;
        }
    }

    private static ProgramLibrary load(
            PluginClient client, OwnPresetPairing pairing, List<PluginProgram> programs, Progress progress)
            throws IOException {
        List<Preset> presets = new ArrayList<>();
        List<String> skipped = new ArrayList<>();
        int faults = 0;
        for (PluginProgram program : programs) {
            progress.report(presets.size() + skipped.size(), programs.size());
            String name = program.name().isBlank() ? "Untitled" : program.name().strip();
            Map<String, String> metadata = ProgramCache.fileOf(program)
                    .map(file -> Map.of(InstrumentPresets.FILE, file.toString()))
                    .orElse(Map.of());
            try {
                presets.add(pairing.preset(name, client.load(program), metadata)
                        .withCategories(
                                program.bank().isBlank()
                                        ? List.of()
                                        : List.of(program.bank().strip())));
                faults = 0;
            } catch (InterruptedIOException e) {
                throw e;
            } catch (IOException e) {
                skipped.add(Notes.quote(name) + " was skipped: " + Failures.describe(e));
                if (e instanceof ChildFailure && ++faults == MAX_FAULTS_IN_A_ROW) {
                    throw new IOException(
                            faults + " presets in a row could not be loaded, the last because " + Failures.describe(e),
                            e);
                }
            }
        }
        return new ProgramLibrary(Library.of(pairing.schema(), presets), skipped);
    }
}
