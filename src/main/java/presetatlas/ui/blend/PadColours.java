package presetatlas.ui.blend;

import static presetatlas.ui.blend.PadGround.SAMPLES;

import java.awt.image.BufferedImage;
import java.util.Optional;
import presetatlas.blend.Pad;
import presetatlas.blend.Tuning;
import presetatlas.preset.ParameterSet;
import presetatlas.space.Colour;
import presetatlas.space.Point;
import presetatlas.space.Projection;

/**
 * What decides the plain pad's colours: at each point, the colour that its blend would have on the map, averaged with those
 * around it. Without the averaging every step of a stepped parameter would show as a band.
 */
record PadColours(Pad pad, ParameterSet frozen, Tuning tuning, Projection projection) implements PadGround.Painter {
    /** The standard deviation of the blur, in samples. */
    private static final double BLUR = 3.5;

    @Override
    public PadGround paint(boolean magnified) {
        double[][][] channels = new double[3][SAMPLES][SAMPLES];
        for (int row = 0; row < SAMPLES; row++) {
            for (int column = 0; column < SAMPLES; column++) {
                Point point = PadGround.place(row, column, magnified);
                Colour colour =
                        projection.colour(pad.at(point, tuning).keeping(frozen).preset());
                channels[0][row][column] = colour.red();
                channels[1][row][column] = colour.green();
                channels[2][row][column] = colour.blue();
            }
        }
        BufferedImage image = new BufferedImage(SAMPLES, SAMPLES, BufferedImage.TYPE_INT_RGB);
        for (int band = 0; band < channels.length; band++) {
            double[][] smooth = PadGround.blurred(channels[band], BLUR);
            for (int row = 0; row < SAMPLES; row++) {
                for (int column = 0; column < SAMPLES; column++) {
                    image.getRaster().setSample(column, row, band, (int) Math.round(smooth[row][column]));
                }
            }
        }
        return new PadGround(image, Optional.empty());
    }
}
