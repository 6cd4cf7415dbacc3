package presetatlas.blend;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import presetatlas.catalog.Renderers;
import presetatlas.preset.Library;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.space.Pca;
import presetatlas.space.Point;

/**
 * A run of clicks on the pad. Each click makes its blend the new A and has a generator offer a new B and C. A run is
 * immutable and follows from its seed and its clicks alone, so any earlier state can be kept and taken up again.
 */
public final class Blending {
    private final Pad pad;
    private final List<Preset> chosen;
    private final List<Click> made;
    private final Library library;
    private final Pca pca;
    private final long seed;
    private final Generator generator;
    private final Renderers renderers;

    private Blending(
            Pad pad,
            List<Preset> chosen,
            List<Click> made,
            Library library,
            Pca pca,
            long seed,
            Generator generator,
            Renderers renderers) {
        this.pad = pad;
        this.chosen = chosen;
        this.made = made;
        this.library = library;
        this.pca = pca;
        this.seed = seed;
        this.generator = generator;
        this.renderers = renderers;
    }

    /**
     * A run with the classic generator, whose first pad has the corners in the order given.
     *
     * @throws IllegalArgumentException if a preset is not of the library's schema
     */
    public static Blending start(Preset a, Preset b, Preset c, Library library, Pca pca, long seed) {
        return resume(Pad.of(a, b, c), List.of(), library, pca, seed);
    }

    /**
     * A run that goes on from {@code pad} and {@code chosen}. That is all that the classic generator needs, but the
     * guided one forgets what the earlier clicks revealed.
     *
     * @throws IllegalArgumentException if a preset is not of the library's schema
     */
    public static Blending resume(Pad pad, List<Preset> chosen, Library library, Pca pca, long seed) {
        Pad.requireSchema(library.schema(), List.of(pad.a()));
        Pad.requireSchema(library.schema(), chosen);
        return new Blending(
                pad,
                List.copyOf(chosen),
                List.of(),
                library,
                pca,
                seed,
                ClassicGenerator.standard(),
                Renderers.bundled());
    }

    /**
     * A run that goes on from the active node of {@code history}, and whose generator is told the pad and cursor of
     * each click since the corners were last set.
     *
     * @param pad the pad as it now stands, which is the history's own unless its corners have been edited
     * @throws IllegalArgumentException if a preset is not of the library's schema
     */
    public static Blending resume(Pad pad, History history, Library library, Pca pca, long seed) {
        List<Click> made = new ArrayList<>();
        List<History.Node> nodes = history.nodes();
        for (History.Node node = nodes.get(history.active()); !node.isStart(); node = nodes.get(node.parent())) {
            made.add(0, new Click(nodes.get(node.parent()).pad(), node.cursor()));
        }
        Blending bare = resume(pad, history.chosen(), library, pca, seed);
        return new Blending(pad, bare.chosen, List.copyOf(made), library, pca, seed, bare.generator, bare.renderers);
    }

    /** This run with another generator for the clicks to come. */
    public Blending using(Generator other) {
        return new Blending(pad, chosen, made, library, pca, seed, other, renderers);
    }

    /** This run with other renderers than the bundled ones, for a generator that listens. */
    public Blending using(Renderers others) {
        return new Blending(pad, chosen, made, library, pca, seed, generator, others);
    }

    public Pad pad() {
        return pad;
    }

    /** The preset of each click so far, oldest first. */
    public List<Preset> chosen() {
        return chosen;
    }

    /**
     * The run after a click. Of the two new corners, the one lower on the first principal component becomes B, so that
     * left and right mean the same as on the map. All three keep A's {@code frozen} values.
     */
    public Blending click(Point cursor, ParameterSet frozen) {
        return click(cursor, frozen, Tuning.KEPT);
    }

    /** As {@link #click(Point, ParameterSet)}, with a choice of what happens to tunings. */
    public Blending click(Point cursor, ParameterSet frozen, Tuning tuning) {
        return after(cursor, pad.at(cursor, tuning).keeping(frozen).preset(), frozen, tuning);
    }

    /**
     * As {@link #click(Point, ParameterSet)}, for a click whose blend was worked out elsewhere, as by an {@link EvenPad}.
     * {@code chosen} becomes A with its values as they are.
     *
     * @throws IllegalArgumentException if it is not of the library's schema
     */
    @API(status = INTERNAL)
    public Blending click(Point cursor, Preset chosen, ParameterSet frozen) {
        Pad.requireSchema(library.schema(), List.of(chosen));
        return after(cursor, chosen, frozen, Tuning.KEPT);
    }

    private Blending after(Point cursor, Preset blend, ParameterSet frozen, Tuning tuning) {
        int number = chosen.size() + 1;
        Preset a = blend.named("Blend " + number);
        List<Preset> clicks = Stream.concat(chosen.stream(), Stream.of(a)).toList();
        List<Click> all =
                Stream.concat(made.stream(), Stream.of(new Click(pad, cursor))).toList();
        // Random's sequence is the same on every Java, but its neighbouring seeds start alike: scramble them first.
        long scrambled = new SplittableRandom(new SplittableRandom(seed).nextLong() + number).nextLong();
        List<Preset> offered = generator.propose(
                new Generator.Request(library, clicks, all, frozen, tuning, new Random(scrambled), renderers));
        if (offered.size() != 2) {
            throw new IllegalStateException("a generator must offer 2 presets, not " + offered.size());
        }
        Pad.requireSchema(library.schema(), offered);
        Preset one = offered.get(0).withValuesOf(a, frozen).withMetadata(a.metadata());
        Preset other = offered.get(1).withValuesOf(a, frozen).withMetadata(a.metadata());
        boolean inOrder = pca.score(one, 0) <= pca.score(other, 0);
        Preset b = (inOrder ? one : other).named("Suggestion " + number + "B");
        Preset c = (inOrder ? other : one).named("Suggestion " + number + "C");
        return new Blending(Pad.of(a, b, c), clicks, all, library, pca, seed, generator, renderers);
    }
}
