package presetatlas.ui.perform.gestures;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import presetatlas.perform.gestures.Gesture;
import presetatlas.perform.gestures.Outline;
import presetatlas.perform.gestures.Sequence;
import presetatlas.perform.gestures.SoundModel;
import presetatlas.perform.gestures.Stroke;
import presetatlas.preset.Preset;
import presetatlas.ui.kit.Canvas;
import presetatlas.ui.kit.Drawing;
import presetatlas.ui.kit.Readout;
import presetatlas.ui.kit.Theme;
import presetatlas.workbench.perform.GesturePlayer;

/** What the gestures have made: both envelopes, which follow a stroke as it is drawn, and the sequence. */
final class ResultView extends Canvas {
    private static final float GAP = 8;
    private static final float LINE = 15;

    private final GesturePlayer square;

    ResultView(GesturePlayer square) {
        super("Envelopes and sequence");
        this.square = square;
    }

    @Override
    protected void draw(Graphics2D g) {
        SoundModel model = square.sounds().model();
        Preset sound = square.sounds().sound(model);
        for (Stroke stroke : square.strokes()) {
            if (!model.shapedBy(stroke.gesture()).isEmpty() && stroke.outline().isEnough()) {
                sound = model.drawn(sound, stroke.gesture(), stroke.outline());
            }
        }
        spectrum(
                g,
                card(g, 0, 0.29, "Spectral envelope", rows(model, Gesture.SPECTRAL_ENVELOPE, sound)),
                model.heights(sound));
        envelope(
                g,
                card(g, 0.29, 0.68, "Temporal envelope", rows(model, Gesture.TEMPORAL_ENVELOPE, sound)),
                model.stages(sound));
        sequence(g, model);
    }

    private static List<Row> rows(SoundModel model, Gesture gesture, Preset sound) {
        return model.shapedBy(gesture).stream()
                .map(parameter -> new Row(parameter.label(), Readout.of(parameter, sound.value(parameter.id()))))
                .toList();
    }

    /** Draws a card between two shares of the height, and returns the room between its title and its rows. */
    private Rectangle2D card(Graphics2D g, double from, double to, String title, List<Row> rows) {
        double gap = Theme.scale(GAP);
        double line = Theme.scale(LINE);
        double top = from * (getHeight() + gap);
        double bottom = to * (getHeight() + gap) - gap;
        double width = getWidth() - 2 * gap;
        g.setColor(Theme.canvas());
        g.fill(new RoundRectangle2D.Double(0, top, getWidth(), bottom - top, gap, gap));
        g.setFont(Theme.strongFont());
        g.setColor(Theme.text());
        g.drawString(title, (float) gap, (float) (top + gap + 0.8 * line));
        g.setFont(Theme.smallFont());
        double first = bottom - gap - line * rows.size();
        for (int i = 0; i < rows.size(); i++) {
            float baseline = (float) (first + line * (i + 0.85));
            int taken = g.getFontMetrics().stringWidth(rows.get(i).value);
            g.setColor(Theme.muted());
            g.drawString(
                    Drawing.shortened(rows.get(i).label, g.getFontMetrics(), width - taken - gap),
                    (float) gap,
                    baseline);
            g.setColor(Theme.text());
            g.drawString(rows.get(i).value, (float) (gap + width - taken), baseline);
        }
        double y = top + 2 * gap + line;
        return new Rectangle2D.Double(gap, y, width, Math.max(0, first - gap / 2 - y));
    }

    private static void spectrum(Graphics2D g, Rectangle2D in, double[] heights) {
        double each = in.getWidth() / heights.length;
        g.setColor(Theme.accent());
        for (int k = 0; k < heights.length; k++) {
            double height = Math.max(1, heights[k] * in.getHeight());
            g.fill(new Rectangle2D.Double(in.getX() + (k + 0.2) * each, in.getMaxY() - height, 0.6 * each, height));
        }
    }

