package presetatlas.host.lv2;

import static presetatlas.host.lv2.Lv2Names.ATOM;
import static presetatlas.host.lv2.Lv2Names.CORE;
import static presetatlas.host.lv2.Lv2Names.PRESETS;
import static presetatlas.host.lv2.Lv2Names.RDF;
import static presetatlas.host.lv2.Lv2Names.RDFS;
import static presetatlas.host.lv2.Lv2Names.STATE;
import static presetatlas.host.lv2.Lv2Names.XSD;

import java.io.File;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;

/** Writes a preset's bundle, or its state alone, as other hosts read them. */
final class PresetTurtle {
    private static final String FILE = "state.ttl";
    private static final String PREFIXES =
            "@prefix lv2: <" + CORE + "> .\n@prefix pset: <" + PRESETS + "> .\n" + "@prefix rdfs: <" + RDFS + "> .\n\n";

    private PresetTurtle() {}

    /** The contents of each file, by its name. */
    static Map<String, byte[]> bundle(String plugin, String name, Map<String, Float> ports, Map<String, Atom> state) {
        String head = " a pset:Preset ;\n\tlv2:appliesTo " + iri(plugin) + " ;\n\trdfs:label " + quoted(name);
        StringJoiner preset = new StringJoiner(" ;\n\t", PREFIXES, " .\n").add("<>" + head);
        ports.forEach((symbol, value) -> {
            String number = new BigDecimal(value.toString()).toPlainString();
            preset.add("lv2:port [ lv2:symbol " + quoted(symbol) + " ; pset:value " + number
                    + (number.contains(".") ? "" : ".0") + " ]");
        });
        if (!state.isEmpty()) {
            preset.add(properties(state));
        }
        String manifest = PREFIXES + iri(FILE) + head + " ;\n\trdfs:seeAlso " + iri(FILE) + " .\n";
        return Map.of(TurtleFiles.MANIFEST, utf8(manifest), FILE, utf8(preset.toString()));
    }

    /** A document that says only that it has this state. Unlike the atoms, it means the same in another process. */
    static byte[] state(Map<String, Atom> state) {
        return utf8("<> " + properties(state) + " .\n");
    }

    private static String properties(Map<String, Atom> state) {
        StringJoiner text = new StringJoiner(" ;\n\t\t", iri(STATE + "state") + " [\n\t\t", "\n\t]");
        new TreeMap<>(state).forEach((key, atom) -> text.add(iri(key) + " " + value(atom)));
        return text.toString();
    }

    private static String value(Atom atom) {
        ByteBuffer body = Atom.wrap(atom.body());
        Optional<AtomNumber> number = AtomNumber.named(atom.type());
        try {
            if (number.isPresent()) {
                return typed(number.get().format(body, 0), number.get().datatype);
            }
            return switch (atom.type()) {
                case Atom.STRING -> isText(atom) ? quoted(atom.text(0)) : opaque(atom);
                case Atom.CHUNK -> base64(atom);
                case ATOM + "URID" -> iri(Urids.uri(body.getInt(0)));
                case ATOM + "URI" -> typed(atom.text(0), XSD + "anyURI");
                case ATOM + "Path" ->
                    new File(atom.text(0)).isAbsolute()
                            ? iri(Iris.of(new File(atom.text(0)).toPath()))
                            : typed(atom.text(0), ATOM + "Path");
                case ATOM + "Literal" ->
                    body.getInt(0) == 0
                            ? quoted(atom.text(Atom.HEADER))
                            : typed(atom.text(Atom.HEADER), Urids.uri(body.getInt(0)));
                case ATOM + "Vector" -> vector(body);
                case ATOM + "Tuple" -> tuple(body);
                case ATOM + "Object" -> object(body);
                default -> opaque(atom);
            };
        } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
            // It is not what its type says, but the plug-in will want the same bytes back.
            return opaque(atom);
        }
    }

    /** Whether it is UTF-8 as far as its only zero, so that nothing is lost in a string. */
    private static boolean isText(Atom atom) {
        byte[] again = Atom.ofText(atom.type(), atom.text(0)).body();
        return again.length >= atom.body().length && Arrays.equals(again, Arrays.copyOf(atom.body(), again.length));
    }

    private static String vector(ByteBuffer body) {
        String child = Urids.uri(body.getInt(Integer.BYTES));
        int size = AtomNumber.named(child).map(type -> type.bytes).orElse(Integer.BYTES);
        if (size != body.getInt(0) || (AtomNumber.named(child).isEmpty() && !child.equals(ATOM + "URID"))) {
            throw new IllegalArgumentException("not a vector of numbers");
        }
        StringJoiner items = list("Vector", iri(ATOM + "childType") + " " + iri(child) + " ; ");
        for (int at = Atom.HEADER; at < body.limit(); at += size) {
            items.add(value(new Atom(child, slice(body, at, size))));
        }
        return items.toString();
    }

    private static String tuple(ByteBuffer body) {
        StringJoiner items = list("Tuple", "");
        for (int at = 0; at < body.limit(); at += Atom.HEADER + Atom.padded(body.getInt(at))) {
            items.add(nested(body, at));
        }
        return items.toString();
    }

    private static StringJoiner list(String type, String more) {
        return new StringJoiner(" ", "[ a " + iri(ATOM + type) + " ; " + more + iri(RDF + "value") + " ( ", " ) ]");
    }

    private static String object(ByteBuffer body) {
        StringJoiner text = new StringJoiner(" ; ", "[ ", " ]");
        if (body.getInt(Integer.BYTES) != 0) {
            text.add("a " + iri(Urids.uri(body.getInt(Integer.BYTES))));
        }
        for (int at = Atom.HEADER;
                at < body.limit();
                at += 2 * Atom.HEADER + Atom.padded(body.getInt(at + Atom.HEADER))) {
            text.add(iri(Urids.uri(body.getInt(at))) + " " + nested(body, at + Atom.HEADER));
        }
        return text.toString();
    }

    private static String nested(ByteBuffer body, int at) {
        return value(
                new Atom(Urids.uri(body.getInt(at + Integer.BYTES)), slice(body, at + Atom.HEADER, body.getInt(at))));
    }

    private static byte[] slice(ByteBuffer body, int at, int size) {
        Objects.checkFromIndexSize(at, size, body.limit());
        byte[] bytes = new byte[size];
        body.get(at, bytes);
        return bytes;
    }

    private static String opaque(Atom atom) {
        return "[ a " + iri(atom.type()) + " ; " + iri(RDF + "value") + " " + base64(atom) + " ]";
    }

    private static String base64(Atom atom) {
        return typed(Base64.getEncoder().encodeToString(atom.body()), XSD + "base64Binary");
    }

    private static String typed(String text, String datatype) {
        return quoted(text) + "^^" + iri(datatype);
    }

    private static String quoted(String text) {
        StringBuilder out = new StringBuilder("\"");
        text.chars().forEach(c -> {
            if (c < ' ') {
                out.append(String.format("\\u%04X", c));
            } else {
                out.append(c == '"' || c == '\\' ? "\\" : "").append((char) c);
            }
        });
        return out.append('"').toString();
    }

    /** Escaped as Turtle does it, so that a key comes back letter for letter. */
    private static String iri(String iri) {
        StringBuilder out = new StringBuilder("<");
        iri.chars()
                .forEach(c -> out.append(
                        c <= ' ' || "<>\"{}|^`\\".indexOf(c) >= 0
                                ? String.format("\\u%04X", c)
                                : Character.toString(c)));
        return out.append('>').toString();
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
