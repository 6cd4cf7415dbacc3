package presetatlas.space;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.space.layout.Equalisation;
import presetatlas.space.layout.ProcrustesAxes;
import presetatlas.space.pca.Encoding;

/**
 * Gives any preset a place and a colour from a library's equalised principal components: PC1 and PC2 are x and y
 * unless others are chosen, and PC3 to PC5 the colour. The library fills [-0.95, 0.95]², and no other preset leaves [-1, 1]².
 */
public final class Projection {
    /** How many components keep their signs and can be put on an axis. They are those of the global macros. */
    public static final int AXES = ProcrustesAxes.COMPONENTS;

    private static final int DRAWN = 5;

    private final Pca pca;
    private final List<Preset> distinct;
    /** The scores of the distinct presets, since places, colours and signs all ask for them. */
    private final IdentityHashMap<Preset, double[]> known;

    private final List<Equalisation> axes;
    private final boolean equalised;
    private final int across;
    private final int up;
    private final ProcrustesAxes frame;
    private final List<Equalisation> frameAxes;
    private final boolean steady;

    private Projection(Projection fit, int across, int up, boolean steady) {
        frame = fit.frame;
        frameAxes = fit.frameAxes;
        this.steady = steady;
        pca = fit.pca;
        distinct = fit.distinct;
        known = fit.known;
        axes = fit.axes;
        equalised = fit.equalised;
        this.across = across;
        this.up = up;
    }

    private Projection(Pca pca, List<Preset> distinct, boolean equalised, ProcrustesAxes frame) {
        this.frame = frame;
        steady = true;
        double[][] turned = new double[2][distinct.size()];
        this.pca = pca;
        this.distinct = distinct;
        this.equalised = equalised;
        across = 0;
        up = 1;
        known = new IdentityHashMap<>(distinct.size());
        double[][] scores = new double[AXES][distinct.size()];
        List<double[]> byPreset = (distinct.size() > Encoding.MANY ? distinct.parallelStream() : distinct.stream())
                .map(preset -> pca.scoresInUnits(preset, AXES))
                .toList();
        for (int i = 0; i < distinct.size(); i++) {
            double[] own = byPreset.get(i);
            known.put(distinct.get(i), own);
            turned[0][i] = frame.score(own, 0);
            turned[1][i] = frame.score(own, 1);
            for (int k = 0; k < AXES; k++) {
                scores[k][i] = own[k];
            }
        }
        int bins = equalised ? Equalisation.binsFor(distinct.size()) : 1;
        frameAxes =
                Arrays.stream(turned).map(axis -> Equalisation.fit(axis, bins)).toList();
        axes = Arrays.stream(scores).map(axis -> Equalisation.fit(axis, bins)).toList();
    }

    public static Projection fit(Library library, Scaling scaling) {
        return new Projection(Pca.fit(library, scaling), spreadOver(library), true, ProcrustesAxes.STRAIGHT);
    }

    /** The presets that claim room on a map. Copies share a cell, and an empty slot may lie far from every sound. */
    static List<Preset> spreadOver(Library library) {
        Library distinct = library.distinct();
        Library sounds = distinct.withoutEmptySlots();
        return (sounds.size() == 0 ? distinct : sounds).presets();
    }

    /** Fits a library with each axis pointing the way that it did in an earlier fit. */
    public static Projection fit(Library library, Scaling scaling, Orientation previous) {
        return fit(library, scaling).following(previous);
    }

    /** This fit with each axis pointing the way that it did in an earlier one. */
    public Projection following(Orientation previous) {
        if (previous.equals(Orientation.NONE)) {
            return this;
        }
        Orientation found = orientation();
        return new Projection(
                        pca.negating(k -> k < AXES && found.opposes(previous, k)),
                        distinct,
                        equalised,
                        ProcrustesAxes.STRAIGHT)
                .withAxes(across, up);
    }

    /** Puts other components, from 0 to below {@link #AXES}, on x and y. The colours stay as they are. */
    public Projection withAxes(int x, int y) {
        return new Projection(this, Objects.checkIndex(x, AXES), Objects.checkIndex(y, AXES), steady);
    }

