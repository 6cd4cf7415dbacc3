package presetatlas.blend;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import presetatlas.catalog.Renderers;
import presetatlas.preset.Library;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.space.Pca;
import presetatlas.space.Point;
import presetatlas.space.Scaling;
import presetatlas.timbre.Listener;
import presetatlas.timbre.NoteMeasures;
import presetatlas.timbre.SoundWords;

/** How a generator's corners sound, over runs of clicks at random places in the triangle. */
@API(status = INTERNAL)
public final class CornerSurvey {
    /** A note hangs if this much is left of it, in dB. */
    private static final double MAX_REMAINDER_DB = -40;

    private final List<HeardPad> pads;

    private CornerSurvey(List<HeardPad> pads) {
        this.pads = pads;
    }

    /** The corners that were offered after a click, which is counted from 1. */
    public record HeardPad(int click, NoteMeasures a, NoteMeasures b, NoteMeasures c) {
        /** The least band distance in dB between two of the corners. */
        public double contrast() {
            return Math.min(b.distanceTo(c), Math.min(b.distanceTo(a), c.distanceTo(a)));
        }

        /** Whether B and C are at A's pitch, in the same octave. It is true if A has none. */
        public boolean isInKey() {
            return !a.isPitched() || both(corner -> 1200 * Math.abs(corner.octavesAbove(a)) <= NoteMeasures.MAX_CENTS);
        }

        public boolean isAtLevel() {
            return both(corner -> Math.abs(corner.level() - a.level()) <= NoteMeasures.MAX_LEVEL_DB);
        }

        /** Whether neither B nor C is silent, or hangs when A does not. */
        public boolean isPlayable() {
            return both(corner ->
                    !corner.isSilent() && (corner.remainder() <= MAX_REMAINDER_DB || a.remainder() > MAX_REMAINDER_DB));
        }

        /** Whether B and C get different {@link SoundWords}. */
        public boolean isNamedApart() {
            return !SoundWords.describe(a, b).equals(SoundWords.describe(a, c));
        }

        private boolean both(Predicate<NoteMeasures> test) {
            return Stream.of(b, c).allMatch(test);
        }
    }

    /**
     * Each run starts with a click on one preset. The later clicks take the plain pad's blend, which costs no renders.
     * The seed picks the presets and the places, whatever the generator. This is slow.
     *
     * @param runs no more are made than the library has presets
     * @throws IllegalArgumentException if nothing can play the library
     */
    public static CornerSurvey of(
            Library library,
            Generator generator,
            Renderers renderers,
            int runs,
            int clicks,
            long seed,
            Progress progress) {
        Listener judge = Listener.exact(renderers.require(library.schema(), "the pad's corners cannot be heard"));
        Pca pca = Pca.fit(library, Scaling.WEIGHTED);
        Random random = new Random(seed);
        List<Preset> starts = new ArrayList<>(library.distinct().presets());
        starts.removeIf(Preset::isEmptySlot);
        Collections.shuffle(starts, random);
        List<HeardPad> pads = new ArrayList<>();
        int count = Math.min(runs, starts.size());
        for (Preset start : starts.subList(0, count)) {
            Blending run = Blending.start(start, start, start, library, pca, random.nextLong())
                    .using(generator)
                    .using(renderers);
            for (int click = 1; click <= clicks; click++) {
                progress.report(pads.size(), (long) count * clicks);
                run = run.click(inTriangle(random), ParameterSet.NONE);
                List<NoteMeasures> heard = judge.hearAll(
                        List.of(run.pad().a(), run.pad().b(), run.pad().c()));
                pads.add(new HeardPad(click, heard.get(0), heard.get(1), heard.get(2)));
            }
        }
        return new CornerSurvey(List.copyOf(pads));
    }

    private static Point inTriangle(Random random) {
        double up = Math.sqrt(random.nextDouble());
        return new Point((2 * random.nextDouble() - 1) * up * Pad.C.x(), Pad.A.y() + up * (Pad.C.y() - Pad.A.y()));
    }

    public List<HeardPad> pads() {
        return pads;
    }

    /** From 0 to 1, or NaN if there are no pads. */
    public double share(Predicate<HeardPad> test) {
        return (double) pads.stream().filter(test).count() / pads.size();
    }

    /** In dB, or NaN if there are no pads. */
    public double medianContrast() {
        double[] sorted = pads.stream().mapToDouble(HeardPad::contrast).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