    private static void envelope(Graphics2D g, Rectangle2D in, Outline.Stages stages) {
        double attack = Outline.widthOf(stages.attack());
        double decay = attack + Outline.widthOf(stages.decay());
        double release = Outline.widthOf(stages.release());
        double scale = in.getWidth() / Math.max(1, decay + release + 0.1);
        double held = in.getMaxY() - stages.sustain() * in.getHeight();
        Path2D path = new Path2D.Double();
        path.moveTo(in.getX(), in.getMaxY());
        path.lineTo(in.getX() + attack * scale, in.getY());
        path.lineTo(in.getX() + decay * scale, held);
        path.lineTo(in.getMaxX() - release * scale, held);
        path.lineTo(in.getMaxX(), in.getMaxY());
        g.setColor(Theme.faded(Theme.accent(), 0.18));
        g.fill(path);
        g.setColor(Theme.accent());
        g.setStroke(Drawing.solid(1.5f));
        g.draw(path);
    }

    private void sequence(Graphics2D g, SoundModel model) {
        Optional<Sequence> take = square.take();
        Optional<Sequence> stored = square.sounds().sequence(model);
        OptionalDouble playhead = square.playhead(model);
        List<Row> rows = new ArrayList<>();
        stored.ifPresent(s -> rows.add(new Row(playhead.isPresent() ? "Looping" : "Stopped", size(s))));
        take.ifPresent(s -> rows.add(new Row("To loop", size(s))));
        for (SoundModel other : SoundModel.values()) {
            if (other != model && square.playhead(other).isPresent()) {
                rows.add(new Row(other.label(), "looping"));
            }
        }
        Rectangle2D in = card(g, 0.68, 1, "Sequence", rows);
        double height = in.getHeight() / (take.isPresent() && stored.isPresent() ? 2 : 1);
        stored.ifPresent(
                s -> roll(g, new Rectangle2D.Double(in.getX(), in.getY(), in.getWidth(), height), s, playhead));
        take.ifPresent(s -> roll(
                g,
                new Rectangle2D.Double(in.getX(), in.getMaxY() - height, in.getWidth(), height),
                s,
                OptionalDouble.empty()));
        if (take.isEmpty() && stored.isEmpty()) {
            g.setColor(Theme.muted());
            Drawing.centred(g, "Your notes appear here", in.getCenterX(), in.getCenterY());
        }
    }

    private static String size(Sequence sequence) {
        int count = sequence.notes().size();
        return String.format(Locale.ROOT, "%d %s, %.1f s", count, count == 1 ? "note" : "notes", sequence.seconds());
    }

    /** A note is as thick as it is loud. */
    private static void roll(Graphics2D g, Rectangle2D in, Sequence sequence, OptionalDouble playhead) {
        IntSummaryStatistics keys =
                sequence.notes().stream().mapToInt(Sequence.Note::key).summaryStatistics();
        double perSecond = in.getWidth() / sequence.seconds();
        g.setColor(Theme.line());
        g.setStroke(Drawing.solid(1));
        g.draw(in);
        g.setColor(Theme.accent());
        for (Sequence.Note note : sequence.notes()) {
            double y = in.getMaxY()
                    - in.getHeight() * (note.key() - keys.getMin() + 3) / (keys.getMax() - keys.getMin() + 6);
            double thick = Theme.scale(2f) + Theme.scale(5f) * note.level();
            double width = Math.max(Theme.scale(2f), note.seconds() * perSecond);
            g.fill(new Rectangle2D.Double(in.getX() + note.start() * perSecond, y - thick / 2, width, thick)
                    .createIntersection(in));
        }
        playhead.ifPresent(seconds -> {
            g.setColor(Theme.text());
            g.setStroke(Drawing.solid(1.5f));
            double x = in.getX() + seconds * perSecond;
            g.draw(new Line2D.Double(x, in.getY(), x, in.getMaxY()));
        });
    }

    private record Row(String label, String value) {}
}
