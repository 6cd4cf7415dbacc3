package presetatlas.host.pairing;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import presetatlas.format.Builtins;
import presetatlas.format.dx7.DexedChunk;
import presetatlas.format.dx7.Dx7Sysex;
import presetatlas.host.PluginInfo;
import presetatlas.host.PluginParameter;
import presetatlas.host.PluginSound;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/** Dexed, for DX7 voices. A new state silences held notes, and a change of a control reaches them. */
final class DexedPairing extends KnownPairing {
    static final KnownSynth SYNTH = new KnownSynth(
            "Dexed", "Dexd", List.of("com.digital-suburban.dexed"), Dx7Sysex::accepts, DexedPairing::new);

    private static final Pattern STAGE = Pattern.compile("(op\\d|pitch)\\.(rate|level)(\\d)");
    private static final Pattern OF_OPERATOR = Pattern.compile("(op\\d)\\.(\\w+)");
    /** Dexed's names, where they are not ours with a space for the dot. */
    private static final Map<String, String> NAMES = Map.ofEntries(
            Map.entry("breakPoint", "break point"),
            Map.entry("leftDepth", "l scale depth"),
            Map.entry("rightDepth", "r scale depth"),
            Map.entry("leftCurve", "l key scale"),
            Map.entry("rightCurve", "r key scale"),
            Map.entry("rateScaling", "rate scaling"),
            Map.entry("ampModSens", "a mod sens."),
            Map.entry("velocitySens", "key velocity"),
            Map.entry("output", "output level"),
            Map.entry("coarse", "f coarse"),
            Map.entry("fine", "f fine"),
            Map.entry("detune", "osc detune"),
            Map.entry("oscSync", "osc key sync"),
            Map.entry("lfo.pitchDepth", "lfo pm depth"),
            Map.entry("lfo.ampDepth", "lfo am depth"),
            Map.entry("lfo.sync", "lfo key sync"),
            Map.entry("pitchModSens", "p mode sens."));

    private DexedPairing(Schema schema, PluginInfo plugin) {
        super(schema, Builtins.schema("dx7"), plugin);
    }

    @Override
    public PluginSound sound(Preset preset) throws IOException {
        return new PluginSound(DexedChunk.of(own(preset)), Map.of());
    }

    @Override
    Optional<PluginParameter> control(Parameter parameter, List<PluginParameter> offered) {
        return named(shownName(parameter.id()), offered);
    }

    private static String shownName(String id) {
        Matcher stage = STAGE.matcher(id);
        if (stage.matches()) {
            return stage.replaceFirst("$1 eg $2 $3");
        }
        Matcher operator = OF_OPERATOR.matcher(id);
        return operator.matches()
                ? operator.group(1) + " " + NAMES.getOrDefault(operator.group(2), operator.group(2))
                : NAMES.getOrDefault(id, id.replace('.', ' '));
    }

    @Override
    Optional<String> compare(Preset wanted, PluginSound readBack) throws IOException {
        Preset held =
                DexedChunk.voiceIn(readBack.state()).orElseThrow(() -> new IOException("its state holds no voice"));
        return holdsOther(differing(wanted, held));
    }
}
