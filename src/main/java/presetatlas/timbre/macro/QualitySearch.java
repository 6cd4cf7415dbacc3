package presetatlas.timbre.macro;

import static presetatlas.math.Bounds.clamp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.timbre.NoteMeasures;
import presetatlas.timbre.Quality;
import presetatlas.timbre.TravelOffsets;
import presetatlas.timbre.macro.Probes.Probe;
import presetatlas.timbre.macro.QualityPath.Knot;
import smile.math.MathEx;

/**
 * Finds the path of one quality in one direction. The probes suggest leads. It follows the most promising a step at a
 * time, and keeps a step only if it is heard to give more of this quality than of the others, in key and at level.
 */
final class QualitySearch {
    /** What a step should add, as a share of the macro's travel. */
    private static final double STEP = 0.34;

    private static final double MAX_STEP = 0.55;
    private static final double MIN_STEP = 0.012;
    private static final int MAX_NOTES = 18;

    /** How much of its own quality a step must give for each unit of the others. */
    private static final double SIDE_COST = 1.2;

    /** The others may move this far for nothing. */
    private static final double FREE_SIDE = 0.06;

    private static final double MAX_LOSS_DB = 2.6;

    /** A note may ring on for this many seconds, or twice as long as it did. */
    private static final double MAX_RING_SECONDS = 8;

    /** A path that reaches less far is searched for again, with the moves that were not heard alone as aids. */
    private static final double FAIR_REACH = 0.3;

    /** Less is not worth moving anything for. */
    private static final double MIN_REACH = 0.04;

    private static final int MAX_AIDS = 4;
    private static final int MAX_AIDED = 2;

    /** How far the most telling aids are tried, in multiples of their probes. */
    private static final double[] AID_SIZES = {0.7, 1, 1.27};

    private static final double OTHER_SECTION_TRUST = 0.1;

    /** The numbers of the best single parameters that are also tried together. */
    private static final int[] TEAMS = {6, 3};

    private final MacroOrigin origin;
    private final NoteMeasures start;
    private final Probes probes;
    private final Quality quality;
    private final int sign;

    QualitySearch(MacroOrigin origin, Probes probes, Quality quality, int sign) {
        this.origin = origin;
        this.probes = probes;
        this.quality = quality;
        this.sign = sign;
        start = origin.sound();
    }

    /** A move that may give a step, and how much that is thought to be worth. */
    private record Lead(TravelOffsets move, double promise) {
        Lead scaled(double size, double hope) {
            return new Lead(move.times(size), promise * hope);
        }
    }

    QualityPath path() {
        QualityPath path = following(QualityPath.NONE, leads(probes.all()));
        if (path.reach() >= FAIR_REACH) {
            return path;
        }
        return (quality.hasRoom(start, sign) ? aided() : Optional.<QualityPath>empty())
                .filter(other -> other.reach() > path.reach() + MIN_REACH)
                .orElse(path.reach() < MIN_REACH ? QualityPath.NONE : path);
    }

    /**
     * A path that begins with a move that is not heard, but helps another. Lowering a sustain, for one, only makes a
     * note quieter until its decay is slowed too.
     */
    private Optional<QualityPath> aided() {
        List<AidedProbe> tried = probes.all().stream()
                .filter(probe -> own(probe.sound()) > MIN_STEP && !probe.sound().isSilent())
                .sorted(Comparator.comparingDouble(probe -> -own(probe.sound())))
                .limit(MAX_AIDED)
                .flatMap(probe -> aids(probe.move()).map(aid -> heard(probe, aid)))
                .toList();
        return tried.stream()
                .sorted(Comparator.comparingDouble(
                        aided -> -aided.helped.sound().distanceTo(aided.alone.sound())))
                .limit(2)
                .flatMap(
                        aided -> DoubleStream.of(AID_SIZES).mapToObj(size -> heard(aided.alone, aided.aid.times(size))))
                .max(Comparator.comparingDouble(aided -> lead(aided.helped).promise))
                .map(best -> {
                    List<Lead> leads = leads(probes.all());
                    leads.replaceAll(lead -> lead.scaled(1, 0.3));
                    leads.add(new Lead(lead(best.helped).move, STEP));
                    leads.add(new Lead(best.aid.times(0.2), STEP / 5));
                    return following(QualityPath.NONE.then(new Knot(MIN_STEP / 2, best.aid)), leads);
                });
    }

    private record AidedProbe(Probe alone, TravelOffsets aid, Probe helped) {}

    private AidedProbe heard(Probe probe, TravelOffsets aid) {
        return new AidedProbe(
                probe,
                aid,
                new Probe(
                        probe.move(),
                        origin.listener().hear(probe.move().plus(aid, 1).applyTo(origin.preset()))));
    }

    /** The unheard moves of other parameters in the same groups. */
    private Stream<TravelOffsets> aids(TravelOffsets move) {
        Set<String> groups = groups(move).collect(Collectors.toSet());
        return probes.unheard().stream()
                .filter(aid ->
                        groups(aid).anyMatch(groups::contains) && aid.moved().allMatch(index -> move.get(index) == 0))
                .limit(MAX_AIDS);
    }

    private Stream<String> groups(TravelOffsets move) {
        return move.moved().mapToObj(index -> origin.preset().parameter(index).group());
    }

