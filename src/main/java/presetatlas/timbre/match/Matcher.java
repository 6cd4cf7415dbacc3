package presetatlas.timbre.match;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import presetatlas.catalog.Renderers;
import presetatlas.preset.Library;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.progress.Progress;
import presetatlas.synth.Note;
import presetatlas.synth.Renderer;
import presetatlas.synth.SkippedPresets;
import presetatlas.timbre.FeatureStore;
import presetatlas.timbre.SoundFeatures;

/**
 * Finds the presets that sound most like an example, in rounds that listen ever more closely to ever fewer. Each preset
 * is given its own key, since one may sound octaves from another. It uses all cores, and repeats exactly.
 */
public final class Matcher {
    /** How many presets are heard in full, and so the most that are returned. */
    private static final int HEARD = 16;

    private static final int SHORTLIST = 400;
    /** A very large library has one in this many of its presets shortlisted. */
    private static final int SHORTLIST_SHARE = 12;
    /** From the sounding pitch to the key, in semitones. */
    private static final int[] LIKELY_TRANSPOSITIONS = {0, 12, -12, 24, -24};

    private static final int FITTED = 6;
    private static final int USUAL_VELOCITY = 100;
    private static final int[] FIRST_VELOCITIES = {USUAL_VELOCITY, 58};
    private static final int[] OTHER_VELOCITIES = {45, 66, 82, 120};
    private static final int VELOCITY_STEP = 7;
    /** How many presets are tried at the other velocities, and on more keys. */
    private static final int RETRIED = 32;

    private static final double MIN_HOLD_STEP = 0.03;
    private static final Comparator<Match> NEAREST_FIRST = Comparator.comparingDouble(Match::distance);

    private final Example example;
    private final Renderer renderer;
    private final SkippedPresets skipped = new SkippedPresets();
    private final Renderer skipping;
    private final OptionalInt key;

    private Matcher(Example example, Renderer renderer, OptionalInt key) {
        this.example = example;
        this.renderer = renderer;
        skipping = skipped.around(renderer);
        this.key = key;
    }

    /**
     * @param key the MIDI key on which to play every preset, or none to find it
     * @throws IllegalArgumentException if no bundled engine plays the schema, or there is no such key
     */
    public static Matcher of(Example example, Schema schema, OptionalInt key) {
        return of(example, schema, key, Renderers.bundled());
    }

    /** As {@link #of(Example, Schema, OptionalInt)}, hearing the presets on whichever renderer plays them. */
    public static Matcher of(Example example, Schema schema, OptionalInt key, Renderers renderers) {
        key.ifPresent(given -> Note.of(given, USUAL_VELOCITY, 1, 1));
        Renderer renderer = renderers.require(schema, "they cannot be compared with a recording");
        return new Matcher(example, renderer, key);
    }

