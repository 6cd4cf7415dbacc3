package presetatlas.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import presetatlas.catalog.Capabilities;
import presetatlas.catalog.Renderers;
import presetatlas.format.Failures;
import presetatlas.format.wav.WavWriter;
import presetatlas.image.PhotoFile;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.progress.Progress;
import presetatlas.synth.Audio;
import presetatlas.synth.Note;
import presetatlas.synth.Renderer;
import presetatlas.synth.SkippedPresets;

/** {@code atlas render}: one note of a preset, or of each, as a WAV file; for the image filter, its picture. */
@Command(
        name = "render",
        description =
                "Play one note of a preset into a 16-bit stereo WAV file, or filter a picture into a PNG or JPEG.",
        sortOptions = false)
final class RenderCommand implements Callable<Integer> {
    /** Ten minutes at 48 kHz. The sound is held in memory. */
    private static final int MAX_FRAMES = 600 * 48_000;

    @Spec
    private @Nullable CommandSpec command;

    @Mixin
    private LibraryOptions source = new LibraryOptions();

    @Option(
            names = "--preset",
            paramLabel = "PRESET",
            description =
                    "A name, '#N' counting from 1, or default for the schema's defaults (default: ${DEFAULT-VALUE}).")
    private String wanted = "#1";

    @Option(names = "--all", description = "Write every preset, into the folder that --output names.")
    private boolean all;

    @Option(
            names = "--set",
            paramLabel = "ID=VALUE",
            description = "Change a parameter: a number in its own units, or the name of a choice.")
    private List<String> settings = new ArrayList<>();

    @Option(names = "--note", paramLabel = "KEY", description = "The MIDI key, 0 to 127 (default: ${DEFAULT-VALUE}).")
    private int key = 60;

    @Option(names = "--velocity", paramLabel = "V", description = "1 to 127 (default: ${DEFAULT-VALUE}).")
    private int velocity = 100;

    @Option(
            names = "--hold",
            paramLabel = "SECONDS",
            description = "How long the key is down (default: ${DEFAULT-VALUE}).")
    private double hold = 1;

    @Option(
            names = "--length",
            paramLabel = "SECONDS",
            description = "The length of the file (default: ${DEFAULT-VALUE}).")
    private double length = 1.5;

    @Option(
            names = "--rate",
            paramLabel = "HZ",
            description = "The sample rate, 8000 to 192000 (default: ${DEFAULT-VALUE}).")
    private int rate = 48_000;

    @Mixin
    private PictureOptions picture = new PictureOptions();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The file to write: .wav, or for builtin:image .png or .jpg. With --all, a folder.")
    private Path output = Path.of("");

    @Mixin
    private final ForceOption force = new ForceOption();

    @Mixin
    private final InstrumentOption instrument = new InstrumentOption();

