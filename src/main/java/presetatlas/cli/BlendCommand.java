package presetatlas.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import presetatlas.blend.Blend;
import presetatlas.blend.EvenPad;
import presetatlas.blend.Pad;
import presetatlas.blend.Weights;
import presetatlas.format.Failures;
import presetatlas.preset.Library;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.space.Point;
import presetatlas.synth.FallibleRenderer;
import presetatlas.synth.RenderException;
import presetatlas.synth.Renderer;

/** {@code atlas blend}: the presets at some places on the pad. */
@Command(name = "blend", description = "Blend three presets as the window's pad does.", sortOptions = false)
final class BlendCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec command;

    @Mixin
    private LibraryOptions source = new LibraryOptions();

    @Option(
            names = "--preset",
            required = true,
            paramLabel = "PRESET",
            description = "Three times, for the corners A, B and C: a name, '#N' counting from 1, or default.")
    private List<String> corners = new ArrayList<>();

    @Option(
            names = "--at",
            required = true,
            paramLabel = "WA,WB,WC",
            description = "The corners' weights in one new preset. They are scaled to a sum of one, and a negative "
                    + "one goes outside the triangle.")
    private List<String> weights = new ArrayList<>();

    @Option(names = "--plain", description = "Take the paper's weighted sum, without listening.")
    private boolean plain;

    @Mixin
    private final FreezeOption freeze = new FreezeOption();

    @Mixin
    private final PresetOutput output = new PresetOutput();

    @Mixin
    private final InstrumentOption instrument = new InstrumentOption();

    @Override
    public Integer call() throws IOException {
        CommandSpec spec = Objects.requireNonNull(command);
        List<PadPlace> places = places(spec);
        Consumer<String> warn = warning -> Atlas.warn(spec, List.of(Failures.oneLine(warning)));
        PresetOutput.Destination target = output.openForNew(source);
        Function<Point, Blend> pad = pad(target.library(), warn);
        places.stream().filter(PadPlace::isOffPad).forEach(place -> warn.accept(offPad(place)));
        List<Preset> blends = new ArrayList<>();
        try (ConsoleProgress progress =
                new ConsoleProgress("Blending", spec.commandLine().getErr())) {
            for (PadPlace place : places) {
                String name = place.name(PresetChoice.padded(blends.size() + 1, places.size()));
                blends.add(pad.apply(place.cursor()).preset().named(name));
                progress.report(blends.size(), places.size());
            }
        }
        target.write(blends, spec);
        return 0;
    }

    private List<PadPlace> places(CommandSpec spec) {
        if (corners.size() != 3) {
            throw new ParameterException(
                    spec.commandLine(), "give --preset three times, for the corners A, B and C, not " + corners.size());
        }
        try {
            return weights.stream().map(PadPlace::parse).toList();
        } catch (IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), e.getMessage(), e);
        }
    }

    private Function<Point, Blend> pad(Library library, Consumer<String> warn) throws IOException {
        List<Preset> chosen = corners.stream()
                .map(wanted -> PresetChoice.find(library, wanted, warn))
                .toList();
        Pad pad = Pad.of(chosen.get(0), chosen.get(1), chosen.get(2));
        ParameterSet frozen = freeze.frozen(library.schema());
        if (plain) {
            return cursor -> pad.at(cursor).keeping(frozen);
        }
        Optional<Renderer> renderer = instrument.renderersFor(library.schema()).find(library.schema());
        EvenPad even = EvenPad.of(pad, frozen, renderer);
        EvenPad unheard = EvenPad.of(pad, frozen, Optional.empty());
        AtomicBoolean warned = new AtomicBoolean();
        return cursor -> {
            try {
                return even.at(Pad.weightsAt(cursor), Progress.NONE);
            } catch (RenderException e) {
                if (!(renderer.orElseThrow() instanceof FallibleRenderer)) {
                    throw e;
                } else if (warned.compareAndSet(false, true)) {
                    warn.accept(e.getMessage() + "; blending without listening");
                }
                return unheard.at(Pad.weightsAt(cursor), Progress.NONE);
            }
        };
    }

    private static String offPad(PadPlace place) {
        Weights nearest = Pad.weightsAt(place.cursor());
        return String.format(
                Locale.ROOT,
                "--at %s is beyond the pad; using the nearest place on it, %.3f,%.3f,%.3f",
                place.typed(),
                nearest.a(),
                nearest.b(),
                nearest.c());
    }
}