    /**
     * The presets worth listening to: all that differ in a small library, and in a large one those with the nearest
     * features, which are slow to compute the first time.
     */
    public List<Preset> shortlist(Library library, FeatureStore store, Progress progress) {
        Library distinct = library.distinct();
        if (distinct.size() <= SHORTLIST) {
            return distinct.presets();
        }
        List<SoundFeatures> known = store.features(renderer, distinct, skipped, progress);
        IntStream keys = key.isPresent()
                ? key.stream()
                : IntStream.of(LIKELY_TRANSPOSITIONS).map(interval -> example.likelyKey() + interval);
        List<SoundFeatures> wanted = keys.filter(on -> on >= 0 && on <= 127)
                .mapToObj(on -> SoundFeatures.of(example.whole.samples, example.whole.rate, on))
                .toList();
        double[] distance = known.parallelStream()
                .mapToDouble(features ->
                        wanted.stream().mapToDouble(features::distance).min().orElseThrow())
                .toArray();
        return IntStream.range(0, distance.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> distance[i]))
                .limit(Math.max(SHORTLIST, distance.length / SHORTLIST_SHARE))
                .map(distinct::get)
                .toList();
    }

    /** Up to 16 of the presets, nearest first. */
    public List<Match> nearest(List<Preset> presets, Progress progress) {
        // The weights are each round's rough cost for one preset.
        long total = 2L * presets.size() + 6L * RETRIED + 8L * HEARD + 32L * FITTED;
        AtomicLong done = new AtomicLong();
        Progress step = (cost, unused) -> progress.report(done.addAndGet(cost), total);
        List<Match> started = round(presets, preset -> byHead(preset, FIRST_VELOCITIES, 2), step, 2);
        skipped.requireAny(renderer, presets);
        started = round(
                started.stream().limit(RETRIED).toList(),
                match -> nearer(match, byHead(match.preset(), OTHER_VELOCITIES, 4)),
                step,
                6);
        List<Match> heard = round(started.stream().limit(HEARD).toList(), this::inFull, step, 8);
        List<Match> fitted = round(heard.stream().limit(FITTED).toList(), this::fitted, step, 32);
        skipped.requireAny(renderer, started.stream().map(Match::preset).toList());
        return Stream.concat(fitted.stream(), heard.stream().skip(FITTED)).toList();
    }

    /** What there is to say of the presets that a plug-in could not play so far, which were left out. */
    @API(status = INTERNAL)
    public List<String> warnings() {
        return skipped.warnings();
    }

    /** A search that begins at {@code start}, and may borrow parts of {@code others}. */
    public Refinement refinement(Match start, List<Match> others) {
        return new Refinement(
                this,
                start,
                others.stream().map(Match::preset).toList(),
                Refinement.usualRenders(example),
                ParameterSet.NONE);
    }

    private <T> List<Match> round(List<T> entrants, Function<T, Match> judge, Progress step, int cost) {
        return entrants.parallelStream()
                .map(entrant -> {
                    step.report(cost, 0);
                    return judge.apply(entrant);
                })
                .filter(match -> !skipped.contains(match.preset()))
                .sorted(NEAREST_FIRST)
                .toList();
    }

    /** The key is sought afresh at each velocity, since a lower one can pass for a softer touch. */
    private Match byHead(Preset preset, int[] velocities, int keys) {
        return IntStream.of(velocities)
                .mapToObj(velocity -> onBestKey(preset, velocity, keys))
                .reduce(Matcher::nearer)
                .orElseThrow();
    }

    private Match onBestKey(Preset preset, int velocity, int keys) {
        Note first = held(key.orElse(example.likelyKey()), velocity);
        AlignedSound probe = AlignedSound.played(skipping, preset, first, example.renderRate());
        Match best = new Match(preset, first, example.headDistance(probe));
        if (key.isEmpty()) {
            for (int other : new Partials(probe).keysFor(example.partials, example.detuning, first.key(), keys)) {
                if (other != first.key()) {
                    AlignedSound take =
                            AlignedSound.played(skipping, preset, held(other, velocity), example.renderRate());
                    best = nearer(best, new Match(preset, held(other, velocity), example.headDistance(take)));
                }
            }
        }
        return best;
    }

    private Note held(int on, int velocity) {
        return Note.of(on, velocity, Example.MOST_SECONDS, example.head.seconds());
    }

    private Match inFull(Match started) {
        int on = started.note().key();
        int velocity = started.note().velocity();
        Match best = play(started.preset(), on, velocity, example.seconds());
        double hold = example.likelyHold();
        return hold < example.seconds() ? nearer(best, play(best.preset(), on, velocity, hold)) : best;
    }

    private Match fitted(Match heard) {
        Preset preset = heard.preset();
        int on = heard.note().key();
        Match best = heard;
        for (int change : new int[] {-VELOCITY_STEP, VELOCITY_STEP}) {
            int velocity = Math.min(127, heard.note().velocity() + change);
            best = nearer(best, play(preset, on, velocity, heard.note().holdSeconds()));
        }
        int velocity = best.note().velocity();
        for (double step = example.seconds() / 3; step > MIN_HOLD_STEP; step /= 2) {
            double from = best.note().holdSeconds();
            for (double hold : new double[] {from - step, from + step}) {
                if (hold > 0 && hold < example.seconds() && best.note().holdSeconds() == from) {
                    best = nearer(best, play(preset, on, velocity, hold));
                }
            }
        }
        return best;
    }

    private Match play(Preset preset, int on, int velocity, double hold) {
        Note note = Note.of(on, velocity, hold, example.seconds());
        return new Match(preset, note, example.distance(take(preset, note)));
    }

    /** The first, unless the second is nearer by more than rounding. */
    private static Match nearer(Match first, Match second) {
        return second.distance() < first.distance() - 1e-3 ? second : first;
    }

    AlignedSound take(Preset preset, Note note) {
        return AlignedSound.played(skipping, preset, note, example.renderRate());
    }

    <T> List<T> takeEach(List<Preset> presets, Note note, BiFunction<Preset, AlignedSound, T> judge) {
        return AlignedSound.playedEach(skipping, presets, note, example.renderRate(), judge);
    }

    Example example() {
        return example;
    }
}
