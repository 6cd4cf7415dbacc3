package presetatlas.cli;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import presetatlas.blend.Pad;
import presetatlas.blend.Weights;
import presetatlas.space.Point;

/** One {@code --at WA,WB,WC}, as the place on the pad, or beyond it, that has these weights. */
record PadPlace(String typed, Point cursor) {
    /** A DX7 has room for no more, and every other synth has. */
    private static final int MAX_NAME_LENGTH = 10;

    /** A sum below this share of the weights' sizes is zero but for rounding. */
    private static final double MIN_SUM = 1e-12;

    /** @throws IllegalArgumentException unless there are three numbers that can be scaled to a sum of one */
    static PadPlace parse(String text) {
        double[] weights = Arrays.stream(text.split(",", -1))
                .mapToDouble(part -> Setting.decimal(part.strip()))
                .toArray();
        double size = Arrays.stream(weights).map(Math::abs).sum();
        if (weights.length != 3 || !Double.isFinite(size)) {
            throw new IllegalArgumentException(
                    "--at takes three numbers, the weights of A, B and C, as in 0.5,0.5,0, not '" + text + "'");
        }
        double sum = Arrays.stream(weights).sum();
        if (Math.abs(sum) <= MIN_SUM * size) {
            throw new IllegalArgumentException("--at " + text + ": weights that sum to zero are no place on the pad");
        }
        return new PadPlace(text, Pad.placeOf(new Weights(weights[0] / sum, weights[1] / sum, weights[2] / sum)));
    }

    boolean isOffPad() {
        return Math.max(Math.abs(cursor.x()), Math.abs(cursor.y())) > Pad.REACH + 1e-9;
    }

    /** Such as "2 B75 A25": the number, then the percentages of the two heaviest corners, from which the third follows. */
    String name(String number) {
        Weights weights = Pad.weightsAt(cursor);
        long[] percent = {Math.round(100 * weights.a()), Math.round(100 * weights.b()), Math.round(100 * weights.c())};
        List<String> shares = IntStream.range(0, percent.length)
                .filter(corner -> percent[corner] != 0)
                .boxed()
                .sorted(Comparator.comparingLong(corner -> -percent[corner]))
                .limit(2)
                .map(corner -> "ABC".substring(corner, corner + 1) + percent[corner])
                .toList();
        return Stream.of(String.join(" ", shares), String.join("", shares), "Blend")
                .map(words -> number + " " + words)
                .filter(name -> name.length() <= MAX_NAME_LENGTH)
                .findFirst()
                .orElse(number);
    }
}
