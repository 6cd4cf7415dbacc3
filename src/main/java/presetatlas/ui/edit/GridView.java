package presetatlas.ui.edit;

import static presetatlas.math.Bounds.clamp;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import org.jspecify.annotations.Nullable;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.Drawing;
import presetatlas.ui.kit.Readout;
import presetatlas.ui.kit.Theme;

/** A matrix of controls on one canvas. Arrows choose a cell, and a line beneath says what it is. */
final class GridView extends ControlView {
    private static final int HEADING = 26;
    private static final int FOOT = 32;
    private static final int MARGIN = 10;
    private static final int MIN_SIZE_WITH_TEXT = 48;

    private final Context context;
    private final EditorSection.Grid grid;
    private int row;
    private int column;

    GridView(Context context, EditorSection.Grid grid) {
        super(grid.title() + " grid");
        this.context = context;
        this.grid = grid;
    }

    @Override
    public Dimension getPreferredSize() {
        return new Dimension(Theme.scale(240), Theme.scale(240));
    }

    private int rows() {
        return grid.rows().size();
    }

    private int columns() {
        return grid.columns().size();
    }

    private ParameterControl control(int i, int j) {
        return new ParameterControl(context, grid.parameters().get(i * columns() + j));
    }

    @Override
    ParameterControl control() {
        return control(row, column);
    }

    private Rectangle2D cell(int i, int j) {
        double across = Math.max(1, getWidth() - Theme.scale(HEADING + 2 * MARGIN));
        double down = Math.max(1, getHeight() - Theme.scale(HEADING + FOOT));
        double height = Math.min(down / rows(), Theme.scale(120));
        double width = Math.min(across / columns(), height * 1.5);
        double left = Theme.scale(HEADING + MARGIN) + (across - width * columns()) / 2;
        return new Rectangle2D.Double(left + j * width, Theme.scale(HEADING) + i * height, width, height);
    }

    /** The column and row under a point. */
    private @Nullable Point place(Point point) {
        Rectangle2D first = cell(0, 0);
        int i = (int) Math.floor((point.y - first.getY()) / first.getHeight());
        int j = (int) Math.floor((point.x - first.getX()) / first.getWidth());
        return i >= 0 && i < rows() && j >= 0 && j < columns() ? new Point(j, i) : null;
    }

    @Override
    @Nullable
    ParameterControl controlAt(Point point) {
        Point place = place(point);
        return place == null ? null : control(place.y, place.x);
    }

    @Override
    void aim(Point point) {
        Point place = place(point);
        if (place != null) {
            choose(place.y, place.x);
        }
    }

    private void choose(int i, int j) {
        row = clamp(i, 0, rows() - 1);
        column = clamp(j, 0, columns() - 1);
        describe();
        repaint();
    }

    @Override
    void arrow(int right, int up, KeyEvent event) {
        if (event.isAltDown()) {
            step(right + up, event);
        } else {
            choose(row - up, column + right);
        }
    }

    @Override
    Rectangle valueArea() {
        return cell(row, column).getBounds();
    }

    @Override
    protected void draw(Graphics2D g) {
        g.setFont(Theme.smallFont());
        for (int i = 0; i < rows(); i++) {
            for (int j = 0; j < columns(); j++) {
                drawCell(g, control(i, j), cell(i, j), i == j && rows() == columns());
            }
        }
        drawHeadings(g);
        g.setColor(isFocusOwner() ? Theme.text() : Theme.muted());
        g.setStroke(isFocusOwner() ? Drawing.solid(2) : Drawing.dotted(1));
        g.draw(face(cell(row, column)));
        g.setFont(Theme.font());
        g.setColor(Theme.text());
        Drawing.centred(
                g,
                Drawing.shortened(control().description(), g.getFontMetrics(), getWidth() - Theme.scale(2 * MARGIN)),
                getWidth() / 2.0,
                cell(rows(), 0).getY() + Theme.scale(FOOT) / 2.0);
    }

    private void drawHeadings(Graphics2D g) {
        Rectangle2D first = cell(0, 0);
        g.setColor(Theme.muted());
        int every = (int) Math.ceil(Theme.scale(20) / first.getHeight());
        for (int i = 0; i < rows(); i += every) {
            Drawing.centred(
                    g,
                    grid.rows().get(i).toString(),
                    first.getX() - Theme.scale(12),
                    cell(i, 0).getCenterY());
        }
        for (int j = 0; j < columns(); j += every) {
            Drawing.centred(
                    g, grid.columns().get(j).toString(), cell(0, j).getCenterX(), first.getY() - Theme.scale(10));
        }
    }

    private static RoundRectangle2D face(Rectangle2D cell) {
        double gap = Math.min(Theme.scale(3f), cell.getHeight() / 16);
        return new RoundRectangle2D.Double(
                cell.getX() + gap,
                cell.getY() + gap,
                cell.getWidth() - 2 * gap,
                cell.getHeight() - 2 * gap,
                3 * gap,
                3 * gap);
    }

    private static void drawCell(Graphics2D g, ParameterControl control, Rectangle2D cell, boolean diagonal) {
        RoundRectangle2D face = face(cell);
        g.setColor(Theme.faded(Theme.text(), diagonal ? 0.12 : 0.06));
        g.fill(face);
        double travel = control.travel();
        double rest = control.rest();
        boolean roomy = cell.getHeight() >= Theme.scale(MIN_SIZE_WITH_TEXT);
        if (travel != rest) {
            double height = face.getHeight() * Math.abs(travel - rest);
            double top = face.getMaxY() - face.getHeight() * Math.max(travel, rest);
            Graphics2D level = (Graphics2D) g.create();
            level.clip(new Rectangle2D.Double(cell.getX(), top, cell.getWidth(), Math.max(1, height)));
            level.setColor(Theme.faded(Theme.accent(), roomy ? 0.45 : 1));
            level.fill(face);
            level.dispose();
        }
        if (control.changed()) {
            double y = face.getMaxY() - face.getHeight() * control.parameter().travel(control.original());
            g.setColor(Theme.text());
            g.setStroke(Drawing.solid(1.3f));
            Point2D at = new Point2D.Double(face.getX() + Math.min(Theme.scale(9), face.getWidth() / 2), y);
            g.draw(Drawing.circle(at, roomy ? 3 : 1.5f));
        }
        String label = control.parameter().label();
        if (roomy && travel != rest && g.getFontMetrics().stringWidth(label) < face.getWidth() - Theme.scale(4)) {
            g.setColor(Theme.muted());
            Drawing.centred(g, label, cell.getCenterX(), cell.getCenterY() - Theme.scale(16));
        }
        if (roomy) {
            g.setColor(travel == rest ? Theme.muted() : Theme.text());
            String text = Readout.of(control.parameter(), control.value());
            Drawing.centred(
                    g,
                    Drawing.shortened(text, g.getFontMetrics(), face.getWidth()),
                    cell.getCenterX(),
                    cell.getCenterY());
        }
    }
}
