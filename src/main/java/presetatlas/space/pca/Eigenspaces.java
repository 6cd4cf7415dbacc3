package presetatlas.space.pca;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Chooses axes among components of equal variance. Any rotation of them is as good, so a solver's choice follows from
 * its rounding and differs between solvers and processors. Here each in turn lies as near as it can to a single column.
 */
final class Eigenspaces {
    /** Variances are equal if they differ by less than this share of their own and the next share of the largest. */
    private static final double OWN_ROUNDING = 1e-10;

    private static final double MAX_ROUNDING = 1e-14;

    private Eigenspaces() {}

    /** @param components in order of falling variance; one whose variance is its own is returned as it is */
    static List<PrincipalComponent> withConventionalAxes(List<PrincipalComponent> components) {
        List<PrincipalComponent> turned = new ArrayList<>(components);
        int from = 0;
        for (int to = 1; to <= turned.size(); to++) {
            if (to == turned.size() || !tiedWithPrevious(turned, to)) {
                for (; from < to - 1; from++) {
                    turnFirstToColumn(turned.subList(from, to));
                }
                from = to;
            }
        }
        return turned;
    }

    private static boolean tiedWithPrevious(List<PrincipalComponent> components, int k) {
        double variance = components.get(k).variance();
        return components.get(k - 1).variance() - variance
                <= OWN_ROUNDING * variance + MAX_ROUNDING * components.get(0).variance();
    }

    /** Givens rotations, which leave the first component all the loading of the column that the space holds most of. */
    private static void turnFirstToColumn(List<PrincipalComponent> space) {
        double[] held = new double[space.get(0).columns()];
        for (PrincipalComponent component : space) {
            Arrays.setAll(held, j -> held[j] + component.loading(j) * component.loading(j));
        }
        int column = PrincipalComponent.firstLargest(held);
        for (int k = 1; k < space.size(); k++) {
            PrincipalComponent first = space.get(0);
            PrincipalComponent other = space.get(k);
            double angle = Math.atan2(other.loading(column), first.loading(column));
            space.set(0, first.turnedTowards(other, angle));
            space.set(k, other.turnedTowards(first, -angle));
        }
    }
}
