package presetatlas.host.lv2;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static presetatlas.host.lv2.Lv2Names.RDF;
import static presetatlas.host.lv2.Lv2Names.STATE;
import static presetatlas.host.lv2.Lv2Names.XSD;
import static presetatlas.host.lv2.RdfTerm.iri;
import static presetatlas.host.lv2.RdfTerm.literal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.format.FormatException;
import presetatlas.testing.Damage;

class TurtleParserTest {
    private static final String BASE = "file:///lv2/a.lv2/a.ttl";

    static String manifest() throws IOException {
        try (InputStream in = TurtleParserTest.class.getResourceAsStream("probe.ttl")) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    private static RdfGraph parse(String text) throws FormatException {
        return TurtleParser.parse("a.ttl", "PREFIX : <urn:>\n" + text, BASE);
    }

    private static List<RdfTerm> objects(String text) throws FormatException {
        return parse(":s :p " + text).objects(iri("urn:s"), "urn:p").toList();
    }

    @Test
    void readsEveryKindOfLiteral() throws IOException {
        assertThat(objects(
                        "-1.5, .5e-3, true, 'a#b'@en-GB, '''x\n'y'z''', \"\\u00e9\\U0001F3B9\\t\"^^:t, \"\", 7.# end"))
                .containsExactly(
                        literal("-1.5", XSD + "decimal"),
                        literal(".5e-3", XSD + "double"),
                        literal("true", XSD + "boolean"),
                        literal("a#b", "@en-GB"),
                        literal("x\n'y'z", ""),
                        literal("\u00e9\uD83C\uDFB9\t", "urn:t"),
                        literal("", ""),
                        literal("7", XSD + "integer"));
    }

    @Test
    void resolvesNamesAndGivesAFileOneSpelling() throws IOException {
        assertThat(objects("<>, <#x>, <../b c.ttl>, <file:/lv2/%62%20c.ttl>, <1%.so>, :, :a.b\\,c, :true."))
                .extracting(RdfTerm::text)
                .containsExactly(
                        BASE,
                        BASE + "#x",
                        "file:///lv2/b%20c.ttl",
                        "file:///lv2/a.lv2/1%25.so",
                        "urn:",
                        "urn:a.b,c",
                        "urn:true");
        Path odd = Path.of("50%25 [a] #1?+$.ttl").toAbsolutePath();
        assertThat(Iris.file(iri(Iris.of(odd)))).contains(odd);
        assertThat(objects("<file://localhost.invalid/a.ttl>, <http://localhost.invalid/a.ttl>, '" + BASE + "' ."))
                .hasSize(3)
                .allMatch(term -> Iris.file(term).isEmpty());
    }

    @Test
    void readsBlankNodesAndLists() throws IOException {
        RdfGraph graph = parse("[ a :T ;; :p _:b ; ] . _:b :q (1 [] ()) . @base <urn:x> . <#y> a :T .");
        List<RdfTerm> typed = graph.subjects(Lv2Names.TYPE, "urn:T");
        RdfTerm list = graph.object(typed.get(0), "urn:p")
                .flatMap(node -> graph.object(node, "urn:q"))
                .orElseThrow();
        assertThat(graph.number(list, RDF + "first")).contains(1.0);
        assertThat(typed).hasSize(2).endsWith(iri("urn:x#y"));
    }

    @Test
    void anErrorNamesTheFileAndTheLine() {
        Map.of(
                        ":s :p 1\r\n:t :p 2 .",
                        "line 3: expected '.', but found ':'",
                        "\n:s x:p 1 .",
                        "line 3: the prefix 'x:' has not been declared",
                        ":s :p 'a\n' .",
                        "line 2: the closing ' is missing",
                        ":s :p '\\q' .",
                        "line 2: a backslash is not followed by an escape that Turtle has",
                        ":s :p [ :q 1",
                        "line 2: the file ends where ']' should come",
                        ":s :p 1,5e .",
                        "line 2: expected '.', but found 'e'",
                        ":s :p " + "(".repeat(100_000),
                        "line 2: brackets are nested more than 64 deep")
                .forEach((text, message) ->
                        assertThatIOException().isThrownBy(() -> parse(text)).withMessage("a.ttl: " + message));
    }

    @Test
    void aStateThatHoldsItselfIsRefused() throws IOException {
        RdfGraph graph = parse(":s <" + STATE + "state> [ :k _:a ] . _:a :k _:a .");
        assertThatIOException()
                .isThrownBy(() -> AtomReader.state("a.ttl", graph, iri("urn:s")))
                .withMessageStartingWith("a.ttl: urn:k: ");
    }

    @Test
    void aFileIsReadOnceUntilItChangesWhateverItsEncoding(@TempDir Path temp) throws IOException {
        Path file = Files.writeString(temp.resolve("a.ttl"), "\uFEFF<urn:s> <urn:p> 1 .\r\n");
        assertThat(TurtleFiles.read(file)).isSameAs(TurtleFiles.read(file));
        Files.writeString(file, "<urn:s> <urn:p> 22 .", UTF_16);
        assertThat(TurtleFiles.read(file).number(iri("urn:s"), "urn:p")).contains(22.0);
    }

    @Test
    void aDamagedManifestIsReadOrNamedInPlainWords(@TempDir Path temp) throws IOException {
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 300; trial++) {
            Path bundle = Files.createDirectory(temp.resolve("b" + trial));
            Files.write(bundle.resolve("manifest.ttl"), Damage.to(manifest().getBytes(UTF_8), random));
            try {
                Lv2Description plugin = new Lv2Description(bundle, "urn:test:probe");
                plugin.checkPlayable();
                AtomReader.state(bundle.toString(), plugin.graph, plugin.uri);
                assertThat(plugin.info().path()).isEqualTo(bundle);
                assertThat(plugin.parameters).allMatch(p -> p.min() <= p.defaultValue() && p.defaultValue() <= p.max());
            } catch (FormatException e) {
                assertThat(e.getMessage()).startsWith(bundle.toString()).doesNotContain("Exception", "\n");
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 299);
    }

    @Test
    void readsAndWritesWhatJuceSevenSaved() {
        byte[] own = "transpose 3 0.250 4 1".getBytes(UTF_8);
        String saved = "21.zIWXtMGbuMWYfLCHv3hL0.CHz.RL";
        assertThat(JuceState.encode(own)).isEqualTo(saved);
        assertThat(JuceState.decode(saved)).contains(own);
        assertThat(List.of("", "22.zIWX", "1.!!", "x.AA"))
                .allMatch(text -> JuceState.decode(text).isEmpty());
    }

    @Test
    void anyBytesOfAnyTypeInAStateComeBack() throws IOException {
        Random random = new Random(2);
        for (String type : List.of(Atom.CHUNK, Atom.STRING, "urn:odd type")) {
            for (int size = 0; size < 40; size++) {
                byte[] body = new byte[size + 1];
                random.nextBytes(body);
                body[size] = 0;
                String text = new String(PresetTurtle.state(Map.of("urn:a key>", new Atom(type, body))), UTF_8);
                Atom back = AtomReader.state("", parse(text), iri(BASE)).get("urn:a key>");
                assertThat(back.type()).isEqualTo(type);
                assertThat(back.body()).isEqualTo(body);
                assertThat(JuceState.decode(JuceState.encode(body))).contains(body);
            }
        }
    }
}
