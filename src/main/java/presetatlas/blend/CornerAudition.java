package presetatlas.blend;

import static presetatlas.math.Bounds.clamp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import presetatlas.preset.Preset;
import presetatlas.synth.Renderer;
import presetatlas.timbre.LevelMatcher;
import presetatlas.timbre.Listener;
import presetatlas.timbre.NoteMeasures;
import presetatlas.timbre.Quality;
import presetatlas.timbre.SoundWords;
import presetatlas.timbre.TravelOffsets;

/**
 * Listens to moves away from A, a few at a time, until two of them make corners that are worth hearing. It searches at
 * half the rate, which can mistake the pitch of a bright or bell-like sound, and so hears what it offers again in full.
 */
final class CornerAudition {
    private static final int MOVES_A_ROUND = 5;

    /** After this many rounds, corners that are far enough apart will do, whatever words they get. */
    private static final int MAX_CHOOSY_ROUNDS = 3;

    private static final int MAX_ROUNDS = 8;

    /** A move is resized towards the first of these multiples of the contrast if it is short of one or past the second. */
    private static final double AIM = 1.5;

    private static final double MAX_REACH = 2.4;
    private static final double MIN_RESIZE = 0.25;
    private static final double MAX_RESIZE = 3;
    private static final double MAX_CENTS = 12;
    private static final double MAX_LEVEL_DB = 1.5;
    private static final double MAX_ROUGHENING = 0.15;

    /** A note hangs if this much is left of it, in dB, and more than is left of A. */
    private static final double MAX_REMAINDER_DB = -45;

    /** A note shorter than this many seconds, and than A, is a click. */
    private static final double MIN_LENGTH = 0.15;

    /** The share of a quality's travel at which a change has a name. */
    private static final double MIN_NAMED_CHANGE = 0.12;

    private final Preset a;
    private final Listener searcher;
    private final Listener judge;
    private final LevelMatcher levels;
    private final double contrast;
    private final List<HeardCorner> heard = new ArrayList<>();

    /** @param contrast the least band distance in dB between any two corners */
    CornerAudition(Preset a, Renderer renderer, LevelMatcher levels, double contrast) {
        this.a = a;
        this.levels = levels;
        this.contrast = contrast;
        searcher = Listener.quick(renderer);
        judge = Listener.exact(renderer);
    }

    /** The best two that it found, which may fall short of the contrast; nothing if it found no two that are fit. */
    Optional<List<Preset>> corners(CornerMoves moves) {
        Optional<CornerPair> best = Optional.empty();
        for (int round = 1; round <= MAX_ROUNDS; round++) {
            audition(moves.draw(MOVES_A_ROUND));
            best = bestAtLevel();
            if (best.isPresent()
                    && best.get().shortfall == 0
                    && (best.get().vagueness == 0 || round >= MAX_CHOOSY_ROUNDS)) {
                break;
            }
        }
        return best.map(pair -> List.of(pair.one.preset, pair.other.preset));
    }

    private void audition(List<TravelOffsets> moves) {
        List<HeardCorner> first = hear(moves);
        List<TravelOffsets> resized = new ArrayList<>();
        for (int i = 0; i < moves.size(); i++) {
            HeardCorner corner = first.get(i);
            double factor = clamp(AIM * contrast / Math.max(corner.distance, 1e-9), MIN_RESIZE, MAX_RESIZE);
            boolean tooNear = corner.distance < contrast;
            if (corner.isFit()
                    ? corner.distance > MAX_REACH * contrast || (tooNear && corner.distance * MAX_RESIZE > contrast / 2)
                    : factor < 0.8) {
                resized.add(moves.get(i).times(factor));
            }
        }
        Stream.concat(first.stream(), hear(resized).stream())
                .filter(corner -> corner.distance > 0 && corner.isFit())
                .forEach(heard::add);
    }

