package presetatlas.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import presetatlas.catalog.Renderers;
import presetatlas.format.Failures;
import presetatlas.preset.Library;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.space.MacroSetting;
import presetatlas.space.Macros;
import presetatlas.space.Orientation;
import presetatlas.space.Projection;
import presetatlas.space.Scaling;
import presetatlas.synth.RenderException;
import presetatlas.synth.Renderer;
import presetatlas.synth.SkippedPresets;
import presetatlas.timbre.Quality;
import presetatlas.timbre.macro.MusicalMacros;
import presetatlas.timbre.macro.QualitySetting;

/** {@code atlas vary}: presets as the macros leave them. */
@Command(name = "vary", description = "Turn the window's macros on some presets, or on all.", sortOptions = false)
final class VaryCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec command;

    @Mixin
    private LibraryOptions source = new LibraryOptions();

    @Option(
            names = "--preset",
            paramLabel = "PRESET",
            description = "A name, '#N' counting from 1, or default. Without any, every preset is varied.")
    private List<String> wanted = new ArrayList<>();

    @Option(
            names = "--macro",
            required = true,
            paramLabel = "ID=AMOUNT",
            description = "brightness, attack, length or motion, from -1 to 1; global1 to global8, or timbre1 to "
                    + "timbre4 and time1 to time4, from -4 to 4 standard deviations.")
    private List<String> macros = new ArrayList<>();

    @Mixin
    private final ScalingOption scaling = new ScalingOption();

    @Option(names = "--plain", description = "Take the paper's components, which keep neither key nor level.")
    private boolean plain;

    @Mixin
    private final FreezeOption freeze = new FreezeOption();

    @Mixin
    private final PresetOutput output = new PresetOutput();

    @Mixin
    private final InstrumentOption instrument = new InstrumentOption();

    private record Varied(Preset preset, boolean stoppedShort) {}

    @Override
    public Integer call() throws IOException {
        CommandSpec spec = Objects.requireNonNull(command);
        MacroAmounts amounts = amounts(spec);
        Consumer<String> warn = warning -> Atlas.warn(spec, List.of(Failures.oneLine(warning)));
        PresetOutput.Destination target = output.openForNew(source);
        Library library = target.library();
        List<Preset> chosen = wanted.isEmpty()
                ? library.presets()
                : wanted.stream()
                        .map(name -> PresetChoice.find(library, name, warn))
                        .toList();
        SkippedPresets skipped = new SkippedPresets();
        Function<Preset, Varied> turn = turn(library, amounts, skipped);
        List<Varied> varied;
        try (ConsoleProgress progress =
                new ConsoleProgress("Varying", spec.commandLine().getErr())) {
            AtomicInteger done = new AtomicInteger();
            varied = chosen.parallelStream()
                    .map(preset -> {
                        // An empty slot that was varied would pass for a sound.
                        Varied result = preset.isEmptySlot() && wanted.isEmpty()
                                ? new Varied(preset, false)
                                : turn.apply(preset);
                        progress.report(done.incrementAndGet(), chosen.size());
                        return result;
                    })
                    .toList();
        }
        if (chosen.stream().anyMatch(skipped::contains)) {
            skipped.requireAny(instrument.renderers().require(library.schema(), "none can be varied"), chosen);
        }
        target.write(varied.stream().map(Varied::preset).toList(), spec);
        skipped.warnings().forEach(warn);
        long stopped = varied.stream().filter(Varied::stoppedShort).count();
        if (stopped > 0) {
            warn.accept(stopped + " of " + chosen.size() + (chosen.size() == 1 ? " preset" : " presets")
                    + " could not go as far as asked");
        }
        return 0;
    }

    private MacroAmounts amounts(CommandSpec spec) {
        MacroAmounts amounts;
        try {
            amounts = new MacroAmounts(macros);
        } catch (IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), e.getMessage(), e);
        }
        if (plain && amounts.anyQuality().isPresent()) {
            throw new ParameterException(
                    spec.commandLine(),
                    "--plain does not apply to " + amounts.anyQuality().orElseThrow()
                            + ", which is found by listening");
        }
        return amounts;
    }

    private Function<Preset, Varied> turn(Library library, MacroAmounts amounts, SkippedPresets skipped)
            throws IOException {
        Renderers renderers = plain ? instrument.renderers() : instrument.renderersFor(library.schema());
        amounts.anyQuality()
                .ifPresent(id -> renderers.require(library.schema(), "their " + id + " cannot be found by listening"));
        ParameterSet frozen = freeze.frozen(library.schema());
        Macros components = components(library, amounts.isSplit(), frozen);
        MacroSetting setting = amounts.setting(components);
        if (plain) {
            return preset -> new Varied(components.apply(preset, setting), false);
        }
        QualitySetting qualities = amounts.qualities();
        Optional<Renderer> renderer = renderers.find(library.schema());
        return preset -> {
            try {
                MusicalMacros own = MusicalMacros.of(preset, components, frozen, renderer);
                Preset varied = own.apply(setting, qualities, Progress.NONE);
                return new Varied(varied, stopsShort(own, setting) || stopsShort(own, qualities));
            } catch (RenderException e) {
                // It is written as it was, so that the others keep their places.
                skipped.skip(renderer.orElseThrow(), preset, e);
                return new Varied(preset, false);
            }
        };
    }

    /** Those that the window has for a library that it has just opened. */
    private Macros components(Library library, boolean split, ParameterSet frozen) {
        Scaling scale = scaling.scaling();
        if (split) {
            Macros papers = Macros.split(library, scale, frozen);
            return plain ? papers : MusicalMacros.split(library, scale, frozen, papers.orientation());
        }
        Orientation map = Projection.fit(library, scale).orientation();
        return plain
                ? Macros.global(library, scale, frozen).following(map)
                : MusicalMacros.global(library, scale, frozen, map);
    }

    private static boolean stopsShort(MusicalMacros own, QualitySetting qualities) {
        return Stream.of(Quality.values()).anyMatch(quality -> {
            double amount = qualities.get(quality);
            return own.reach(quality, amount).orElse(1) < Math.abs(amount);
        });
    }

    /** Whether the last standard deviation of some component, or the part of it that was asked for, changes nothing. */
    private static boolean stopsShort(MusicalMacros own, MacroSetting setting) {
        return IntStream.range(0, own.components().size()).anyMatch(macro -> {
            double position = setting.get(macro);
            double before = Math.copySign(Math.ceil(Math.abs(position)) - 1, position);
            return position != 0
                    && own.sketch(MacroSetting.ZERO.with(macro, position), QualitySetting.ZERO)
                            .sameValues(own.sketch(MacroSetting.ZERO.with(macro, before), QualitySetting.ZERO));
        });
    }
}
