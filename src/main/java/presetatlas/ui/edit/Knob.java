package presetatlas.ui.edit;

import static presetatlas.math.Bounds.clamp;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.event.MouseEvent;
import java.awt.geom.Arc2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.RoundRectangle2D;
import presetatlas.preset.Kind;
import presetatlas.ui.kit.Drawing;
import presetatlas.ui.kit.Theme;

/** One control with its caption and value: a dial, a switch if it has two values, or a selector if it has choices. */
final class Knob extends ControlView {
    private static final double START_DEGREES = 225;
    private static final double SWEEP_DEGREES = 270;
    private static final int MAX_DETENTS = 33;
    private static final int LINE = 17;
    private static final int MAX_DIAMETER = 92;

    private final ParameterControl control;
    private final String caption;

    /** @param caption written above it, or empty where a table's headings say what it is */
    Knob(ParameterControl control, String caption) {
        super(control.parameter().label());
        this.control = control;
        this.caption = caption;
    }

    @Override
    public Dimension getPreferredSize() {
        return new Dimension(Theme.scale(56), Theme.scale(44 + LINE) + captionHeight());
    }

    @Override
    public Dimension getMinimumSize() {
        return getPreferredSize();
    }

    @Override
    ParameterControl control() {
        return control;
    }

    @Override
    ParameterControl controlAt(Point point) {
        return control;
    }

    private boolean isSwitch() {
        return control.steps() == 2;
    }

    private boolean isSelector() {
        return control.parameter().kind() == Kind.CATEGORICAL && !isSwitch();
    }

    private int captionHeight() {
        return caption.isEmpty() ? 0 : Theme.scale(LINE);
    }

    private double diameter() {
        int room = Math.min(getWidth() - Theme.scale(8), getHeight() - captionHeight() - Theme.scale(LINE + 4));
        return clamp(room, 1, Theme.scale(MAX_DIAMETER));
    }

    private Point2D centre() {
        return new Point2D.Double(
                getWidth() / 2.0, (getHeight() + captionHeight() - Theme.scale(LINE)) / 2.0 + Theme.scale(2));
    }

    @Override
    Rectangle valueArea() {
        int width = Math.min(getWidth() - Theme.scale(8), Theme.scale(132));
        int height = Theme.scale(isSelector() ? 26 : LINE);
        double top = centre().getY() + (isSelector() ? -height / 2.0 : diameter() / 2 - Theme.scale(3));
        return new Rectangle((getWidth() - width) / 2, (int) top, width, height);
    }

    @Override
    void clicked(MouseEvent event) {
        if (isSwitch() || isSelector() || valueArea().contains(event.getPoint())) {
            activate();
        } else {
            super.clicked(event);
        }
    }

    @Override
    void activate() {
        if (isSwitch()) {
            control.set(control.parameter().atTravel(control.travel() < 0.5 ? 1 : 0));
        } else if (isSelector() && control.steps() <= ControlMenus.MAX_CHOICES) {
            ControlMenus.showBelow(ControlMenus.choices(control), this);
        } else {
            super.activate();
        }
    }

    @Override
    protected void draw(Graphics2D g) {
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        Point2D centre = centre();
        double top = centre.getY() - diameter() / 2 - captionHeight();
        if (isFocusOwner() || control.learning()) {
            double width = Math.min(getWidth() - 2, Theme.scale(140));
            double from = Math.max(1, top - Theme.scale(4));
            double to = Math.min(getHeight() - 1, centre.getY() + diameter() / 2 + Theme.scale(LINE + 1));
            g.setColor(Theme.accent());
            g.setStroke(control.learning() ? Drawing.dotted(2) : Drawing.solid(1));
            g.draw(rounded(centre.getX() - width / 2, from, width, to - from, Theme.scale(8)));
        }
        g.setFont(Theme.smallFont());
        g.setColor(Theme.muted());
        write(g, caption, centre.getX(), top + captionHeight() / 2.0 - Theme.scale(1), getWidth() - Theme.scale(4));
        Rectangle value = valueArea();
        if (isSelector()) {
            drawSelector(g, value);
        } else if (isSwitch()) {
            drawSwitch(g, centre);
        } else {
            drawDial(g, centre, diameter() / 2 - Theme.scale(6f));
        }
        g.setFont(control.changed() ? Theme.strongFont().deriveFont(g.getFont().getSize2D()) : g.getFont());
        g.setColor(Theme.text());
        int chevron = isSelector() ? Theme.scale(10) : 0;
        write(
                g,
                control.learning() ? "Learning…" : control.text(),
                value.getCenterX() - chevron / 2.0,
                value.getCenterY(),
                value.width - 2 * chevron);
        if (control.changed() && (isSelector() || isSwitch())) {
            g.fill(Drawing.circle(new Point2D.Double(centre.getX(), centre.getY() - Theme.scale(17)), 2));
        }
    }

