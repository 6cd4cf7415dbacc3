package presetatlas.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import presetatlas.catalog.Instruments;
import presetatlas.format.Builtins;
import presetatlas.format.Failures;
import presetatlas.format.json.Json;
import presetatlas.host.PluginInfo;
import presetatlas.host.scan.InstalledPlugins;
import presetatlas.host.scan.PluginScan;

/** {@code atlas instruments}: what there is to play presets on, on this computer. */
@Command(
        name = "instruments",
        description = "List the bundled engines and the instrument plug-ins found, and say why any cannot be used.",
        sortOptions = false)
final class InstrumentsCommand implements Callable<Integer> {
    private static final String BUNDLED = "bundled";

    @Spec
    private @Nullable CommandSpec command;

    @Option(names = "--add-folder", paramLabel = "DIR", description = "Also search this folder, from now on.")
    private List<Path> toAdd = new ArrayList<>();

    @Option(names = "--remove-folder", paramLabel = "DIR", description = "Stop searching a folder that was added.")
    private List<Path> toRemove = new ArrayList<>();

    @Option(names = "--rescan", description = "Try again the plug-ins that failed.")
    private boolean rescan;

    @Option(names = "--json", description = "Print JSON rather than a table.")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        CommandSpec spec = Objects.requireNonNull(command);
        InstalledPlugins installed = Atlas.renderers(spec).installed().orElseGet(InstalledPlugins::ofUser);
        for (Path folder : toRemove) {
            installed.removeFolder(folder);
        }
        for (Path folder : toAdd) {
            installed.addFolder(folder);
        }
        PluginScan scan;
        try (ConsoleProgress progress =
                new ConsoleProgress(InstrumentOption.LOOKING, spec.commandLine().getErr())) {
            scan = rescan ? installed.rescan(progress) : installed.scan(progress);
        }
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            out.print(Json.text(tree(scan, installed.folders())));
        } else {
            table(scan, installed).forEach(line -> out.println(Failures.oneLine(line)));
        }
        return 0;
    }

    private static List<PluginInfo> byName(PluginScan scan) {
        return scan.plugins().stream()
                .sorted(Comparator.comparing(PluginInfo::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    private static ObjectNode tree(PluginScan scan, List<Path> folders) {
        ObjectNode tree = Json.object();
        ArrayNode instruments = tree.putArray("instruments");
        for (String id : Instruments.ids()) {
            entry(instruments, id, Builtins.schema(id).name(), BUNDLED, "");
        }
        for (PluginInfo plugin : byName(scan)) {
            entry(
                            instruments,
                            plugin.id(),
                            plugin.name(),
                            plugin.format().name(),
                            plugin.path().toString())
                    .put("vendor", plugin.vendor())
                    .put("version", plugin.version());
        }
        ArrayNode failures = tree.putArray("failures");
        scan.failures()
                .forEach(failure -> failures.addObject()
                        .put("format", failure.format().name())
                        .put("path", failure.path().toString())
                        .put("cause", failure.cause()));
        ArrayNode searched = tree.putArray("folders");
        folders.forEach(folder -> searched.add(folder.toString()));
        return tree;
    }

    private static ObjectNode entry(ArrayNode list, String id, String name, String format, String path) {
        return list.addObject()
                .put("id", id)
                .put("name", name)
                .put("format", format)
                .put("path", path);
    }

    private static List<String> table(PluginScan scan, InstalledPlugins installed) throws IOException {
        List<String> lines = new ArrayList<>();
        Instruments.ids()
                .forEach(id -> lines.add(row(id, BUNDLED, Builtins.schema(id).name())));
        byName(scan)
                .forEach(plugin -> lines.add(
                        row(plugin.name(), plugin.format().name(), plugin.path().toString())));
        if (!scan.failures().isEmpty()) {
            lines.addAll(List.of("", "These cannot be used; --rescan tries them again:"));
            scan.failures().forEach(failure -> lines.add("  " + failure.path() + ": " + failure.cause()));
        }
        lines.addAll(List.of("", "Searched; --add-folder adds another:"));
        List<Path> added = installed.addedFolders();
        for (Path folder : installed.folders()) {
            if (added.contains(folder)) {
                lines.add("  " + folder + (Files.exists(folder) ? " (added)" : " (added, but missing)"));
            } else if (Files.exists(folder) || scan.plugins().isEmpty()) {
                lines.add("  " + folder);
            }
        }
        return lines;
    }

    private static String row(String name, String format, String place) {
        return String.format(Locale.ROOT, "%-25s %-8s %s", name, format, place);
    }
}
