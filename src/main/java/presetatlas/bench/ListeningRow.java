package presetatlas.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import presetatlas.bench.musicality.SoundingPresets;
import presetatlas.blend.EvenPad;
import presetatlas.blend.Pad;
import presetatlas.catalog.Renderers;
import presetatlas.format.Builtins;
import presetatlas.preset.Library;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.space.Macros;
import presetatlas.space.Orientation;
import presetatlas.space.Scaling;
import presetatlas.synth.Renderer;
import presetatlas.timbre.Listener;
import presetatlas.timbre.macro.MusicalMacros;

/** How long the macros listen after a preset is chosen, and the pad after its corners are. */
final class ListeningRow implements BenchRow {
    private static final int RUNS = 30;
    private static final int MACRO_MILLIS = 300;
    private static final int PAD_MILLIS = 1000;

    @Override
    public String id() {
        return "listening";
    }

    @Override
    public List<Measurement> measure(BenchContext context) throws IOException {
        List<Measurement> rows = new ArrayList<>(measure(Builtins.library("fm6"), Renderers.bundled(), RUNS));
        if (!context.source().equals(Builtins.PREFIX + "fm6")) {
            rows.addAll(measure(context.library(), Renderers.bundled(), RUNS));
        }
        return rows;
    }

    /** Each run begins with nothing heard. A third as many again go first, to warm up. */
    static List<Measurement> measure(Library library, Renderers renderers, int runs) {
        String of = Measurement.text(
                ", among %,d for `%s`", library.size(), library.schema().id());
        Optional<Renderer> renderer = renderers.find(library.schema());
        List<Pad> pads = renderer.map(found ->
                        new SoundingPresets(library, Listener.brief(found)).pads(runs + runs / 3, new Random(1)))
                .orElse(List.of());
        if (pads.isEmpty()) {
            return List.of(new Measurement(
                    "Listening" + of, "no engine plays three of them", "", "", Measurement.Verdict.UNKNOWN));
        }
        Macros components = MusicalMacros.global(library, Scaling.WEIGHTED, ParameterSet.NONE, Orientation.NONE);
        double[] qualities = new double[runs];
        double[] macros = new double[runs];
        double[] triangle = new double[runs];
        double[] square = new double[runs];
        for (int i = 0; i < pads.size(); i++) {
            int run = Math.max(0, i - runs / 3);
            Preset chosen = pads.get(i).a();
            long start = System.nanoTime();
            MusicalMacros own = MusicalMacros.of(chosen, components, ParameterSet.NONE, renderer);
            own.hearQualities(Progress.NONE);
            qualities[run] = millisSince(start);
            own.hearComponents(Progress.NONE);
            macros[run] = millisSince(start);
            start = System.nanoTime();
            EvenPad pad = EvenPad.of(pads.get(i), ParameterSet.NONE, renderer);
            pad.hearTriangle(Progress.NONE);
            triangle[run] = millisSince(start);
            pad.hearAll(Progress.NONE);
            square[run] = millisSince(start);
        }
        return List.of(
                row("A preset's four qualities ready" + of, qualities, MACRO_MILLIS),
                row("All of its macros ready", macros, MACRO_MILLIS),
                row("A pad's triangle heard" + of, triangle, PAD_MILLIS),
                row("The whole pad heard", square, PAD_MILLIS));
    }

    private static double millisSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e6;
    }

    private static Measurement row(String work, double[] millis, int target) {
        double slow = BenchContext.percentile(millis, 90);
        return new Measurement(
                work,
                Measurement.text(
                        "median %,.0f ms, 90th percentile %,.0f ms", BenchContext.percentile(millis, 50), slow),
                "",
                Measurement.text("%,d ms at the 90th percentile", target),
                Measurement.Verdict.of(slow <= target));
    }
}
