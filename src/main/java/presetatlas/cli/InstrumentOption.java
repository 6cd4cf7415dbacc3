package presetatlas.cli;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import presetatlas.catalog.Renderers;
import presetatlas.host.PluginInfo;
import presetatlas.host.scan.InstalledPlugins;
import presetatlas.preset.Schema;
import presetatlas.synth.Renderer;

/** The {@code --instrument} of every command that makes sound. */
final class InstrumentOption {
    static final String LOOKING = "Looking for plug-ins";

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    @Option(
            names = "--instrument",
            paramLabel = "NAME|PATH",
            description = "Play on this one of 'atlas instruments', or on the plug-in at this path. "
                    + "Default: the bundled engine, or else the presets' own synth if it is installed.")
    private @Nullable String wanted;

    private @Nullable Renderers resolved;

    /** Makes a plug-in that the command was given by its path known, as an {@code instrument:NAME} may mean it. */
    static void resolveIn(CommandSpec command) throws IOException {
        for (CommandSpec mixin : command.mixins().values()) {
            if (mixin.userObject() instanceof InstrumentOption option) {
                option.renderers();
            }
        }
    }

    /** Those of this run, with the choice. */
    Renderers renderers() throws IOException {
        if (resolved == null) {
            resolved = resolve(Atlas.renderers(spec()));
        }
        return resolved;
    }

    private Renderers resolve(Renderers given) throws IOException {
        String name = wanted;
        if (name == null || given.ids().stream().anyMatch(name::equalsIgnoreCase)) {
            return given;
        } else if (name.isBlank()) {
            throw new ParameterException(spec().commandLine(), "--instrument needs a name or a path");
        }
        try (ConsoleProgress progress = looking()) {
            return given.choosing(
                    given.installed().orElseGet(InstalledPlugins::ofUser).choose(name, progress));
        }
    }

    /**
     * As {@link #renderers()}, once the synth of these presets has been looked for.
     *
     * @throws IllegalArgumentException if the user has chosen one that cannot play them
     */
    Renderers renderersFor(Schema schema) throws IOException {
        check(schema);
        try (ConsoleProgress progress = looking()) {
            renderers().lookFor(schema, progress);
        }
        return renderers();
    }

    /** @throws IllegalArgumentException if the user has chosen an instrument that cannot play these presets */
    void check(Schema schema) throws IOException {
        String name = wanted;
        if (name == null) {
            return;
        }
        Renderers renderers = renderers();
        List<PluginInfo> chosen = renderers.chosen();
        if (renderers.pairing(schema).filter(it -> chosen.contains(it.plugin())).isPresent()
                || (chosen.isEmpty()
                        && renderers
                                .find(schema)
                                .map(Renderer::id)
                                .filter(name::equalsIgnoreCase)
                                .isPresent())) {
            return;
        }
        String names = chosen.stream().map(PluginInfo::name).distinct().collect(Collectors.joining(", "));
        throw new IllegalArgumentException((chosen.isEmpty() ? name : names) + " cannot play presets of '"
                + schema.name() + "'; leave out --instrument"
                + (chosen.isEmpty()
                        ? ""
                        : ", or open its own as 'instrument:" + chosen.get(0).name() + "'"));
    }

    private ConsoleProgress looking() {
        return new ConsoleProgress(LOOKING, spec().commandLine().getErr());
    }

    private CommandSpec spec() {
        return Objects.requireNonNull(command);
    }
}
