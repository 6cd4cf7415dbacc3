package presetatlas.perform.canvas;

import static presetatlas.math.Bounds.clamp;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;

/** What is on the canvas: oscillators, the loop's time and the scale. It is immutable. */
public final class Score {
    /** The most oscillators: half of the synth's free voices, which leaves the others for notes that ring out. */
    public static final int CAPACITY = 16;

    public static final int LOWEST = 36;
    public static final int HIGHEST = 84;
    public static final Score EMPTY = new Score(List.of(), new Meter(110, 8, 2), Scale.CHROMATIC, 0);

    private static final double MIN_BEATS = 1 / 16.0;
    private static final double MIN_LEVEL = 0.05;

    /** An order this near to a whole number snaps to it, since only whole orders are harmonic. */
    private static final double DETENT = 0.15;

    private final List<Oscillator> oscillators;
    private final Meter meter;
    private final Scale scale;
    private final int root;

    private Score(List<Oscillator> oscillators, Meter meter, Scale scale, int root) {
        this.oscillators = oscillators;
        this.meter = meter;
        this.scale = scale;
        this.root = root;
    }

    /** Oldest first. */
    public List<Oscillator> oscillators() {
        return oscillators;
    }

    public Optional<Oscillator> find(int id) {
        return oscillators.stream().filter(each -> each.id() == id).findFirst();
    }

    public Meter meter() {
        return meter;
    }

    public Scale scale() {
        return scale;
    }

    /** The scale's first note, in semitones above C. */
    public int root() {
        return root;
    }

    public boolean isInScale(int key) {
        return scale.has(key - root);
    }

    /** The id that {@link #plus} would give. */
    public int freeId() {
        int id = 1;
        while (find(id).isPresent()) {
            id++;
        }
        return id;
    }

    /**
     * Adds an oscillator with a sound of the polygon engine.
     *
     * @throws IllegalArgumentException if the id is taken or the canvas is full
     */
    public Score plus(int id, Preset sound) {
        if (find(id).isPresent() || oscillators.size() == CAPACITY) {
            throw new IllegalArgumentException(
                    "the canvas holds up to " + CAPACITY + " oscillators, each with an id of its own");
        }
        return holding(Stream.concat(oscillators.stream(), Stream.of(Oscillator.of(id, sound))));
    }

    public Score without(int id) {
        return holding(oscillators.stream().filter(each -> each.id() != id));
    }

    public Score cleared() {
        return holding(Stream.empty());
    }

    /** Oscillators beyond the end of a shorter loop wrap round. A new grid moves none. */
    public Score withMeter(Meter next) {
        return new Score(oscillators, next, scale, root)
                .holding(oscillators.stream()
                        .map(each -> each.with(Trait.TIME, each.get(Trait.TIME) % next.beats())
                                .with(Trait.LENGTH, Math.min(each.get(Trait.LENGTH), next.beats()))));
    }

    /** A new scale moves no oscillator. */
    public Score withScale(Scale next, int nextRoot) {
        return new Score(oscillators, meter, next, Math.floorMod(nextRoot, 12));
    }

    /** Brings every oscillator to the grid and the scale. */
    public Score quantised() {
        Score result = this;
        for (Oscillator each : oscillators) {
            result = result.snapping(each.id(), Trait.TIME, each.get(Trait.TIME))
                    .snapping(each.id(), Trait.PITCH, each.get(Trait.PITCH));
        }
        return result;
    }

    /** Sets a trait as nearly as its limits allow. An id that no oscillator has changes nothing. */
    public Score setting(int id, Trait trait, double value) {
        return changing(id, each -> each.with(trait, limited(each, trait, value)));
    }

    /** As {@link #setting}, but at the nearest place on the grid or in the scale. */
    public Score snapping(int id, Trait trait, double value) {
        return changing(id, each -> each.with(trait, snapped(trait, limited(each, trait, value))));
    }

    /** Moves a trait one step up or down, as a key does: to the next place that it snaps to, if there are such. */
    public Score stepping(int id, Trait trait, boolean up) {
        return changing(id, each -> {
            double now = each.get(trait);
            double step = step(trait);
            double place = up ? Math.floor(now / step + 1e-6) : Math.ceil(now / step - 1e-6);
            for (int tried = 1; tried <= 3; tried++) {
                double next = snapped(trait, limited(each, trait, (place + (up ? tried : -tried)) * step));
                if (trait == Trait.PHASE || (up ? next > now : next < now)) {
                    return each.with(trait, next);
                }
            }
            return each;
        });
    }

    private double step(Trait trait) {
        return switch (trait) {
            case TIME, LENGTH -> meter.steps() == 0 ? MIN_BEATS : 1.0 / meter.steps();
            case PITCH -> scale == Scale.FREE ? 0.1 : 1;
            case LEVEL -> MIN_LEVEL;
            case ORDER -> 0.25;
            case TEETH -> 0.05;
            case PHASE -> 15;
        };
    }

    public double min(Oscillator of, Trait trait) {
        return switch (trait) {
            case TIME -> 0;
            case PITCH -> LOWEST;
            case LENGTH -> MIN_BEATS;
            case LEVEL -> MIN_LEVEL;
            case ORDER, TEETH, PHASE -> parameter(of, trait).min();
        };
    }

    public double max(Oscillator of, Trait trait) {
        return switch (trait) {
            case TIME -> meter.beats() - MIN_BEATS;
            case PITCH -> HIGHEST;
            case LENGTH -> meter.beats();
            case LEVEL -> 1;
            case ORDER, TEETH, PHASE -> parameter(of, trait).max();
        };
    }

    /** The engine's parameter behind a trait of the {@linkplain Trait#isTimbre timbre}. */
    public static Parameter parameter(Oscillator of, Trait trait) {
        return of.sound().schema().parameter(of.sound().schema().indexOf(trait.id()));
    }

    /** The phase goes round, and every other trait stops at its limits. */
    double limited(Oscillator of, Trait trait, double value) {
        if (trait == Trait.PHASE) {
            return value - Math.floor(value / max(of, trait)) * max(of, trait);
        }
        return clamp(value, min(of, trait), max(of, trait));
    }

    private double snapped(Trait trait, double value) {
        double steps = meter.steps();
        return switch (trait) {
            case TIME -> steps == 0 ? value : Math.min(Math.rint(value * steps), meter.beats() * steps - 1) / steps;
            case LENGTH -> steps == 0 ? value : Math.max(Math.rint(value * steps), 1) / steps;
            case PITCH -> scale == Scale.FREE ? value : nearestKey(value);
            case ORDER ->
                Math.rint(value) > 2 && Math.abs(value - Math.rint(value)) < DETENT ? Math.rint(value) : value;
            case LEVEL, TEETH, PHASE -> value;
        };
    }

    private int nearestKey(double pitch) {
        return IntStream.rangeClosed(LOWEST, HIGHEST)
                .filter(this::isInScale)
                .boxed()
                .min(Comparator.comparingDouble(key -> Math.abs(key - pitch)))
                .orElseThrow();
    }

    private Score changing(int id, UnaryOperator<Oscillator> change) {
        return holding(oscillators.stream().map(each -> each.id() == id ? change.apply(each) : each));
    }

    private Score holding(Stream<Oscillator> next) {
        return new Score(next.toList(), meter, scale, root);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Score that
                && oscillators.equals(that.oscillators)
                && meter.equals(that.meter)
                && scale == that.scale
                && root == that.root;
    }

    @Override
    public int hashCode() {
        return Objects.hash(oscillators, meter, scale, root);
    }
}
