package presetatlas.host.lv2;

import static presetatlas.host.lv2.Lv2Names.ATOM;
import static presetatlas.host.lv2.Lv2Names.RDF;
import static presetatlas.host.lv2.Lv2Names.STATE;
import static presetatlas.host.lv2.Lv2Names.TYPE;
import static presetatlas.host.lv2.Lv2Names.XSD;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import presetatlas.format.FormatException;

/** Turns the state in a preset's Turtle into the atoms that its plug-in takes. */
final class AtomReader {
    private static final int MAX_DEPTH = 32;

    private final RdfGraph graph;
    private final Set<RdfTerm> visited = new HashSet<>();

    private AtomReader(RdfGraph graph) {
        this.graph = graph;
    }

    /** The state of a preset or plug-in by key, which is empty if it has none. */
    static Map<String, Atom> state(String source, RdfGraph graph, RdfTerm owner) throws FormatException {
        Map<String, Atom> state = new LinkedHashMap<>();
        AtomReader reader = new AtomReader(graph);
        for (RdfTerm node : graph.objects(owner, STATE + "state").toList()) {
            for (String key : graph.predicates(node)) {
                try {
                    state.put(key, reader.atom(graph.object(node, key).orElseThrow(), 0));
                } catch (IllegalArgumentException e) {
                    throw new FormatException(source, key, "its value is not of the type that it states");
                }
            }
        }
        return state;
    }

    private Atom atom(RdfTerm term, int depth) {
        return switch (term.form()) {
            case LITERAL -> literal(term);
            case IRI ->
                Iris.file(term)
                        .map(file -> Atom.ofText(ATOM + "Path", file.toString()))
                        .orElseGet(() -> new Atom(ATOM + "URID", ints(Urids.of(term.text()))));
            case BLANK -> container(term, depth + 1);
        };
    }

    private static Atom literal(RdfTerm term) {
        Optional<AtomNumber> number = AtomNumber.ofDatatype(term.datatype());
        if (number.isPresent()) {
            return new Atom(number.get().uri, number.get().parse(term.text().strip()));
        }
        return switch (term.datatype()) {
            case "", XSD + "string" -> Atom.ofText(Atom.STRING, term.text());
            case ATOM + "Path" -> Atom.ofText(ATOM + "Path", term.text());
            case XSD + "anyURI" -> Atom.ofText(ATOM + "URI", term.text());
            case XSD + "base64Binary" ->
                new Atom(Atom.CHUNK, Base64.getDecoder().decode(term.text().replaceAll("\\s", "")));
            default -> {
                ByteArrayOutputStream body = new ByteArrayOutputStream();
                body.writeBytes(ints(term.datatype().startsWith("@") ? 0 : Urids.of(term.datatype()), 0));
                body.writeBytes(Atom.ofText("", term.text()).body());
                yield new Atom(ATOM + "Literal", body.toByteArray());
            }
        };
    }

    private Atom container(RdfTerm node, int depth) {
        visit(node, depth);
        String type = graph.text(node, TYPE).orElse("");
        Optional<RdfTerm> value = graph.object(node, RDF + "value");
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        if (type.equals(ATOM + "Tuple")) {
            items(value, depth).forEach(item -> nest(body, atom(item, depth)));
        } else if (type.equals(ATOM + "Vector")) {
            String child = graph.text(node, ATOM + "childType").orElse("");
            Optional<AtomNumber> number = AtomNumber.named(child);
            body.writeBytes(ints(number.map(kind -> kind.bytes).orElse(Integer.BYTES), Urids.of(child)));
            for (RdfTerm item : items(value, depth)) {
                body.writeBytes(
                        number.map(kind -> kind.parse(item.text())).orElseGet(() -> ints(Urids.of(item.text()))));
            }
        } else if (!type.isEmpty()
                && value.isPresent()
                && value.get().datatype().equals(XSD + "base64Binary")) {
            body.writeBytes(literal(value.get()).body());
        } else {
            body.writeBytes(ints(0, type.isEmpty() ? 0 : Urids.of(type)));
            for (String key : graph.predicates(node)) {
                graph.objects(node, key).filter(object -> !key.equals(TYPE)).forEach(object -> {
                    body.writeBytes(ints(Urids.of(key), 0));
                    nest(body, atom(object, depth));
                });
            }
            return new Atom(ATOM + "Object", body.toByteArray());
        }
        return new Atom(type, body.toByteArray());
    }

    private List<RdfTerm> items(Optional<RdfTerm> list, int depth) {
        List<RdfTerm> items = new ArrayList<>();
        for (Optional<RdfTerm> cell = list; cell.isPresent(); cell = graph.object(cell.get(), RDF + "rest")) {
            if (cell.get().text().equals(RDF + "nil")) {
                break;
            }
            visit(cell.get(), depth);
            graph.object(cell.get(), RDF + "first").ifPresent(items::add);
        }
        return items;
    }

    /** Atoms are trees, but labelled nodes can form a circle. */
    private void visit(RdfTerm node, int depth) {
        if (!visited.add(node) || depth > MAX_DEPTH) {
            throw new IllegalArgumentException("not a tree");
        }
    }

    private static void nest(ByteArrayOutputStream into, Atom atom) {
        int size = atom.body().length;
        into.writeBytes(ints(size, Urids.of(atom.type())));
        into.writeBytes(atom.body());
        into.writeBytes(new byte[Atom.padded(size) - size]);
    }

    private static byte[] ints(int... values) {
        byte[] bytes = new byte[values.length * Integer.BYTES];
        Atom.wrap(bytes).asIntBuffer().put(values);
        return bytes;
    }
}
