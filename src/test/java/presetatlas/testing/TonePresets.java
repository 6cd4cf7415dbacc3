package presetatlas.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import presetatlas.host.PluginInfo;
import presetatlas.host.PluginParameter;
import presetatlas.host.PluginSound;
import presetatlas.host.SynthPairing;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.testing.FaultyPlugins.Fault;

/** Presets for {@link FaultyPlugins}, handed over as state. The fault goes by a preset's name, such as "CRASH 2". */
public record TonePresets(PluginInfo plugin) implements SynthPairing {
    public static final Schema SCHEMA = Schema.of(
            "tone",
            "Tone",
            List.of(
                    Parameter.continuous("level", 0, 1).build(),
                    Parameter.continuous("brightness", 0, 1).build(),
                    Parameter.continuous("release", 0, 1).build()));

    public static Preset of(String name, double level, double brightness, double release) {
        return Preset.of(SCHEMA, name, new double[] {level, brightness, release});
    }

    /** The folder of Debian's amsynth plug-in. The test is skipped where there is none. */
    public static Path amsynthFolder() {
        Path folder = Path.of("/usr/lib/vst");
        assumeTrue(Files.exists(folder.resolve("amsynth_vst.so")), "Debian's amsynth is not installed");
        return folder;
    }

    @Override
    public Schema schema() {
        return SCHEMA;
    }

    @Override
    public PluginSound sound(Preset preset) {
        Fault fault = Arrays.stream(Fault.values())
                .filter(kind -> preset.name().startsWith(kind.name()))
                .findFirst()
                .orElse(Fault.NONE);
        return new PluginSound(
                FaultyPlugins.state(
                        preset.value("level"), preset.value("brightness"), preset.value("release"), 1, fault),
                Map.of());
    }

    @Override
    public Optional<Map<String, Double>> changes(Preset from, Preset to, List<PluginParameter> parameters) {
        return Optional.empty();
    }

    @Override
    public Optional<String> refusal(Preset preset, PluginSound readBack) {
        return Arrays.equals(sound(preset).state(), readBack.state())
                ? Optional.empty()
                : Optional.of("it was ignored");
    }
}
