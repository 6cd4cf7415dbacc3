package presetatlas.perform.ribbon;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The paper's experiment, with simulated hands: Alberti basses in C and G, a new contact for each note, with and
 * without correction and listening. Every condition meets the same slips of the hand.
 */
public final class SimulatedPlayers {
    /** As many as took part in the paper's experiment. */
    public static final int PLAYERS = 7;

    /** The paper's median accuracy at contact without correction, in semitones. */
    public static final double BIAS = -0.13;

    /** The paper's median precision at contact without correction, in semitones. */
    public static final double SPREAD = 0.26;

    /** An assumption, since the paper gives no figure: how far a finger slides after landing, in semitones. */
    public static final double DRIFT = 0.08;

    /** An assumption too: a listening player moves by this share of the error that they hear. */
    private static final double MENDING = 0.5;

    private static final int MAX_PLAYERS = 10_000;
    private static final double MAX_SLIP = 6;
    private static final int NOTES = 16;
    private static final List<Integer> ROOTS = List.of(60, 55);

    /** Low, high, middle, high, over widening intervals. */
    private static final int[][] FIGURES = {{0, 4, 2, 4}, {0, 5, 2, 5}, {0, 7, 4, 7}, {0, 9, 5, 9}};

    /**
     * The medians over all melodies of all players under one condition.
     *
     * @param wrongKeys the share of contacts that missed their key, which no correction mends
     */
    public record Result(
            boolean corrected, boolean listening, Intonation contact, Intonation sustained, double wrongKeys) {}

    private final int players;
    private final double bias;
    private final double spread;
    private final double drift;
    private final long seed;

    private SimulatedPlayers(int players, double bias, double spread, double drift, long seed) {
        this.players = players;
        this.bias = bias;
        this.spread = spread;
        this.drift = drift;
        this.seed = seed;
    }

    /**
     * Players whose fingers land {@code bias} from the centre of a key with a standard deviation of {@code spread},
     * and then slide with one of {@code drift}, all in semitones.
     *
     * @throws IllegalArgumentException whose message starts with the name of the argument that is out of range
     */
    public static SimulatedPlayers of(int players, double bias, double spread, double drift, long seed) {
        require("players", players, 1, MAX_PLAYERS);
        require("bias", bias, -MAX_SLIP, MAX_SLIP);
        require("spread", spread, 0, MAX_SLIP);
        require("drift", drift, 0, MAX_SLIP);
        return new SimulatedPlayers(players, bias, spread, drift, seed);
    }

    private static void require(String name, Number value, double least, double most) {
        if (!(value.doubleValue() >= least && value.doubleValue() <= most)) {
            throw new IllegalArgumentException(
                    String.format(Locale.ROOT, "%s must be from %.0f to %.0f, not %s", name, least, most, value));
        }
    }

    /** Plain and then corrected, each without and then with listening. */
    public List<Result> play() {
        return List.of(play(false, false), play(false, true), play(true, false), play(true, true));
    }

    private Result play(boolean corrected, boolean listening) {
        Random random = new Random(seed);
        List<Intonation> contacts = new ArrayList<>();
        List<Intonation> sustains = new ArrayList<>();
        int wrong = 0;
        for (int melody = 0; melody < melodies(); melody++) {
            int[] figure = FIGURES[melody % FIGURES.length];
            int root = ROOTS.get(melody / FIGURES.length % ROOTS.size());
            int[] targets = IntStream.range(0, NOTES)
                    .map(i -> root + figure[i % figure.length])
                    .toArray();
            double[] landed = new double[NOTES];
            double[] held = new double[NOTES];
            for (int i = 0; i < NOTES; i++) {
                Finger finger = Finger.landing(
                        corrected ? Correction.ADAPTIVE : Correction.PLAIN,
                        targets[i] + bias + spread * random.nextGaussian());
                wrong += Math.round(finger.place()) == targets[i] ? 0 : 1;
                landed[i] = finger.pitch();
                finger = finger.movedTo(finger.place() + drift * random.nextGaussian());
                held[i] = finger.pitchAt(finger.place() - (listening ? MENDING * (finger.pitch() - targets[i]) : 0));
            }
            contacts.add(Intonation.of(targets, landed));
            sustains.add(Intonation.of(targets, held));
        }
        double share = wrong / (double) (melodies() * NOTES);
        return new Result(corrected, listening, Intonation.median(contacts), Intonation.median(sustains), share);
    }

    private int melodies() {
        return players * ROOTS.size() * FIGURES.length;
    }

    /** What was simulated, in a sentence or two. */
    public String description() {
        return String.format(
                Locale.ROOT,
                "%d simulated player%s, %d melodies of %d notes, seed %d. Fingers land %+.2f ± %.2f semitones off"
                        + " and slide ± %.2f.",
                players,
                players == 1 ? "" : "s",
                melodies(),
                NOTES,
                seed,
                bias,
                spread,
                drift);
    }
}
