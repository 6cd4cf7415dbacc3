package presetatlas.timbre;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A sound as a coarse picture for comparing with others: 24 third-octave bands from 50 Hz to 12.8 kHz in each frame,
 * in dB below the loudest cell and floored at −60. Gain makes no difference to it.
 */
final class BandLevels {
    private static final int BANDS = 24;
    private static final double MIN_HERTZ = 50;
    private static final double FLOOR_DB = -60;
    private static final double[] EDGES = IntStream.rangeClosed(0, BANDS)
            .mapToDouble(band -> MIN_HERTZ * Math.pow(2, band / 3.0))
            .toArray();

    /** Frame after frame, each with its bands from low to high. */
    private final double[] cells;

    private BandLevels(double[] cells) {
        this.cells = cells;
    }

    static BandLevels of(Spectrogram spectrogram) {
        double[] power = new double[spectrogram.frames() * BANDS];
        Arrays.setAll(power, i -> spectrogram.power(i / BANDS, edge(i % BANDS), edge(i % BANDS + 1)));
        double loudest = Arrays.stream(power).max().orElse(0);
        return new BandLevels(Arrays.stream(power)
                .map(p -> p > 0 ? Math.max(FLOOR_DB, 10 * Math.log10(p / loudest)) : FLOOR_DB)
                .toArray());
    }

    /**
     * The band distance: the mean absolute difference in dB over the cells where either sound is above the floor. The
     * shorter sound counts as silent after its end, and two silences are at no distance.
     */
    double distanceTo(BandLevels other) {
        double sum = 0;
        int counted = 0;
        for (int i = 0; i < Math.max(cells.length, other.cells.length); i++) {
            double mine = cell(i);
            double theirs = other.cell(i);
            if (mine > FLOOR_DB || theirs > FLOOR_DB) {
                sum += Math.abs(mine - theirs);
                counted++;
            }
        }
        return counted == 0 ? 0 : sum / counted;
    }

    /** The same over all cells, so that it is smaller between sounds that fill few of them. */
    double meanDifference(BandLevels other) {
        int count = Math.max(cells.length, other.cells.length);
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += Math.abs(cell(i) - other.cell(i));
        }
        return sum / count;
    }

    private double cell(int index) {
        return index < cells.length ? cells[index] : FLOOR_DB;
    }

    /** The amplitude of each band in one frame, as a share of the loudest cell's. */
    double[] amplitudes(int frame) {
        double[] amplitudes = new double[BANDS];
        Arrays.setAll(amplitudes, band -> Math.exp(cell(frame * BANDS + band) * (Math.log(10) / 20)));
        return amplitudes;
    }

    private static double edge(int band) {
        return EDGES[band];
    }
}
