package presetatlas.host.lv2;

import static presetatlas.host.lv2.Lv2Names.CORE;
import static presetatlas.host.lv2.Lv2Names.LABEL;
import static presetatlas.host.lv2.Lv2Names.PRESETS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import presetatlas.format.FormatException;
import presetatlas.host.PluginProgram;

/** The presets of one plug-in, in its own bundle and in the others beside it or on the path. */
final class Lv2Presets {
    private final Lv2Description plugin;
    private final List<Path> folders;

    /** The manifest that lists each preset, by its URI, as last seen. */
    private Map<String, RdfGraph> listed = Map.of();

    /** @param values by the symbol of their port */
    record Contents(Map<String, Double> values, Map<String, Atom> state) {}

    Lv2Presets(Lv2Description plugin, List<Path> folders) {
        this.plugin = plugin;
        this.folders = Stream.concat(
                        Stream.ofNullable(plugin.bundle.toAbsolutePath().getParent()), folders.stream())
                .distinct()
                .toList();
    }

    /** One whose file is damaged is listed too, and says what is wrong when it is read. */
    synchronized List<PluginProgram> list() {
        search();
        List<PluginProgram> programs = new ArrayList<>();
        listed.forEach((uri, manifest) -> {
            RdfTerm preset = RdfTerm.iri(uri);
            RdfGraph graph = withReadableFiles(manifest, preset);
            String bank = graph.object(preset, PRESETS + "bank")
                    .map(node -> label(withReadableFiles(graph, node).plus(plugin.graph), node))
                    .orElse("");
            programs.add(new PluginProgram(label(graph, preset), bank, uri));
        });
        return programs;
    }

    /** Only one that a manifest lists can be read, so a locator from a user's file opens nothing else. */
    synchronized Contents read(String uri) throws IOException {
        if (!listed.containsKey(uri)) {
            search();
        }
        RdfGraph manifest = listed.get(uri);
        if (manifest == null) {
            throw plugin.fault("has no preset " + uri);
        }
        RdfTerm preset = RdfTerm.iri(uri);
        RdfGraph graph = TurtleFiles.withFilesOf(manifest, preset);
        String source = Iris.file(preset).map(Path::toString).orElse(uri);
        Map<String, Double> values = new HashMap<>();
        for (RdfTerm port : graph.objects(preset, CORE + "port").toList()) {
            Optional<String> symbol = graph.text(port, CORE + "symbol");
            Optional<Double> value = graph.number(port, PRESETS + "value");
            if (symbol.isEmpty() || value.isEmpty()) {
                throw new FormatException(source, symbol.orElse(""), "a port needs a symbol and a number");
            }
            values.put(symbol.get(), value.get());
        }
        Map<String, Atom> state = AtomReader.state(source, graph, preset);
        if (values.isEmpty() && state.isEmpty()) {
            throw new FormatException(source, "the preset has neither values nor a state");
        }
        return new Contents(values, state);
    }

    private void search() {
        List<RdfGraph> manifests = new ArrayList<>(List.of(plugin.graph));
        folders.stream()
                .flatMap(folder -> bundles(folder).stream())
                .flatMap(bundle -> manifest(bundle).stream())
                .forEach(manifests::add);
        Map<String, RdfGraph> found = new LinkedHashMap<>();
        for (RdfGraph manifest : manifests) {
            for (RdfTerm preset : manifest.subjects(CORE + "appliesTo", plugin.uri.text())) {
                if (preset.form() == RdfTerm.Form.IRI && manifest.isA(preset, PRESETS + "Preset")) {
                    found.putIfAbsent(preset.text(), manifest);
                }
            }
        }
        listed = found;
    }

    private static List<Path> bundles(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(Files::isDirectory).sorted().toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    /** A damaged one is most likely another plug-in's, and the scan reports it. */
    private static Optional<RdfGraph> manifest(Path bundle) {
        try {
            return Optional.of(TurtleFiles.read(bundle.resolve(TurtleFiles.MANIFEST)));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static RdfGraph withReadableFiles(RdfGraph graph, RdfTerm subject) {
        try {
            return TurtleFiles.withFilesOf(graph, subject);
        } catch (IOException e) {
            return graph;
        }
    }

    private static String label(RdfGraph graph, RdfTerm subject) {
        return graph.text(subject, LABEL).orElseGet(() -> subject.text().replaceAll(".*[/#:]|\\.ttl$", ""));
    }
}
