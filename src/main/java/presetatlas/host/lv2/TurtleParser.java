package presetatlas.host.lv2;

import static presetatlas.host.lv2.Lv2Names.RDF;
import static presetatlas.host.lv2.Lv2Names.TYPE;
import static presetatlas.host.lv2.Lv2Names.XSD;

import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import presetatlas.format.FormatException;

/** Reads Turtle 1.1. The RDF libraries that do so would add megabytes to the jar, and time to every child's start. */
final class TurtleParser {
    private static final int MAX_DEPTH = 64;

    /** Keeps the blank nodes of different files apart. */
    private static final AtomicLong BLANKS = new AtomicLong();

    private final TurtleScanner in;
    private final Map<String, String> prefixes = new HashMap<>();
    private final Map<String, RdfTerm> labelled = new HashMap<>();
    private final Map<RdfTerm, Map<String, List<RdfTerm>>> statements = new LinkedHashMap<>();
    private String base;
    private int depth;

    private TurtleParser(TurtleScanner in, String base) {
        this.in = in;
        this.base = base;
    }

    /**
     * @param source names the text in errors
     * @param base the IRI against which relative ones are resolved
     */
    static RdfGraph parse(String source, String text, String base) throws FormatException {
        TurtleParser parser = new TurtleParser(new TurtleScanner(source, text), base);
        while (!parser.in.atEnd()) {
            parser.statement();
        }
        return new RdfGraph(List.of(parser.statements));
    }

    private void statement() throws FormatException {
        if (in.take('@')) {
            if (!directive()) {
                throw in.expected("'prefix' or 'base'");
            }
            in.expect('.');
        } else if (!directive()) {
            boolean bracketed = in.peek() == '[';
            RdfTerm subject = resource();
            if (!bracketed || in.peek() != '.') {
                properties(subject);
            }
            in.expect('.');
        }
    }

    private boolean directive() throws FormatException {
        if (in.takeWord("base")) {
            base = iri();
            return true;
        }
        if (!in.takeWord("prefix")) {
            return false;
        }
        String prefix = in.name();
        if (!prefix.endsWith(":")) {
            throw in.expected("a prefix and a colon");
        }
        prefixes.put(prefix, iri());
        return true;
    }

    private void properties(RdfTerm subject) throws FormatException {
        boolean more;
        do {
            String predicate = in.takeWord("a") ? TYPE : name();
            do {
                add(subject, predicate, object());
            } while (in.take(','));
            more = false;
            while (in.take(';')) {
                more = true;
            }
        } while (more && in.peek() != '.' && in.peek() != ']');
    }

    private RdfTerm object() throws FormatException {
        if (in.peek() == '"' || in.peek() == '\'') {
            String text = in.string();
            if (in.take('^')) {
                in.expect('^');
                return RdfTerm.literal(text, name());
            }
            return RdfTerm.literal(text, in.take('@') ? "@" + in.name() : "");
        }
        String number = in.number();
        if (number != null) {
            boolean exponent = number.contains("e") || number.contains("E");
            return RdfTerm.literal(
                    number, exponent ? XSD + "double" : number.contains(".") ? XSD + "decimal" : XSD + "integer");
        }
        if (in.takeWord("true")) {
            return RdfTerm.literal("true", XSD + "boolean");
        }
        return in.takeWord("false") ? RdfTerm.literal("false", XSD + "boolean") : resource();
    }

    private RdfTerm resource() throws FormatException {
        if (++depth > MAX_DEPTH) {
            throw in.error("brackets are nested more than " + MAX_DEPTH + " deep");
        }
        RdfTerm term;
        if (in.take('[')) {
            term = blank();
            if (!in.take(']')) {
                properties(term);
                in.expect(']');
            }
        } else if (in.take('(')) {
            term = list();
        } else if (in.peek() == '_') {
            term = labelled.computeIfAbsent(in.name(), label -> blank());
        } else {
            term = RdfTerm.iri(name());
        }
        depth--;
        return term;
    }

    private RdfTerm list() throws FormatException {
        List<RdfTerm> items = new ArrayList<>();
        while (!in.take(')')) {
            items.add(object());
        }
        RdfTerm rest = RdfTerm.iri(RDF + "nil");
        for (int i = items.size() - 1; i >= 0; i--) {
            RdfTerm cell = blank();
            add(cell, RDF + "first", items.get(i));
            add(cell, RDF + "rest", rest);
            rest = cell;
        }
        return rest;
    }

    /** An IRI, in full or behind a prefix. */
    private String name() throws FormatException {
        if (in.peek() == '<') {
            return iri();
        }
        String name = in.name();
        int local = name.indexOf(':') + 1;
        if (local == 0) {
            throw name.isEmpty() ? in.expected("a name or a value") : in.error("'" + name + "' has no prefix");
        }
        String start = prefixes.get(name.substring(0, local));
        if (start == null) {
            throw in.error("the prefix '" + name.substring(0, local) + "' has not been declared");
        }
        return start + name.substring(local);
    }

    private String iri() throws FormatException {
        String written = in.iri();
        try {
            return Iris.resolve(base, written);
        } catch (URISyntaxException e) {
            throw in.error("<" + written + "> is not an address");
        }
    }

    private static RdfTerm blank() {
        return new RdfTerm(RdfTerm.Form.BLANK, Long.toString(BLANKS.incrementAndGet()), "");
    }

    private void add(RdfTerm subject, String predicate, RdfTerm object) {
        statements
                .computeIfAbsent(subject, key -> new LinkedHashMap<>())
                .computeIfAbsent(predicate, key -> new ArrayList<>(1))
                .add(object);
    }
}
