package presetatlas.study;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The abilities of a simulated user. Each method that takes a value refuses a bad one with a message fit to show. */
public final class UserModel {
    private static final int MAX_SIGMA = 10;

    private final double sigma;
    private final double skill;
    private final double threshold;

    private UserModel(double sigma, double skill, double threshold) {
        require(sigma >= 0 && sigma <= MAX_SIGMA, "sigma must be from 0 to " + MAX_SIGMA, sigma);
        require(skill >= 0 && skill <= 1, "skill must be from 0 to 1", skill);
        require(threshold >= 0 && Double.isFinite(threshold), "the threshold must be 0 or more", threshold);
        this.sigma = Math.abs(sigma);
        this.skill = Math.abs(skill);
        this.threshold = Math.abs(threshold);
    }

    private static void require(boolean holds, String rule, double value) {
        if (!holds) {
            throw new IllegalArgumentException(rule + ", not " + value);
        }
    }

    /** A user of full skill who hears every difference. With a sigma of 0 this is the perfect user. */
    public static UserModel of(double sigma) {
        return new UserModel(sigma, 1, 0);
    }

    public UserModel withSkill(double value) {
        return new UserModel(sigma, value, threshold);
    }

    public UserModel withThreshold(double value) {
        return new UserModel(sigma, skill, value);
    }

    /** The standard deviation of the user's slips, as a share of each move. */
    public double sigma() {
        return sigma;
    }

    /** The chance that a user who looks for the most useful control finds it, and does not take one at random. */
    public double skill() {
        return skill;
    }

    /** The user hears an improvement only if it is greater than this, in the metric's own units. */
    public double threshold() {
        return threshold;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof UserModel that
                && sigma == that.sigma
                && skill == that.skill
                && threshold == that.threshold;
    }

    @Override
    public int hashCode() {
        return Objects.hash(sigma, skill, threshold);
    }

    @Override
    public String toString() {
        return "sigma " + sigma + ", skill " + skill + ", threshold " + threshold;
    }
}
