package presetatlas.ui.map;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.List;
import presetatlas.preset.Preset;
import presetatlas.space.Cell;
import presetatlas.space.PresetMap;
import presetatlas.ui.kit.Theme;
import presetatlas.workbench.Highlight;

/**
 * All that a picture of the cells depends on but the viewport, read on the Swing thread for another to paint.
 *
 * @param density the device's pixels to each of the view's
 * @param scale the interface's zoom
 */
record MapScene(
        PresetMap map,
        Highlight highlight,
        List<Preset> favourites,
        int width,
        int height,
        double density,
        float scale,
        Font font,
        Color ink,
        Color canvas) {
    static MapScene of(PresetMap map, Highlight highlight, List<Preset> favourites, Rectangle2D area, double density) {
        return new MapScene(
                map,
                highlight,
                favourites,
                (int) Math.max(1, area.getWidth()),
                (int) Math.max(1, area.getHeight()),
                density,
                Theme.scale(1f),
                Theme.font(),
                Theme.ink(),
                Theme.canvas());
    }

    Rectangle2D area() {
        return new Rectangle2D.Double(0, 0, width, height);
    }

    /** Where a zoomed view shows which part of the map it is. */
    Rectangle2D locator() {
        double side = 48.0 * scale;
        double gap = 8.0 * scale;
        return new Rectangle2D.Double(width - side - gap, height - side - gap, side, side);
    }

    /** The presets of a cell that pass the highlight. */
    List<Preset> lit(Cell cell) {
        return highlight.narrows()
                ? cell.presets().stream().filter(highlight::matches).toList()
                : cell.presets();
    }
}
