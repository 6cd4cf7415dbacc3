package presetatlas.timbre.macro;

import java.util.Comparator;
import presetatlas.timbre.Quality;

/** Finds the path of one quality in one direction. */
final class QualitySearch {
    private final MacroOrigin origin;
    private final Probes probes;
    private final Quality quality;
    private final int sign;

    QualitySearch(MacroOrigin origin, Probes probes, Quality quality, int sign) {
        this.origin = origin;
        this.probes = probes;
        this.quality = quality;
        this.sign = sign;
    }

    QualityPath path() {
        return probes.all().stream()
                .filter(probe -> origin.isInKey(probe.sound())
                        && Math.abs(probe.sound().level() - origin.sound().level()) < 2)
                .map(probe -> new QualityPath.Knot(sign * quality.change(origin.sound(), probe.sound()), probe.move()))
                .filter(knot -> knot.amount() > 0.02)
                .max(Comparator.comparingDouble(QualityPath.Knot::amount))
                .map(QualityPath.NONE::then)
                .orElse(QualityPath.NONE);
    }
}
