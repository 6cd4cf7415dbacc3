package presetatlas.blend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import presetatlas.preset.Preset;
import presetatlas.space.Point;

/**
 * What the clicks so far say of each parameter. One that was offered alone is settled, give or take the slip of the
 * hand; one that was offered among others is settled in part. How much this user slips is learnt from second visits.
 */
final class Evidence {
    /** The slip assumed at first, as a share of the move. */
    private static final double USUAL_SLIP = 0.08;

    /** The weight of that assumption, in second visits. */
    private static final double SLIP_PRIOR = 0.5;

    /** How far an offer of n parameters settles each is this over n. */
    private static final double SHARED_LESSON = 1.0;

    /** What a refused choice leaves of the doubt about its parameter. */
    private static final double AFTER_REFUSAL = 0.7;

    /** What an accepted choice leaves of it. */
    private static final double AFTER_ACCEPTANCE = 0.3;

    /** What each click gives back of the doubt, since wishes change and one parameter alters another's effect. */
    private static final double FORGETTING = 0.001;

    /** The weight, in offers, of the assumption that a group needs as much work as any other. */
    private static final double GROUP_PRIOR = 3;

    /** A corner's weight below which it counts as refused. */
    private static final double REFUSED = 0.03;

    /** From 1, where nothing is known of a parameter, to 0, where it is settled. */
    final double[] doubt;

    private final FreeParameters axes;
    private final Pad first;
    private final double[] exposure;
    private final double[] offers;
    private final double[] taken;
    private final List<Preset[]> passedOver = new ArrayList<>();
    private double slips = USUAL_SLIP * SLIP_PRIOR;
    private double visits = SLIP_PRIOR;

    Evidence(FreeParameters axes, List<Click> clicks) {
        this.axes = axes;
        first = clicks.get(0).pad();
        doubt = new double[axes.schema.size()];
        Arrays.fill(doubt, 1);
        exposure = new double[doubt.length];
        offers = new double[axes.groups()];
        taken = new double[axes.groups()];
        for (Click click : clicks) {
            Arrays.setAll(doubt, i -> doubt[i] + FORGETTING * (1 - doubt[i]));
            Blend blend = click.pad().at(click.cursor());
            learn(click, blend, click.pad().b(), blend.weights().b());
            learn(click, blend, click.pad().c(), blend.weights().c());
        }
    }

    private void learn(Click click, Blend blend, Preset corner, double weight) {
        Preset a = click.pad().a();
        Preset result = blend.preset();
        int[] moved = IntStream.range(0, doubt.length)
                .filter(i -> corner.value(i) != a.value(i))
                .toArray();
        boolean switchOnly = Arrays.stream(moved).noneMatch(i -> axes.slides[i]);
        if (switchOnly) {
            boolean accepted = Arrays.stream(moved).allMatch(i -> result.value(i) == corner.value(i));
            passedOver.add(accepted ? new Preset[] {a, corner} : new Preset[] {corner, a});
        }
        // The hand slips across and along the pad, so a move towards one corner disturbs the other's parameters too.
        double travel = StrictMath.hypot(blend.weights().b(), blend.weights().c()) / Math.sqrt(2);
        for (int i : moved) {
            double change = Math.abs(result.value(i) - a.value(i));
            boolean wanted = change > 0 && Math.abs(weight) > REFUSED;
            if (doubt[i] > 0.5) {
                offers[axes.group[i]] += 1.0 / moved.length;
                taken[axes.group[i]] += wanted ? 1.0 / moved.length : 0;
            }
            if (switchOnly) {
                doubt[i] *= wanted ? AFTER_ACCEPTANCE : AFTER_REFUSAL;
            } else if (moved.length > 1) {
                doubt[i] *= 1 - SHARED_LESSON / moved.length;
            } else {
                if (exposure[i] > 0) {
                    slips += Math.min(1, change / exposure[i]);
                    visits++;
                }
                exposure[i] = travel * Math.abs(corner.value(i) - a.value(i));
                doubt[i] = wanted && atEdge(click.cursor()) ? doubt[i] / 2 : 0;
            }
        }
    }

    /** A click at the pad's edge may have been meant for further still. */
    private static boolean atEdge(Point cursor) {
        return Math.max(Math.abs(cursor.x()), Math.abs(cursor.y())) > 0.99 * Pad.REACH;
    }

    /** The corners from which the user set out, each of which had something of the sound wanted. */
    List<Preset> picked() {
        return List.of(first.a(), first.b(), first.c());
    }

    /** How far, in its own units, the last click on this parameter alone is likely to have missed. */
    double slip(int index) {
        return exposure[index] * slips / visits;
    }

    /** Above 1 for a group whose offers were taken more often than others', and below for one that was refused. */
    double interest(int group) {
        double usual = (Arrays.stream(taken).sum() + 1) / (Arrays.stream(offers).sum() + 2);
        return (taken[group] / usual + GROUP_PRIOR) / (offers[group] + GROUP_PRIOR);
    }

    /** Whether the user has preferred something else to these values of a switch. */
    boolean turnedDown(int[] indices, double[] values) {
        for (Preset[] pair : passedOver) {
            boolean same = true;
            boolean atStake = false;
            for (int i : indices) {
                same &= pair[0].value(i) == values[i];
                atStake |= pair[0].value(i) != pair[1].value(i);
            }
            if (same && atStake) {
                return true;
            }
        }
        return false;
    }
}
