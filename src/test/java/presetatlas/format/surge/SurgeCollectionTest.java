package presetatlas.format.surge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static presetatlas.format.surge.SurgeSamples.LENGTH_AT;
import static presetatlas.format.surge.SurgeSamples.file;
import static presetatlas.format.surge.SurgeSamples.patch;
import static presetatlas.format.surge.SurgeSamples.read;
import static presetatlas.format.surge.SurgeSamples.written;
import static presetatlas.format.surge.SurgeSamples.xml;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import presetatlas.blend.Blending;
import presetatlas.blend.ClassicGenerator;
import presetatlas.blend.GuidedGenerator;
import presetatlas.blend.Pad;
import presetatlas.format.LibraryLoader;
import presetatlas.format.LibraryWriter;
import presetatlas.preset.Library;
import presetatlas.preset.Parameter;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.space.MacroSetting;
import presetatlas.space.Macros;
import presetatlas.space.Pca;
import presetatlas.space.Point;
import presetatlas.space.Scaling;
import presetatlas.testing.SharedData;

/** Real patches, with what is written checked by the JDK's XML parser against ranges from Surge's source. */
class SurgeCollectionTest {
    /** The end of a parameter's name, then its stored range. Two whole numbers make it a whole number. */
    private static final List<String> RANGES = List.of(
            "_octave -3 3",
            "_pitch -7.0 7.0",
            "_cutoff -60.0 70.0",
            "_(resonance|sustain|drift|level_o.) 0.0 1.0",
            "_(attack|decay|release|hold|delay) -8.0 5.0",
            "_rate -7.0 9.0",
            "_(feedback|pan|pan2|deform) -1.0 1.0",
            "_ws_drive -24.0 24.0",
            "_(mute|solo)_.* 0 1",
            "_pbrange_.. 0 24",
            "_osc._type 0 11",
            "_filter._type 0 33",
            "_lfo\\d+_shape 0 9");

    private static final int[] SUBTYPES = {1, 3, 3, 4, 3, 3, 3, 2, 2, 1, 4, 2, 4, 5, 5, 4};

    @TempDir
    Path temp;

    private static Library load(Path path) throws IOException {
        LibraryLoader.Loaded loaded = LibraryLoader.of(List.of(path.toString())).load(Progress.NONE);
        assertThat(loaded.warnings()).isEmpty();
        return loaded.library();
    }

    @Test
    void allLoadWithoutRepairAndComeBackByteForByte() throws IOException {
        Path folder = SharedData.path("surge");
        LibraryWriter.write(load(folder), temp.resolve("all.json"));
        LibraryWriter.write(load(temp.resolve("all.json")), temp.resolve("back.fxp"));
        assertThat(contents(temp.resolve("back"))).hasSizeGreaterThan(90).isEqualTo(contents(folder));
    }

