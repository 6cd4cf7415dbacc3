package presetatlas.link.hosted;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import presetatlas.host.PluginInfo;
import presetatlas.host.PluginParameter;
import presetatlas.host.PluginSound;
import presetatlas.host.SynthPairing;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.testing.FaultyPlugins;
import presetatlas.testing.FaultyPlugins.Fault;

/** Plays presets of a level, a release and a fault on one of the {@link FaultyPlugins}. */
record TonePairing(PluginInfo plugin) implements SynthPairing {
    private static final Schema SCHEMA = Schema.of(
            "tone",
            "Tone",
            Stream.of("level", "release", "fault")
                    .map(id -> Parameter.continuous(id, 0, 1).defaultValue(0).build())
                    .toList());

    /** A sine with a peak of a quarter of the level, and no tail. */
    static Preset preset(String name, double level, Fault fault) {
        return Preset.of(SCHEMA, name, level, 0, fault.value());
    }

    @Override
    public Schema schema() {
        return SCHEMA;
    }

    @Override
    public float gain() {
        return 1;
    }

    @Override
    public PluginSound sound(Preset preset) {
        Fault fault = Fault.values()[(int) Math.round(preset.value("fault") * (Fault.values().length - 1))];
        return new PluginSound(
                FaultyPlugins.state(preset.value("level"), 0, preset.value("release"), 0, fault), Map.of());
    }

    @Override
    public Optional<Map<String, Double>> changes(Preset from, Preset to, List<PluginParameter> parameters) {
        return from.with("level", to.value("level")).sameValues(to)
                ? Optional.of(Map.of(FaultyPlugins.LEVEL, to.value("level")))
                : Optional.empty();
    }

    @Override
    public Optional<String> refusal(Preset preset, PluginSound readBack) {
        return Arrays.equals(sound(preset).state(), readBack.state())
                ? Optional.empty()
                : Optional.of("it holds another sound");
    }
}
