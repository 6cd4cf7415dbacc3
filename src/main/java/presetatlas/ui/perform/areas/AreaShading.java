package presetatlas.ui.perform.areas;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import presetatlas.perform.areas.Area;
import presetatlas.preset.Preset;
import presetatlas.space.Point;
import presetatlas.ui.kit.Theme;
import presetatlas.workbench.Analysis;

/** The surface's colours: at each place the presets' own, in their shares, and stronger towards a centre. */
final class AreaShading {
    /** The colours change slowly, so a small picture is stretched. */
    private static final int SIDE = 192;

    private final Map<Preset, Color> colours = new HashMap<>();
    private final BufferedImage small = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_ARGB);
    private @Nullable BufferedImage stretched;
    private List<Object> shown = List.of();

    Color colour(Area area) {
        return colours.getOrDefault(area.preset(), Theme.muted());
    }

    void paint(Graphics2D g, List<Area> areas, Analysis analysis, int width, int height) {
        List<Object> wanted = List.of(areas, analysis, width, height, Theme.canvas());
        if (stretched == null || !wanted.equals(shown)) {
            shown = wanted;
            colours.clear();
            areas.forEach(area -> colours.put(area.preset(), Theme.of(analysis.colour(area.preset()))));
            List<Color> inOrder = areas.stream().map(this::colour).toList();
            for (int i = 0; i < SIDE * SIDE; i++) {
                int row = i / SIDE;
                Point at = new Point((i % SIDE + 0.5) / SIDE, 1 - (row + 0.5) / SIDE);
                small.setRGB(i % SIDE, row, shade(areas, inOrder, at));
            }
            stretched = new BufferedImage(Math.max(1, width), Math.max(1, height), BufferedImage.TYPE_INT_RGB);
            Graphics2D into = stretched.createGraphics();
            into.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
            into.drawImage(small, 0, 0, width, height, Theme.canvas(), null);
            into.dispose();
        }
        if (!areas.isEmpty()) {
            g.drawImage(stretched, 0, 0, null);
        }
    }

    private static int shade(List<Area> areas, List<Color> colours, Point at) {
        double sum = 0;
        double red = 0;
        double green = 0;
        double blue = 0;
        for (int i = 0; i < areas.size(); i++) {
            double weight = areas.get(i).outline().weight(at);
            sum += weight;
            red += weight * colours.get(i).getRed();
            green += weight * colours.get(i).getGreen();
            blue += weight * colours.get(i).getBlue();
        }
        int opacity = (int) (255 * Math.min(1, 0.25 + 0.7 * sum));
        return sum == 0 ? 0 : opacity << 24 | (int) (red / sum) << 16 | (int) (green / sum) << 8 | (int) (blue / sum);
    }
}