    /**
     * As {@link #following}, and with the plane of PC1 and PC2 turned to lie as the earlier map did, though components
     * have swapped or rotated. Only {@link #place} is turned: the components, coordinates and colours are not.
     */
    public Projection steadied(Orientation previous) {
        Pca signed = following(previous).pca;
        ProcrustesAxes carried = previous.frameIn(signed);
        if (signed.equals(pca) && carried.equals(frame)) {
            return withSteadiness(true);
        }
        return new Projection(new Projection(signed, distinct, equalised, carried), across, up, true);
    }

    /** Whether {@link #place} uses the turn that {@link #steadied} found, or the components themselves. */
    public Projection withSteadiness(boolean on) {
        return new Projection(this, across, up, on);
    }

    private boolean isTurned() {
        return steady && !frame.equals(ProcrustesAxes.STRAIGHT) && across + up == 1;
    }

    /** How far the map's axes are turned from the components that they stand for, in degrees. */
    public double turn() {
        return isTurned() ? frame.degrees() : 0;
    }

    /** The share of the library's variance that lies along the map's axes. */
    public double varianceShown() {
        return isTurned()
                ? frame.held(pca.varianceRatios(AXES))
                : pca.explainedVarianceRatio(across) + pca.explainedVarianceRatio(up);
    }

    /** The number of equal bins into which equalisation cuts each component. */
    public int bins() {
        return Equalisation.binsFor(distinct.size());
    }

    /** Where a preset would lie on an axis, between -1 and 1, for each of the first {@link #AXES} components. */
    public List<Double> coordinates(Preset preset) {
        return Arrays.stream(position(preset, AXES)).boxed().toList();
    }

    /** The same components, spread by their histograms as at first, or mapped linearly. */
    public Projection withEqualisation(boolean on) {
        return on == equalised ? this : new Projection(new Projection(pca, distinct, on, frame), across, up, steady);
    }

    public boolean isEqualised() {
        return equalised;
    }

    /** The components with the signs that are drawn, so that a higher score on PC1 is further right. */
    public Pca pca() {
        return pca;
    }

    public Point place(Preset preset) {
        if (isTurned()) {
            double[] scores = scores(preset, AXES);
            return new Point(
                    frameAxes.get(across).at(frame.score(scores, across)),
                    frameAxes.get(up).at(frame.score(scores, up)));
        }
        double[] position = position(preset, Math.max(across, up) + 1);
        return new Point(position[across], position[up]);
    }

    /** A library with fewer than five components makes up its colours with PC1 and PC2. */
    public Colour colour(Preset preset) {
        double[] position = position(preset, DRAWN);
        int count = Math.min(DRAWN, pca.components());
        double[] used = new double[3];
        for (int i = 0; i < Math.min(count, used.length); i++) {
            used[i] = position[(2 + i) % count];
        }
        return Palette.at(used[0], used[1], used[2]);
    }

    /** The first {@code count} coordinates, each between -1 and 1. */
    double[] position(Preset preset, int count) {
        double[] scores = scores(preset, count);
        Arrays.setAll(scores, k -> axes.get(k).at(scores[k]));
        return scores;
    }

    private double[] scores(Preset preset, int count) {
        double[] scores = known.get(preset);
        return scores == null ? pca.scoresInUnits(preset, count) : Arrays.copyOf(scores, count);
    }

    /** What to keep, and give to the next fit, so that the map does not flip. */
    public Orientation orientation() {
        int count = Math.min(AXES, pca.components());
        Projection spread = withEqualisation(true);
        Orientation signs = Orientation.ofLoadings(
                        Collections.nCopies(count, pca.columns()),
                        IntStream.range(0, count).mapToObj(pca::loadings).toList())
                .withPositions(distinct, preset -> spread.position(preset, count));
        return frame.equals(ProcrustesAxes.STRAIGHT) ? signs : signs.with(frame);
    }
}
