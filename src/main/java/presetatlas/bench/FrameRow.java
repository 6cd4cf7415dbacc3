package presetatlas.bench;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;

/** The time of a frame for each gesture, and from a pointer event to the new preset in the synth. */
final class FrameRow extends WindowRow {
    private static final int FRAME_MILLIS = 16;
    private static final int DELAY_MILLIS = 5;
    private static final int BUFFER_MILLIS = 12;

    FrameRow() {
        super("Frames, and pointer to synth");
    }

    @Override
    public String id() {
        return "frames";
    }

    @Override
    List<Measurement> measureWindow(BenchContext context) throws IOException, InterruptedException {
        Properties times = new Properties();
        times.load(new StringReader(run(context, Probe.FRAMES, context.source())));
        double buffer = percentile(times, "buffer", 50);
        return List.of(
                frame(times, "hover", "hovering over the map"),
                frame(times, "zoom", "zooming the map"),
                frame(times, "pan", "panning the map"),
                frame(times, "pad", "sweeping the pad"),
                delay(times, "hover", "map"),
                delay(times, "pad", "pad"),
                new Measurement(
                        "Audio buffer after those gestures",
                        buffer > 0
                                ? Measurement.text("%.1f ms (%.0f dropouts)", buffer, percentile(times, "dropouts", 50))
                                : "there is no audio device",
                        "",
                        "at most " + BUFFER_MILLIS + " ms",
                        buffer > 0 ? Measurement.Verdict.of(buffer <= BUFFER_MILLIS) : Measurement.Verdict.UNKNOWN));
    }

    private static Measurement frame(Properties times, String gesture, String what) {
        String cpu = Measurement.text("; CPU time %.1f ms", percentile(times, gesture + ".cpu", 99));
        return figure("A frame of " + what, times, gesture, cpu, FRAME_MILLIS);
    }

    private static Measurement delay(Properties times, String gesture, String view) {
        return figure(
                "Pointer on the " + view + " to the preset in the synth", times, gesture + ".delay", "", DELAY_MILLIS);
    }

    private static Measurement figure(String work, Properties times, String name, String aside, int targetMillis) {
        double worst = percentile(times, name, 99);
        return new Measurement(
                work + ", 99th percentile",
                Measurement.text("%.1f ms (median %.1f ms%s)", worst, percentile(times, name, 50), aside),
                "",
                targetMillis + " ms",
                Measurement.Verdict.of(worst <= targetMillis));
    }

    private static double percentile(Properties times, String name, int percent) {
        return BenchContext.percentile(
                Stream.of(times.getProperty(name).split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray(),
                percent);
    }
}
