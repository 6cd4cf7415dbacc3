package presetatlas.study;

import java.util.List;
import presetatlas.catalog.Capabilities;
import presetatlas.catalog.Renderers;
import presetatlas.image.ImageMetric;
import presetatlas.image.Photo;
import presetatlas.preset.Metric;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.synth.Renderer;
import presetatlas.timbre.SoundMetric;

/** The metrics that a study can name. They are defined in docs/metrics.md. */
public final class Metrics {
    private static final List<String> IDS = List.of("l1", "l2", "sound", "mfcc", "image");

    /** Four times the width at which pictures are compared. */
    private static final int PICTURE_WIDTH = 192;

    private Metrics() {}

    public static List<String> ids() {
        return IDS;
    }

    /** The ids of the metrics that can judge presets of {@code schema} with the bundled engines. */
    public static List<String> ids(Schema schema) {
        return ids(schema, Renderers.bundled());
    }

    /** The ids of the metrics that can judge presets of {@code schema}. */
    public static List<String> ids(Schema schema, Renderers renderers) {
        Capabilities can = Capabilities.of(schema, renderers);
        return IDS.stream()
                .filter(id -> listens(id) ? can.canRender() : !id.equals("image") || can.canPicture())
                .toList();
    }

    /** As {@link #of(String, Schema, Renderers)}, with the bundled engines. */
    public static Metric of(String id, Schema schema) {
        return of(id, schema, Renderers.bundled());
    }

    /**
     * A new metric, which any number of threads may share.
     *
     * @throws IllegalArgumentException naming the choices, if there is no such metric or it cannot judge this schema
     */
    public static Metric of(String id, Schema schema, Renderers renderers) {
        return switch (id) {
            case "sound" -> SoundMetric.logMel(renderer(id, schema, renderers));
            case "mfcc" -> SoundMetric.mfcc(renderer(id, schema, renderers));
            case "image" -> {
                if (!Capabilities.of(schema, renderers).canPicture()) {
                    throw unfit(
                            id, "is for presets of the image filter, such as builtin:image, not of", schema, renderers);
                }
                yield ImageMetric.on(Photo.sample(PICTURE_WIDTH));
            }
            default -> named(id);
        };
    }

    /**
     * A few words for a menu or an axis.
     *
     * @throws IllegalArgumentException naming the choices, if there is no such metric
     */
    public static String description(String id) {
        return switch (id) {
            case "l1" -> "Weighted L1 distance between parameters";
            case "l2" -> "Weighted L2 distance between parameters";
            case "sound" -> "Log-mel distance between rendered notes";
            case "mfcc" -> "MFCC distance between rendered notes";
            case "image" -> "RMS difference between filtered pictures";
            default -> throw unknown(id);
        };
    }

    /** Whether the metric renders what it compares, and so takes hundreds of times as long as L1. */
    public static boolean isSlow(String id) {
        return IDS.contains(id) && !id.equals("l1") && !id.equals("l2");
    }

    /** Whether the metric hears presets through a {@link Renderer}. */
    static boolean listens(String id) {
        return id.equals("sound") || id.equals("mfcc");
    }

    /** One of the metrics that suit every schema. */
    static Metric named(String id) {
        return switch (id) {
            case "l1" -> Metric.L1;
            case "l2" -> Metrics::l2;
            default -> throw unknown(id);
        };
    }

    private static Renderer renderer(String id, Schema schema, Renderers renderers) {
        String why = "needs a bundled engine (" + String.join(", ", renderers.ids()) + "), and none can play";
        return renderers
                .find(schema)
                .orElseThrow(() -> renderers
                        .advice(schema)
                        .map(advice -> new IllegalArgumentException(
                                "the metric '" + id + "' listens to the presets; " + advice))
                        .orElseGet(() -> unfit(id, why, schema, renderers)));
    }

    private static IllegalArgumentException unfit(String id, String why, Schema schema, Renderers renderers) {
        return new IllegalArgumentException("the metric '" + id + "' " + why + " '" + schema.name() + "'; choose from "
                + String.join(", ", ids(schema, renderers)));
    }

    private static IllegalArgumentException unknown(String id) {
        return new IllegalArgumentException("there is no metric '" + id + "'; choose from " + String.join(", ", IDS));
    }

    /** The root of the summed squares of the terms that L1 adds. */
    private static double l2(Preset a, Preset b) {
        double sum = 0;
        for (double error : a.errors(b)) {
            sum += error * error;
        }
        return Math.sqrt(sum);
    }
}
