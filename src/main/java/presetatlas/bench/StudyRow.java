package presetatlas.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import presetatlas.format.Builtins;
import presetatlas.format.LibraryWriter;
import presetatlas.preset.Library;

/** The default study, as a whole process, on as many fm6 presets as the 2018 study had. */
final class StudyRow implements BenchRow {
    private static final int PRESETS = 36;
    private static final double TARGET_SECONDS = 20;

    @Override
    public String id() {
        return "study";
    }

    @Override
    public List<Measurement> measure(BenchContext context) throws IOException, InterruptedException {
        // The reference data keeps the 2018 presets two folders from the DX7 voices.
        Path thesis = Path.of(context.source().replace(Builtins.PREFIX, "")).resolveSibling("../thesis/presets.csv");
        boolean original = Files.isRegularFile(thesis);
        Path presets = original ? thesis : context.scratch().resolve("study.json");
        if (!original) {
            Library bundled = Builtins.library("fm6");
            LibraryWriter.write(Library.of(bundled.schema(), bundled.presets().subList(0, PRESETS)), presets);
        }
        String out = context.scratch().resolve("study").toString();
        double seconds = BenchContext.medianSeconds(
                0, 1, () -> context.run(context.atlas(List.of(), "simulate", presets.toString(), "-o", out)));
        return List.of(new Measurement(
                original ? "Default study of the 36 presets of 2018" : "Default study of 36 bundled presets",
                Measurement.text("%.1f s", seconds),
                "",
                "under 20 s",
                Measurement.Verdict.of(seconds < TARGET_SECONDS)));
    }
}
