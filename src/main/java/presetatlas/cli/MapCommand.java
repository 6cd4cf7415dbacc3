package presetatlas.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import presetatlas.catalog.Renderers;
import presetatlas.format.OutputGuard;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.report.map.MapExport;
import presetatlas.space.Layout;
import presetatlas.space.LayoutKind;
import presetatlas.space.MapQuality;
import presetatlas.space.Point;
import presetatlas.space.PresetMap;
import presetatlas.space.Projection;
import presetatlas.synth.Renderer;
import presetatlas.timbre.Descriptor;
import presetatlas.timbre.FeatureStore;
import presetatlas.timbre.SoundSpace;

/** {@code atlas map}: the Voronoi map as a picture or a table. */
@Command(name = "map", description = "Save a library's map as a picture or a table.")
final class MapCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec command;

    @Mixin
    private LibraryOptions source = new LibraryOptions();

    @Mixin
    private ScalingOption scaling = new ScalingOption();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The file to write: .png, .svg or .csv.")
    private Path output = Path.of("");

    @Option(
            names = "--layout",
            paramLabel = "LAYOUT",
            description = "How presets are placed: pca (the default), neighbours, or axes, which --axes names.")
    private @Nullable String layout;

    @Option(
            names = "--by",
            paramLabel = "WHAT",
            description = "What presets are compared by: parameters (the default), or sound, which renders each once.")
    private @Nullable String by;

    @Option(
            names = "--axes",
            paramLabel = "ACROSS,UP",
            description = "Place by two of brightness, attack, length and noisiness. Implies --layout axes --by sound.")
    private @Nullable String axes;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the neighbours layout (default 1).")
    private long seed = Layout.SEED;

    @Option(
            names = "--quality",
            description = "Also print trustworthiness, category agreement and the cells' evenness.")
    private boolean quality;

    @Option(names = "--no-equalise", description = "Map scores linearly, without histogram equalisation.")
    private boolean linear;

    @Option(
            names = "--size",
            paramLabel = "PIXELS",
            description =
                    "The picture's side, from 64 to 8192 (default ${DEFAULT-VALUE}). More names fit a larger one.")
    private int size = MapExport.DEFAULT_SIZE;

    @Mixin
    private final ForceOption force = new ForceOption();

    @Mixin
    private final InstrumentOption instrument = new InstrumentOption();

    @Override
    public Integer call() throws IOException {
        CommandSpec spec = Objects.requireNonNull(command);
        MapExport export = checkedExport(spec);
        Library library = load(spec);
        List<String> lines = new ArrayList<>();
        Projection colours = Projection.fit(library, scaling.scaling()).withEqualisation(!linear);
        SoundSpace sounds = isBySound() ? hear(library, spec) : null;
        Library compared = sounds == null ? library : sounds.view(library);
        UnaryOperator<Preset> view = sounds == null ? UnaryOperator.identity() : sounds::view;
        Projection fit = sounds == null
                ? colours
                : Projection.fit(compared, SoundSpace.SCALING).withEqualisation(!linear);
        try (ConsoleProgress progress =
                new ConsoleProgress("Laying out", spec.commandLine().getErr())) {
            Function<Preset, Point> place = switch (kind()) {
                case PCA -> view.andThen(fit::place);
                case NEIGHBOURS ->
                    view.andThen(Layout.ofNeighbours(compared, fit.pca(), !linear, seed, progress)::place);
                case AXES ->
                    Objects.requireNonNull(sounds)
                            .onAxes(library, qualities().get(0), qualities().get(1), !linear);
            };
            PresetMap map = PresetMap.unindexed(library, colours, place);
            export.write(map);
            MapQuality measures = quality ? MapQuality.of(map) : null;
            OptionalDouble trust =
                    measures == null ? OptionalDouble.empty() : measures.trustworthiness(fit.pca(), view, progress);
            lines.add(wrote(map));
            if (measures != null) {
                lines.add(line("Trustworthiness", trust));
                lines.add(line("Neighbours in the same category", measures.categoryAgreement()));
                lines.add(line("Variation of cell areas", OptionalDouble.of(measures.areaVariation())));
            }
        }
        lines.forEach(spec.commandLine().getOut()::println);
        return 0;
    }

    private static String line(String name, OptionalDouble value) {
        return name + ": "
                + (value.isPresent() ? String.format(Locale.ROOT, "%.4f", value.getAsDouble()) : "not defined");
    }

    private SoundSpace hear(Library library, CommandSpec spec) throws IOException {
        Renderers renderers = instrument.renderersFor(library.schema());
        Renderer renderer = renderers
                .find(library.schema())
                .orElseThrow(() -> new IllegalArgumentException(SoundSpace.noEngine(library.schema())
                        + renderers
                                .advice(library.schema())
                                .map(advice -> ", or " + advice)
                                .orElse("")));
        FeatureStore store = FeatureStore.ofUser(warning -> Atlas.warn(spec, List.of(warning)));
        try (ConsoleProgress progress =
                new ConsoleProgress("Rendering", spec.commandLine().getErr())) {
            return SoundSpace.of(library, store.features(renderer, library, progress));
        }
    }

    private LayoutKind kind() {
        if (layout == null) {
            return axes == null ? LayoutKind.PCA : LayoutKind.AXES;
        }
        return oneOf("--layout", layout, List.of(LayoutKind.values()), LayoutKind::id);
    }

    private boolean isBySound() {
        return by == null
                ? kind() == LayoutKind.AXES
                : oneOf("--by", by, List.of("parameters", "sound"), word -> word)
                        .equals("sound");
    }

    private List<Descriptor> qualities() {
        List<Descriptor> named = Stream.of(
                        Objects.requireNonNullElse(axes, "brightness,length").split(",", -1))
                .map(name -> oneOf("each of --axes", name.strip(), List.of(Descriptor.values()), Descriptor::id))
                .toList();
        if (named.size() != 2 || named.get(0) == named.get(1)) {
            throw new IllegalArgumentException("--axes takes two different qualities, such as brightness,length");
        }
        return named;
    }

    private String wrote(PresetMap map) {
        int count = map.cells().size();
        return "Wrote " + count + (count == 1 ? " cell to " : " cells to ") + output;
    }

    private MapExport checkedExport(CommandSpec spec) {
        try {
            boolean named = kind() == LayoutKind.AXES;
            boolean bySound = isBySound();
            if (named ? !bySound : axes != null) {
                throw new IllegalArgumentException("named axes go only with --layout axes and --by sound");
            }
            qualities();
            return MapExport.to(output).withSize(size);
        } catch (IllegalArgumentException wrong) {
            throw new ParameterException(spec.commandLine(), wrong.getMessage(), wrong);
        }
    }

    private static <T> T oneOf(String option, String given, List<T> known, Function<T, String> id) {
        return known.stream()
                .filter(choice -> id.apply(choice).equalsIgnoreCase(given))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(option + " must be one of "
                        + String.join(", ", known.stream().map(id).toList()) + ", not '" + given + "'"));
    }

    /** Scripts know a map in place of its own library as wrong usage. */
    private Library load(CommandSpec spec) throws IOException {
        try {
            return source.loaded(force.guard(List.of(output))).library();
        } catch (OutputGuard.Refusal refusal) {
            if (refusal.isOfLibrary()) {
                throw new ParameterException(spec.commandLine(), refusal.getMessage(), refusal);
            }
            throw refusal;
        }
    }
}