    private static void write(Graphics2D g, String text, double x, double y, double width) {
        Drawing.centred(g, Drawing.shortened(text, g.getFontMetrics(), width), x, y);
    }

    private static RoundRectangle2D rounded(double x, double y, double width, double height, double arc) {
        return new RoundRectangle2D.Double(x, y, width, height, arc, arc);
    }

    private void drawDial(Graphics2D g, Point2D centre, double radius) {
        double travel = control.travel();
        g.setStroke(Drawing.solid(3));
        g.setColor(Theme.line());
        g.draw(arc(centre, radius, 0, 1));
        if (travel != control.rest()) {
            g.setColor(Theme.accent());
            g.draw(arc(centre, radius, control.rest(), travel));
        }
        g.setColor(Theme.faded(Theme.muted(), 0.7));
        double outside = radius + Theme.scale(4.5f);
        if (control.steps() <= MAX_DETENTS) {
            for (int step = 0; step < control.steps(); step++) {
                g.fill(Drawing.circle(on(centre, outside, step / Math.max(1, control.steps() - 1)), 0.8f));
            }
        } else if (control.rest() > 0) {
            g.fill(Drawing.circle(on(centre, outside, control.rest()), 1));
        }
        double body = radius - Theme.scale(5f);
        g.setColor(Theme.faded(Theme.text(), hovered() ? 0.2 : 0.11));
        g.fill(arc(centre, body, 0, 360 / SWEEP_DEGREES));
        g.setColor(Theme.text());
        g.setStroke(Drawing.solid(2));
        g.draw(new Line2D.Double(on(centre, body * 0.35, travel), on(centre, body - Theme.scale(2), travel)));
        if (control.changed()) {
            var mark = Drawing.circle(on(centre, radius, control.parameter().travel(control.original())), 3);
            g.setColor(Theme.canvas());
            g.fill(mark);
            g.setColor(Theme.text());
            g.setStroke(Drawing.solid(1.3f));
            g.draw(mark);
        }
    }

    private static Arc2D arc(Point2D centre, double radius, double from, double to) {
        Arc2D arc = new Arc2D.Double();
        double start = START_DEGREES - SWEEP_DEGREES * from;
        arc.setArcByCenter(centre.getX(), centre.getY(), radius, start, SWEEP_DEGREES * (from - to), Arc2D.OPEN);
        return arc;
    }

    private static Point2D on(Point2D centre, double radius, double travel) {
        double angle = Math.toRadians(START_DEGREES - SWEEP_DEGREES * travel);
        return new Point2D.Double(centre.getX() + radius * Math.cos(angle), centre.getY() - radius * Math.sin(angle));
    }

    private void drawSwitch(Graphics2D g, Point2D centre) {
        boolean on = control.travel() >= 0.5;
        double height = Theme.scale(20f);
        g.setColor(on ? Theme.accent() : Theme.line());
        g.fill(rounded(centre.getX() - height, centre.getY() - height / 2, 2 * height, height, height));
        g.setColor(on ? Theme.canvas() : Theme.muted());
        g.fill(Drawing.circle(new Point2D.Double(centre.getX() + (on ? height : -height) / 2, centre.getY()), 7));
    }

    private void drawSelector(Graphics2D g, Rectangle box) {
        g.setColor(Theme.faded(Theme.text(), hovered() ? 0.2 : 0.11));
        g.fill(rounded(box.x, box.y, box.width, box.height, Theme.scale(8)));
        double size = Theme.scale(3f);
        double x = box.getMaxX() - 3 * size;
        Path2D chevron = new Path2D.Double();
        chevron.moveTo(x - size, box.getCenterY() - size / 2);
        chevron.lineTo(x, box.getCenterY() + size / 2);
        chevron.lineTo(x + size, box.getCenterY() - size / 2);
        g.setColor(Theme.muted());
        g.setStroke(Drawing.solid(1.3f));
        g.draw(chevron);
    }
}
