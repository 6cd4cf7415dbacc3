package presetatlas.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import presetatlas.format.Failures;
import presetatlas.format.LibraryLoader;
import presetatlas.format.json.Json;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/** {@code atlas info}: what a library holds. */
@Command(name = "info", description = "Say what a library holds.")
final class InfoCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec command;

    @Mixin
    private LibraryOptions source = new LibraryOptions();

    @Option(names = "--json", description = "Print JSON, with every preset's name.")
    private boolean json;

    @Option(names = "--list", description = "Also list the presets with their numbers and categories.")
    private boolean list;

    @Override
    public Integer call() throws IOException {
        LibraryLoader.Loaded loaded = source.loaded();
        PrintWriter out = Objects.requireNonNull(command).commandLine().getOut();
        if (json) {
            out.print(Json.text(tree(loaded)));
        } else {
            lines(loaded).forEach(line -> out.println(Failures.oneLine(line)));
        }
        return 0;
    }

    private static ObjectNode tree(LibraryLoader.Loaded loaded) {
        Library library = loaded.library();
        ObjectNode tree = Json.object()
                .put("synth", library.schema().id())
                .put("presets", library.size())
                .put("distinct", library.distinct().size())
                .put("parameters", library.schema().size());
        library.presets().stream().map(Preset::name).forEach(tree.putArray("names")::add);
        library.categories().forEach(tree.putArray("categories")::add);
        loaded.warnings().forEach(tree.putArray("warnings")::add);
        tree.put("files", loaded.summary().files())
                .put("emptySlots", loaded.summary().emptySlots())
                .put("passedOver", loaded.summary().passedOver());
        loaded.summary().repairs().forEach(tree.putArray("repaired")::add);
        loaded.summary().skipped().forEach(tree.putArray("skipped")::add);
        loaded.summary().others().keySet().forEach(tree.putArray("otherSynths")::add);
        return tree;
    }

    private List<String> lines(LibraryLoader.Loaded loaded) {
        Library library = loaded.library();
        Schema schema = library.schema();
        Map<String, Integer> kinds = new TreeMap<>();
        schema.parameters().forEach(p -> kinds.merge(p.kind().name().toLowerCase(Locale.ROOT), 1, Integer::sum));
        Map<String, Integer> categories = new TreeMap<>();
        library.presets().forEach(preset -> preset.categories().forEach(c -> categories.merge(c, 1, Integer::sum)));
        List<String> lines = new ArrayList<>();
        lines.add("Loaded:     " + loaded.summary().headline());
        lines.add("Synth:      " + schema.id() + (schema.name().equals(schema.id()) ? "" : " (" + schema.name() + ")"));
        if (loaded.isSchemaInferred()) {
            lines.add("Schema:     inferred from the data; convert to CSV for a schema file to edit");
        }
        if (!loaded.about().isEmpty()) {
            lines.add("About:      " + loaded.about());
        }
        lines.add("Presets:    " + library.size() + " (" + library.distinct().size() + " distinct)");
        lines.add("Parameters: " + schema.size() + " (" + counted(kinds) + ")");
        lines.add("Categories: " + (categories.isEmpty() ? "none" : counted(categories)));
        loaded.summary()
                .others()
                .forEach((id, amount) -> lines.add("Also here:  " + id + " (" + amount + "); choose it with --only"));
        for (int i = 0; list && i < library.size(); i++) {
            Preset preset = library.get(i);
            String tags = preset.categories().isEmpty() ? "" : "  [" + String.join(", ", preset.categories()) + "]";
            lines.add(String.format(Locale.ROOT, "%6s  %s%s", "#" + (i + 1), preset.name(), tags));
        }
        lines.addAll(loaded.summary().details());
        return lines;
    }

    private static String counted(Map<String, Integer> counts) {
        return counts.entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey())
                .collect(Collectors.joining(", "));
    }
}