    private List<HeardCorner> hear(List<TravelOffsets> moves) {
        List<Preset> presets = moves.stream().map(move -> move.applyTo(a)).toList();
        List<NoteMeasures> sounds = searcher.hearAll(presets);
        return IntStream.range(0, presets.size())
                .mapToObj(i -> HeardCorner.of(presets.get(i), sounds.get(i), searcher.hear(a), false))
                .toList();
    }

    /** Setting a level costs renders and may spoil a corner, so it is done only for those that would be offered. */
    private Optional<CornerPair> bestAtLevel() {
        while (true) {
            Optional<CornerPair> best = IntStream.range(0, heard.size())
                    .boxed()
                    .flatMap(i -> heard.stream().skip(i + 1L).map(other -> pair(heard.get(i), other)))
                    .min(Comparator.comparingDouble(CornerPair::shortfall)
                            .thenComparingDouble(pair -> pair.vagueness + pair.excess));
            Optional<HeardCorner> raw = best.stream()
                    .flatMap(pair -> Stream.of(pair.one, pair.other))
                    .filter(corner -> !corner.judged)
                    .findFirst();
            if (raw.isEmpty()) {
                return best;
            }
            heard.remove(raw.get());
            judged(raw.get().preset).ifPresent(heard::add);
        }
    }

    private Optional<HeardCorner> judged(Preset raw) {
        NoteMeasures origin = judge.hear(a);
        Preset preset = origin.isSilent()
                ? raw
                : levels.amplified(raw, levels.gain(raw, searcher.hear(a).level(), searcher));
        NoteMeasures sound = judge.hear(preset);
        return Optional.of(HeardCorner.of(preset, sound, origin, true))
                .filter(HeardCorner::isFit)
                .filter(corner -> origin.isSilent() || Math.abs(sound.level() - origin.level()) <= MAX_LEVEL_DB);
    }

    private CornerPair pair(HeardCorner one, HeardCorner other) {
        double least = Math.min(one.sound.distanceTo(other.sound), Math.min(one.distance, other.distance));
        double vagueness = (one.isNamed() ? 0 : 1)
                + (other.isNamed() ? 0 : 1)
                + (Collections.disjoint(one.words, other.words) ? 0 : 0.5)
                + (one.words.get(0).equals(other.words.get(0)) ? 1 : 0);
        double excess = Math.max(0, Math.max(one.distance, other.distance) / contrast - AIM) / MAX_REACH;
        return new CornerPair(one, other, Math.max(0, contrast - least), vagueness, excess);
    }

    /**
     * @param origin A, as heard in the same way
     * @param distance from A, in dB
     * @param judged whether it has been brought to A's level and heard in full
     */
    private record HeardCorner(
            Preset preset,
            NoteMeasures sound,
            NoteMeasures origin,
            double distance,
            List<String> words,
            boolean judged) {
        static HeardCorner of(Preset preset, NoteMeasures sound, NoteMeasures origin, boolean judged) {
            List<String> words = List.of(SoundWords.describe(origin, sound).split(", "));
            return new HeardCorner(preset, sound, origin, sound.distanceTo(origin), words, judged);
        }

        boolean isFit() {
            if (sound.isSilent() || sound.remainder() > Math.max(MAX_REMAINDER_DB, origin.remainder())) {
                return false;
            }
            boolean inKey = sound.isPitched() && 1200 * Math.abs(sound.octavesAbove(origin)) <= MAX_CENTS;
            return (inKey || !origin.isPitched())
                    && sound.periodicity() >= origin.periodicity() - MAX_ROUGHENING
                    && sound.length() >= Math.min(MIN_LENGTH, origin.length());
        }

        boolean isNamed() {
            return Stream.of(Quality.values())
                    .anyMatch(quality -> Math.abs(quality.change(origin, sound)) >= MIN_NAMED_CHANGE);
        }
    }

    /**
     * @param shortfall by how many dB the nearest two of the three corners are too near
     * @param vagueness 0 if both differ from A in ways that have names, and no name is shared
     * @param excess 0 unless one is much further from A than it need be
     */
    private record CornerPair(HeardCorner one, HeardCorner other, double shortfall, double vagueness, double excess) {}
}
