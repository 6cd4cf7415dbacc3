package presetatlas.ui.picture;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;

/**
 * An envelope of four rates and levels. It starts at level 4, passes levels 1 and 2, holds level 3, and returns to
 * level 4 when the key is let go. A stage is as wide as its rate is slow, so that one which goes nowhere can be dragged.
 */
record RateLevelShape(Envelope envelope, Preset preset, Rectangle2D plot) implements StageShape {
    /** The widest that a stage gets, and the narrowest, as shares of the plot. */
    private static final double MAX_STAGE_WIDTH = 0.2;

    private static final double MIN_STAGE_WIDTH = 0.025;
    private static final int HOLD = 3;
    private static final int RELEASE = 4;

    private Parameter rate(int stage) {
        return envelope.parameters().get(Math.min(stage, HOLD));
    }

    /** The level at which a stage ends. */
    private Parameter level(int stage) {
        return envelope.parameters().get(Envelope.STEPS + (stage < HOLD ? stage : stage - 1));
    }

    private double travel(Parameter parameter) {
        return parameter.travel(preset.value(parameter.id()));
    }

    /** The share of the plot's width at which a stage starts. */
    private double start(int stage) {
        if (stage == 0) {
            return 0;
        }
        return stage == RELEASE
                ? 1 - MAX_STAGE_WIDTH - MIN_STAGE_WIDTH
                : start(stage - 1) + MIN_STAGE_WIDTH + MAX_STAGE_WIDTH * (1 - travel(rate(stage - 1)));
    }

    @Override
    public List<String> stages() {
        return List.of("1", "2", "3", "Hold", "4");
    }

    /** Stages are straight, so only whole phases are asked for. */
    @Override
    public Point2D at(double phase) {
        int corner = (int) phase;
        return new Point2D.Double(
                plot.getX() + start(corner) * plot.getWidth(),
                plot.getMaxY() - travel(level(corner == 0 ? RELEASE : corner - 1)) * plot.getHeight());
    }

    @Override
    public Path2D outline() {
        Path2D path = new Path2D.Double();
        path.moveTo(at(0).getX(), at(0).getY());
        for (int corner = 1; corner <= RELEASE + 1; corner++) {
            path.lineTo(at(corner).getX(), at(corner).getY());
        }
        path.lineTo(plot.getMaxX(), at(0).getY());
        return path;
    }

    /** Where level 4 rests by default: silence for an amplitude, and the middle for a pitch. */
    @Override
    public double baseline() {
        return plot.getMaxY() - level(RELEASE).travel(level(RELEASE).defaultValue()) * plot.getHeight();
    }

    @Override
    public List<Handle> handles() {
        return Stream.of(0, 1, 2, RELEASE)
                .map(stage -> new Handle(stage, false))
                .toList();
    }

    @Override
    public List<Parameter> movedBy(Handle handle) {
        return List.of(rate(handle.stage()), level(handle.stage()));
    }

    @Override
    public Preset dragged(Handle handle, double right, double down) {
        Parameter rate = rate(handle.stage());
        Parameter level = level(handle.stage());
        Preset timed = right == 0
                ? preset
                : preset.with(rate.id(), rate.atTravel(travel(rate) - right / (MAX_STAGE_WIDTH * plot.getWidth())));
        return down == 0 ? timed : timed.with(level.id(), level.atTravel(travel(level) - down / plot.getHeight()));
    }
}
