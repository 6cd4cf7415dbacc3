package presetatlas.report.map;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import presetatlas.format.AtomicFile;
import presetatlas.format.table.CsvWriter;
import presetatlas.space.Cell;
import presetatlas.space.Colour;
import presetatlas.space.PresetMap;

/** Saves a map as PNG, SVG or CSV, as the file's extension says: {@code MapExport.to(path).write(map)}. */
public final class MapExport {
    /** The side of a picture in pixels, unless another is given. */
    public static final int DEFAULT_SIZE = 1200;

    private static final int MIN_SIZE = 64;

    /** A PNG of this size takes 256 MB to paint. */
    private static final int MAX_SIZE = 8192;

    private final Path path;
    private final Format format;
    private final int size;

    private MapExport(Path path, Format format, int size) {
        this.path = path;
        this.format = format;
        this.size = size;
    }

    /** @throws IllegalArgumentException if the extension is not .png, .svg or .csv */
    public static MapExport to(Path path) {
        String name = path.toString().toUpperCase(Locale.ROOT);
        Format format = Arrays.stream(Format.values())
                .filter(known -> name.endsWith("." + known.name()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(path + ": a map is saved as .png, .svg or .csv"));
        return new MapExport(path, format, DEFAULT_SIZE);
    }

    /** @throws IllegalArgumentException unless {@code pixels} is from 64 to 8192 */
    public MapExport withSize(int pixels) {
        if (pixels < MIN_SIZE || pixels > MAX_SIZE) {
            throw new IllegalArgumentException(
                    "the size must be from " + MIN_SIZE + " to " + MAX_SIZE + " pixels, not " + pixels);
        }
        return new MapExport(path, format, pixels);
    }

    /** Writes the file atomically. */
    public void write(PresetMap map) throws IOException {
        switch (format) {
            case PNG -> AtomicFile.write(path, out -> PngMap.write(new MapDrawing(map, size), out));
            case SVG -> AtomicFile.writeString(path, SvgMap.text(new MapDrawing(map, size)));
            case CSV -> table(map).write(path);
        }
    }

    private static CsvWriter table(PresetMap map) {
        CsvWriter csv = new CsvWriter().row("name", "categories", "x", "y", "r", "g", "b", "area");
        for (Cell cell : map.cells()) {
            Set<String> categories = new LinkedHashSet<>();
            cell.presets().forEach(preset -> categories.addAll(preset.categories()));
            Colour colour = cell.colour();
            csv.row(
                    cell.preset().name(),
                    String.join("|", categories),
                    cell.site().x(),
                    cell.site().y(),
                    colour.red(),
                    colour.green(),
                    colour.blue(),
                    cell.area());
        }
        return csv;
    }

    private enum Format {
        PNG,
        SVG,
        CSV
    }
}
