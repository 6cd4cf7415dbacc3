package presetatlas.host.pairing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import presetatlas.format.amsynth.Amsynth;
import presetatlas.format.internal.SynthSchemas;
import presetatlas.format.internal.Values;
import presetatlas.host.PluginFormat;
import presetatlas.host.PluginInfo;
import presetatlas.host.PluginParameter;
import presetatlas.host.PluginSound;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/** amsynth: its LV2 has a port for each parameter, and its other plug-ins take the text of an exported preset. */
final class AmsynthPairing extends KnownPairing {
    static final KnownSynth SYNTH = new KnownSynth(
            "amsynth",
            "amsy",
            List.of("http://code.google.com/p/amsynth/amsynth"),
            schema -> SynthSchemas.covers(schema, Amsynth.ID),
            AmsynthPairing::new);

    private static final Pattern VALUE = Pattern.compile("<parameter> (\\S+) (\\S+)");

    private AmsynthPairing(Schema schema, PluginInfo plugin) {
        super(schema, Amsynth.schema(), plugin);
    }

    /** At the usual gain its notes are about 9 dB above those of the bundled engines. */
    @Override
    public float gain() {
        return 0.25f;
    }

    private boolean hasPorts() {
        return plugin().format() == PluginFormat.LV2;
    }

    /**
     * Unlike a bank, the text has every parameter, as one that is left out would keep the last preset's value. It has
     * a fixed name, as amsynth misreads an empty one, and it ends in a zero byte, as amsynth ignores its length.
     */
    @Override
    public PluginSound sound(Preset preset) throws IOException {
        Preset own = own(preset);
        Map<String, Double> ports = new HashMap<>();
        StringBuilder text = new StringBuilder("amSynth1.0preset\n<preset> <name> Preset\n");
        for (Parameter parameter : own.schema().parameters()) {
            double value = own.value(parameter.id());
            ports.put(parameter.id(), value);
            text.append("<parameter> ")
                    .append(parameter.id())
                    .append(' ')
                    .append((float) value)
                    .append('\n');
        }
        return hasPorts()
                ? new PluginSound(new byte[0], ports)
                : new PluginSound(text.append('\0').toString().getBytes(StandardCharsets.US_ASCII), Map.of());
    }

    @Override
    Optional<PluginParameter> control(Parameter parameter, List<PluginParameter> offered) {
        return hasPorts()
                ? offered.stream()
                        .filter(port -> port.id().equals(parameter.id()))
                        .findFirst()
                : named(parameter.id(), offered);
    }

    @Override
    Optional<String> compare(Preset wanted, PluginSound readBack) throws IOException {
        Map<String, Double> values = hasPorts() ? readBack.values() : valuesIn(readBack.state());
        if (values.isEmpty()) {
            throw new IOException("its state holds no parameters");
        }
        // An older amsynth lacks the last parameters.
        double[] held = wanted.schema().parameters().stream()
                .mapToDouble(parameter -> values.getOrDefault(parameter.id(), wanted.value(parameter.id())))
                .toArray();
        return holdsOther(differing(wanted, wanted.withValues(held)));
    }

    private static Map<String, Double> valuesIn(byte[] state) {
        Map<String, Double> values = new HashMap<>();
        Matcher line = VALUE.matcher(new String(state, StandardCharsets.ISO_8859_1));
        while (line.find()) {
            values.put(line.group(1), Values.number(line.group(2).replace(',', '.')));
        }
        return values;
    }
}
