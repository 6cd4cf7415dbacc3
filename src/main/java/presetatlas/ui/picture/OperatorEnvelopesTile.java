package presetatlas.ui.picture;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import presetatlas.preset.Preset;
import presetatlas.synth.dx7.Dx7Shapes;
import presetatlas.ui.kit.Drawing;
import presetatlas.ui.kit.Theme;
import presetatlas.ui.kit.Trace;

/** The level of each DX7 operator over one note, as the engine plays it. Carriers are filled. */
final class OperatorEnvelopesTile extends Tile {
    private static final int COLUMNS = 3;
    private static final int POINTS = 120;
    private static final double RANGE_DB = 72;

    OperatorEnvelopesTile(Supplier<Preset> sound) {
        super("Operator envelopes", sound);
    }

    @Override
    String figure(Preset preset) {
        return "filled: heard";
    }

    @Override
    String explain(Preset preset, Point2D pixel) {
        return IntStream.rangeClosed(1, AlgorithmDiagram.OPERATORS)
                .filter(operator -> cell(operator).contains(pixel))
                .mapToObj(operator -> "Op " + operator + ": " + Dx7Pictures.steps(preset, "op" + operator))
                .findFirst()
                .orElse("Middle C, held for 2 s of 3 s, over 72 dB");
    }

    private Rectangle2D cell(int operator) {
        Rectangle2D plot = plotArea();
        double gap = Theme.scale(5f);
        double width = (plot.getWidth() + gap) / COLUMNS;
        double height = (plot.getHeight() + gap) / 2;
        int row = (operator - 1) / COLUMNS;
        return new Rectangle2D.Double(
                plot.getX() + (operator - 1) % COLUMNS * width, plot.getY() + row * height, width - gap, height - gap);
    }

    @Override
    void plot(Graphics2D g, Rectangle2D plot, Preset preset) {
        Dx7Shapes voice = Dx7Shapes.of(preset);
        for (int operator = 1; operator <= AlgorithmDiagram.OPERATORS; operator++) {
            Rectangle2D cell = cell(operator);
            double inset = Theme.scale(10f);
            Rectangle2D curve =
                    new Rectangle2D.Double(cell.getX() + inset, cell.getY(), cell.getWidth() - inset, cell.getHeight());
            double[] levels = voice.envelope(operator, Dx7Pictures.NOTE, POINTS);
            g.setStroke(Drawing.solid(1));
            g.setColor(Theme.line());
            g.draw(new Line2D.Double(curve.getX(), curve.getMaxY(), curve.getMaxX(), curve.getMaxY()));
            g.setColor(Theme.muted());
            Drawing.centred(g, String.valueOf(operator), cell.getX() + inset / 3, cell.getCenterY());
            boolean heard = voice.carriers().contains(operator);
            g.setColor(heard ? Theme.accent() : Theme.muted());
            Trace.of(curve, levels, -RANGE_DB, 0).filled(g, TRACE_WIDTH, heard ? 0.2 : 0);
        }
    }
}
