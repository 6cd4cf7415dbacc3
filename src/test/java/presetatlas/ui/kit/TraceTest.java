package presetatlas.ui.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TraceTest {
    private static final Rectangle2D BOX = new Rectangle2D.Double(5.5, 6, 120, 40);

    private static int[] grey(double density, Consumer<Graphics2D> painter) {
        BufferedImage image =
                new BufferedImage((int) (140 * density), (int) (60 * density), BufferedImage.TYPE_INT_RGB);
        Graphics2D g = Drawing.smooth(image.getGraphics());
        g.scale(density, density);
        g.translate(3, 2);
        g.setColor(Color.WHITE);
        painter.accept(g);
        return image.getRaster().getSamples(0, 0, image.getWidth(), image.getHeight(), 0, (int[]) null);
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "1, 1", "1, 12", "2, 3", "1.5, 30"})
    void itLooksLikeJavasOwnStroke(double density, double cycles) {
        double[] samples = new double[480];
        Arrays.setAll(samples, i -> Math.sin(2 * Math.PI * cycles * i / samples.length));
        Path2D path = new Path2D.Double();
        path.moveTo(BOX.getX(), BOX.getCenterY());
        for (int i = 1; i < samples.length; i++) {
            path.lineTo(BOX.getX() + BOX.getWidth() * i / (samples.length - 1), BOX.getCenterY() - 20 * samples[i]);
        }
        int[] ours = grey(density, g -> Trace.of(BOX, samples, -1, 1).line(g, 1.2f));
        int[] theirs = grey(density, g -> {
            g.setStroke(Drawing.solid(1.2f));
            g.draw(path);
        });
        double apart = 0;
        for (int i = 0; i < ours.length; i++) {
            apart += Math.abs(ours[i] - theirs[i]);
        }
        assertThat(apart / Arrays.stream(theirs).sum()).isLessThan(0.3);
    }

    @Test
    void theWashLiesUnderTheLineAndValuesOutOfRangeStayInTheBox() {
        double[] samples = {0.5, 0.5, 9, Double.NaN, -9};
        int[] grey = grey(1, g -> Trace.of(BOX, samples, 0, 1).filled(g, 1, 0.2));
        assertThat(grey[40 * 140 + 20]).isEqualTo(51);
        assertThat(grey[15 * 140 + 20]).isZero();
        assertThat(Arrays.copyOf(grey, 6 * 140)).containsOnly(0);
        assertThat(Arrays.copyOfRange(grey, 50 * 140, grey.length)).containsOnly(0);
    }
}
