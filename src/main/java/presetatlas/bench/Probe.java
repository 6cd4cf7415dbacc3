package presetatlas.bench;

/** What the benchmark does inside a window's process. */
enum Probe {
    START,
    FRAMES;

    /** The system property that names one. */
    static final String PROPERTY = "atlas.probe";
}