    private static List<ByteBuffer> contents(Path folder) throws IOException {
        List<ByteBuffer> contents = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".fxp")).toList()) {
                contents.add(ByteBuffer.wrap(Files.readAllBytes(file)));
            }
        }
        return contents.stream().sorted().toList();
    }

    @Test
    void anEditChangesOneNumber() throws IOException {
        for (Preset preset : load(SharedData.path("surge")).presets()) {
            assertThat(xml(written(preset.with("a_filter1_cutoff", 12.5))))
                    .isEqualTo(xml(written(preset))
                            .replaceFirst("(<a_filter1_cutoff type=\"2\" value=\")[^\"]*", "$112.5"));
        }
    }

    @Test
    void blendsSuggestionsAndMacrosHoldOnlyWhatSurgeAllows() throws Exception {
        Library library = load(SharedData.path("surge"));
        Pca pca = Pca.fit(library, Scaling.WEIGHTED);
        Random random = new Random(13);
        for (int trial = 0; trial < 20; trial++) {
            List<Preset> corners =
                    random.ints(3, 0, library.size()).mapToObj(library::get).toList();
            Pad pad = Pad.of(corners.get(0), corners.get(1), corners.get(2));
            Point inside = new Point(random.nextDouble(-0.3, 0.3), random.nextDouble(-0.3, 0.5));
            Pad next = Blending.start(pad.a(), pad.b(), pad.c(), library, pca, trial)
                    .using(trial % 2 == 0 ? ClassicGenerator.standard() : GuidedGenerator.standard())
                    .click(inside, ParameterSet.NONE)
                    .pad();
            for (Preset made : List.of(
                    next.a(),
                    next.b(),
                    next.c(),
                    pad.at(new Point(random.nextDouble(-3, 3), random.nextDouble(-3, 3)))
                            .preset(),
                    Macros.global(pca).apply(pad.a(), MacroSetting.ZERO.with(trial % 4, random.nextDouble(-4, 4))))) {
                byte[] file = written(made);
                assertAllowed(file);
                assertReadsBack(made, read(file));
            }
        }
    }

    private static void assertReadsBack(Preset made, Preset again) {
        for (int i = 0; i < made.schema().indexOf("mod1_source"); i++) {
            Parameter parameter = made.parameter(i);
            String sync = parameter.id() + ".temposync";
            double nearestNote = made.schema().has(sync) && made.value(sync) == 1 ? 0.21 : 0;
            assertThat(again.value(i)).as(parameter.id()).isCloseTo(made.value(i), within(1e-4 + nearestNote));
        }
        Map<String, SurgeControl> controls = SurgeSchema.inUse(made.toArray());
        for (SurgeRouting routing : SurgeRouting.of(made.toArray())) {
            if (routing.isPossible(controls)) {
                assertThat(SurgeRouting.of(again.toArray()))
                        .anyMatch(back -> back.hasEndsOf(routing) && Math.abs(back.amount() - routing.amount()) < 1e-6);
            }
        }
    }

    private static void assertAllowed(byte[] file) throws Exception {
        Element patch = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml(file).getBytes(StandardCharsets.ISO_8859_1)))
                .getDocumentElement();
        int revision = Integer.parseInt(patch.getAttribute("revision"));
        NodeList elements = patch.getElementsByTagName("parameters").item(0).getChildNodes();
        Map<String, Double> values = new HashMap<>();
        for (int i = 0; i < elements.getLength(); i++) {
            Element element = (Element) elements.item(i);
            double value = Double.parseDouble(element.getAttribute("value"));
            assertThat(values.put(element.getTagName(), value)).isNull();
            if (element.getAttribute("type").equals("0")) {
                assertThat(element.getAttribute("value")).matches("-?\\d+");
            }
            if (element.getAttribute("temposync").equals("1")
                    && element.getAttribute("type").equals("2")) {
                double length = Math.pow(2, value - Math.floor(value + 1e-4));
                assertThat(List.of(1.0, 4 / 3.0, 1.5)).anyMatch(note -> Math.abs(note - length) < 1e-3);
            }
        }
        for (String range : RANGES) {
            String[] parts = range.split(" ");
            Pattern name = Pattern.compile("[ab].*" + parts[0]);
            assertThat(values.entrySet().stream()
                            .filter(entry -> name.matcher(entry.getKey()).matches()))
                    .isNotEmpty()
                    .allMatch(entry -> entry.getValue() >= Double.parseDouble(parts[1])
                            && entry.getValue() <= Double.parseDouble(parts[2])
                            && (parts[1].contains(".") || entry.getValue() % 1 == 0));
        }
        int type = (int) (double) values.get("a_filter1_type");
        if (revision >= 15 && revision < 27 && type > 0 && type < SUBTYPES.length) {
            assertThat(values.get("a_filter1_subtype")).isLessThan(SUBTYPES[type]);
        }
        for (int i = 0; i < 6; i++) {
            if (List.of(2.0, 7.0).contains(values.get("ab".charAt(i / 3) + "_osc" + (i % 3 + 1) + "_type"))) {
                assertThat(ByteBuffer.wrap(file).getInt(LENGTH_AT + 4 + 4 * i)).isNotZero();
            }
        }
    }
}
