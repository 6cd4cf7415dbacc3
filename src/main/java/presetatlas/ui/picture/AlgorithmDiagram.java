package presetatlas.ui.picture;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import presetatlas.synth.dx7.Dx7Shapes;

/** Where the operators of a DX7 algorithm stand: carriers in the lowest row, each modulator above what it modulates. */
final class AlgorithmDiagram {
    static final int OPERATORS = 6;

    private final Dx7Shapes voice;
    private final double[] column = new double[OPERATORS + 1];
    private final int[] row = new int[OPERATORS + 1];
    private int columns;

    AlgorithmDiagram(Dx7Shapes voice) {
        this.voice = voice;
        voice.carriers().forEach(this::place);
        for (int operator = 1; operator <= OPERATORS; operator++) {
            if (targets(operator).size() > 1) {
                column[operator] = middle(targets(operator));
            }
        }
    }

    private void place(int operator) {
        // A modulator that several carriers share already has a row from the first of them.
        List<Integer> above = voice.modulators(operator).stream()
                .filter(modulator -> row[modulator] == 0)
                .toList();
        for (int modulator : above) {
            row[modulator] = row[operator] + 1;
            place(modulator);
        }
        column[operator] = above.isEmpty() ? columns++ : middle(above);
    }

    private double middle(List<Integer> operators) {
        return operators.stream()
                .mapToDouble(operator -> column[operator])
                .average()
                .orElseThrow();
    }

    /** The operators that this one modulates. */
    List<Integer> targets(int operator) {
        return IntStream.range(1, operator)
                .filter(target -> voice.modulators(target).contains(operator))
                .boxed()
                .toList();
    }

    double column(int operator) {
        return column[operator];
    }

    /** Counted upwards from 0. */
    int row(int operator) {
        return row[operator];
    }

    int columns() {
        return columns;
    }

    int rows() {
        return 1 + Arrays.stream(row).max().orElseThrow();
    }
}
