package presetatlas.report.map;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A name in up to three centred lines, and the box in which it lies. Lengths are in pixels. */
public final class Label {
    private static final int MIN_FONT = 9;
    private static final int MAX_LINES = 3;
    private static final int MAX_CHARACTERS = 200;
    private static final double LINE_HEIGHT = 1.2;
    private static final double BASELINE = 0.94;

    /** Left and right in font sizes, and half as much above and below. It allows for an SVG viewer's font being a little wider than ours. */
    private static final double PADDING = 0.3;

    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 100);
    private static final FontRenderContext MEASURE = new FontRenderContext(null, true, true);

    /** Offsets from the middle of a cell to try, in font sizes, nearest first. */
    private static final List<Point2D> OFFSETS = IntStream.range(0, 9 * 9)
            .<Point2D>mapToObj(i -> new Point2D.Double(0.5 * (i % 9 - 4), 0.5 * (4 - Math.floorDiv(i, 9))))
            .sorted(Comparator.comparingDouble(offset -> offset.distance(0, 0)))
            .toList();

    private final List<String> lines;
    private final Font font;
    private final Rectangle2D box;

    private Label(List<String> lines, Font font, Rectangle2D box) {
        this.lines = lines;
        this.font = font;
        this.box = box;
    }

    /** A label in the font of exported maps. */
    static Optional<Label> fit(String name, Shape cell, Point2D middle, Rectangle2D dot, int largestFont) {
        return fit(name, cell, middle, dot, FONT.deriveFont((float) largestFont), MIN_FONT);
    }

    /** The largest label that lies wholly in a cell and clear of its dot, if there is a readable one. */
    public static Optional<Label> fit(
            String name, Shape cell, Point2D middle, Rectangle2D dot, Font largest, int smallestSize) {
        String text = name.replaceAll("[\\p{Cc}\\p{Z}]+", " ").strip();
        Rectangle2D room = cell.getBounds2D();
        if (text.isEmpty() || text.length() > MAX_CHARACTERS || room.getHeight() < smallestSize * LINE_HEIGHT) {
            return Optional.empty();
        }
        List<List<String>> wrappings = IntStream.rangeClosed(1, MAX_LINES)
                .mapToObj(lines -> wrap(text, lines))
                .distinct()
                .toList();
        Font measured = largest.deriveFont(FONT.getSize2D());
        double[] widths = wrappings.stream()
                .mapToDouble(lines -> widthInFontSizes(lines, measured))
                .toArray();
        for (int size = Math.max(smallestSize, largest.getSize()); size >= smallestSize; size -= 1 + size / 16) {
            if (size * (widths[widths.length - 1] + 2 * PADDING) > room.getWidth()) {
                continue;
            }
            for (Point2D offset : OFFSETS) {
                for (int i = 0; i < widths.length; i++) {
                    double width = size * (widths[i] + 2 * PADDING);
                    double height = size * (LINE_HEIGHT * wrappings.get(i).size() + PADDING);
                    Rectangle2D box = new Rectangle2D.Double(
                            middle.getX() + size * offset.getX() - width / 2,
                            middle.getY() + size * offset.getY() - height / 2,
                            width,
                            height);
                    if (room.contains(box) && !box.intersects(dot) && cell.contains(box)) {
                        return Optional.of(new Label(wrappings.get(i), largest.deriveFont((float) size), box));
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** Breaks at spaces into at most {@code count} lines, with the longest as short as it can be. */
    private static List<String> wrap(String text, int count) {
        List<String> words = List.of(text.split(" ", -1));
        for (int longest = text.length() / count; ; longest++) {
            List<String> lines = new ArrayList<>(words.subList(0, 1));
            for (String word : words.subList(1, words.size())) {
                String joined = lines.get(lines.size() - 1) + " " + word;
                if (joined.length() <= longest) {
                    lines.set(lines.size() - 1, joined);
                } else {
                    lines.add(word);
                }
            }
            if (lines.size() <= count) {
                return lines;
            }
        }
    }

    private static double widthInFontSizes(List<String> lines, Font font) {
        return lines.stream()
                        .mapToDouble(line -> font.getStringBounds(line, MEASURE).getWidth())
                        .max()
                        .orElse(0)
                / font.getSize();
    }

    List<String> lines() {
        return lines;
    }

    int fontSize() {
        return font.getSize();
    }

    public Rectangle2D box() {
        return box.getBounds2D();
    }

    /** Draws the lines in the current colour. */
    public void paint(Graphics2D g) {
        g.setFont(font);
        for (int i = 0; i < lines.size(); i++) {
            double width = g.getFontMetrics().getStringBounds(lines.get(i), g).getWidth();
            g.drawString(lines.get(i), (float) (box.getCenterX() - width / 2), (float) baseline(i));
        }
    }

    double baseline(int line) {
        return box.getY() + fontSize() * (PADDING / 2 + line * LINE_HEIGHT + BASELINE);
    }
}
