package presetatlas.ui.perform.canvas;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.stream.Stream;
import presetatlas.perform.canvas.Oscillator;
import presetatlas.perform.canvas.Score;
import presetatlas.perform.canvas.Trait;
import presetatlas.ui.kit.Canvas;
import presetatlas.ui.kit.Drawing;
import presetatlas.ui.kit.Theme;
import presetatlas.workbench.perform.PolygonPlayer;

/** The selected oscillator's traits, each with its value and its place between its limits. */
final class TraitGauges extends Canvas {
    private final PolygonPlayer canvas;

    TraitGauges(PolygonPlayer canvas) {
        super("Oscillator values");
        this.canvas = canvas;
    }

    @Override
    protected void draw(Graphics2D g) {
        double width = (getWidth() + Theme.scale(12f)) / Trait.values().length;
        double x = 0;
        for (Trait trait : Trait.values()) {
            gauge(g, trait, new Rectangle2D.Double(x, 0, width - Theme.scale(12f), getHeight()));
            x += width;
        }
    }

    private void gauge(Graphics2D g, Trait trait, Rectangle2D box) {
        Oscillator shown = canvas.selected().orElse(null);
        boolean live = shown != null
                && canvas.grips().stream()
                        .anyMatch(grip -> grip.id() == shown.id()
                                && grip.gesture().traits().contains(trait));
        g.setFont(Theme.smallFont());
        g.setColor(live ? Theme.accent() : Theme.muted());
        text(g, TraitText.name(trait), box, 11);
        g.setColor(Theme.line());
        bar(g, box, 1);
        if (shown == null) {
            return;
        }
        Score score = canvas.score();
        double least = score.min(shown, trait);
        g.setColor(live ? Theme.accent() : Theme.muted());
        bar(g, box, (shown.get(trait) - least) / (score.max(shown, trait) - least));
        g.setColor(Theme.muted());
        text(g, TraitText.limits(score, shown, trait), box, 53);
        g.setFont(live ? Theme.strongFont() : Theme.font());
        g.setColor(Theme.text());
        text(g, TraitText.value(shown, trait, shown.get(trait)), box, 29);
    }

    private static void bar(Graphics2D g, Rectangle2D box, double share) {
        float height = Theme.scale(3f);
        g.fill(new RoundRectangle2D.Double(
                box.getX(), Theme.scale(35f), Math.max(height, share * box.getWidth()), height, height, height));
    }

    private static void text(Graphics2D g, String text, Rectangle2D box, float baseline) {
        String shown = Drawing.shortened(text, g.getFontMetrics(), box.getWidth() + Theme.scale(8f));
        g.drawString(shown, (float) box.getX(), Theme.scale(baseline));
    }

    /** What the gauges show, for a screen reader. */
    String describe() {
        return canvas.selected()
                .map(shown -> String.join(
                        ", ",
                        Stream.of(Trait.values())
                                .map(trait -> TraitText.state(canvas.score(), shown, trait))
                                .toList()))
                .orElse("No oscillator is selected");
    }
}
