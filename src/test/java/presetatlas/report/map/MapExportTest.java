package presetatlas.report.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.space.Cell;
import presetatlas.space.PresetMap;
import presetatlas.space.Projection;
import presetatlas.space.Scaling;
import presetatlas.testing.Samples;

class MapExportTest {
    @TempDir
    Path folder;

    private static PresetMap mapOf(Library library) {
        return PresetMap.of(library, Projection.fit(library, Scaling.WEIGHTED));
    }

    @Test
    void aPngShowsEachCellsColourWhereItLiesWithYUp() throws IOException {
        for (int count : new int[] {1, 2, 3, 12}) {
            List<Preset> unnamed = Samples.randomLibrary(Samples.MIXED, count, 1).presets().stream()
                    .map(preset -> preset.named(""))
                    .toList();
            PresetMap map = mapOf(Library.of(Samples.MIXED, unnamed));
            Path file = folder.resolve("map.PNG");
            MapExport.to(file).withSize(200).write(map);
            BufferedImage image = ImageIO.read(file.toFile());
            assertThat(image.getWidth()).isEqualTo(200);
            for (Cell cell : map.cells()) {
                int pixel = image.getRGB((int) (100 + 100 * cell.centre().x()), (int)
                        (100 - 100 * cell.centre().y()));
                assertThat(pixel & 0xffffff).isEqualTo(cell.colour().rgb());
            }
        }
    }

    @Test
    void namesAreDrawnWholeAndOnlyWhereTheyFit() {
        PresetMap map = mapOf(Samples.randomLibrary(Samples.MIXED, 30, 2));
        List<MapDrawing.Tile> labelled = new MapDrawing(map, 1200)
                .tiles().stream().filter(tile -> tile.label().isPresent()).toList();
        assertThat(labelled).hasSizeGreaterThan(25).allSatisfy(tile -> {
            Label label = tile.label().orElseThrow();
            assertThat(String.join(" ", label.lines()))
                    .isEqualTo(tile.cell().preset().name());
            assertThat(tile.shape().contains(label.box())).isTrue();
        });
        assertThat(new MapDrawing(map, 64).tiles())
                .allMatch(tile -> tile.label().isEmpty());
    }

    @Test
    void namesStayTextInSvg() throws Exception {
        String name = "<b>100%s & \"Bell\"";
        Preset preset = Samples.MIXED.defaults().named(name);
        Path file = folder.resolve("map.svg");
        MapExport.to(file)
                .write(mapOf(Library.of(
                        Samples.MIXED, List.of(preset, preset.with("attack", 1).named("A\0B")))));
        Document svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
        assertThat(texts(svg, "text")).containsExactly(name, "A B");
        assertThat(texts(svg, "polygon")).hasSize(2).startsWith(name);
    }

    private static List<String> texts(Document svg, String tag) {
        NodeList nodes = svg.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> nodes.item(i).getTextContent())
                .toList();
    }

    @Test
    void copiesShareARowWithAllTheirCategories() throws IOException {
        Preset preset = Samples.MIXED.defaults().named("=1+1").withCategories(List.of("Bass"));
        Path file = folder.resolve("map.csv");
        MapExport.to(file)
                .write(mapOf(Library.of(Samples.MIXED, List.of(preset, preset.withCategories(List.of("Lead"))))));
        List<String> lines = Files.readAllLines(file);
        assertThat(lines).hasSize(2).startsWith("name,categories,x,y,r,g,b,area");
        assertThat(lines.get(1)).startsWith("'=1+1,Bass|Lead,0,0,").endsWith(",4");
    }
}