    @Override
    public Integer call() throws IOException {
        CommandSpec spec = Objects.requireNonNull(command);
        Note note;
        List<Setting> changes;
        try {
            note = Note.of(key, velocity, hold, length);
            checkOutput(spec);
            changes = settings.stream().map(Setting::parse).toList();
        } catch (IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), "--" + e.getMessage(), e);
        }
        Consumer<String> warn = warning -> Atlas.warn(spec, List.of(Failures.oneLine(warning)));
        if (all) {
            return renderAll(spec, note, changes, warn);
        }
        Library library =
                source.loaded(picture.protectedBy(force.guard(List.of(output)))).library();
        Renderers renderers = instrument.renderersFor(library.schema());
        boolean seen = Capabilities.of(library.schema(), renderers).canPicture();
        if (seen != PhotoFile.isWritable(output)) {
            String rule = seen ? ".png or .jpg for the image filter" : ".wav for a synth's presets";
            throw new ParameterException(spec.commandLine(), "--output must end in " + rule + ", not '" + output + "'");
        }
        if (seen) {
            Preset preset = changed(PresetChoice.find(library, wanted, warn), changes, warn);
            return report(spec, preset, picture.write(preset, output));
        }
        Renderer renderer = renderer(library, renderers);
        Preset preset = changed(PresetChoice.find(library, wanted, warn).in(renderer.schema()), changes, warn);
        Audio audio = renderer.render(preset, note, rate);
        WavWriter.write(output, audio.left(), audio.right(), rate);
        boolean silent = isSilent(audio);
        if (silent) {
            warn.accept("the note is silent; check the preset's levels, and its attack against --hold and --length");
        }
        String level = silent ? "silent" : String.format(Locale.ROOT, "peak %.1f dBFS", 20 * Math.log10(peak(audio)));
        return report(spec, preset, level);
    }

    private int renderAll(CommandSpec spec, Note note, List<Setting> changes, Consumer<String> warn)
            throws IOException {
        Library library = source.load();
        Renderers renderers = instrument.renderersFor(library.schema());
        boolean seen = Capabilities.of(library.schema(), renderers).canPicture();
        try {
            checkOptionsFor(seen, spec);
        } catch (IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), "--" + e.getMessage(), e);
        }
        Schema played = seen ? library.schema() : renderer(library, renderers).schema();
        Set<String> warnings = new LinkedHashSet<>();
        List<Preset> presets = library.presets().stream()
                .map(preset -> changed(preset.in(played), changes, warnings::add))
                .toList();
        warnings.forEach(warn);
        RenderFolder folder = new RenderFolder(output, presets, seen ? ".png" : ".wav");
        // The files are named after the presets, so the guard can be asked only now.
        List<Path> inTheWay = folder.inTheWay();
        if (!inTheWay.isEmpty()) {
            picture.protectedBy(force.guard(inTheWay)).load(source.loader(), Progress.NONE);
        }
        long silent = 0;
        SkippedPresets skipped = new SkippedPresets();
        try (ConsoleProgress progress =
                new ConsoleProgress("Rendering", spec.commandLine().getErr())) {
            if (seen) {
                folder.writePictures(picture, progress);
            } else {
                silent = folder.writeSounds(renderer(library, renderers), note, rate, skipped, progress);
            }
        }
        skipped.warnings().forEach(warn);
        if (silent > 0) {
            warn.accept(silent + " of " + presets.size() + (silent == 1 ? " is" : " are") + " silent");
        }
        long written =
                presets.stream().filter(preset -> !skipped.contains(preset)).count();
        String count = written + (written == 1 ? " file" : " files");
        spec.commandLine().getOut().println(Failures.oneLine("Wrote " + count + " to " + output));
        return 0;
    }

    private static Renderer renderer(Library library, Renderers renderers) {
        Schema schema = library.schema();
        return renderers
                .find(schema)
                .orElseThrow(
                        () -> new IllegalArgumentException(
                                "no bundled engine can play '" + schema.id() + "': "
                                        + renderers
                                                .advice(schema)
                                                .orElse(
                                                        "the presets need every parameter of one of "
                                                                + String.join(", ", renderers.ids())
                                                                + ". To hear them on their own synth, use 'atlas send --profile' or Play > Connect a synth in the window")));
    }

    private static Preset changed(Preset start, List<Setting> changes, Consumer<String> warn) {
        Preset preset = start;
        for (Setting change : changes) {
            preset = change.applyTo(preset, warn);
        }
        return preset;
    }

    private int report(CommandSpec spec, Preset preset, String detail) {
        spec.commandLine()
                .getOut()
                .println(Failures.oneLine("Wrote '" + preset.name() + "' to " + output + " (" + detail + ")"));
        return 0;
    }

    private void checkOutput(CommandSpec spec) {
        if (rate < Audio.MIN_RATE || rate > Audio.MAX_RATE) {
            throw new IllegalArgumentException(
                    "rate must be from " + Audio.MIN_RATE + " to " + Audio.MAX_RATE + " Hz, not " + rate);
        }
        int longest = MAX_FRAMES / rate;
        if (length > longest) {
            throw new IllegalArgumentException(
                    "length must be at most " + longest + " seconds at this rate, not " + length);
        }
        if (all) {
            if (spec.commandLine().getParseResult().hasMatchedOption("--preset")) {
                throw new IllegalArgumentException("all writes every preset, so leave out --preset");
            }
            return;
        }
        boolean seen = PhotoFile.isWritable(output);
        if (!seen && !output.toString().toLowerCase(Locale.ROOT).endsWith(".wav")) {
            throw new IllegalArgumentException(
                    "output must end in .wav, or for a picture .png or .jpg, not '" + output + "'");
        }
        checkOptionsFor(seen, spec);
    }

    private void checkOptionsFor(boolean seen, CommandSpec spec) {
        for (String option : seen ? List.of("note", "velocity", "hold", "length", "rate") : List.of("image")) {
            if (spec.commandLine().getParseResult().hasMatchedOption("--" + option)) {
                throw new IllegalArgumentException(option + " does not apply to a " + (seen ? "picture" : "sound")
                        + (all ? "" : " such as '" + output + "'"));
            }
        }
    }

    /** Whether every sample is 0 in 16 bits. */
    static boolean isSilent(Audio audio) {
        return peak(audio) * Short.MAX_VALUE < 0.5;
    }

    private static double peak(Audio audio) {
        return Math.max(peak(audio.left()), peak(audio.right()));
    }

    private static double peak(float[] samples) {
        float peak = 0;
        for (float sample : samples) {
            peak = Math.max(peak, Math.abs(sample));
        }
        return peak;
    }
}
