package presetatlas.link.client;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.illposed.osc.OSCMessage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.catalog.Capabilities;
import presetatlas.catalog.Instruments;
import presetatlas.catalog.Renderers;
import presetatlas.link.osc.SynthProtocol;
import presetatlas.link.outbox.OutboxBatch;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.synth.Instrument;

/** Words what is due as messages to the bundled synth, remembering which engine that has been told to use. */
@API(status = INTERNAL)
public final class BatchEncoder {
    private final Consumer<String> notices;
    private final VoiceEncoder voices = new VoiceEncoder();
    private @Nullable Schema schema;
    private @Nullable Instrument instrument;
    private String engine = "";

    public BatchEncoder(Consumer<String> notices) {
        this.notices = notices;
    }

    public List<OSCMessage> messages(OutboxBatch batch) {
        List<OSCMessage> messages = new ArrayList<>();
        if (batch.afresh()) {
            engine = "";
        }
        if (batch.panic()) {
            voices.forget();
            messages.add(new OSCMessage(SynthProtocol.PANIC));
        }
        if (batch.preset() != null) {
            addPreset(batch.preset(), messages);
        }
        if (batch.bend() != null) {
            messages.add(new OSCMessage(SynthProtocol.BEND, List.of(batch.bend().floatValue())));
        }
        // Under a preset that no engine plays, a note would sound the one before it.
        if (schema == null || instrument != null) {
            batch.keys().forEach(e -> messages.add(new OSCMessage(SynthProtocol.NOTE, List.of(e.key(), e.velocity()))));
        }
        batch.voices().forEach(event -> voices.add(event, messages));
        return messages;
    }

    private void addPreset(Preset preset, List<OSCMessage> messages) {
        if (!preset.schema().equals(schema)) {
            schema = preset.schema();
            instrument = Instruments.forSchema(schema).orElse(null);
            if (instrument == null) {
                messages.add(new OSCMessage(SynthProtocol.PANIC));
                voices.forget();
                if (Capabilities.of(schema, Renderers.bundled()).canSound()) {
                    notices.accept("No built-in synth plays presets of '" + schema.name() + "', so they are silent.");
                }
            }
        }
        if (instrument == null) {
            return;
        }
        if (!instrument.id().equals(engine)) {
            engine = instrument.id();
            messages.add(new OSCMessage(SynthProtocol.ENGINE, List.of(engine)));
        }
        messages.add(new OSCMessage(SynthProtocol.PRESET, floats(preset, instrument)));
    }

    /** Floats, because many receivers know no doubles. */
    static List<Float> floats(Preset preset, Instrument instrument) {
        return Arrays.stream(preset.in(instrument.schema()).toArray())
                .mapToObj(value -> (float) value)
                .toList();
    }
}
