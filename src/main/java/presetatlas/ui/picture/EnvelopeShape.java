package presetatlas.ui.picture;

import static presetatlas.math.Bounds.clamp;
import static presetatlas.ui.picture.Envelope.ATTACK;
import static presetatlas.ui.picture.Envelope.CURVE;
import static presetatlas.ui.picture.Envelope.DECAY;
import static presetatlas.ui.picture.Envelope.RELEASE;
import static presetatlas.ui.picture.Envelope.SUSTAIN;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.synth.fm6.Fm6Shapes;

/**
 * One preset's envelope laid over a rectangle. Each stage is as wide as its knob is turned, so that 5 ms and 5 s can
 * both be seen and dragged; within a stage time runs evenly. A phase counts stages: 1 is the peak and 4 the end.
 */
record EnvelopeShape(Envelope envelope, Preset preset, Rectangle2D plot) implements StageShape {
    /** The widest that a stage gets, and the narrowest, as shares of the plot. */
    private static final double MAX_STAGE_WIDTH = 0.29;

    private static final double MIN_STAGE_WIDTH = 0.01;
    private static final int POINTS_PER_STAGE = 32;

    @Override
    public List<String> stages() {
        return List.of("A", "D", "S", "R");
    }

    @Override
    public List<Parameter> movedBy(Handle handle) {
        int first = handle.bends() ? CURVE : handle.stage();
        return envelope.parameters().subList(first, first + (first == DECAY ? 2 : 1));
    }

    Parameter parameter(int stage) {
        return envelope.parameters().get(stage);
    }

    double value(int stage) {
        return preset.value(parameter(stage).id());
    }

    private double travel(int stage) {
        return parameter(stage).travel(value(stage));
    }

    private boolean curved() {
        return envelope.parameters().size() > CURVE;
    }

    private double level(double phase) {
        return Fm6Shapes.envelope(1, 1, travel(SUSTAIN), 1, curved() ? value(CURVE) : 0, RELEASE, phase);
    }

    /** The share of the plot's width at which a stage starts. */
    private double start(int stage) {
        if (stage == ATTACK) {
            return 0;
        }
        return stage == RELEASE
                ? 1 - MAX_STAGE_WIDTH - MIN_STAGE_WIDTH
                : start(stage - 1) + MIN_STAGE_WIDTH + MAX_STAGE_WIDTH * travel(stage - 1);
    }

    @Override
    public Point2D at(double phase) {
        int stage = Math.min(RELEASE, (int) phase);
        double across = start(stage) + (phase - stage) * (start(stage + 1) - start(stage));
        return new Point2D.Double(
                plot.getX() + across * plot.getWidth(), plot.getMaxY() - level(phase) * plot.getHeight());
    }

    @Override
    public Path2D outline() {
        Path2D path = new Path2D.Double();
        path.moveTo(plot.getX(), plot.getMaxY());
        for (int i = 1; i <= (RELEASE + 1) * POINTS_PER_STAGE; i++) {
            Point2D point = at((double) i / POINTS_PER_STAGE);
            path.lineTo(point.getX(), point.getY());
        }
        return path;
    }

    /** A stage that is too flat to show a bend has no handle for it. */
    @Override
    public List<Handle> handles() {
        List<Handle> handles = new ArrayList<>();
        for (int stage = ATTACK; stage <= RELEASE; stage++) {
            handles.add(new Handle(stage, false));
            if (curved() && Math.abs(level(stage + 1) - level(stage)) > 0.2) {
                handles.add(new Handle(stage, true));
            }
        }
        return handles;
    }

    @Override
    public Preset dragged(Handle handle, double right, double down) {
        int stage = handle.stage();
        double rise = -down / plot.getHeight();
        if (handle.bends()) {
            double share = (level(handle.phase()) + rise - level(stage)) / (level(stage + 1) - level(stage));
            // Half-way through a stage, a curve c has covered 1 / (1 + exp(c / 2)) of it.
            double curve = 2 * Math.log(1 / clamp(share, 1e-9, 1 - 1e-9) - 1);
            return down == 0 ? preset : preset.with(parameter(CURVE).id(), curve);
        }
        Preset timed = stage == SUSTAIN ? preset : moved(preset, stage, right / (MAX_STAGE_WIDTH * plot.getWidth()));
        return stage == DECAY || stage == SUSTAIN ? moved(timed, SUSTAIN, rise) : timed;
    }

    private Preset moved(Preset from, int stage, double by) {
        return by == 0
                ? from
                : from.with(parameter(stage).id(), parameter(stage).atTravel(travel(stage) + by));
    }
}
