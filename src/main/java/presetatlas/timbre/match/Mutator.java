package presetatlas.timbre.match;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import presetatlas.preset.Kind;
import presetatlas.preset.Parameter;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/** Proposes changes to a preset, and learns which parameters are audible and which repay being moved. */
final class Mutator {
    /** The share of moves that take a group of parameters, such as an envelope, from another near preset. */
    private static final double BORROWED = 0.08;

    private static final double FIRST_STEP = 0.25;
    private static final double MIN_STEP = 0.02;
    /** The share of moves that go anywhere in a parameter's range, to leave a local minimum or a dead zone. */
    private static final double LEAPS = 0.15;
    /** A change of distance by less than this share is taken to be inaudible. */
    private static final double AUDIBLE = 5e-4;

    private final Schema schema;
    private final List<Preset> donors;
    private final ParameterSet frozen;
    private final Random random;
    /** How likely each parameter is to be moved next. */
    private final double[] promise;
    /** The spread of each parameter's moves, as a share of its control's travel. */
    private final double[] step;
    /** The way that each should go next: the same after a gain, the other after a loss, or 0 for either. */
    private final double[] way;

    Mutator(Schema schema, List<Preset> donors, ParameterSet frozen, Random random) {
        this.frozen = frozen;
        this.schema = schema;
        this.donors = donors;
        this.random = random;
        promise = schema.parameters().stream()
                .mapToDouble(parameter -> parameter.min() < parameter.max() ? 2 : 0)
                .toArray();
        // Dependent parameters still change, with a group that is borrowed from a donor.
        frozen.plus(schema.dependent()).indices().forEach(index -> promise[index] = 0);
        step = new double[schema.size()];
        way = new double[schema.size()];
        Arrays.fill(step, FIRST_STEP);
    }

    /** Whether any parameter is free to move. */
    boolean exist() {
        return Arrays.stream(promise).anyMatch(chance -> chance > 0);
    }

    Move next(Preset from) {
        int index = draw();
        Parameter parameter = schema.parameter(index);
        if (!donors.isEmpty() && random.nextDouble() < BORROWED) {
            Preset donor = donors.get(random.nextInt(donors.size()));
            ParameterSet group = ParameterSet.where(
                    schema,
                    other -> other.group().equals(parameter.group())
                            && other.section().equals(parameter.section()));
            return new Move(-1, 0, donor, group.without(frozen));
        }
        double now = from.value(index);
        double value = now;
        for (int attempt = 0; attempt < 12 && value == now; attempt++) {
            double size = Math.abs(random.nextGaussian()) * step[index] * (1 + attempt / 2.0);
            double sign = way[index] != 0 && attempt < 2 ? way[index] : random.nextBoolean() ? 1 : -1;
            boolean leap = parameter.kind() == Kind.CATEGORICAL || random.nextDouble() < LEAPS;
            value = parameter.atTravel(leap ? random.nextDouble() : parameter.travel(now) + sign * size);
        }
        return new Move(
                index,
                Math.signum(value - now),
                from.with(index, value),
                ParameterSet.where(schema, parameter::equals).without(frozen));
    }

    private int draw() {
        double left = random.nextDouble() * Arrays.stream(promise).sum();
        int index = 0;
        while (index < promise.length - 1 && left >= promise[index]) {
            left -= promise[index++];
        }
        return index;
    }

    /** @param gain the share of the distance that the move removed, which is negative if it did harm */
    void learn(Move move, double gain) {
        int index = move.index();
        if (index < 0) {
            return;
        }
        if (Math.abs(gain) < AUDIBLE) {
            // It stays possible, since moving another parameter may make this one heard.
            promise[index] = Math.max(0.08, promise[index] * 0.25);
            step[index] = Math.min(0.5, step[index] * 1.5);
            way[index] = -move.way();
        } else if (gain > 0) {
            promise[index] = Math.min(6, 0.5 * promise[index] + 0.3 + 150 * gain);
            step[index] = Math.min(0.5, step[index] * 1.3);
            way[index] = move.way();
        } else {
            promise[index] = 0.6 * promise[index] + (gain < -0.02 ? 0.3 : 0.12);
            step[index] = Math.max(MIN_STEP, step[index] * (gain < -0.1 ? 0.5 : 0.75));
            way[index] = -move.way();
        }
    }

    /** Gives some parameters the values of {@code source}. {@code index} is the one moved, or -1 for a group. */
    record Move(int index, double way, Preset source, ParameterSet parameters) {
        Preset on(Preset preset) {
            return preset.withValuesOf(source, parameters);
        }
    }
}
