package presetatlas.synth.additive;

import java.util.stream.Stream;
import presetatlas.preset.Schema;

/** The places of the timbre model's own parameters among a schema's values. */
final class AdditiveIndices {
    final int partials;
    final int even;
    final int inharmonicity;
    final int lag;
    final int damping;
    final int[] contour;

    /** For each formant: frequency, gain and width. */
    final int[][] formants;

    /** Strength and correlation in the low band, then in the high. */
    final int[] shimmer;

    final int[] jitter;

    AdditiveIndices(Schema schema) {
        partials = schema.indexOf("partials");
        even = schema.indexOf("even");
        inharmonicity = schema.indexOf("inharmonicity");
        lag = schema.indexOf("lag");
        damping = schema.indexOf("damping");
        contour = find(schema, "spectrum.", "1", "2", "4", "8", "16", "32");
        formants = Stream.of("formant1.", "formant2.")
                .map(stem -> find(schema, stem, "frequency", "gain", "width"))
                .toArray(int[][]::new);
        shimmer = find(schema, "shimmer", "", "Shared", "High", "HighShared");
        jitter = find(schema, "jitter", "", "Shared", "High", "HighShared");
    }

    private static int[] find(Schema schema, String stem, String... endings) {
        return Stream.of(endings).map(stem::concat).mapToInt(schema::indexOf).toArray();
    }
}
