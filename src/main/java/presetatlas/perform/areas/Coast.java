package presetatlas.perform.areas;

import presetatlas.space.Point;

/** A thrown cursor. It slows exponentially and bounces off the edges of the unit square. */
public final class Coast {
    /** In widths of the surface a second. */
    private static final double AT_REST = 0.01;

    private static final double MAX_SPEED = 6;

    private final Point from;
    private final double vx;
    private final double vy;
    private final double inertia;

    private Coast(Point from, double vx, double vy, double inertia) {
        this.from = from;
        this.vx = vx;
        this.vy = vy;
        this.inertia = inertia;
    }

    /**
     * A cursor let go at {@code to}, after coming from {@code from} in {@code seconds}.
     *
     * @param inertia the seconds in which its speed falls to 1/e, above 0
     */
    public static Coast thrown(Point from, Point to, double seconds, double inertia) {
        double time = Math.max(Math.max(seconds, 1e-3), from.distance(to) / MAX_SPEED);
        return new Coast(to, (to.x() - from.x()) / time, (to.y() - from.y()) / time, inertia);
    }

    /** Where it is, this long after it was let go. */
    public Point at(double seconds) {
        double travel = -inertia * Math.expm1(-seconds / inertia);
        return new Point(bounced(from.x() + vx * travel), bounced(from.y() + vy * travel));
    }

    public boolean isAtRest(double seconds) {
        return Math.hypot(vx, vy) * Math.exp(-seconds / inertia) < AT_REST;
    }

    private static double bounced(double unbounded) {
        return Math.abs(Math.IEEEremainder(unbounded, 2));
    }
}
