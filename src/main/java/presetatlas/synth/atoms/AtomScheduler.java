package presetatlas.synth.atoms;

/** Decides which atoms are realised, and their times, frequencies, widths and amplitudes. It allocates nothing. */
final class AtomScheduler {
    /** Each slot is one chance of an atom. */
    static final double SLOTS_PER_SECOND = 10_000;

    /** An atom is rendered for this many widths on either side of its centre, where it is 54 dB down. */
    static final double REACH = 2.5;

    /** The most atoms that sound at once, on average. */
    static final double BUDGET = 48;

    /** The share of each period into which periodic atoms are gathered. */
    private static final double DUTY = 0.1;

    /** At this many cycles over its width from its frequency, an atom's spectrum is 42 dB down. */
    private static final double SKIRT = 0.7;

    private static final double MIN_FRAMES = 4;

    /** A width of this many periods keeps neighbouring partials well apart. */
    private static final double RESOLVING_PERIODS = 4;

    private static final double SPREAD_OCTAVES = 4;
    private static final double MIN_PITCH_HERTZ = 20;
    private static final double MAX_PULSE_HERTZ = 4_000;

    /** A dense cloud's root mean square is about the height of a lone atom over this. */
    private static final double CREST = 7;

    /** The first atom is centred this long after the key at the latest, just behind the quickest attack. */
    private static final double FIRST_SECONDS = 0.002;

    private static final long DRAWS_PER_SLOT = 128;
    private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

    private final AtomsIndices at;
    private final int sampleRate;
    private final Atoms.Sink sink;
    private final Band band = new Band();
    private long stream;
    private long slot;
    private long random;
    private double now;
    private double cycles;
    private double probability;
    private double width;
    private double spread;
    private double timePeriodicity;
    private double pulseHertz;
    private double freqPeriodicity;
    private double spacing;
    private double stretch;
    private double stereo;
    private double height;

    AtomScheduler(AtomsIndices layout, int sampleRate, Atoms.Sink sink) {
        at = layout;
        this.sampleRate = sampleRate;
        this.sink = sink;
    }

    /** Sets the distributions for a key's pitch, its force from 0 to 1, and the level of the modulation envelope. */
    void aim(double[] values, double hertz, double force, double envelope) {
        double key = hertz / Atoms.MIDDLE_C_HERTZ;
        double centre = values[at.centre] + envelope * values[at.envCentre];
        band.aim(
                Math.pow(2, centre) * 1000 * Math.pow(key, values[at.bandFollow]),
                values[at.span],
                values[at.perceptual],
                force);
        spread = SPREAD_OCTAVES * values[at.spread] * Math.log(2);
        timePeriodicity = values[at.timePeriodicity];
        pulseHertz = Math.min(MAX_PULSE_HERTZ, values[at.timeRate] * Math.pow(key, values[at.timeFollow]));
        freqPeriodicity = values[at.freqPeriodicity];
        spacing = hertz * values[at.freqPeriod];
        stretch = 1 + values[at.stretch];
        stereo = values[at.stereo];
        probability = Math.pow(10, Math.min(0, values[at.probability] + envelope * values[at.envProbability]));
        width = Math.max(MIN_FRAMES / sampleRate, Math.pow(10, values[at.width]) / 1000);
        keepToBudget();
        double meanWidth = spread < 1e-6 ? width : width * -Math.expm1(-spread) / spread;
        // An atom of height 1 has the energy σ√(π/8), and the mean square of the random heights is 7/16.
        double power = crowd() * meanWidth * Math.sqrt(Math.PI / 8) * 7 / 16;
        height = 1 / Math.sqrt(1 + CREST * CREST * power);
    }

    /**
     * Past the budget atoms are shortened, since a dense sum is the same noise whatever their width. Partials need
     * long atoms, so for their sake the count gives way instead.
     */
    private void keepToBudget() {
        double resolving = freqPeriodicity * RESOLVING_PERIODS / spacing;
        double affordable = BUDGET / (2 * REACH * crowd());
        width = Math.min(width, Math.max(Math.max(affordable, resolving), MIN_FRAMES / sampleRate));
        probability *= Math.min(1, BUDGET / (2 * REACH * width * crowd()));
    }

    /** The atoms a second, averaged over one atom's length at the height of a pulse. */
    private double crowd() {
        double gathering = Math.max(1, Math.min(1 / DUTY, 1 / (pulseHertz * 2 * REACH * width)));
        return SLOTS_PER_SECOND * probability * (1 + timePeriodicity * (gathering - 1));
    }

    /** Begins at time 0 as if the cloud had always been there, and with one sure atom, so that every key is heard. */
    void start(long seed) {
        random = seed;
        stream = (long) (next() * 0x1p53) << 11;
        slot = (long) Math.floor(-REACH * width * SLOTS_PER_SECOND);
        now = slot / SLOTS_PER_SECOND - REACH * width;
        cycles = now * pulseHertz;
        realise(Math.min(REACH * width, FIRST_SECONDS), 1, true);
    }

    /** Realises every atom that begins before {@code seconds}. */
    void advanceTo(double seconds) {
        double lead = REACH * width;
        double step = pulseHertz / SLOTS_PER_SECOND;
        double ahead = (lead - Math.min(lead, FIRST_SECONDS)) * pulseHertz;
        double before = gathered(cycles + ahead);
        while (now < seconds) {
            // Each slot has its own draws, so a small change of a value keeps most atoms and similar presets sound so.
            random = stream + slot++ * DRAWS_PER_SLOT * GOLDEN_GAMMA;
            cycles += step;
            double after = gathered(cycles + ahead);
            double periodic = probability * timePeriodicity * (after - before) / step;
            double expected = probability * (1 - timePeriodicity) + periodic;
            for (int count = (int) (expected + next()); count > 0; count--) {
                // Like signs make the pulses add up to a waveform that repeats. Slow ones would only thump.
                boolean upright = next() * expected < periodic && pulseHertz > MIN_PITCH_HERTZ;
                realise(now + lead + next() / SLOTS_PER_SECOND, 0.25 + 0.75 * next(), upright);
            }
            before = after;
            now += 1 / SLOTS_PER_SECOND;
        }
        cycles -= Math.floor(cycles);
    }

    /** The integral of the periodic density, which is 1 over each period. */
    private static double gathered(double cycles) {
        double whole = Math.floor(cycles);
        return whole + Math.min(1, (cycles - whole) * (1 / DUTY));
    }

    private void realise(double time, double size, boolean upright) {
        double hertz = band.hertz(next());
        if (next() < freqPeriodicity) {
            double partial = Math.max(1, Math.rint(Math.pow(hertz / spacing, 1 / stretch)));
            hertz = spacing * Math.pow(partial, stretch);
        }
        double own = Math.max(MIN_FRAMES / sampleRate, width * Math.exp(-spread * next()));
        double sign = next() < 0.5 || upright ? 1 : -1;
        double pan = stereo * (2 * next() - 1);
        if (hertz + SKIRT / own < sampleRate / 2.0) {
            sink.accept(time, hertz, own, sign * size * height * band.weight(hertz), pan);
        }
    }

    /** From 0 up to 1, by SplitMix64. The JDK's generators cannot be seeded again without allocating or locking. */
    private double next() {
        random += GOLDEN_GAMMA;
        long mixed = (random ^ (random >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return ((mixed ^ (mixed >>> 31)) >>> 11) * 0x1p-53;
    }
}
