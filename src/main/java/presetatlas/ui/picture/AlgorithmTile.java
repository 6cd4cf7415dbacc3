package presetatlas.ui.picture;

import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import presetatlas.preset.Preset;
import presetatlas.synth.dx7.Dx7Shapes;
import presetatlas.ui.kit.Drawing;
import presetatlas.ui.kit.Theme;

/** A DX7 algorithm as on the instrument's panel. Each operator is filled up to its output level. */
final class AlgorithmTile extends Tile {
    /** The room under the carriers, for the line that joins them, and over the top row, for feedback, in rows. */
    private static final double SPARE = 0.1;

    AlgorithmTile(Supplier<Preset> sound) {
        super("Algorithm", sound);
    }

    @Override
    String figure(Preset preset) {
        return String.format(Locale.ROOT, "%.0f · feedback %.0f", preset.value("algorithm"), preset.value("feedback"));
    }

    @Override
    String explain(Preset preset, Point2D pixel) {
        Dx7Shapes voice = Dx7Shapes.of(preset);
        AlgorithmDiagram stacks = new AlgorithmDiagram(voice);
        for (int operator = 1; operator <= AlgorithmDiagram.OPERATORS; operator++) {
            if (box(stacks, operator).contains(pixel)) {
                String role = voice.carriers().contains(operator)
                        ? "is heard"
                        : stacks.targets(operator).stream()
                                .map(String::valueOf)
                                .collect(Collectors.joining(", ", "modulates ", ""));
                return reading(preset, "op" + operator + ".output") + ", " + Dx7Pictures.tuning(voice, operator) + ", "
                        + role;
            }
        }
        return "The lowest row is heard. Each operator is filled up to its output level";
    }

    private double rowHeight(AlgorithmDiagram stacks) {
        return Math.min(Theme.scale(96), plotArea().getHeight() / (Math.max(3, stacks.rows()) + 2 * SPARE));
    }

    private Rectangle2D box(AlgorithmDiagram stacks, int operator) {
        Rectangle2D plot = plotArea();
        double down = rowHeight(stacks);
        double across = Math.min(plot.getWidth() / (stacks.columns() + SPARE), 2 * down);
        double x = plot.getCenterX() + (stacks.column(operator) - (stacks.columns() - 1) / 2.0) * across;
        double y = plot.getCenterY() - (stacks.row(operator) - (stacks.rows() - 1) / 2.0) * down;
        return new Rectangle2D.Double(x - 0.36 * across, y - 0.34 * down, 0.72 * across, 0.68 * down);
    }

    @Override
    void plot(Graphics2D g, Rectangle2D plot, Preset preset) {
        Dx7Shapes voice = Dx7Shapes.of(preset);
        AlgorithmDiagram stacks = new AlgorithmDiagram(voice);
        double gap = 0.16 * rowHeight(stacks);
        Path2D wires = new Path2D.Double();
        Rectangle2D first = box(stacks, 1);
        for (int operator = 1; operator <= AlgorithmDiagram.OPERATORS; operator++) {
            Rectangle2D from = box(stacks, operator);
            for (int target : stacks.targets(operator)) {
                Rectangle2D to = box(stacks, target);
                elbow(wires, from, gap, to.getCenterX());
                wires.lineTo(to.getCenterX(), to.getY());
            }
            if (stacks.row(operator) == 0) {
                elbow(wires, from, gap, first.getCenterX());
            }
        }
        g.setColor(Theme.muted());
        g.setStroke(Drawing.solid(1));
        g.draw(wires);
        Rectangle2D source = box(stacks, voice.feedbackFrom());
        Rectangle2D target = box(stacks, voice.feedbackTo());
        double side = source.getMaxX() + Math.min(gap, 0.2 * source.getWidth());
        Path2D loop = new Path2D.Double();
        loop.moveTo(source.getMaxX(), source.getCenterY());
        loop.lineTo(side, source.getCenterY());
        loop.lineTo(side, target.getY() - gap);
        loop.lineTo(target.getCenterX(), target.getY() - gap);
        loop.lineTo(target.getCenterX(), target.getY());
        float feedback = (float) preset.value("feedback");
        g.setColor(feedback > 0 ? Theme.accent() : Theme.muted());
        g.setStroke(feedback > 0 ? Drawing.solid(0.8f + feedback / 6) : Drawing.dotted(1));
        g.draw(loop);
        for (int operator = 1; operator <= AlgorithmDiagram.OPERATORS; operator++) {
            Rectangle2D box = box(stacks, operator);
            double output = preset.value("op" + operator + ".output");
            g.setColor(Theme.faded(stacks.row(operator) == 0 ? Theme.accent() : Theme.muted(), 0.35));
            operatorBox(g, box, output / 99, output > 0);
            double apart = box.getHeight() >= Theme.scale(30) ? Theme.scale(7f) : 0;
            Drawing.centred(g, String.valueOf(operator), box.getCenterX(), box.getCenterY() - apart);
            if (apart > 0) {
                Drawing.centred(
                        g,
                        Drawing.shortened(Dx7Pictures.tuning(voice, operator), g.getFontMetrics(), box.getWidth()),
                        box.getCenterX(),
                        box.getCenterY() + apart);
            }
        }
    }

    private static void elbow(Path2D wires, Rectangle2D from, double drop, double toX) {
        wires.moveTo(from.getCenterX(), from.getMaxY());
        wires.lineTo(from.getCenterX(), from.getMaxY() + drop);
        wires.lineTo(toX, from.getMaxY() + drop);
    }
}
