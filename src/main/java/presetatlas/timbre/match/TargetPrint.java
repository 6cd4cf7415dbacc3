package presetatlas.timbre.match;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import presetatlas.timbre.SoundPrint;

/**
 * A recording's print, compared only where the recording can tell: in the bands that its rate holds, and above its
 * noise. One that is out of tune also has a print that is in tune, and the nearer of the two counts, since the detuning
 * may be the preset's own.
 */
final class TargetPrint {
    /** The cells of noise scatter this far above their median. */
    private static final double SCATTER_DECIBELS = 3;

    private final SoundPrint recorded;
    private final List<SoundPrint> tunings;
    /** For each band that is compared, the level below which all levels are alike. */
    private final double[] floor;

    /**
     * @param noise heard without the note, or nothing
     * @param fullScale the size in {@code noise} of a sample that is 1 in {@code sound}
     * @param detuning in semitones
     */
    TargetPrint(AlignedSound sound, float[] noise, double fullScale, double detuning, double highestHertz) {
        SoundPrint plain = SoundPrint.of(sound.samples, sound.rate);
        recorded = plain.levelled();
        tunings = detuning == 0
                ? List.of(recorded)
                : List.of(
                        recorded,
                        SoundPrint.of(sound.samples, sound.rate, detuning).levelled());
        floor = new double
                [(int) IntStream.range(0, plain.bands())
                        .filter(band -> plain.hertz(band) < highestHertz)
                        .count()];
        Arrays.fill(floor, SoundPrint.FLOOR_DECIBELS);
        if (noise.length > 0 && fullScale > 0) {
            SoundPrint heard = SoundPrint.of(noise, sound.rate);
            double gain = loudest(recorded) - loudest(plain) - 20 * Math.log10(fullScale);
            Arrays.setAll(floor, band -> Math.max(floor[band], usual(heard, band) + gain + SCATTER_DECIBELS));
        }
    }

    private static double usual(SoundPrint print, int band) {
        double[] levels = new double[print.frames()];
        Arrays.setAll(levels, frame -> print.decibels(frame, band));
        return LeadIn.median(levels, 0, levels.length);
    }

    private static double loudest(SoundPrint print) {
        return Arrays.stream(loudestBands(print, print.bands())).max().orElseThrow();
    }

    /** The level of the loudest band in each frame. */
    double[] loudestBands() {
        return loudestBands(recorded, floor.length);
    }

    private static double[] loudestBands(SoundPrint print, int bands) {
        return IntStream.range(0, print.frames())
                .mapToDouble(frame -> IntStream.range(0, bands)
                        .mapToDouble(band -> print.decibels(frame, band))
                        .reduce(SoundPrint.FLOOR_DECIBELS, Math::max))
                .toArray();
    }

    double seconds(int frame) {
        return recorded.seconds(frame);
    }

    /** In dB. */
    double distance(SoundPrint theirs) {
        return tunings.stream()
                .mapToDouble(mine -> distance(mine, theirs))
                .min()
                .orElseThrow();
    }

    private double distance(SoundPrint mine, SoundPrint theirs) {
        int frames = Math.min(mine.frames(), theirs.frames());
        double sum = 0;
        for (int frame = 0; frame < frames; frame++) {
            for (int band = 0; band < floor.length; band++) {
                sum += Math.abs(Math.max(floor[band], mine.decibels(frame, band))
                        - Math.max(floor[band], theirs.decibels(frame, band)));
            }
        }
        return sum / (frames * Math.max(1, floor.length));
    }
}
