package presetatlas.host.lv2;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static presetatlas.testing.Playing.BLOCK;
import static presetatlas.testing.Playing.RATE;
import static presetatlas.testing.Playing.block;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.host.NativePlugin;
import presetatlas.host.PluginFormat;
import presetatlas.host.PluginInfo;
import presetatlas.host.PluginParameter;
import presetatlas.host.PluginProgram;
import presetatlas.host.ffi.SearchPath;
import presetatlas.testing.CCompiler;
import presetatlas.testing.InChildJvm;
import presetatlas.testing.Playing;

/** What Debian's instruments do not use, on a plug-in whose samples report what it was given. */
@ExtendWith(InChildJvm.class)
class Lv2ProbeTest {
    private static final int GAIN = 0;
    private static final int VOLTAGE = 1;
    private static final int ENABLED = 2;
    private static final int LEVEL = 3;
    private static final int MESSAGES = 4;
    private static final int MESSAGE_SIZE = 5;
    private static final int WORKED = 6;
    private static final int MAX_BLOCK = 7;
    /** A bit for each atom that the last state held exactly. */
    private static final int MATCHES = 8;

    private static final float ALL_ATOMS = (1 << 12) - 1;

    private Lv2Loader loader;

    /** Installs it in a folder whose name needs escapes, with pairs of texts replaced in its manifest. */
    private PluginInfo probe(Path temp, String... replacements) throws IOException {
        assumeTrue(Files.isDirectory(Path.of("/usr/include/lv2")), "lv2-dev is not installed");
        Path bundle = Files.createDirectories(temp.resolve("plug-ins #1/probe.lv2"));
        Path binary = CCompiler.build(getClass(), "probe_lv2.c", "probe/probe.so", "-shared", "-fPIC");
        Files.write(bundle.resolve("probe.so"), Files.readAllBytes(binary));
        String manifest = TurtleParserTest.manifest();
        for (int i = 0; i < replacements.length; i += 2) {
            manifest = manifest.replace(replacements[i], replacements[i + 1]);
        }
        Files.writeString(bundle.resolve("manifest.ttl"), manifest);
        loader = new Lv2Loader(new SearchPath("Linux", Map.of("LV2_PATH", temp.toString()), ""));
        return loader.describe(bundle).get(0);
    }

    private NativePlugin open(PluginInfo plugin) throws IOException {
        return loader.open(plugin, RATE, BLOCK);
    }

    @Test
    void describesItAndConnectsEveryPort(@TempDir Path temp) throws IOException {
        PluginInfo info = probe(temp);
        assertThat(info)
                .isEqualTo(new PluginInfo(
                        PluginFormat.LV2, info.path(), "urn:test:probe", "Probe", "Preset Atlas", "2.4"));
        try (NativePlugin probe = open(info)) {
            Map<Double, String> levels = Map.of(0.0, "Low", 5.0, "Middle", 10.0, "High");
            assertThat(probe.parameters())
                    .containsExactly(
                            new PluginParameter("gain", "Gain", "Hz", 1e-5, 20, 2, 0, Map.of(), true),
                            new PluginParameter("level", "Level", "", 0, 10, 0, 3, levels, false));
            float[] given = block(probe);
            assertThat(List.of(given[GAIN], given[VOLTAGE], given[ENABLED], given[LEVEL], given[MAX_BLOCK]))
                    .containsExactly(2f, 0.25f, 1f, 5f, (float) BLOCK);
            assertThat(probe.get(1)).as("as its default state has it").isEqualTo(5);
        }
    }

    @Test
    void passesValuesAndMessagesWithoutGarbage(@TempDir Path temp) throws IOException {
        try (NativePlugin probe = open(probe(temp))) {
            probe.set(0, 99);
            for (int i = 0; i < 1000; i++) {
                probe.set(1, i / 100);
                probe.midi(0xD0, 1, 0);
            }
            float[] given = block(probe);
            assertThat(List.of(given[GAIN], given[LEVEL], given[MESSAGES], given[MESSAGE_SIZE]))
                    .containsExactly(20f, 9f, 512f, 2f);
            assertThat(block(probe)[MESSAGES]).isZero();
            assertThat(Playing.garbage(probe)).isZero();
        }
    }

    @Test
    void doesItsWorkOnTheControlThreadAlsoAfterTheQueuesHaveWrapped(@TempDir Path temp) throws IOException {
        try (NativePlugin probe = open(probe(temp))) {
            for (int round = 0; round < 50; round++) {
                for (int i = 0; i < 500; i++) {
                    probe.midi(0xC0, 3, 0);
                }
                block(probe);
                assertThat(block(probe)[WORKED]).isEqualTo(round * 3000f);
                probe.idle();
                block(probe);
            }
        }
    }

