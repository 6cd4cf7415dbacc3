package presetatlas.host.lv2;

import static presetatlas.host.lv2.Lv2Names.CORE;
import static presetatlas.host.lv2.Lv2Names.DOAP;
import static presetatlas.host.lv2.Lv2Names.FOAF;
import static presetatlas.host.lv2.Lv2Names.PATCH;
import static presetatlas.host.lv2.Lv2Names.RDFS;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import presetatlas.format.FormatException;
import presetatlas.host.PluginFormat;
import presetatlas.host.PluginInfo;
import presetatlas.host.PluginParameter;
import presetatlas.host.lv2.Lv2Port.Signal;
import presetatlas.host.lv2.Lv2Port.Trait;

/** What a bundle's Turtle says of one plug-in. */
final class Lv2Description {
    final Path bundle;
    final RdfTerm uri;
    final RdfGraph graph;
    final List<Lv2Port> ports;

    /** The ports that are parameters. They come before the {@link #properties} among the {@link #parameters}. */
    final List<Lv2Port> controls;

    final List<Property> properties;
    final List<PluginParameter> parameters;
    final Set<String> required;

    /** A parameter that is set by a message, as all of JUCE's are. */
    record Property(String uri, AtomNumber type, PluginParameter control) {}

    Lv2Description(Path bundle, String uri) throws IOException {
        this.bundle = bundle;
        this.uri = RdfTerm.iri(uri);
        RdfGraph manifest = TurtleFiles.read(bundle.resolve(TurtleFiles.MANIFEST));
        if (!manifest.isA(this.uri, CORE + "Plugin")) {
            throw new FormatException(bundle.toString(), "it has no plug-in " + uri);
        }
        graph = TurtleFiles.withFilesOf(manifest, this.uri);
        ports = graph.objects(this.uri, CORE + "port")
                .map(port -> Lv2Port.read(graph, this.uri, port))
                .sorted(Comparator.comparingInt(Lv2Port::index))
                .toList();
        controls = ports.stream()
                .filter(port -> port.takes(Signal.CONTROL) && !port.is(Trait.HOUSEKEEPING))
                .toList();
        properties = graph.objects(this.uri, PATCH + "writable")
                .filter(property -> ports.stream().anyMatch(port -> port.takes(Signal.EVENTS)))
                .flatMap(property -> property(property).stream())
                .toList();
        parameters = Stream.concat(
                        controls.stream().map(Lv2Port::control),
                        properties.stream().map(Property::control))
                .toList();
        required = graph.objects(this.uri, CORE + "requiredFeature")
                .map(RdfTerm::text)
                .collect(Collectors.toSet());
    }

    /** Its id is what follows the plug-in's own URI, unless a port has that symbol. */
    private Optional<Property> property(RdfTerm property) {
        String name = property.text();
        String local = name.startsWith(uri.text() + ":") || name.startsWith(uri.text() + "#")
                ? name.substring(uri.text().length() + 1)
                : name;
        String id = controls.stream().anyMatch(port -> port.control().id().equals(local)) ? name : local;
        return graph.text(property, RDFS + "range")
                .flatMap(AtomNumber::named)
                .map(type -> new Property(name, type, Lv2Controls.read(graph, property, id)));
    }

    /** Whether it says so, or makes sound from notes alone. */
    boolean isInstrument() {
        return graph.isA(uri, CORE + "InstrumentPlugin")
                || (ports.stream().anyMatch(port -> port.takes(Signal.EVENTS) && port.is(Trait.NOTES))
                        && ports.stream().anyMatch(port -> port.gives(Signal.AUDIO))
                        && ports.stream().noneMatch(port -> port.takes(Signal.AUDIO)));
    }

    PluginInfo info() {
        String vendor = Stream.concat(Stream.of(uri), graph.objects(uri, CORE + "project"))
                .flatMap(owner -> Stream.concat(
                        graph.objects(owner, DOAP + "maintainer"), graph.objects(owner, DOAP + "developer")))
                .flatMap(person -> graph.text(person, FOAF + "name").stream())
                .findFirst()
                .orElse("");
        String version = graph.object(uri, DOAP + "release")
                .flatMap(release -> graph.text(release, DOAP + "revision"))
                .orElse(graph.text(uri, CORE + "minorVersion").orElse("0") + "."
                        + graph.text(uri, CORE + "microVersion").orElse("0"));
        return new PluginInfo(PluginFormat.LV2, bundle, uri.text(), name(), vendor, version);
    }

    private String name() {
        return graph.text(uri, DOAP + "name").orElse(uri.text());
    }

    Path binary() throws FormatException {
        return graph.object(uri, CORE + "binary")
                .flatMap(Iris::file)
                .orElseThrow(() -> fault("names no binary on this computer"));
    }

    /** @throws FormatException unless it can be given all that it asks for */
    void checkPlayable() throws FormatException {
        List<String> lacking = required.stream()
                .filter(feature -> !Lv2Features.SUPPORTED.contains(feature))
                .sorted()
                .toList();
        if (!lacking.isEmpty()) {
            throw fault("needs a feature that this host lacks: " + String.join(", ", lacking));
        }
        for (int index = 0; index < ports.size(); index++) {
            Lv2Port port = ports.get(index);
            if (port.index() != index || port.control().id().isEmpty()) {
                throw fault("does not describe its port " + index + " once, with a symbol");
            }
            if (port.signal() == Signal.UNKNOWN && !port.is(Trait.OPTIONAL)) {
                throw fault("has a kind of port that this host cannot connect: "
                        + port.control().id());
            }
        }
        if (ports.stream().noneMatch(port -> port.gives(Signal.AUDIO))) {
            throw fault("has no audio output");
        }
        if (ports.stream().noneMatch(port -> port.takes(Signal.EVENTS) && port.is(Trait.NOTES))) {
            throw fault("has no input for MIDI");
        }
    }

    /** @param what continues a sentence that starts with its name */
    FormatException fault(String what) {
        return new FormatException(bundle.toString(), name() + " " + what);
    }
}
