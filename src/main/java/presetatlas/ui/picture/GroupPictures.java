package presetatlas.ui.picture;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.ui.kit.Drawing;
import presetatlas.ui.kit.Theme;
import presetatlas.ui.kit.Widgets;

/** For a synth with no pictures of its own: its first two envelopes if it has any, and a bar for each value. */
final class GroupPictures implements Pictures.Painter {
    @Override
    public JComponent view(Schema schema, Supplier<Preset> sound) {
        JPanel view = Widgets.panel("insets 0, gap 6, fill", "[0:0, grow, fill, sg]", "");
        Envelope.in(schema).stream()
                .limit(2)
                .forEach(envelope -> view.add(EnvelopeView.small(envelope, sound), "h 0:54, growy, pushy 25"));
        view.add(
                new Bars(schema, sound),
                (view.getComponentCount() > 0 ? "newline, " : "") + "span, h 0:120, growy, pushy 75");
        return view;
    }

    /** Rows of bars in the order of the groups, which alternate in shade and are named where there is room. */
    private static final class Bars extends Tile {
        private final List<Integer> order;
        private final List<String> groups;

        Bars(Schema schema, Supplier<Preset> sound) {
            super("Values by group", sound);
            groups = schema.groups();
            order = IntStream.range(0, schema.size())
                    .filter(i -> !schema.dependent().contains(i))
                    .boxed()
                    .sorted(Comparator.comparingInt(
                            i -> groups.indexOf(schema.parameter(i).group())))
                    .toList();
        }

        @Override
        String figure(Preset preset) {
            return order.size() + (order.size() == 1 ? " parameter" : " parameters");
        }

        private int perRow() {
            int rows = (int)
                    Math.max(1, Math.min(plotArea().getHeight() / Theme.scale(32), Math.ceil(order.size() / 24.0)));
            return (order.size() + rows - 1) / rows;
        }

        private Rectangle2D slot(int position) {
            Rectangle2D plot = plotArea();
            int perRow = perRow();
            int row = position / perRow;
            double width = plot.getWidth() / perRow;
            double height = plot.getHeight() / Math.ceil((double) order.size() / perRow);
            return new Rectangle2D.Double(
                    plot.getX() + position % perRow * width, plot.getY() + row * height, width, height);
        }

        @Override
        String explain(Preset preset, Point2D pixel) {
            return IntStream.range(0, order.size())
                    .filter(position -> slot(position).contains(pixel))
                    .mapToObj(position -> preset.schema().parameter(order.get(position)))
                    .map(it -> preset.schema().groupLabel(it.group()) + ": " + reading(preset, it.id()))
                    .findFirst()
                    .orElse("Each bar is a value within its range");
        }

        @Override
        void plot(Graphics2D g, Rectangle2D plot, Preset preset) {
            Schema schema = preset.schema();
            int first = 0;
            for (int position = 0; position < order.size(); position++) {
                Parameter parameter = schema.parameter(order.get(position));
                Rectangle2D slot = slot(position);
                double floor = slot.getMaxY() - Theme.scale(14);
                double travel = parameter.travel(preset.value(order.get(position)));
                double height = Math.max(1, (floor - slot.getY() - Theme.scale(2)) * travel);
                g.setColor(Theme.faded(Theme.accent(), groups.indexOf(parameter.group()) % 2 == 0 ? 0.9 : 0.5));
                g.fill(new Rectangle2D.Double(slot.getX(), floor - height, 0.8 * slot.getWidth(), height));
                int next = position + 1;
                if (next == order.size()
                        || next % perRow() == 0
                        || !schema.parameter(order.get(next)).group().equals(parameter.group())) {
                    double left = slot(first).getX();
                    double room = slot.getMaxX() - left - Theme.scale(3);
                    if (room > Theme.scale(24)) {
                        g.setColor(Theme.muted());
                        String label =
                                Drawing.shortened(schema.groupLabel(parameter.group()), g.getFontMetrics(), room);
                        g.drawString(label, (float) left, (float) floor + Theme.scale(11));
                    }
                    first = next;
                }
            }
        }
    }
}
