package presetatlas.perform.ribbon;

/**
 * The curve of Perrotin and d'Alessandro (NIME 2013) across one key, in semitones from the key's centre. It is 0 at the
 * place of contact and joins the plain mapping at both ends.
 *
 * <p>For a contact at the centre its limit is the plain mapping. For one on an edge its limit is a step, which cannot
 * be both in tune and continuous. So within a cent of an edge the curve is stretched, to end just outside the key.
 */
final class Warp {
    private static final double MAX_CONTACT = 0.49;

    /** Below this curvature the curve is within rounding of a line. */
    private static final double STRAIGHT = 1e-12;

    private final double contact;
    private final double width;
    private final double curvature;

    /** @param contact from -0.5 to 0.5 */
    Warp(double contact) {
        this.contact = contact;
        width = Math.max(1, Math.abs(contact) / MAX_CONTACT);
        double twice = 2 * contact / width;
        curvature = 2 * (Math.log1p(-twice) - Math.log1p(twice));
    }

    boolean covers(double place) {
        return Math.abs(place) <= width / 2;
    }

    double pitch(double place) {
        if (place == contact) {
            return 0;
        }
        if (!covers(place) || Math.abs(curvature) < STRAIGHT) {
            return place;
        }
        return width * (Math.log1p(Math.expm1(curvature) * (place / width + 0.5)) / curvature - 0.5);
    }
}
