package presetatlas.report.map;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.Locale;
import presetatlas.format.Markup;
import presetatlas.preset.Preset;
import presetatlas.space.Colour;

/**
 * Writes a map as SVG, with a polygon for each cell. Each has a title, which a browser shows on hover, so that names
 * too long to draw can still be found. A Graphics2D that writes SVG could not attach those.
 */
final class SvgMap {
    private SvgMap() {}

    static String text(MapDrawing drawing) {
        String ink = Colour.LABEL.hex();
        StringBuilder svg = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        line(
                svg,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$s\" height=\"%1$s\" viewBox=\"0 0 %1$s %1$s\">",
                number(drawing.size()));
        line(svg, "<title>Preset map</title>");
        line(
                svg,
                "<g id=\"cells\" stroke=\"%s\" stroke-width=\"%s\" stroke-linejoin=\"round\">",
                ink,
                number(drawing.borderWidth()));
        drawing.tiles().forEach(tile -> cell(svg, tile));
        line(svg, "</g>");
        if (drawing.dotRadius() > 0) {
            line(
                    svg,
                    "<g id=\"sites\" fill=\"%s\" fill-opacity=\"%s\" pointer-events=\"none\">",
                    ink,
                    number(MapDrawing.DOT_OPACITY));
            for (MapDrawing.Tile tile : drawing.tiles()) {
                line(
                        svg,
                        "<circle cx=\"%s\" cy=\"%s\" r=\"%s\"/>",
                        number(tile.site().getX()),
                        number(tile.site().getY()),
                        number(drawing.dotRadius()));
            }
            line(svg, "</g>");
        }
        line(
                svg,
                "<g id=\"names\" fill=\"%s\" font-family=\"sans-serif\" text-anchor=\"middle\" pointer-events=\"none\">",
                ink);
        drawing.tiles().forEach(tile -> tile.label().ifPresent(label -> label(svg, label)));
        return svg.append("</g>\n</svg>\n").toString();
    }

    private static void cell(StringBuilder svg, MapDrawing.Tile tile) {
        line(
                svg,
                "<polygon points=\"%s\" fill=\"%s\"><title>%s</title></polygon>",
                tile.corners().stream()
                        .map(corner -> number(corner.getX()) + "," + number(corner.getY()))
                        .collect(joining(" ")),
                tile.cell().colour().hex(),
                Markup.escape(tile.cell().presets().stream()
                        .map(Preset::name)
                        .distinct()
                        .collect(joining(", "))));
    }

    private static void label(StringBuilder svg, Label label) {
        for (int i = 0; i < label.lines().size(); i++) {
            line(
                    svg,
                    "<text x=\"%s\" y=\"%s\" font-size=\"%d\">%s</text>",
                    number(label.box().getCenterX()),
                    number(label.baseline(i)),
                    label.fontSize(),
                    Markup.escape(label.lines().get(i)));
        }
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would add a dependency for one private method.
    private static void line(StringBuilder svg, String format, Object... arguments) {
        svg.append(String.format(Locale.ROOT, format, arguments)).append('\n');
    }

    private static String number(double pixels) {
        return BigDecimal.valueOf(Math.round(pixels * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }
}
