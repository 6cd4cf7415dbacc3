package presetatlas.space.alignment;

import presetatlas.preset.Preset;

/** What it costs to put each part of one preset in each place, and the order that costs least. */
final class OrderCosts {
    /** With more parts there are too many orders to try, and pairs are swapped for as long as that helps. */
    private static final int MAX_TO_TRY_ALL = 7;

    /** A gain below this share is rounding, and taking it could go round in circles. */
    private static final double NEGLIGIBLE = 1e-10;

    private final int count;
    private final double[][] alone;

    /** By two places, then by the two parts in them. Empty if nothing links the parts. */
    private final double[][] linked;

    private int[] best = new int[0];
    private double lowest;

    /** @param others by index in the schema, the values of the presets to come near to */
    OrderCosts(PartPermutations parts, SortedValues[] others, Preset preset) {
        count = parts.count();
        alone = new double[count][count];
        int pairs = parts.pairs().isEmpty() ? 0 : count * count;
        linked = new double[pairs][pairs];
        for (int place = 0; place < count; place++) {
            for (int part = 0; part < count; part++) {
                for (int[] single : parts.singles()) {
                    alone[place][part] += others[single[place]].errorTo(preset.value(single[part]));
                }
                for (int[][] matrix : parts.pairs()) {
                    alone[place][part] += others[matrix[place][place]].errorTo(preset.value(matrix[part][part]));
                    link(matrix, others, preset, place, part);
                }
            }
        }
    }

    private void link(int[][] matrix, SortedValues[] others, Preset preset, int place, int part) {
        for (int earlier = 0; earlier < place; earlier++) {
            for (int other = 0; other < count; other++) {
                if (other != part) {
                    linked[place * count + earlier][part * count + other] +=
                            others[matrix[place][earlier]].errorTo(preset.value(matrix[part][other]))
                                    + others[matrix[earlier][place]].errorTo(preset.value(matrix[other][part]));
                }
            }
        }
    }

    /** The cheapest order, which is {@code present} unless another is really cheaper. */
    int[] cheapest(int[] present) {
        best = present;
        lowest = total(present);
        if (count <= MAX_TO_TRY_ALL) {
            tryAll(present.clone(), 0, 0);
        } else {
            swapPairs();
        }
        return best;
    }

    private void tryAll(int[] order, int place, double soFar) {
        if (place == count) {
            offer(order, soFar);
        }
        for (int from = place; from < count && soFar < lowest; from++) {
            swap(order, place, from);
            tryAll(order, place + 1, soFar + added(order, place));
            swap(order, place, from);
        }
    }

    private void swapPairs() {
        double before;
        do {
            before = lowest;
            for (int a = 0; a < count; a++) {
                for (int b = 0; b < a; b++) {
                    int[] order = best.clone();
                    swap(order, a, b);
                    offer(order, total(order));
                }
            }
        } while (lowest < before);
    }

    private void offer(int[] order, double cost) {
        if (cost < lowest - NEGLIGIBLE * Math.abs(lowest)) {
            lowest = cost;
            best = order.clone();
        }
    }

    private double total(int[] order) {
        double sum = 0;
        for (int place = 0; place < count; place++) {
            sum += added(order, place);
        }
        return sum;
    }

    /** What the part in {@code place} adds to the cost of those before it. */
    private double added(int[] order, int place) {
        double sum = alone[place][order[place]];
        for (int earlier = 0; earlier < place && linked.length > 0; earlier++) {
            sum += linked[place * count + earlier][order[place] * count + order[earlier]];
        }
        return sum;
    }

    private static void swap(int[] order, int a, int b) {
        int held = order[a];
        order[a] = order[b];
        order[b] = held;
    }
}
