package presetatlas.study.user;

import static presetatlas.math.Bounds.clamp;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import presetatlas.space.Point;

/**
 * Minimises a cost that may have kinks, steps and several valleys: a coarse grid finds the valley, and a pattern search
 * its floor. Only a strictly lower cost displaces the start, so a perfect user never makes matters worse.
 */
final class PatternSearch {
    private static final int DIRECTIONS = 4;
    private static final int MAX_POLLS = 40;

    /** If a step either way raises the cost by less than this share, a convex valley has less than that left to give. */
    private static final double FLAT = 1e-3;

    /** Each poll is turned by the golden angle, so that the search can follow a crease that runs in any direction. */
    private static final List<Point> HEADINGS = IntStream.range(0, MAX_POLLS * DIRECTIONS)
            .mapToDouble(i -> Math.PI * ((3 - Math.sqrt(5)) * Math.floorDiv(i, DIRECTIONS) + 2.0 * i / DIRECTIONS))
            .mapToObj(angle -> new Point(StrictMath.cos(angle), StrictMath.sin(angle)))
            .toList();

    private final DoubleBinaryOperator cost;
    private final double min;
    private final double max;
    private final double first;
    private double x;
    private double y;
    private double lowest;
    private double highest;
    private int trials = 1;

    private PatternSearch(DoubleBinaryOperator cost, double min, double max, double x, double y) {
        this.cost = cost;
        this.min = min;
        this.max = max;
        this.x = x;
        this.y = y;
        first = cost.applyAsDouble(x, y);
        lowest = first;
    }

    /** Begins a search in one dimension. */
    static PatternSearch along(DoubleUnaryOperator cost, double start, double min, double max) {
        return new PatternSearch((x, y) -> cost.applyAsDouble(x), min, max, start, min);
    }

    /** Ends a search in one dimension with the best position over its whole length. */
    Minimum line(Effort effort) {
        double step = (max - min) / effort.lineIntervals;
        for (int i = 0; i <= effort.lineIntervals; i++) {
            tryAt(min + i * step);
        }
        for (int i = 0; i < effort.lineHalvings; i++) {
            step /= 2;
            highest = lowest;
            if (!tryAt(x + step) && !tryAt(x - step) && highest > lowest && highest < lowest * (1 + FLAT)) {
                break;
            }
        }
        return found();
    }

    /** The best point within {@code reach} of the origin on both axes. It starts at the first of {@code likely}. */
    static Minimum square(DoubleBinaryOperator cost, List<Point> likely, double reach, Effort effort) {
        PatternSearch search = new PatternSearch(
                cost, -reach, reach, likely.get(0).x(), likely.get(0).y());
        likely.forEach(point -> search.tryAt(point.x(), point.y()));
        // The points stand in the middles of the grid's cells.
        double step = 2 * reach / effort.squareCells;
        for (int i = 0; i < effort.squareCells; i++) {
            for (int j = 0; j < effort.squareCells; j++) {
                search.tryAt((i + 0.5) * step - reach, (j + 0.5) * step - reach);
            }
        }
        int halvings = 1;
        for (int poll = 0; poll < MAX_POLLS && halvings <= effort.squareHalvings; poll++) {
            if (!search.poll(Math.scalb(step, -halvings), poll, effort.squareTrials)) {
                halvings++;
            }
        }
        return search.found();
    }

    Minimum found() {
        return new Minimum(x, y, lowest, first - lowest);
    }

    /** Tries each direction until one is better. */
    private boolean poll(double radius, int number, int mostTrials) {
        for (int i = 0; i < DIRECTIONS && trials < mostTrials; i++) {
            Point heading = HEADINGS.get(number * DIRECTIONS + i);
            if (tryAt(x + radius * heading.x(), y + radius * heading.y())) {
                return true;
            }
        }
        return false;
    }

    boolean tryAt(double position) {
        return tryAt(position, min);
    }

    private boolean tryAt(double wantedX, double wantedY) {
        double atX = clamp(wantedX, min, max);
        double atY = clamp(wantedY, min, max);
        if (atX == x && atY == y) {
            return false;
        }
        trials++;
        double found = cost.applyAsDouble(atX, atY);
        highest = Math.max(highest, found);
        if (found < lowest) {
            x = atX;
            y = atY;
            lowest = found;
            return true;
        }
        return false;
    }

    /** The best place, its cost, and how much lower that is than at the start. */
    record Minimum(double x, double y, double cost, double gain) {}

    /** How long the user searches. */
    enum Effort {
        THOROUGH(4, 8, 5, 8, 200),
        /** For metrics that render something. */
        BRIEF(2, 5, 3, 6, 30);

        private final int lineIntervals;
        private final int lineHalvings;
        private final int squareCells;
        private final int squareHalvings;
        private final int squareTrials;

        Effort(int lineIntervals, int lineHalvings, int squareCells, int squareHalvings, int squareTrials) {
            this.lineIntervals = lineIntervals;
            this.lineHalvings = lineHalvings;
            this.squareCells = squareCells;
            this.squareHalvings = squareHalvings;
            this.squareTrials = squareTrials;
        }
    }
}