    private QualityPath following(QualityPath from, List<Lead> leads) {
        QualityPath path = from;
        NoteMeasures last = start;
        int most = quality.hasRoom(start, sign) ? MAX_NOTES : MAX_NOTES / 4;
        for (int notes = 0; notes < most && path.reach() < 1 && !leads.isEmpty(); ) {
            Lead lead = Collections.max(leads, Comparator.comparingDouble(Lead::promise));
            leads.remove(lead);
            TravelOffsets move = path.last().move().plus(lead.move, 1).within(origin.preset());
            Preset moved = move.applyTo(origin.preset());
            if (doubt(lead, path) > STEP || moved.sameValues(path.last().move().applyTo(origin.preset()))) {
                continue;
            }
            NoteMeasures heard = origin.listener().hear(moved);
            notes++;
            double gain = own(heard) - own(last);
            double worth = gain - SIDE_COST * (side(heard) - side(last));
            if (gain > MAX_STEP) {
                leads.add(lead.scaled(clamp(STEP / gain, 0.3, 0.7), 0.85));
            } else if (gain >= MIN_STEP && worth > doubt(lead, path) && isSound(heard)) {
                path = path.then(new Knot(own(heard), move));
                last = heard;
                double size = clamp(STEP / gain, 0.6, 2);
                leads.add(new Lead(lead.move.times(size), Math.min(lead.promise, size * worth)));
            } else if (gain > 3 * MIN_STEP || !isSound(heard)) {
                leads.add(lead.scaled(0.45, 0.45));
            } else if (Math.abs(gain) < MIN_STEP && side(heard) - side(last) < MIN_STEP) {
                leads.add(lead.scaled(2, 0.3));
            }
        }
        return path;
    }

    /** What a step must be worth: the further a path has come, the less it needs one that cannot be trusted. */
    private double doubt(Lead lead, QualityPath path) {
        return (1 - trust(lead.move)) * path.reach();
    }

    private List<Lead> leads(List<Probe> heard) {
        List<Lead> leads = new ArrayList<>(
                heard.stream().map(this::lead).filter(lead -> lead.promise > 0).toList());
        List<Lead> singles = leads.stream()
                .filter(lead -> lead.move.moved().count() == 1 && trust(lead.move) > 0.5)
                .sorted(Comparator.comparingDouble(lead -> -lead.promise))
                .toList();
        for (int size : TEAMS) {
            List<Lead> team = singles.stream()
                    .limit(size)
                    .filter(lead -> lead.promise > singles.get(0).promise / 6)
                    .toList();
            double together = team.stream().mapToDouble(Lead::promise).sum();
            if (team.size() > 1) {
                TravelOffsets move =
                        team.stream().map(Lead::move).reduce(TravelOffsets.NONE, (sum, one) -> sum.plus(one, 1));
                leads.add(new Lead(move.times(clamp(STEP / together, 0.3, 1)), Math.min(together, 1.1 * STEP)));
            }
        }
        return leads;
    }

    /** The probe's move or its opposite, at the size that should give a step. */
    private Lead lead(Probe probe) {
        double gain = own(probe.sound());
        TravelOffsets move = probe.move().times(Math.signum(gain) * clamp(STEP / Math.abs(gain), 0.3, 1.5));
        TravelOffsets possible = move.within(origin.preset());
        if (probe.sound().isSilent() || size(possible) == 0) {
            return new Lead(move, 0);
        }
        double expected = Math.min(STEP, Math.abs(gain) * size(possible) / size(probe.move()));
        double loss =
                Math.max(0, Math.signum(gain) * (start.level() - probe.sound().level()) - probes.headroom());
        double purity = Math.abs(gain) / (Math.abs(gain) + SIDE_COST * side(probe.sound()) + loss / 20);
        return new Lead(possible, expected * purity * purity * (gain > 0 ? 1 : 0.8) * trust(move));
    }

    /**
     * From 0 to 1, how likely a move is to do on other notes what it does on this one. The schema's sections tell what
     * shapes timbre from what shapes time, and its weights the main controls from such as keyboard scaling.
     */
    private double trust(TravelOffsets move) {
        String section = quality == Quality.BRIGHTNESS ? Schema.TIMBRE : Schema.TIME;
        return move.moved()
                .mapToObj(origin.preset()::parameter)
                .mapToDouble(parameter -> (parameter.weight() >= probes.usualWeight()
                                ? 1
                                : Math.pow(parameter.weight() / probes.usualWeight(), 2))
                        * (parameter.section().equals(section) ? 1 : OTHER_SECTION_TRUST))
                .max()
                .orElse(0);
    }

    private static double size(TravelOffsets move) {
        return move.moved().mapToDouble(index -> Math.abs(move.get(index))).sum();
    }

    private double own(NoteMeasures heard) {
        return sign * quality.change(start, heard);
    }

    private double side(NoteMeasures heard) {
        return Math.max(
                0,
                MathEx.norm(Stream.of(Quality.values())
                                .filter(other -> other != quality)
                                .mapToDouble(other -> other.change(start, heard))
                                .toArray())
                        - FREE_SIDE);
    }

    /** In key, loud enough to be brought back to level, and coming to an end. */
    private boolean isSound(NoteMeasures heard) {
        return origin.isInKey(heard, origin.listener())
                && heard.level() + probes.headroom() >= start.level() - MAX_LOSS_DB
                && heard.ring() <= Math.max(MAX_RING_SECONDS, 2 * start.ring());
    }
}