    @Test
    void everyKindOfAtomSurvivesTheStateAndLilvBothWays(@TempDir Path temp) throws IOException {
        PluginInfo info = probe(temp);
        try (NativePlugin first = open(info);
                NativePlugin second = open(info);
                NativePlugin third = open(info)) {
            first.set(0, 1e-5);
            first.set(1, 7);
            second.set(1, 1);
            second.restore(first.state());
            assertThat(block(second)[MATCHES]).isEqualTo(ALL_ATOMS);
            assertThat(second.get(1)).isEqualTo(7);

            float[] theirs = Lilv.play(info, 1, temp, List.of(Lilv.install(first.presetFiles("Mine"), temp)))
                    .notes();
            assertThat(List.of(theirs[GAIN], theirs[LEVEL], theirs[MATCHES])).containsExactly(1e-5f, 7f, ALL_ATOMS);

            assertThat(third.programs()).extracting(PluginProgram::name).containsExactly("Mine", "From lilv");
            third.load(third.programs().get(1));
            float[] ours = block(third);
            assertThat(List.of(ours[GAIN], ours[LEVEL], ours[MATCHES])).containsExactly(1e-5f, 7f, ALL_ATOMS);
        }
    }

    @Test
    void theStateUnderJucesWrapperIsTheSynthsOwnBytes(@TempDir Path temp) throws IOException {
        try (NativePlugin probe = open(probe(temp, "<urn:test:probe>", "<urn:test:wrapped>"))) {
            byte[] own = "{\"a\": 1}".getBytes(UTF_8);
            probe.restore(own);
            assertThat(probe.state()).isEqualTo(own);
            assertThat(new String(probe.presetFiles("A").get("state.ttl"), UTF_8))
                    .contains("<urn:test:wrapped:StateString> \"" + JuceState.encode(own) + "\"");
        }
    }

    @Test
    void findsPresetsAndBanksInOtherBundlesAndReportsADamagedOneWhenLoaded(@TempDir Path temp) throws IOException {
        Path bundle = Files.createDirectories(temp.resolve("more.lv2"));
        String prefixes = "@prefix lv2: <%s> . @prefix pset: <%s> . @prefix rdfs: <%s> .\n"
                .formatted(Lv2Names.CORE, Lv2Names.PRESETS, Lv2Names.RDFS);
        Files.writeString(bundle.resolve("manifest.ttl"), prefixes + """
                <urn:bank> a pset:Bank ; rdfs:label "Leads" .
                <a b.ttl> a pset:Preset ; lv2:appliesTo <urn:test:probe> ; rdfs:seeAlso <a%20b.ttl> .
                <bad.ttl> a pset:Preset ; lv2:appliesTo <urn:test:probe> ; rdfs:seeAlso <bad.ttl> .
                <urn:not-ours> a pset:Preset ; lv2:appliesTo <urn:other> .
                """);
        Files.writeString(
                bundle.resolve("a b.ttl"),
                prefixes
                        + "<> rdfs:label 'A' ; pset:bank <urn:bank> ; lv2:port [ lv2:symbol 'gone' ; pset:value 1 ] .");
        Files.writeString(bundle.resolve("bad.ttl"), prefixes + "<> rdfs:label 'B .");
        Files.writeString(Files.createDirectory(temp.resolve("broken.lv2")).resolve("manifest.ttl"), "]");
        try (NativePlugin probe = open(probe(temp))) {
            List<PluginProgram> programs = probe.programs();
            assertThat(programs)
                    .extracting(PluginProgram::name, PluginProgram::bank)
                    .containsExactly(tuple("A", "Leads"), tuple("bad", ""));
            probe.set(0, 9);
            assertThatIOException()
                    .isThrownBy(() -> probe.load(programs.get(1)))
                    .withMessage(bundle.resolve("bad.ttl") + ": line 2: the closing ' is missing");
            assertThatIOException()
                    .isThrownBy(() -> probe.load(new PluginProgram("", "", "urn:not-ours")))
                    .withMessageEndingWith("Probe has no preset urn:not-ours");
            assertThat(probe.get(0)).isEqualTo(9);
            probe.load(programs.get(0));
            assertThat(probe.get(0)).isEqualTo(2);
        }
    }

    @Test
    void saysWhyOneCannotBePlayed(@TempDir Path temp) throws IOException {
        assertThat(probe(temp).name()).isEqualTo("Probe");
        Map.of(
                        List.of("urid#map", "buf-size#fixedBlockLength"),
                        "Probe needs a feature that this host lacks: http://lv2plug.in/ns/ext/buf-size#fixedBlockLength",
                        List.of("lv2:CVPort", "lv2:OtherPort"),
                        "Probe has a kind of port that this host cannot connect: voltage",
                        List.of("lv2:index 6", "lv2:index 5"),
                        "Probe does not describe its port 6 once, with a symbol",
                        List.of("midi#MidiEvent", "midi#Other"),
                        "Probe has no input for MIDI",
                        List.of("<probe.so>", "<gone.so>"),
                        "gone.so: there is no such file",
                        List.of("<probe.so>", "<urn:elsewhere>"),
                        "Probe names no binary on this computer")
                .forEach((change, message) -> assertThatIOException()
                        .isThrownBy(() -> probe(Files.createTempDirectory(temp, ""), change.get(0), change.get(1)))
                        .withMessageEndingWith(message));
    }
}
