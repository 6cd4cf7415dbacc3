package presetatlas.synth.fm6;

/**
 * Orders the operators of a note by their settings, not by their numbers. A float sum depends on the order of its
 * terms, and strong feedback blows the last bit up into another waveform. In this order, presets that differ only in
 * how their operators are numbered give the same samples.
 */
final class OperatorOrder {
    private final Fm6Indices layout;
    private final int[] numbers = new int[Fm6.OPERATORS];
    private final long[] marks = new long[Fm6.OPERATORS];
    private final long[] before = new long[Fm6.OPERATORS];

    OperatorOrder(Fm6Indices layout) {
        this.layout = layout;
    }

    /** The operator, counted from 0, that has this place. */
    int at(int place) {
        return numbers[place];
    }

    void arrange(double[] values) {
        for (int i = 0; i < Fm6.OPERATORS; i++) {
            marks[i] = 0;
            for (int[] group : layout.ownSettings) {
                marks[i] = hash(marks[i], values[group[i]]);
            }
        }
        // Operators with the same settings are told apart by their neighbours, one step further in each round.
        for (int round = 1; round < Fm6.OPERATORS; round++) {
            System.arraycopy(marks, 0, before, 0, Fm6.OPERATORS);
            for (int i = 0; i < Fm6.OPERATORS; i++) {
                for (int j = 0; j < Fm6.OPERATORS; j++) {
                    marks[i] += hash(hash(before[j], values[layout.pm[i][j]]), values[layout.pm[j][i]]);
                }
                marks[i] = hash(marks[i], values[layout.pm[i][i]]);
            }
        }
        for (int i = 0; i < Fm6.OPERATORS; i++) {
            int place = i;
            for (; place > 0 && marks[numbers[place - 1]] > marks[i]; place--) {
                numbers[place] = numbers[place - 1];
            }
            numbers[place] = i;
        }
    }

    private static long hash(long soFar, double value) {
        long bits = soFar * 31 + Double.doubleToLongBits(value) + 1;
        bits = (bits ^ (bits >>> 32)) * Lfos.GOLDEN;
        return bits ^ (bits >>> 29);
    }
}
