package presetatlas.ui.perform.canvas;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import presetatlas.perform.canvas.Meter;
import presetatlas.perform.canvas.Scale;
import presetatlas.perform.canvas.Score;
import presetatlas.perform.canvas.Stage;
import presetatlas.space.Point;
import presetatlas.ui.kit.Drawing;
import presetatlas.ui.kit.Theme;

/** Lays the stage over a view that is {@code height} pixels high, and draws what lies behind the oscillators. */
record StageBackground(Stage stage, double height, Score score) {
    Point2D pixel(Point point) {
        return new Point2D.Double(point.x() * height, (1 - point.y()) * height);
    }

    double x(double beat) {
        return stage.x(beat, score.meter()) * height;
    }

    double y(double pitch) {
        return (1 - stage.y(pitch)) * height;
    }

    void pitches(Graphics2D g) {
        g.setFont(Theme.smallFont());
        g.setStroke(Drawing.solid(1));
        for (int key = Score.LOWEST; key <= Score.HIGHEST; key++) {
            boolean octave = key % 12 == 0;
            if (octave || (score.scale() != Scale.FREE && score.isInScale(key))) {
                g.setColor(Theme.faded(Theme.line(), octave ? 1 : 0.3));
                line(g, x(0), y(key), x(score.meter().beats()), y(key));
            }
            if (octave) {
                g.setColor(Theme.muted());
                Drawing.centred(g, TraitText.pitch(key), Theme.scale(16f), y(key));
            }
        }
    }

    void beats(Graphics2D g) {
        Meter meter = score.meter();
        int steps = Math.max(1, meter.steps());
        boolean roomy = x(1) - x(0) > Theme.scale(24f);
        for (int step = 0; step <= meter.beats() * steps; step++) {
            double x = x(step / (double) steps);
            boolean beat = step % steps == 0;
            g.setColor(Theme.faded(Theme.line(), beat ? 1 : 0.3));
            line(g, x, y(Score.HIGHEST), x, y(Score.LOWEST));
            if (beat && step < meter.beats() * steps && (roomy || step / steps % 4 == 0)) {
                g.setColor(Theme.muted());
                Drawing.centred(g, String.valueOf(step / steps + 1), x, Theme.scale(12f));
            }
        }
    }

    void bin(Graphics2D g, boolean armed) {
        Rectangle2D strip =
                new Rectangle2D.Double(0, (1 - Stage.BIN) * height, stage.width() * height, Stage.BIN * height);
        g.setColor(armed ? Theme.faded(Theme.problem(), 0.3) : Theme.faded(Theme.line(), 0.35));
        g.fill(strip);
        g.setFont(armed ? Theme.strongFont() : Theme.smallFont());
        g.setColor(armed ? Theme.text() : Theme.muted());
        Drawing.centred(g, armed ? "Let go to delete" : "Drop here to delete", strip.getCenterX(), strip.getCenterY());
    }

    void playhead(Graphics2D g, double beat) {
        g.setColor(Theme.accent());
        g.setStroke(Drawing.solid(1.5f));
        g.draw(new Line2D.Double(x(beat), y(Score.HIGHEST + 1), x(beat), y(Score.LOWEST - 1)));
    }

    /** On whole pixels, so that all lines of the grid are equally sharp. */
    private static void line(Graphics2D g, double left, double top, double right, double bottom) {
        int thickness = Theme.scale(1);
        g.fillRect((int) left, (int) top, (int) right - (int) left + thickness, (int) bottom - (int) top + thickness);
    }
}
